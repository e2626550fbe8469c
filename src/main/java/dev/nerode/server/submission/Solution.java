package dev.nerode.server.submission;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.Given;
import dev.nerode.server.answer.Download;
import dev.nerode.server.answer.Givens;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.RawString;
import java.util.Optional;

/** What an exercise was after. Only staff see it, until the instructor releases it. */
public record Solution(
        Optional<String> target,
        Optional<String> explanation,
        Optional<String> modelAnswer,
        Optional<NamedAutomaton> modelAutomaton,
        int states,
        Optional<RawString> diagram,
        Optional<Download> download) {
    public static Solution of(Exercise exercise) {
        Optional<NamedAutomaton> minimal = exercise.minimalDfa()
                .filter(dfa -> dfa.stateCount() < 100)
                .map(dfa -> NamedAutomaton.of(dfa.toNfa(Budget.standard())));
        Optional<Given> model = exercise.solution().flatMap(source -> described(exercise, source));
        return new Solution(
                exercise.target().map(Source::text),
                exercise.explanation(),
                model.map(Given::text).or(() -> exercise.solution().map(Source::text)),
                model.flatMap(Given::automaton),
                minimal.map(dfa -> dfa.states().size()).orElse(0),
                minimal.flatMap(dfa -> SvgWriter.write(dfa, Optional.empty())).map(RawString::new),
                minimal.flatMap(Download::of));
    }

    /** Empty where the answer to the task is not a language. */
    private static Optional<Given> described(Exercise exercise, Source answer) {
        try {
            return exercise.rules().forms().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Given(answer, exercise.read(answer, new Notes())));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** With the author's names for the states, which the explanation uses. */
    public Optional<RawString> modelDiagram() {
        return modelAutomaton.flatMap(Givens::drawn);
    }

    /** False if the model answer is that DFA already. */
    public boolean addsTheMinimalDfa() {
        return diagram.isPresent()
                && modelAutomaton
                        .filter(model -> model.nondeterminism().isEmpty()
                                && model.states().size() <= states)
                        .isEmpty();
    }

    public boolean hasContent() {
        return target.isPresent() || explanation.isPresent() || modelAnswer.isPresent() || diagram.isPresent();
    }
}
