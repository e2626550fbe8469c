package dev.nerode.format.maths;

import dev.nerode.format.maths.Atom.Kind;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the notation in which constructions write their steps: names such as {@code q3}, sets, regexes in the textbook
 * dialect, and unknowns such as {@code X[q]}. A symbol of the alphabet is never taken for a sign. Any text can be read,
 * since what has no rule of its own is set upright.
 */
public record Typesetter(Alphabet alphabet) {
    private static final String LETTER = "[\\p{L}&&[^εΣ\\p{Lm}]]";
    private static final Pattern NAME = Pattern.compile("(?:" + LETTER + "|[\\d_])++");
    private static final Pattern INDEXED = Pattern.compile("(" + LETTER + ")_?(\\d{1,6})");
    private static final Pattern UNKNOWN = Pattern.compile("([XR])\\[([^\\[\\]]{1,60})]");
    private static final Pattern EXPONENT = Pattern.compile("\\^(?:\\{([^{}]{1,12})}|([+*]))");
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L} -]++");
    private static final Pattern WORD = Pattern.compile("\\b[A-Za-z][a-z]++\\b");
    private static final Pattern LAW = Pattern.compile("([A-Z][a-z ]++: )(.+)");

    /** The laws of regexes and Arden's lemma are stated with products of these variables. */
    private static final Pattern VARIABLES = Pattern.compile("[rst]{1,3}|AX");

    private static final String OPERATORS = "+=→≤|∪";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿ";
    private static final String ON_THE_LINE = "0123456789+n";

    /** A line in which formulas stand between backticks. */
    public Prose prose(String line) {
        return new Prose(
                Text.<Prose.Span>spans(line, Prose.Words::new, maths -> new Prose.Maths(formula(maths), false)));
    }

    /** A table's cell has no backticks. It holds plain words, a law with its name, or else a formula. */
    public Prose cell(String text) {
        Matcher law = LAW.matcher(text);
        if (law.matches()) {
            return Prose.words(law.group(1)).then(maths(law.group(2)));
        }
        boolean isWords = PLAIN_WORDS.matcher(text).matches()
                && WORD.matcher(text).results().anyMatch(word -> !alphabet.spells(word.group()));
        return isWords ? Prose.words(text) : maths(text);
    }

    public Prose maths(String text) {
        return Prose.of(new Prose.Maths(formula(text), false));
    }

    public Formula formula(String text) {
        List<Atom> atoms = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            at = read(text, at, atoms);
        }
        return new Formula(atoms);
    }

    /** Adds the atoms that begin at that offset, and returns the offset after them. */
    private int read(String text, int at, List<Atom> atoms) {
        int symbol = alphabet.symbolAt(text, at);
        Matcher unknown = UNKNOWN.matcher(text).region(at, text.length());
        if (symbol < 0 && unknown.lookingAt()) {
            atoms.add(new Atom(Kind.LETTER, unknown.group(1)));
            atoms.add(new Atom(Kind.SUBSCRIPT, "", formula(unknown.group(2)).atoms()));
            return unknown.end();
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (name.lookingAt() && (symbol < 0 || alphabet.symbol(symbol).length() <= name.end() - at)) {
            readName(name.group(), atoms);
            return name.end();
        }
        if (text.startsWith(" -> ", at)) {
            atoms.add(new Atom(Kind.OPERATOR, "→"));
            return at + " -> ".length();
        }
        if (symbol >= 0) {
            atoms.add(symbol(symbol));
            return at + alphabet.symbol(symbol).length();
        }
        Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
        if (exponent.lookingAt()) {
            String raised = exponent.group(exponent.group(1) == null ? 2 : 1);
            atoms.add(raised.equals("*") ? new Atom(Kind.STAR, "*") : script(Kind.SUPERSCRIPT, raised));
            return exponent.end();
        }
        return readSign(text, at, atoms);
    }

    /** A word over the alphabet, perhaps with a grammar's variable after it, or else a name. */
    private void readName(String name, List<Atom> atoms) {
        int last = name.length() - 1;
        Matcher indexed = INDEXED.matcher(name);
        if (alphabet.spells(name)) {
            int at = 0;
            while (at < name.length()) {
                int symbol = alphabet.symbolAt(name, at);
                atoms.add(symbol(symbol));
                at += alphabet.symbol(symbol).length();
            }
        } else if (indexed.matches()) {
            atoms.add(new Atom(Kind.LETTER, indexed.group(1)));
            atoms.add(script(Kind.SUBSCRIPT, indexed.group(2)));
        } else if (last > 0 && Character.isUpperCase(name.charAt(last)) && alphabet.spells(name.substring(0, last))) {
            readName(name.substring(0, last), atoms);
            atoms.add(new Atom(Kind.LETTER, name.substring(last)));
        } else if (VARIABLES.matcher(name).matches()) {
            name.chars().forEach(letter -> atoms.add(new Atom(Kind.LETTER, Character.toString(letter))));
        } else {
            atoms.add(new Atom(last == 0 && Character.isLetter(name.charAt(0)) ? Kind.LETTER : Kind.UPRIGHT, name));
        }
    }

    private Atom symbol(int symbol) {
        String text = alphabet.symbol(symbol);
        List<String> rows = alphabet.rows(symbol);
        if (rows.size() > 1) {
            return new Atom(
                    Kind.COLUMN,
                    text,
                    rows.stream().map(row -> new Atom(Kind.UPRIGHT, row)).toList());
        }
        return new Atom(text.matches(LETTER) ? Kind.LETTER : text.matches("\\d") ? Kind.UPRIGHT : Kind.LITERAL, text);
    }

    private static int readSign(String text, int at, List<Atom> atoms) {
        for (String digits : List.of(LOWERED, RAISED)) {
            StringBuilder script = new StringBuilder();
            for (int i = at; i < text.length() && digits.indexOf(text.charAt(i)) >= 0; i++) {
                script.append(ON_THE_LINE.charAt(digits.indexOf(text.charAt(i))));
            }
            if (!script.isEmpty()) {
                atoms.add(script(digits.equals(LOWERED) ? Kind.SUBSCRIPT : Kind.SUPERSCRIPT, script.toString()));
                return at + script.length();
            }
        }
        String sign = Character.toString(text.codePointAt(at));
        if (OPERATORS.contains(sign)) {
            atoms.add(new Atom(Kind.OPERATOR, sign));
        } else if (sign.equals("*")) {
            atoms.add(new Atom(Kind.STAR, sign));
        } else if (!sign.equals(" ") || !isSpacedAnyway(text, at, atoms)) {
            atoms.add(new Atom(sign.equals("ε") ? Kind.LETTER : Kind.UPRIGHT, sign));
        }
        return at + sign.length();
    }

    /** An operator and a comma bring their own space. */
    private static boolean isSpacedAnyway(String text, int space, List<Atom> atoms) {
        Atom before = atoms.isEmpty() ? new Atom(Kind.UPRIGHT, "") : atoms.get(atoms.size() - 1);
        return before.kind() == Kind.OPERATOR
                || (before.kind() == Kind.UPRIGHT && before.text().equals(","))
                || (space + 1 < text.length() && OPERATORS.indexOf(text.charAt(space + 1)) >= 0);
    }

    private static Atom script(Kind kind, String text) {
        return new Atom(kind, "", List.of(new Atom(Kind.UPRIGHT, text)));
    }
}
