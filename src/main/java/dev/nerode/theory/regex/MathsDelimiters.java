package dev.nerode.theory.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the dollars that open and close a formula, and turns them into spaces. Any other dollar stays for the reader,
 * to whom it is a symbol, an anchor or, as in noam, ε. One pass suffices.
 */
final class MathsDelimiters {
    private static final String BEFORE_OPERAND = "\n([{,|∪U=>→";
    private static final String AFTER_OPERAND = "\n)]},|∪U";
    private static final int WIDEST_GAP = 80;
    private static final Pattern WHOLE =
            Pattern.compile("\\s*+(\\$\\$?+)(?!\\|)(?:[^$\\\\]++|\\\\.)++(\\1)\\.?\\s*+", Pattern.DOTALL);

    private final StringBuilder text;
    private final boolean plusIsUnion;

    private MathsDelimiters(StringBuilder text, boolean plusIsUnion) {
        this.text = text;
        this.plusIsUnion = plusIsUnion;
    }

    /** For where a dollar has a meaning of its own, so that only a pair around everything is a formula. */
    static void blankOutermost(StringBuilder text) {
        Matcher whole = WHOLE.matcher(text.toString());
        if (whole.matches()) {
            Wrappers.blank(text, whole.start(1), whole.end(1));
            Wrappers.blank(text, whole.start(2), whole.end(2));
        }
    }

    /** A dollar that stands where an operand must, as in {@code (a+$)}, opens no formula and closes no open bracket. */
    static void blankPairs(StringBuilder text, boolean plusIsUnion) {
        new MathsDelimiters(text, plusIsUnion).blankPairs();
    }

    private void blankPairs() {
        int opener = -1;
        int depth = 0;
        boolean leftItsGroup = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            leftItsGroup |= depth < 0;
            if (c == '\\' && (isDollar(i + 1) || at(i + 1) == '\\')) {
                i++;
            } else if (c == '$' && opener < 0) {
                opener = isOperand(i) && !beginsABlock(i) ? -1 : i;
                i += opener >= 0 && isDollar(i + 1) ? 1 : 0;
                depth = 0;
                leftItsGroup = false;
            } else if (c == '$' && (!isOperand(i) || (depth == 0 && !leftItsGroup))) {
                int length = isDollar(opener + 1) ? 2 : 1;
                if (isDollar(i + length - 1)) {
                    Wrappers.blank(text, opener, opener + length);
                    Wrappers.blank(text, i, i + length);
                    opener = -1;
                }
            }
        }
    }

    private boolean isOperand(int dollar) {
        int before = neighbour(dollar, -1);
        char next = at(neighbour(dollar, 1));
        return (BEFORE_OPERAND.indexOf(at(before)) >= 0 || (plusIsUnion && at(before) == '+' && at(before - 1) != '^'))
                && (AFTER_OPERAND.indexOf(next) >= 0 || (plusIsUnion && next == '+'));
    }

    /** Whether the dollar has its line to itself. */
    private boolean beginsABlock(int dollar) {
        return at(neighbour(dollar, -1)) == '\n' && at(neighbour(dollar, 1)) == '\n';
    }

    private int neighbour(int from, int step) {
        int i = from + step;
        while (at(i) != '\n' && Character.isWhitespace(at(i)) && Math.abs(i - from) < WIDEST_GAP) {
            i += step;
        }
        return i;
    }

    private boolean isDollar(int i) {
        return at(i) == '$';
    }

    /** The text's ends count as line ends. */
    private char at(int i) {
        return i < 0 || i >= text.length() ? '\n' : text.charAt(i);
    }
}
