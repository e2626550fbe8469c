package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes away what Markdown, LaTeX and a sentence put around a regex or a grammar. It all becomes spaces, so a fault's
 * place still points into the text as typed. A symbol of the alphabet is no wrapper, and while the alphabet is being
 * gathered, whatever could be a symbol stays.
 */
public final class Wrappers {
    /** Stands for LaTeX's line break: it ends a rule or a definition, and shifts no line number. */
    public static final char LINE_BREAK = '\r';

    public static final String LONE_DOLLAR = "A `$` that opens or closes no formula was read as ε, the empty word.";

    private static final Pattern CODE_SPAN = Pattern.compile("(?<!`)(`{1,3}+)[^`\\n]++(\\1)");
    private static final Pattern BOLD_LINE = Pattern.compile("(?m)^\\h*+(\\*\\*)[^*\\s].*(\\*\\*)\\.?\\h*+$");
    private static final Pattern BRACKETED_FORMULA =
            Pattern.compile("(?m)^\\h*+(\\\\[(\\[])(?:[^\\\\]++|\\\\[^()\\[\\]])*+(\\\\[)\\]])(?=[.,;]?\\h*+$)");
    private static final Pattern ENVIRONMENT =
            Pattern.compile("(\\\\(?:begin|end)\\{(?:align(?:ed)?|equation|gather(?:ed)?"
                    + "|eqnarray|array|split|displaymath|math|center)\\*?}(?:\\{[lcr ]{1,9}})?|\\\\nonumber)");
    private static final String RELATION = "[=|+→]|->|\\\\(?:to|rightarrow|longrightarrow|mid|cup)";
    private static final Pattern ALIGNMENT =
            Pattern.compile("(?m)(?<!\\\\)(&)(?=\\h*+(?:" + RELATION + "))|(?:^|" + RELATION + ")\\h{0,40}+(&)");
    private static final Pattern TAG = Pattern.compile("</?sup>|<br ?/?>(?=\\h*+(?:\\n|$))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private static final Pattern SCRIPT_L = Pattern.compile("(\\\\math(?:cal|scr)\\h*+\\{)L(})");
    private static final Pattern NAME_WITH_ARGUMENT =
            Pattern.compile("\\A\\s*+\\p{L}((?:_\\{\\w{1,9}})?+\\h?+(?:\\(\\p{L}[\\w']{0,9}\\))?+)\\h*+:?=");
    private static final Pattern LANGUAGE_OF = Pattern.compile("(?<![\\p{L}\\\\])([Lℒ])(?=\\h?(?:\\(|\\\\left\\())");
    private static final Pattern ABBREVIATION_L = Pattern.compile("(?m)^\\h*+L\\h*+:?=.*+\\s++\\S");

    private static final Pattern BULLET = Pattern.compile("(?m)^\\h*+([-*•]|\\d{1,3}[.)])\\h");
    private static final Pattern BOLD_NAME = Pattern.compile("(\\*\\*)\\w{1,40}+(\\*\\*)");
    private static final Pattern CLOSING_PUNCTUATION = Pattern.compile("(?m)([.,;\\\\])\\h*+$");
    private static final Pattern COMMENT = Pattern.compile("\\h((?://|#\\h).*+)");

    private final String typed;
    private final StringBuilder text;
    private final @Nullable Alphabet alphabet;

    private Wrappers(String typed, @Nullable Alphabet alphabet) {
        this.typed = typed;
        this.text = new StringBuilder(typed);
        this.alphabet = alphabet;
    }

    static String offRegex(String typed, Dialect dialect, @Nullable Alphabet alphabet, Notes notes) {
        Wrappers wrappers = new Wrappers(typed, alphabet);
        RegexProse.blank(wrappers.text, alphabet, notes);
        wrappers.blankMarkup(dialect);
        wrappers.blankNames();
        wrappers.blankFullStop(dialect, notes);
        return wrappers.text.toString();
    }

    public static String offGrammar(String typed, @Nullable Alphabet alphabet) {
        Wrappers wrappers = new Wrappers(typed, alphabet);
        wrappers.blank(BULLET);
        if (wrappers.isNoSymbol('/') && wrappers.isNoSymbol('#')) {
            wrappers.blank(COMMENT);
        }
        if (wrappers.isNoSymbol('*')) {
            wrappers.blank(BOLD_NAME);
        }
        wrappers.blankMarkup(Dialect.SIPSER);
        CLOSING_PUNCTUATION
                .matcher(wrappers.text.toString())
                .results()
                .filter(found -> wrappers.isNoSymbol(found.group(1).charAt(0)))
                .forEach(wrappers::blankGroups);
        return wrappers.text.toString();
    }

    private void blankMarkup(Dialect dialect) {
        if (!isSymbol('*')) {
            blank(BOLD_LINE);
        }
        if (!isSymbol('`')) {
            blank(CODE_SPAN);
        }
        if (!isSymbol('<')) {
            TAG.matcher(text.toString()).results().forEach(this::replaceTag);
        }
        String before = text.toString();
        if (dialect != Dialect.PROGRAMMER && !isSymbol('$')) {
            MathsDelimiters.blankPairs(text, dialect == Dialect.TEXTBOOK);
        } else if (dialect == Dialect.PROGRAMMER || typed.contains("\\$")) {
            // Whoever escapes the dollars that are symbols means something else by the bare ones.
            MathsDelimiters.blankOutermost(text);
        }
        if ("()[]\\".chars().allMatch(this::isNoSymbol)) {
            blank(BRACKETED_FORMULA);
        }
        blank(ENVIRONMENT);
        boolean isLatex = !before.contentEquals(text);
        if (isLatex && !isSymbol('&')) {
            blank(ALIGNMENT);
        }
        blankEscapes(isLatex);
    }

    private void replaceTag(MatchResult tag) {
        String meaning =
                tag.group().equals("<sup>") ? "^{" : tag.group().equals("</sup>") ? "}" : String.valueOf(LINE_BREAK);
        blank(text, tag.start(), tag.end());
        // The closing brace goes last, so that the exponent's place takes in both tags.
        int start = meaning.equals("}") ? tag.end() - 1 : tag.start();
        text.replace(start, start + meaning.length(), meaning);
    }

    /** Markdown's backslash before an operator, and LaTeX's line break. */
    private void blankEscapes(boolean isLatex) {
        Matcher escape = ESCAPE.matcher(text.toString());
        while (!isSymbol('\\') && escape.find()) {
            char c = escape.group(1).charAt(0);
            if (c == '\\' && isLatex) {
                text.replace(escape.start(), escape.end(), LINE_BREAK + " ");
            } else if ("*+|>".indexOf(c) >= 0 && isNoSymbol(c)) {
                blank(text, escape.start(), escape.start() + 1);
            }
        }
    }

    /** Leaves {@code L =} of {@code L(M) =}, and the brackets of {@code L(a+b)}. */
    private void blankNames() {
        blank(SCRIPT_L);
        if (isNoSymbol('=')) {
            blank(NAME_WITH_ARGUMENT);
        }
        if (isNoSymbol('L') && isNoSymbol('(') && !ABBREVIATION_L.matcher(text).find()) {
            blank(LANGUAGE_OF);
        }
    }

    /** To a programmer a dot is any symbol, so there it ends a sentence only after a closing delimiter. */
    private void blankFullStop(Dialect dialect, Notes notes) {
        int last = text.toString().stripTrailing().length() - 1;
        if (last < 1 || text.charAt(last) != '.' || isSymbol('.') || ".\\".indexOf(text.charAt(last - 1)) >= 0) {
            return;
        }
        boolean isOutside = text.charAt(last - 1) != typed.charAt(last - 1);
        if (isOutside || dialect != Dialect.PROGRAMMER) {
            blank(text, last, last + 1);
            if (!isOutside) {
                notes.add("The `.` at the end was read as a full stop. For any symbol, write `Σ`.");
            }
        }
    }

    private void blank(Pattern wrapper) {
        wrapper.matcher(text.toString()).results().forEach(this::blankGroups);
    }

    private void blankGroups(MatchResult found) {
        for (int group = 1; group <= found.groupCount(); group++) {
            blank(text, found.start(group), found.end(group));
        }
    }

    static void blank(StringBuilder text, int start, int end) {
        for (int i = start; i < end; i++) {
            text.setCharAt(i, ' ');
        }
    }

    private boolean isSymbol(int c) {
        return alphabet != null && alphabet.uses(c);
    }

    private boolean isNoSymbol(int c) {
        return alphabet != null && !alphabet.uses(c);
    }
}
