package dev.nerode.server.answer;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Optional;

/** What a page needs to offer an automaton in every format. The form carries it, so the route can give no target away. */
public record Download(String automaton, String alphabet) {
    /** Far more than anyone draws. The page would be slow with a larger one in it. */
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
