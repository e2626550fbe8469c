package dev.nerode.format.read.sketch;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import java.util.Set;

/** A notation with notes on what was {@code skipped} around it. */
public record Noted(Notation inside, Notes skipped) implements Notation {
    @Override
    public Set<Integer> symbols() {
        return inside.symbols();
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        Description read = inside.over(alphabet, notes);
        skipped.list().forEach(notes::add);
        return read;
    }
}
