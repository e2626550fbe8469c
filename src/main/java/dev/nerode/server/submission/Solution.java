package dev.nerode.server.submission;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.Download;
import dev.nerode.theory.automata.Budget;
import io.quarkus.qute.RawString;
import java.util.Optional;

/** What an exercise was after. Only staff see it, until the instructor releases it. */
public record Solution(
        Optional<String> target,
        Optional<String> modelAnswer,
        int states,
        Optional<RawString> diagram,
        Optional<Download> download) {
    public static Solution of(Exercise exercise) {
        Optional<NamedAutomaton> minimal = exercise.minimalDfa()
                .filter(dfa -> dfa.stateCount() < 100)
                .map(dfa -> NamedAutomaton.of(dfa.toNfa(Budget.standard())));
        return new Solution(
                exercise.target().map(Source::text),
                exercise.solution().map(Source::text),
                minimal.map(dfa -> dfa.states().size()).orElse(0),
                minimal.flatMap(dfa -> SvgWriter.write(dfa, Optional.empty())).map(RawString::new),
                minimal.flatMap(Download::of));
    }
}
