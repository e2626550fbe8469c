package dev.nerode.server.demo;

import dev.nerode.format.model.Source;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** An exercise of the demo, its right answer, and typical wrong ones. */
record DemoExercise(String exercise, String right, List<String> wrong) {
    static final List<DemoExercise> PAST = List.of(
            new DemoExercise(
                    "regexes/starts-a-ends-b",
                    "a(a+b)*b",
                    List.of("a*b*", "ab*", "a(a+b)b", "a(a+b*b", "(a*b*)(b*)", "aΣ*+Σ*b")),
            new DemoExercise(
                    "factors/contains-aba",
                    "a b\n->q0 q1 q0\nq1 q1 q2\nq2 q3 q0\n*q3 q3 q3",
                    List.of(
                            "a b\n->q0 q1 q0\nq1 q0 q2\nq2 q3 q0\n*q3 q3 q3",
                            "a b\n->s x s\nx s y\ny z s\n*z z z",
                            "a b\n->q0 q1 q0\nq1 q1 q2\nq2 q3 q0\n*q3 q1 q2")));

    static final List<DemoExercise> CURRENT = List.of(
            new DemoExercise("regexes/odd-number-of-bs", "a*b(a+ba*b)*", List.of("b(bb)*", "a*ba*", "(a+b)*b(a+b)*")),
            new DemoExercise(
                    "binary-multiples/multiples-of-three",
                    "0 1\n->*q0 q0 q1\nq1 q2 q0\nq2 q1 q2",
                    List.of("0 1\n->*q0 q0 q1\nq1 q1 q2\nq2 q2 q0", "0 1\n->*q0 q0 q1\nq1 q2 q0\nq2 q2 q1")));

    /** The course's own exercises. Each is first published with {@code >} where the prompt says "at least". */
    static final List<DemoExercise> OWN = List.of(
            new DemoExercise("a", "Σ*aΣ*aΣ*aΣ*", List.of("aaaΣ*", "Σ*aaaΣ*", "Σ*aΣ*aΣ*aΣ*aΣ*")),
            new DemoExercise("b", "Σ*bΣ*bΣ*bΣ*", List.of("bbbΣ*", "Σ*bbbΣ*", "Σ*bΣ*bΣ*bΣ*bΣ*")));

    String ownYaml(String relation) {
        return "title: At least three " + exercise + "s\nprompt: Write a regex for the words with at least three `"
                + exercise + "`s.\nalphabet: ab\n" + "target:\n  language: count(\"" + exercise + "\") " + relation
                + " 3\nanswer: regex\ntopics: [counting]\n";
    }

    /** Up to three mistakes, and then most get it right. */
    List<Source> answers(Random random) {
        Stream<String> mistakes =
                random.ints(random.nextInt(4), 0, wrong.size()).mapToObj(wrong::get);
        return Stream.concat(mistakes, Stream.of(right).filter(text -> random.nextInt(6) > 0))
                .map(text -> new Source(text.contains("\n") ? Source.Kind.TABLE : Source.Kind.REGEX, text))
                .toList();
    }
}
