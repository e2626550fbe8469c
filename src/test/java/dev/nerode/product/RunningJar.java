package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged product, serving from a folder of its own. */
public final class RunningJar implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Nerode is ready at (\\S+)/");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;
    private final String address;

    /** The command that runs the jar, in the C locale to show that nothing depends on UTF-8 being the default. */
    public static ProcessBuilder command(Path folder, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Path.of("target/nerode.jar").toAbsolutePath().toString()));
        if (!Boolean.getBoolean("benchmark")) {
            // A test's server does not live long enough to repay the optimising compiler.
            command.add(1, "-XX:TieredStopAtLevel=1");
        }
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Optional.ofNullable(System.getenv("NERODE_TEST_DATABASE_URL"))
                .ifPresent(url -> builder.environment().put("NERODE_DATABASE_URL", schemaFor(folder, url)));
        return builder;
    }

    /** The database that the jar uses in that folder. With H2, only while it is not running. */
    public static Connection connect(Path folder) throws SQLException {
        String postgres = System.getenv("NERODE_TEST_DATABASE_URL");
        return DriverManager.getConnection(
                postgres != null ? schemaFor(folder, postgres) + "&reWriteBatchedInserts=true" : h2Url(folder));
    }

    static String h2Url(Path folder) {
        return "jdbc:h2:file:" + folder.resolve("nerode-data/nerode") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
    }

    /** On PostgreSQL, a schema stands in for the folder. */
    private static String schemaFor(Path folder, String url) {
        String schema = "jar_" + folder.getFileName().toString().replaceAll("\\W", "");
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("create schema if not exists " + schema);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url + (url.contains("?") ? "&" : "?") + "currentSchema=" + schema;
    }

    /** Runs a command to its end, checks its exit code, and returns what it printed. */
    public static String run(int exitCode, ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }

    /** The path of the first one-time link in a command's output. */
    public static String link(String output) {
        return Pattern.compile("/welcome/\\S+")
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    public RunningJar(Path folder) throws IOException, InterruptedException {
        this(command(folder, "serve", "--port", 0));
    }

    public RunningJar(ProcessBuilder command) throws IOException, InterruptedException {
        log = Files.createTempFile(command.directory().toPath(), "serve", ".log");
        process = command.redirectOutput(log.toFile()).start();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!READY.matcher(output()).find()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                process.destroyForcibly();
                throw new IllegalStateException("The server did not start: " + output());
            }
            Thread.sleep(100);
        }
        address = READY.matcher(output()).results().findFirst().orElseThrow().group(1);
    }

    public String address() {
        return address;
    }

    /** After a full collection. */
    public long liveBytes() throws IOException {
        Process histogram = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        "" + process.pid(),
                        "GC.class_histogram")
                .start();
        return Long.parseLong(new String(histogram.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .replaceFirst("(?s).*\\s", ""));
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Copies a file as a kill at this moment would leave it, and lets the server go on. */
    void copyWhileSuspended(Path file, Path copy) throws IOException, InterruptedException {
        signal("STOP");
        try {
            Waiting.until("every thread has stopped", this::isSuspended);
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            signal("CONT");
        }
    }

    /** Linux gives each thread's state after its name, and T is for stopped. */
    private boolean isSuspended() {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                if (!Files.readString(thread.resolve("stat")).contains(") T ")) {
                    return false;
                }
            }
            return true;
        } catch (IOException threadEnded) {
            return false;
        }
    }

    private void signal(String name) throws IOException, InterruptedException {
        run(0, new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()));
    }

    /** Sends SIGTERM, and does not wait. */
    void askToStop() {
        process.destroy();
    }

    @Override
    public void close() throws InterruptedException {
        askToStop();
        if (!process.waitFor(30, TimeUnit.SECONDS)) {
            kill();
        }
    }
}
