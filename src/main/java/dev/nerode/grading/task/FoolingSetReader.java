package dev.nerode.grading.task;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.fooling.FoolingSet;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.WordExpression;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a family and a suffix as sheets write them, such as {@code F = {a^n | n >= 1}} and {@code z = b^n}. */
record FoolingSetReader(Alphabet alphabet) {
    private static final int LONGEST_TEXT = 300;
    private static final String JOINT = "(?:[,;:|]|\\\\mid|\\s)[\\s,]*+(?:(?:for all|for|where|with)\\s++)?\\(?\\s*+";

    /** The end of {@code a^i, i >= 1}, {@code a^i for i > 0}, {@code a^i : i ∈ ℕ} and {@code a^i, i = 0, 1, 2, …}. */
    private static final Pattern RANGE = Pattern.compile(JOINT
            + "(?<variable>[a-z])\\s*+(?:(?:>=|≥|⩾|\\\\geq?)\\s*+(?<from>\\d{1,9})|>\\s*+(?<above>\\d{1,9})"
            + "|=\\s*+(?=0\\s*,\\s*1|1\\s*,\\s*2)(?<listed>\\d)(?:\\s*+,\\s*+\\d){1,4}+[\\s,]*+(?:\\.{2,4}+|…|\\\\l?dots)"
            + "|(?:∈|\\\\in|in)\\s*+(?:ℕ|N|\\\\mathbb\\{N}))\\s*+\\)?$");

    private static final Pattern BRACED = Pattern.compile("\\\\?\\{(.*?)\\s*+\\\\?}");
    private static final Pattern ORDER = Pattern.compile(JOINT + "(?:i\\s*+<\\s*+j|j\\s*+>\\s*+i)\\s*+\\)?$");

    /** As in {@code F =}, {@code x_i =} and {@code z_{ij} =}. */
    private static final Pattern NAME =
            Pattern.compile("^\\p{L}(?:_?\\{?[a-zᵢⱼₙ,]{1,3}}?|\\([a-z, ]{1,4}\\))?\\s*+=\\s*+");

    FoolingSet read(String typedFamily, String typedSuffix) {
        String family = bare("family", typedFamily);
        Matcher braced = BRACED.matcher(family);
        if (braced.matches() && RANGE.matcher(braced.group(1)).find()) {
            family = braced.group(1);
        }
        Matcher range = RANGE.matcher(family);
        boolean hasRange = range.find();
        WordExpression words = word("family", hasRange ? family.substring(0, range.start()) : family);
        List<Character> variables = words.variables();
        if (variables.size() != 1 || variables.contains('j') || (hasRange && !variables.contains(letter(range)))) {
            throw new UnreadableException("The family must have `i` in an exponent, and no other variable.");
        }
        char variable = variables.get(0);
        WordExpression suffix =
                word("suffix", ORDER.matcher(bare("suffix", typedSuffix)).replaceFirst(""));
        // With two other letters, nothing would say which of them is the smaller.
        if (!(variable == 'i' ? List.of('i', 'j') : variables).containsAll(suffix.variables())) {
            throw new UnreadableException("The suffix may have no variables but `i` and `j`"
                    + (variable == 'i' ? "." : ", so write the family with `i`."));
        }
        return new FoolingSet(words.renamed(variable, 'i'), hasRange ? start(range) : 0, suffix.renamed(variable, 'i'));
    }

    private static char letter(Matcher range) {
        return range.group("variable").charAt(0);
    }

    /** ℕ starts at 1 in some courses, and a set that is right from 0 is right from 1 too. */
    private static long start(Matcher range) {
        if (range.group("above") != null) {
            return Long.parseLong(range.group("above")) + 1;
        }
        String first = range.group("from") != null ? range.group("from") : range.group("listed");
        return first == null ? 1 : Long.parseLong(first);
    }

    /** Without dollar signs and a name, unless their signs are symbols. */
    private String bare(String field, String typed) {
        if (typed.length() > LONGEST_TEXT) {
            throw new UnreadableException("The " + field + " may have at most " + LONGEST_TEXT + " characters.");
        }
        String text = isInASymbol("$") ? typed : typed.replace("$", "").strip();
        return isInASymbol("=") ? text : NAME.matcher(text).replaceFirst("");
    }

    private boolean isInASymbol(String sign) {
        return alphabet.symbols().stream().anyMatch(symbol -> symbol.contains(sign));
    }

    private WordExpression word(String field, String text) {
        try {
            return WordExpression.parse(text, alphabet);
        } catch (UnreadableException e) {
            String advice = "";
            if (text.contains("*") && !text.contains("^")) {
                advice = " Write an exponent in place of a star, as in `" + alphabet.symbol(0) + "^i`.";
            } else if (text.matches(".*[<>≤≥=∈|].*")) {
                advice = " Give only the word. The family may end with its start, as in `, i >= 1`.";
            }
            throw new UnreadableException(
                    "The " + field + " " + Text.quote(text) + " cannot be read. " + e.reason() + advice);
        }
    }
}
