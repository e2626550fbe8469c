package dev.nerode.format.construction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Json;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.Locale;
import java.util.Optional;

/** What a construction gives: an automaton, or the text of a regex in the textbook dialect or of a grammar. */
public record Outcome(Source source, Optional<NamedAutomaton> automaton) {
    public static Outcome of(NamedAutomaton automaton) {
        return new Outcome(
                new Source(
                        Source.Kind.AUTOMATON,
                        JsonWriter.write(automaton, new Notes()).toString()),
                Optional.of(automaton));
    }

    static Outcome of(Source.Kind kind, String text) {
        return new Outcome(new Source(kind, text), Optional.empty());
    }

    /** As the input of another construction. */
    Description over(Alphabet alphabet) {
        return automaton
                .<Description>map(Description.OfAutomaton::new)
                .orElseGet(() -> Sources.describe(source, Optional.of(alphabet), Dialect.TEXTBOOK, new Notes()));
    }

    /** As a source in a request. */
    public ObjectNode toJson() {
        String key = source.kind().name().toLowerCase(Locale.ROOT);
        return automaton.isPresent()
                ? Json.object().set(key, Json.parse(source.text()))
                : Json.object().put(key, source.text());
    }

    public String text() {
        return automaton
                .map(drawn -> OutputFormat.TABLE.write(drawn, new Notes()))
                .orElse(source.text())
                .stripTrailing();
    }
}
