package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.input.Notes;
import java.util.Optional;

/** A regex, automaton or grammar that an exercise shows under its prompt. */
public record Given(Source source, Description description) {
    /** Present if it is to be drawn. */
    public Optional<NamedAutomaton> automaton() {
        return description instanceof Description.OfAutomaton drawn ? Optional.of(drawn.automaton()) : Optional.empty();
    }

    public String text() {
        if (description instanceof Description.OfRegex regex) {
            return regex.text().strip();
        }
        return automaton()
                .map(drawn -> OutputFormat.TABLE.write(drawn, new Notes()))
                .orElse(source.text().strip());
    }
}
