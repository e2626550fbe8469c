package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link Engines} under JMH. {@code -Dworkloads=a,b} picks some, and {@code -Dall} adds the runs that take
 * minutes.
 */
class EngineBenchmark {
    private static final Set<String> TOO_SLOW_FOR_BRICS =
            Set.of("blow-up-equal", "dfa-minimise", "nfa-renamed", "nfa-reshaped");

    @Test
    void besideThePeers() throws Exception {
        String every = String.join(
                ",",
                Engines.class.getField("workload").getAnnotation(Param.class).value());
        for (String workload : System.getProperty("workloads", every).split(",", -1)) {
            List<String> engines = TOO_SLOW_FOR_BRICS.contains(workload) && System.getProperty("all") == null
                    ? List.of("nerode", "automatalib")
                    : List.of("nerode", "automatalib", "brics");
            int[] ours = results(workload, "nerode");
            Map<String, Double> times = new LinkedHashMap<>();
            for (String engine : engines) {
                long start = System.nanoTime();
                assertThat(results(workload, engine))
                        .as("%s on %s", engine, workload)
                        .isEqualTo(ours);
                times.put(engine, millis(workload, engine, System.nanoTime() - start > 1_500_000_000L) / ours.length);
            }
            double fastestPeer =
                    engines.stream().skip(1).mapToDouble(times::get).min().orElseThrow();
            StringBuilder line = new StringBuilder("FIGURE " + workload);
            times.forEach((engine, time) -> line.append(String.format(Locale.ROOT, ", %s %.4g ms", engine, time)));
            System.out.printf(
                    Locale.ROOT,
                    "%s, ratio %.1f, results %s%n",
                    line,
                    fastestPeer / times.get("nerode"),
                    Arrays.toString(ours));
        }
    }

    private static int[] results(String workload, String engine) {
        Engines engines = new Engines();
        engines.workload = workload;
        engines.engine = engine;
        engines.prepare();
        return engines.run();
    }

    /** The median of the iterations, in a JVM of its own. A slow job warms itself up, and gets fewer. */
    private static double millis(String workload, String engine, boolean slow) throws Exception {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Engines.class.getName())
                        .param("workload", workload)
                        .param("engine", engine)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                        .warmupIterations(slow ? 0 : 4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(slow ? 3 : 5)
                        .measurementTime(TimeValue.milliseconds(400))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
