package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a regex so that {@link RegexParser} reads the same tree back, avoiding any spelling that the alphabet has
 * taken for a symbol. Only the programmer dialect has ranges of counts; the others get an equivalent product.
 */
public final class RegexPrinter {
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;

    private final Dialect dialect;
    private final Alphabet alphabet;
    private final boolean explicit;
    /** Symbols such as {@code if} are hard to read without spaces between them. Columns have their brackets. */
    private final boolean spacesFactors;

    private final boolean usesClasses;
    private final StringBuilder out = new StringBuilder();

    private RegexPrinter(Dialect dialect, Alphabet alphabet, boolean explicit, boolean usesClasses) {
        this.dialect = dialect;
        this.alphabet = alphabet;
        this.explicit = explicit;
        this.usesClasses = usesClasses;
        this.spacesFactors = alphabet.hasLongSymbols()
                && IntStream.range(0, alphabet.size())
                        .anyMatch(symbol -> alphabet.rows(symbol).isEmpty());
    }

    public static String print(Regex regex, Dialect dialect, Alphabet alphabet) {
        return new RegexPrinter(dialect, alphabet, false, false).text(regex);
    }

    /** Where the dialect has classes, a union of letters and digits becomes one, such as {@code [a-f0]}. */
    public static String printWithClasses(Regex regex, Dialect dialect, Alphabet alphabet) {
        return new RegexPrinter(dialect, alphabet, false, dialect == Dialect.PROGRAMMER && !alphabet.hasLongSymbols())
                .text(regex);
    }

    /** For showing how a regex was read: ∪ for union, raised exponents, and brackets that make precedence plain. */
    public static String explain(Regex regex, Alphabet alphabet) {
        return new RegexPrinter(Dialect.SIPSER, alphabet, true, false).text(regex);
    }

    private String text(Regex regex) {
        write(regex);
        return out.toString().strip();
    }

    private void write(Regex regex) {
        if (regex instanceof Regex.Union union && isClass(union)) {
            writeClass(union);
        } else if (regex instanceof Regex.Union union) {
            for (int i = 0; i < union.options().size(); i++) {
                Regex option = union.options().get(i);
                sign(i == 0 ? "" : unionSign());
                write(option, option instanceof Regex.Union || (explicit && option instanceof Regex.Concat));
            }
        } else if (regex instanceof Regex.Concat concat) {
            for (int i = 0; i < concat.parts().size(); i++) {
                Regex part = concat.parts().get(i);
                out.append(i > 0 && spacesFactors ? " " : "");
                write(part, part instanceof Regex.Union || part instanceof Regex.Concat);
            }
        } else if (regex instanceof Regex.Repeat repeat) {
            writeRepeat(repeat);
        } else if (regex instanceof Regex.Symbol symbol) {
            boolean isOperator =
                    isProgrammer() && !Alphabet.isLong(symbol.text()) && "|*∗+?{}()[].^$\\".contains(symbol.text());
            out.append(isOperator ? "\\" : "").append(symbol.text());
        } else if (regex instanceof Regex.AnySymbol) {
            sign(isProgrammer() ? "." : spelling("Σ", "∑", "\\Sigma "));
        } else if (regex instanceof Regex.EmptyWord) {
            sign(isProgrammer() ? spelling("ε", "()") : spelling("ε", "λ", "\\varepsilon "));
        } else {
            sign(isProgrammer() ? spelling("∅", "[]") : spelling("∅", "Ø", "\\emptyset "));
        }
    }

    private boolean isClass(Regex regex) {
        return usesClasses
                && regex instanceof Regex.Union union
                && union.options().stream()
                        .allMatch(option -> option instanceof Regex.Symbol symbol
                                && symbol.text().matches("[A-Za-z0-9_.+*/]"));
    }

    /** Three or more letters or digits that follow each other become a range. */
    private void writeClass(Regex.Union union) {
        char[] members = union.options().stream()
                .map(option -> ((Regex.Symbol) option).text())
                .collect(Collectors.joining())
                .toCharArray();
        out.append('[');
        int from = 0;
        while (from < members.length) {
            int last = from;
            while (last + 1 < members.length
                    && members[last + 1] == members[last] + 1
                    && Character.isLetterOrDigit(members[from])) {
                last++;
            }
            out.append(
                    last - from < 2 ? new String(members, from, last - from + 1) : members[from] + "-" + members[last]);
            from = last + 1;
        }
        out.append(']');
    }

    private void write(Regex regex, boolean needsGroup) {
        boolean grouped = needsGroup && !isClass(regex);
        boolean plain = isProgrammer() || isFree("()");
        sign(!grouped ? "" : plain ? "(" : isFree("[]") ? "[" : "\\left(");
        write(regex);
        sign(!grouped ? "" : plain ? ")" : isFree("[]") ? "]" : "\\right)");
    }

    private void writeRepeat(Regex.Repeat repeat) {
        Regex body = repeat.body();
        int min = repeat.min();
        int max = repeat.max();
        boolean isSimple = min == max || (max == UNBOUNDED && min <= 1) || (min == 0 && max == 1);
        if (!isSimple && !isProgrammer() && !explicit) {
            Regex rest = max == UNBOUNDED ? Regex.star(body) : power(new Regex.Repeat(body, 0, 1), max - min);
            write(min == 0 ? rest : Regex.concat(List.of(power(body, min), rest)), true);
            return;
        }
        if (min == 0 && max == 1 && !isProgrammer() && !isFree("?")) {
            write(Regex.union(List.of(body, Regex.EMPTY_WORD)), true);
            return;
        }
        write(body, body instanceof Regex.Union || body instanceof Regex.Concat || body instanceof Regex.Repeat);
        if (max == UNBOUNDED && min == 0) {
            sign(isProgrammer() ? "*" : spelling("*", "^*", "∗", "\\ast "));
        } else if (max == UNBOUNDED && min == 1) {
            sign(isProgrammer() ? "+" : explicit ? "⁺" : spelling("^+", "⁺", "ˆ+"));
        } else if (min == 0 && max == 1) {
            sign("?");
        } else if (isProgrammer() || min != max) {
            sign("{" + min + (min == max ? "" : max == UNBOUNDED ? "," : "," + max) + "}");
        } else if (explicit || !isFree("^")) {
            String.valueOf(min).chars().forEach(digit -> out.append(Cursor.SUPERSCRIPT_DIGITS.charAt(digit - '0')));
        } else {
            sign("^{" + min + "}");
        }
    }

    /** A space after its first character keeps an operator from reading as the start of a longer symbol. */
    private void sign(String sign) {
        boolean startsASymbol = alphabet.hasLongSymbols()
                && !sign.isEmpty()
                && sign.charAt(0) != '\\'
                && alphabet.symbols().stream().anyMatch(symbol -> symbol.charAt(0) == sign.charAt(0));
        out.append(startsASymbol ? sign.charAt(0) + " " + sign.substring(1) : sign);
    }

    private static Regex power(Regex body, int exponent) {
        return exponent == 1 ? body : new Regex.Repeat(body, exponent, exponent);
    }

    private String unionSign() {
        return switch (dialect) {
            case PROGRAMMER -> "|";
            case TEXTBOOK -> spelling("+", "∪", "|", "\\cup ");
            case SIPSER -> explicit ? " ∪ " : spelling("∪", "|", "\\cup ");
        };
    }

    private boolean isProgrammer() {
        return dialect == Dialect.PROGRAMMER;
    }

    /** The first spelling that does not begin with a symbol. */
    private String spelling(String... spellings) {
        return Arrays.stream(spellings)
                .filter(spelling -> !alphabet.contains(spelling.codePointAt(0)))
                .findFirst()
                .orElse(spellings[spellings.length - 1]);
    }

    private boolean isFree(String characters) {
        return characters.codePoints().noneMatch(alphabet::contains);
    }
}
