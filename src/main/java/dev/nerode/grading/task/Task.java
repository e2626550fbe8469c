package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What an exercise asks a student to do, and how that is graded. */
public interface Task {
    Grade grade(Source answer);

    /** The language that it is about, if that is regular. */
    Optional<Target> target();

    /** The first words in that language, regular or not, or outside it. They help its author to notice a wrong key. */
    default List<String> firstWords(boolean inside, int count) {
        return target().map(known -> known.firstWords(inside, count)).orElse(List.of());
    }

    /** The forms of automaton, regex or grammar that answer it. */
    Rules rules();

    /** Whether it takes this answer for a regex, an automaton or a grammar. */
    default boolean isDescription(Source answer) {
        return true;
    }

    /** How hard it is, for comparing variants: the states of its minimal DFA, or 0 if that is too large. */
    default int size() {
        return target().flatMap(Target::minimal).map(Dfa::stateCount).orElse(0);
    }

    /** Equal for two variants that ask the same. */
    default Object essence() {
        return target().flatMap(Target::minimal);
    }

    /** What it is answered with, such as "a DFA, with at most 4 states". */
    default String summary() {
        return rules().summary();
    }

    /** The same in a word or two, for lists. */
    default String label() {
        return rules().forms().stream().map(AnswerForm::label).collect(Collectors.joining(" · "));
    }

    /** What the workbench does that solves it, such as "builds the minimal DFA". An instructor is warned of that. */
    default Optional<String> workbench() {
        return Optional.empty();
    }

    /** The right answer, if there is only one. It stands in for an exercise's {@code solution}. */
    default Optional<Source> rightAnswer() {
        return Optional.empty();
    }

    /**
     * Works out an answer that has the task's own form, such as fields or prescribed rows. It may be slow, and is to be
     * graded before it is shown. Empty where any description of the target will do, which {@code Solver} finds.
     */
    default Optional<Source> findAnswer(Budget budget) {
        return rightAnswer();
    }

    /** A reason to think that no answer is right, or that a guess is. It may be slow. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
