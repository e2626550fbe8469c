package dev.nerode.server.submission;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.solution.ModelAnswer;
import dev.nerode.grading.solution.Solver;
import dev.nerode.grading.solution.StateMeaning;
import dev.nerode.grading.solution.StateMeanings;
import dev.nerode.server.answer.Download;
import dev.nerode.server.answer.Givens;
import dev.nerode.server.load.Memo;
import dev.nerode.theory.automata.Budget;
import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Optional;

/**
 * What an exercise was after: an answer in the form that it asks for, how to get there, and its minimal DFA. The pages
 * decide who may see it.
 *
 * @param drawn present if the answer is an automaton that can be drawn
 * @param minimal absent if the answer is that DFA already
 * @param target as the exercise defines it; absent if the answer is that text already
 */
public record Solution(
        Optional<ModelAnswer> answer,
        Optional<Drawn> drawn,
        Optional<String> explanation,
        Optional<Drawn> minimal,
        Optional<String> target,
        Optional<Download> download) {
    private static final int MOST_STATES = 99;

    private static final Memo<Exercise, Solution> KNOWN = new Memo<>(Solution::workOut);

    /** An automaton's diagram, and what its states remember if it is a DFA. */
    public record Drawn(RawString diagram, NamedAutomaton automaton, List<StateMeaning> meanings) {
        public int states() {
            return automaton.states().size();
        }
    }

    /**
     * Works it out once for all students, which can take a second; those who ask meanwhile wait for that. So do not call
     * it from a job of the grading pool, where the first caller could be paused.
     */
    public static Solution of(Exercise exercise) {
        return KNOWN.get(exercise);
    }

    /** For a request that needs many solutions: each one that is not known yet takes a turn. */
    public static Solution of(Exercise exercise, Memo.Turn turn) {
        return KNOWN.get(exercise, turn);
    }

    /** Empty if there is none, or it is too large to draw. It searches for nothing, so it is quick. */
    public static Optional<RawString> minimalDiagram(Exercise exercise) {
        return minimalDfa(exercise).flatMap(Givens::drawn);
    }

    private static Solution workOut(Exercise exercise) {
        Optional<ModelAnswer> answer = Solver.solve(exercise);
        Optional<NamedAutomaton> automaton = answer.flatMap(ModelAnswer::automaton);
        Optional<NamedAutomaton> dfa =
                automaton.filter(drawn -> drawn.nondeterminism().isEmpty());
        Optional<NamedAutomaton> minimal = minimalDfa(exercise)
                .filter(smallest -> dfa.filter(
                                drawn -> drawn.isMinimal(exercise.minimalDfa().orElseThrow()))
                        .isEmpty());
        Optional<String> text = answer.map(found -> found.text().strip());
        return new Solution(
                answer,
                automaton.flatMap(drawn -> drawn(drawn, StateMeanings.of(drawn, exercise))),
                exercise.explanation(),
                minimal.flatMap(smallest ->
                        drawn(smallest, dfa.isPresent() ? List.of() : StateMeanings.of(smallest, exercise))),
                exercise.target()
                        .map(Source::text)
                        .map(String::strip)
                        .filter(typed -> !text.equals(Optional.of(typed))),
                automaton.or(() -> minimal).flatMap(Download::of));
    }

    private static Optional<NamedAutomaton> minimalDfa(Exercise exercise) {
        return exercise.minimalDfa()
                .filter(dfa -> dfa.stateCount() <= MOST_STATES)
                .map(dfa -> NamedAutomaton.of(dfa.toNfa(Budget.standard())));
    }

    private static Optional<Drawn> drawn(NamedAutomaton automaton, List<StateMeaning> meanings) {
        return Givens.drawn(automaton).map(diagram -> new Drawn(diagram, automaton, meanings));
    }

    /** A table's columns would not stay aligned if its lines were wrapped. */
    public boolean answerIsATable() {
        return answer.flatMap(ModelAnswer::automaton).isPresent();
    }

    /** Whether the download is of the minimal DFA, and so belongs with that. */
    public boolean downloadsTheMinimalDfa() {
        return download.isPresent() && !answerIsATable();
    }

    public boolean hasContent() {
        return answer.isPresent() || explanation.isPresent() || minimal.isPresent() || target.isPresent();
    }
}
