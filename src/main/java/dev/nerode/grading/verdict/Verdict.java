package dev.nerode.grading.verdict;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Difference;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Span;
import java.util.Optional;

/** What the grader decided. Words are given as text, empty for ε. */
public sealed interface Verdict {
    String DIFFERENT = "different";

    /** As in results: {@code equal}, {@code different}, {@code breaks-rule}, {@code unreadable}, {@code undecided}. */
    String id();

    /** {@code message} is empty where the answer is simply the right language. */
    record Equal(String message) implements Verdict {
        public Equal() {
            this("");
        }

        @Override
        public String id() {
            return "equal";
        }
    }

    /** See {@link Difference}. */
    record Different(String counterexample, Optional<String> missing, Optional<String> extra, boolean complete)
            implements Verdict {

        public static Different of(Difference difference) {
            return new Different(
                    difference.counterexample().text(),
                    difference.missing().map(Word::text),
                    difference.extra().map(Word::text),
                    difference.complete());
        }

        /** Whether the counterexample is a word of the target that the answer lacks. */
        public boolean isMissing() {
            return missing.filter(counterexample::equals).isPresent();
        }

        @Override
        public String id() {
            return DIFFERENT;
        }
    }

    /** Wrong, with a sentence in place of a counterexample. */
    record Mistaken(String message) implements Verdict {
        @Override
        public String id() {
            return DIFFERENT;
        }
    }

    /** {@code difference} is present if the language is known to be wrong as well. */
    record BreaksRule(String message, Optional<Different> difference) implements Verdict {
        @Override
        public String id() {
            return "breaks-rule";
        }
    }

    record Unreadable(String message, Optional<Span> span) implements Verdict {
        @Override
        public String id() {
            return "unreadable";
        }
    }

    /** Over budget. It is never taken for wrong. */
    record Undecided(String message) implements Verdict {
        @Override
        public String id() {
            return "undecided";
        }
    }

    default Optional<Different> difference() {
        return this instanceof Different different ? Optional.of(different) : Optional.empty();
    }

    default boolean isRight() {
        return this instanceof Equal;
    }

    /** Whether the answer was judged at all. One that was not uses no attempt and gets no mark. */
    default boolean isJudged() {
        return !(this instanceof Unreadable || this instanceof Undecided);
    }

    static Verdict of(FiniteAutomaton target, FiniteAutomaton answer, Budget budget) {
        return Equivalence.compare(target, answer, budget)
                .<Verdict>map(Different::of)
                .orElseGet(Equal::new);
    }

    static Verdict overBudget(String activity) {
        return new Undecided("The work limit was reached while " + activity + ", so there is no verdict. That does not"
                + " mean the answer is wrong.");
    }
}
