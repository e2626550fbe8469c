package dev.nerode.format.read;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.format.read.expression.RegexText;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * A text that no other format recognised. Only the alphabet tells a regex from prose, so it is read as one, but a fault
 * in what was never a regex would mislead its author.
 */
record PresumedRegex(RegexText regex) implements Notation {
    private static final Pattern SPELLED_OUT =
            Pattern.compile("\\\\[a-zA-Z]++|epsilon|lambda|eps|(?m:^\\h*+\\w++\\h*+:?=)");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");
    private static final Pattern SENTENCE = Pattern.compile("\\p{L}{2} \\p{L}{2,40}+ \\p{L}{2}");
    private static final Pattern OPERATOR = Pattern.compile("[*+|∪^∗]");
    private static final Pattern SIGN_OF_ANOTHER_FORMAT = Pattern.compile("\\p{L}{2},? \\p{L}{2}|[:;\"<>@]");
    private static final int FOREIGN_LETTERS_OF_A_WORD = 3;
    private static final int LETTERS_OF_PROSE = 12;
    private static final int LONGEST_LOOK = 10_000;

    @Override
    public Set<Integer> symbols() {
        Set<Integer> symbols;
        try {
            symbols = regex.symbols();
        } catch (UnreadableException e) {
            throw fault(e, c -> false);
        }
        if (symbols.stream().filter(Character::isLetter).count() >= LETTERS_OF_PROSE
                && SENTENCE.matcher(regex.text()).find()) {
            throw InputFormat.unrecognised();
        }
        return symbols;
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        try {
            return regex.over(alphabet, notes);
        } catch (UnreadableException e) {
            throw fault(e, alphabet::uses);
        }
    }

    private UnreadableException fault(UnreadableException asRegex, IntPredicate isSymbol) {
        return resemblesARegex(isSymbol) ? asRegex : InputFormat.unrecognised();
    }

    /** One line with an operator does, unless it has foreign words among spaces or another format's punctuation. */
    private boolean resemblesARegex(IntPredicate isSymbol) {
        String content = SPELLED_OUT
                .matcher(Text.truncated(regex.text().strip(), LONGEST_LOOK))
                .replaceAll(" ");
        boolean hasOperator = OPERATOR.matcher(content).find();
        boolean isOneLine = content.indexOf('\n') < 0;
        boolean hasForeignWord = WORD.matcher(content)
                .results()
                .anyMatch(word -> word.group()
                                .codePoints()
                                .filter(isSymbol.negate())
                                .distinct()
                                .count()
                        >= FOREIGN_LETTERS_OF_A_WORD);
        boolean hasForeignSign = SIGN_OF_ANOTHER_FORMAT.matcher(content).find();
        return hasForeignWord ? isOneLine && hasOperator && !hasForeignSign : hasOperator || isOneLine;
    }
}
