package dev.nerode.format.read.expression;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexParser;
import java.util.Set;

/** A regex as it was typed. */
public record RegexText(String text, Dialect dialect) implements Notation {
    @Override
    public Set<Integer> symbols() {
        return RegexParser.symbols(text, dialect);
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        return new Description.OfRegex(RegexParser.parse(text, dialect, alphabet, notes), alphabet, text, dialect);
    }
}
