package dev.nerode.server.answer;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Optional;

/**
 * What a page needs to offer an automaton in every format. The browser posts the automaton back, so the route never
 * looks one up and cannot reveal a target.
 */
public record Download(String automaton, String alphabet) {
    /** A larger automaton is not offered, because it would make the page slow. Nobody draws that many. */
    private static final int MOST_ARROWS = 5000;

    public static Optional<Download> of(NamedAutomaton automaton) {
        return automaton.arrows().size() + automaton.states().size() > MOST_ARROWS
                ? Optional.empty()
                : Optional.of(new Download(
                        JsonWriter.write(automaton, new Notes()).toString(),
                        automaton.alphabet().text()));
    }

    public List<OutputFormat> formats() {
        return List.of(OutputFormat.values());
    }
}
