package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;

/** The alphabet that a part of a condition speaks of, and the text that its faults point into. */
record Scope(String text, Alphabet alphabet) {

    Word word(Literal literal) {
        try {
            return Word.parse(alphabet, literal.text().equals("ε") && !alphabet.contains('ε') ? "" : literal.text());
        } catch (UnreadableException e) {
            throw fault(literal.span(), e.reason());
        }
    }

    int[] digits(Quantity.Value numeral) {
        int[] digits = new int[alphabet.size()];
        for (int symbol = 0; symbol < digits.length; symbol++) {
            digits[symbol] = Character.digit(alphabet.codePoint(symbol), numeral.base());
            if (digits[symbol] < 0) {
                throw fault(
                        numeral.span(),
                        "the alphabet holds " + Text.quote(alphabet.codePoint(symbol))
                                + ", which is not a digit in base " + numeral.base() + ".");
            }
        }
        return digits;
    }

    UnreadableException fault(Span span, String message) {
        return UnreadableException.at(text, span, message);
    }
}
