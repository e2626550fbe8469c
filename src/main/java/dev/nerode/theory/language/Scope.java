package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;

/**
 * The alphabet that a part of a condition speaks of, and the text that its faults point into.
 *
 * @param variables in a pattern's constraints, the variable that counts each letter of the alphabet; otherwise empty
 */
record Scope(String text, Alphabet alphabet, List<Quantity.Variable> variables) {
    private static final Span NOWHERE = new Span(0, 0);

    Scope(String text, Alphabet alphabet) {
        this(text, alphabet, List.of());
    }

    Word word(Literal literal) {
        try {
            return Word.parse(alphabet, literal.text().equals("ε") && alphabet.indexOf("ε") < 0 ? "" : literal.text());
        } catch (UnreadableException e) {
            throw fault(literal.span(), e.reason());
        }
    }

    int symbol(Literal literal) {
        Word word = word(literal);
        if (word.length() != 1) {
            throw fault(literal.span(), "this must be exactly one symbol.");
        }
        return word.symbolAt(0);
    }

    /** Each symbol of the alphabet, as though the condition had quoted it. */
    List<Literal> symbols() {
        return alphabet.symbols().stream()
                .map(symbol -> new Literal(symbol, NOWHERE))
                .toList();
    }

    /** The digit that each symbol is, or has in the numeral's row. */
    int[] digits(Quantity.Value numeral) {
        int[] digits = new int[alphabet.size()];
        for (int symbol = 0; symbol < digits.length; symbol++) {
            List<String> rows = alphabet.rows(symbol);
            String holds = "the alphabet holds " + Text.quote(alphabet.symbol(symbol)) + ", which ";
            Span span = numeral.source().span();
            if (numeral.row() > rows.size()) {
                throw fault(span, holds + (rows.isEmpty() ? "is not a column." : "has no row " + numeral.row() + "."));
            }
            if (numeral.row() == 0 && !rows.isEmpty()) {
                throw fault(span, holds + "is a column. Name the row too: `value(" + numeral.base() + ", 1)`.");
            }
            String digit = numeral.row() == 0 ? alphabet.symbol(symbol) : rows.get(numeral.row() - 1);
            digits[symbol] = Alphabet.isLong(digit) ? -1 : Character.digit(digit.codePointAt(0), numeral.base());
            if (digits[symbol] < 0) {
                throw fault(
                        span,
                        holds + (numeral.row() == 0 ? "is not a digit" : "has no digit in row " + numeral.row())
                                + " in base " + numeral.base() + ".");
            }
        }
        return digits;
    }

    UnreadableException fault(Span span, String message) {
        return UnreadableException.at(text, span, message);
    }
}
