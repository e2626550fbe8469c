package dev.nerode.product;

import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Dfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Five exercises, and answers to them as the form sends them: about 35% right, 55% wrong and 10% unreadable. */
public final class Homework {
    public static final List<String> EXERCISES = Stream.of(
                    "contains('aba')", "ends('abb')", "count('a') % 3 == 0", "not contains('bb')", "at(-3) == 'a'")
            .map(SeededCourse::yaml)
            .toList();

    private static final List<String> REGEXES =
            List.of("(a+b)*aba(a+b)*", "(a+b)*abb", "b*(ab*ab*ab*)*", "(a+ba)*(b+ε)", "(a+b)*a(a+b)(a+b)");

    private final List<Dfa> targets = EXERCISES.stream()
            .map(yaml ->
                    ExerciseFile.read(yaml, SourceJson.NO_FILES).minimalDfa().orElseThrow())
            .toList();

    private final int keyBits;

    /** Four bits make a repeat rare, and add little to the cost of grading. */
    public Homework() {
        this(4);
    }

    /**
     * An unchanged answer is not stored again, so this many bits of a request's key go into a drawing's state names and
     * a regex's spacing.
     */
    Homework(int keyBits) {
        this.keyBits = keyBits;
    }

    /** Half regexes and half drawings. */
    public Wire.Response submit(Wire wire, int member, int item, String key, Random random) {
        List<String> fields = new ArrayList<>(List.of("key", key));
        int tag = key.hashCode() & ((1 << keyBits) - 1);
        String prefix = "q" + Integer.toString(tag, 36) + "_";
        String spacing = Integer.toBinaryString(tag).replace('0', ' ').replace('1', '\t');
        int draw = random.nextInt(100);
        int slips = draw < 30 ? 0 : 1 + random.nextInt(2);
        if (draw >= 90 || random.nextInt(9) < 4) {
            StringBuilder regex = new StringBuilder(REGEXES.get(item - 1));
            for (int slip = 0; slip < slips; slip++) {
                int at = Math.max(regex.indexOf("a", random.nextInt(regex.length())), regex.indexOf("b"));
                regex.insert(at + 1, List.of("a", "b", "*", "a*", "(a+b)").get(random.nextInt(5)));
            }
            regex.insert(regex.indexOf("(") + 1, spacing);
            fields.addAll(List.of("tab", "regex", "regex", draw >= 90 ? "(" + regex : regex.toString()));
        } else {
            Dfa dfa = targets.get(item - 1);
            for (int slip = 0; slip < slips; slip++) {
                dfa = Samples.slipped(random, dfa);
            }
            fields.addAll(List.of("tab", "table", "initial", "" + dfa.initial()));
            for (int state = 0; state < dfa.stateCount(); state++) {
                fields.addAll(List.of(
                        "name-" + state,
                        prefix + state,
                        "position-" + state,
                        120 * state + ",0",
                        "cell-" + state + "-0",
                        prefix + dfa.next(state, 0),
                        "cell-" + state + "-1",
                        prefix + dfa.next(state, 1)));
                fields.addAll(dfa.isAccepting(state) ? List.of("accepting-" + state, "on") : List.of());
            }
        }
        return wire.post(member, SeededCourse.path(item), fields.toArray(String[]::new));
    }
}
