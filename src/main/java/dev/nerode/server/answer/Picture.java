package dev.nerode.server.answer;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Run;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Optional;

/**
 * A student's automaton with the counterexample's path on it, and the same path in words.
 *
 * @param start the name of the path's first state; empty if there is no path to spell out
 */
public record Picture(
        Optional<RawString> svg, String caption, String start, List<Step> steps, Optional<Download> download) {
    private static final int MOST_STEPS = 24;
    private static final long STEPS = 5_000_000;

    public record Step(String label, String state) {}

    static Optional<Picture> of(Description answer, Optional<String> counterexample) {
        return answer instanceof Description.OfAutomaton drawn
                ? Optional.of(of(drawn.automaton(), counterexample))
                : Optional.empty();
    }

    static Picture of(NamedAutomaton automaton, Optional<String> counterexample) {
        // A stored counterexample may be older than the alphabet.
        Optional<Run> run = counterexample
                .filter(automaton.alphabet()::spells)
                .flatMap(word -> Budget.of(STEPS).attempt(STEPS, budget -> Run.of(automaton, word, budget)));
        Optional<RawString> svg = SvgWriter.write(automaton, run).map(RawString::new);
        String caption = (svg.isPresent() ? "" : "The automaton is too large to draw. ")
                + run.map(path -> caption(automaton, path, counterexample.orElseThrow()))
                        .orElse("");
        return run.filter(path -> !path.arrows().isEmpty() && path.arrows().size() <= MOST_STEPS)
                .map(path -> new Picture(
                        svg,
                        caption,
                        name(automaton, path.start()),
                        path.arrows().stream()
                                .map(arrow -> new Step(Sentences.shown(arrow.label()), name(automaton, arrow.to())))
                                .toList(),
                        Download.of(automaton)))
                .orElseGet(() -> new Picture(svg, caption, "", List.of(), Download.of(automaton)));
    }

    private static String caption(NamedAutomaton automaton, Run run, String word) {
        String quoted = Text.quote(Sentences.shown(word));
        String end = Text.quote(name(automaton, run.end()));
        boolean deterministic = automaton.nondeterminism().isEmpty();
        String noOther = deterministic || run.accepted() ? "" : " No other path accepts it either.";
        List<String> symbols = Word.parse(automaton.alphabet(), word).symbols();
        if (run.symbolsRead() < symbols.size()) {
            return "On " + quoted + ", the marked path gets stuck in " + end + ", which has no way on for "
                    + Text.quote(symbols.get(run.symbolsRead())) + "." + noOther;
        }
        String which = run.accepted() ? ", which is accepting." : ", which is not accepting.";
        return word.isEmpty() && run.arrows().isEmpty()
                ? "With nothing to read, the automaton stays in its initial state " + end + which + noOther
                : "On " + quoted + ", the marked path ends in " + end + which + noOther;
    }

    private static String name(NamedAutomaton automaton, int state) {
        return automaton.states().get(state).name();
    }
}
