package dev.nerode.grading.task;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.LinearForm;
import dev.nerode.theory.language.WordExpression;
import dev.nerode.theory.pumping.Powers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** How words and numbers are read and shown in a round of the pumping game, where p stands for {@code length}. */
record PumpingNotation(Alphabet alphabet, int length) {
    private static final Pattern RAISED_LETTER = Pattern.compile("\\p{Lm}|[⁽⁻]");
    private static final Pattern UNBRACED_PRODUCT = Pattern.compile("\\^\\h*+\\d++p");

    /** The parser's advice ends with examples in i and j, which have no value in the game. */
    private static final Pattern EXAMPLES = Pattern.compile("(?::|, as in|, such as) `(?:a\\^\\{?2?i|2i \\+ 1`).*+$");

    /** A text that is a word without p keeps that reading, so {@code p} and {@code ^} may be symbols. */
    Word word(String text) {
        try {
            return Responses.parse(text, alphabet);
        } catch (UnreadableException e) {
            if (!RAISED_LETTER.matcher(text).find() && (alphabet.uses('^') || !text.contains("^"))) {
                throw e;
            }
        }
        return spelled(expression(text));
    }

    private WordExpression expression(String text) {
        try {
            if (UNBRACED_PRODUCT.matcher(text).find() && !alphabet.uses('p') && !alphabet.uses('^')) {
                throw new UnreadableException("Put an exponent of several parts in braces.");
            }
            // The parser takes a caret for a symbol only where no base precedes it.
            return WordExpression.parse(alphabet.contains('^') ? text.replace("^", "(^)") : text, alphabet);
        } catch (UnreadableException e) {
            throw new UnreadableException("The word " + Text.quote(text) + " cannot be read. "
                    + EXAMPLES.matcher(e.reason()).replaceFirst(".") + " Write powers as in " + examples() + ".");
        }
    }

    private Word spelled(WordExpression expression) {
        if (expression instanceof WordExpression.Symbols symbols) {
            return symbols.word();
        } else if (expression instanceof WordExpression.Power power) {
            Word base = spelled(power.base());
            int copies = (int) Math.min(value(power), Responses.LONGEST_WORD + 1L);
            requireShort(base.length() * copies);
            return base.power(copies);
        }
        Word word = Word.of(alphabet);
        for (WordExpression part : ((WordExpression.Sequence) expression).parts()) {
            word = word.then(spelled(part));
            requireShort(word.length());
        }
        return word;
    }

    private void requireShort(int symbols) {
        if (symbols > Responses.LONGEST_WORD) {
            throw new UnreadableException(
                    "With p = " + length + ", this is over the limit of 1,000 symbols in a word.");
        }
    }

    /** A number that outgrows a long is given as the largest one. */
    private long value(WordExpression.Power power) {
        power.exponent().variables().filter(name -> name != 'p').findFirst().ifPresent(name -> {
            throw new UnreadableException(Text.quote(name) + " has no value here. The only letter that an exponent"
                    + " may have is `p`, which is " + length + ".");
        });
        try {
            return power.exponent()
                    .linear(Map.of('p', (long) length))
                    .map(LinearForm::constant)
                    .filter(value -> value >= 0)
                    .orElseThrow(() -> new UnreadableException("With p = " + length + ", the exponent "
                            + Text.quote(power.written()) + " is not one of 0, 1, 2, …"));
        } catch (OverBudgetException e) {
            return Long.MAX_VALUE;
        }
    }

    /** The i of xyⁱz, such as {@code 2} or {@code p! + 1}. */
    int exponent(String text, int most) {
        return alone(text)
                .map(this::value)
                .filter(value -> value <= most)
                .orElseThrow(() -> new UnreadableException("The exponent must be a whole number from 0 to " + most
                        + ". It may be written with p, which is " + length + "."))
                .intValue();
    }

    /** Reads an exponent that has no base, by giving it one. */
    private static Optional<WordExpression.Power> alone(String exponent) {
        try {
            List<WordExpression> parts =
                    ((WordExpression.Sequence) WordExpression.parse("a^{" + exponent + "}", Alphabet.of("a"))).parts();
            // Spaces mean nothing to the parser, which would read "1 2" as twelve.
            return parts.size() == 1 && !exponent.matches(".*\\d\\h++\\d.*")
                    ? Optional.of((WordExpression.Power) parts.get(0))
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** Two powers of a symbol of this alphabet. */
    String examples() {
        String symbol = alphabet.size() == 0 ? "ε" : alphabet.symbol(0);
        return alphabet.uses('^')
                ? Text.quote(symbol + "ᵖ") + " or " + Text.quote(symbol + "²ᵖ⁺¹")
                : Text.quote(symbol + "^p") + " or " + Text.quote(symbol + "^{2p+1}");
    }

    String quote(Word word) {
        return Sentences.quoteWord(Powers.text(word, alphabet));
    }
}
