package dev.nerode.format.read.table;

import dev.nerode.format.read.sketch.Labels;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Separators;
import dev.nerode.theory.automata.Alphabet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's heading says. {@code label} is the symbol or symbols that it names, if any. */
record TableHeading(Kind kind, String text, String label) {

    enum Kind {
        EMPTY,
        SYMBOL,
        /** A symbol among words, as in {@code Input a}. It may also be the "a" of a sentence. */
        WORDED,
        INITIAL,
        ACCEPTING,
        OTHER
    }

    private static final String INPUT =
            "inputs?|symbols?|char(?:acter)?|letter|label|on|reads?|reading|entrada|s[ií]mbolo"
                    + "|eingabe|zeichen|entrée|symbole|ingresso|вход|символ|输入|Σ|∑";
    private static final String NEXT =
            "next|to|target|dest(?:ination|ino)?|new|result|siguiente|próximo|folgezustand|nach|δ";
    private static final String STATE =
            "states?|current|present|from|source|name|estados?|actual|atual|zustand|[ée]tat|stato" + "|состояние|状态";
    private static final Pattern SYMBOLS = Pattern.compile("\\S(?:\\s*+,\\s*+\\S){0,255}+|\\[.-.]");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern APPLICATION = Pattern.compile("\\p{L}{1,5}'? ?\\([^,()]{1,20}, ?([^()]{1,20})\\)");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<!\\p{L})\\p{L} ?= ?([^\\s)])\\)?$");
    private static final Pattern EPSILON = Pattern.compile("(?iu)(?:empty (?:string|word)|(?:[εϵλ]|epsilon|lambda)"
            + "(?:[ -](?:move|transition)s?)?)(?: ?\\((?:[εϵλ]|epsilon|lambda|empty(?: string| word)?)\\))?");
    private static final Pattern TOKEN = Pattern.compile("\\p{IsHan}++|[^\\s=:()'\"‘’“”_/\\p{IsHan}]++");
    private static final Pattern NEGATION = Pattern.compile("(?i)\\b(?:not|no|non|except|other|else|but)\\b|[¬≠!]");
    private static final Pattern USUAL_WORD = Pattern.compile("(?iu)" + INPUT + "|" + NEXT + "|" + STATE
            + "|for|with|if|when|after|is|upon|transition|move|go|goes|con|com|bei|→|->");
    private static final Pattern NAMES_THE_INPUT = wordsWith(INPUT);
    private static final Pattern NAMES_THE_NEXT_STATE = wordsWith(NEXT);
    private static final Pattern NAMES_THE_STATE = Pattern.compile("(?iu)(?:(?:" + STATE + ") ?){1,3}");
    private static final Pattern INITIAL_FLAG = flag(MarkedName.INITIAL);
    private static final Pattern ACCEPTING_FLAG = flag(MarkedName.ACCEPTING);

    private static Pattern wordsWith(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    private static Pattern flag(String words) {
        return Pattern.compile(
                "(?iu)(?:is[ _]?)?(?:(?:" + STATE + ") )?(?:" + words + ")(?:[ _]?(?:" + STATE + "))? ?\\??");
    }

    /** {@code alphabet} tells a heading such as {@code if} from an ordinary word. */
    static TableHeading of(String text, Alphabet alphabet) {
        if (text.isEmpty() || isLabel(text, alphabet)) {
            return new TableHeading(text.isEmpty() ? Kind.EMPTY : Kind.SYMBOL, text, text);
        }
        if (INITIAL_FLAG.matcher(text).matches() || ACCEPTING_FLAG.matcher(text).matches()) {
            return new TableHeading(INITIAL_FLAG.matcher(text).matches() ? Kind.INITIAL : Kind.ACCEPTING, text, "");
        }
        if (EPSILON.matcher(text).matches()) {
            return new TableHeading(Kind.WORDED, "ε", "ε");
        }
        Matcher formula = APPLICATION.matcher(text);
        List<String> tokens =
                formula.find() || formula.reset().usePattern(ASSIGNMENT).find()
                        ? List.of(formula.group(1))
                        : tokens(text);
        List<String> labels = tokens.stream()
                .filter(token -> isLabelAmongWords(token, alphabet))
                .toList();
        return labels.size() == 1 && !NEGATION.matcher(text).find()
                ? new TableHeading(Kind.WORDED, text, labels.get(0))
                : new TableHeading(Kind.OTHER, text, "");
    }

    static boolean isLabel(String text, Alphabet alphabet) {
        return SYMBOLS.matcher(text).matches()
                || Labels.meansEpsilon(text)
                || (alphabet.hasLongSymbols()
                        && Separators.split(text, COMMA, alphabet).stream()
                                .allMatch(part -> alphabet.indexOf(part.strip()) >= 0));
    }

    private static boolean isLabelAmongWords(String token, Alphabet alphabet) {
        return (Alphabet.isLong(token) && alphabet.indexOf(token) >= 0)
                || (isLabel(token, alphabet) && !USUAL_WORD.matcher(token).matches());
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text.replaceAll(" ?, ?| or ", ","))
                .results()
                .map(token -> token.group())
                .toList();
    }

    boolean namesASymbol() {
        return kind == Kind.SYMBOL || kind == Kind.WORDED;
    }

    boolean isFlag() {
        return kind == Kind.INITIAL || kind == Kind.ACCEPTING;
    }

    /** A word that is not known may say anything of the symbol, even that it is not meant. */
    boolean hasUnknownWords() {
        return kind == Kind.WORDED
                && tokens(APPLICATION.matcher(text).replaceAll("")).stream()
                        .anyMatch(token -> token.length() > 1
                                && !token.equals(label)
                                && !USUAL_WORD.matcher(token).matches());
    }

    boolean namesTheState() {
        return NAMES_THE_STATE.matcher(text).matches();
    }

    boolean namesTheInput() {
        return !namesALongSymbol()
                && kind != Kind.WORDED
                && NAMES_THE_INPUT.matcher(text).find()
                && !namesTheNextState();
    }

    boolean namesTheNextState() {
        return !namesALongSymbol() && NAMES_THE_NEXT_STATE.matcher(text).find();
    }

    /** A symbol such as {@code to} or {@code read} loses its meaning as a heading. */
    private boolean namesALongSymbol() {
        return kind == Kind.SYMBOL && Alphabet.isLong(text);
    }
}
