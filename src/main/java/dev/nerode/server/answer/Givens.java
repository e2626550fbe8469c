package dev.nerode.server.answer;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.task.Given;
import dev.nerode.server.load.Memo;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.Optional;

/** What the template of a prompt asks of an exercise. A given automaton is laid out once, for all students. */
@TemplateExtension
public final class Givens {
    private static final Memo<NamedAutomaton, Optional<RawString>> DRAWN =
            new Memo<>(automaton -> SvgWriter.write(automaton, Optional.empty()).map(RawString::new));

    private Givens() {}

    static Optional<RawString> diagram(Given given) {
        return given.automaton().flatMap(Givens::drawn);
    }

    public static Optional<RawString> drawn(NamedAutomaton automaton) {
        return DRAWN.get(automaton);
    }

    /** For a request that needs many diagrams: each one that is not laid out yet takes a turn. */
    public static Optional<RawString> drawn(NamedAutomaton automaton, Memo.Turn turn) {
        return DRAWN.get(automaton, turn);
    }
}
