package dev.nerode.format.read.sketch;

import dev.nerode.theory.input.Text;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A state's name in a table or a list of moves, without the marks around it: {@code →*p}, {@code q (final)}. */
public record MarkedName(String name, boolean initial, boolean accepting) {
    /** The words for the two roles, in the languages that homework is most often in. */
    public static final String INITIAL =
            "start(?:ing|zustand)?|initial|init|begin|inicial|inicio|iniziale|anfangszustand";

    public static final String ACCEPTING = "accept(?:ing|ed|ance|s|ant|ants)?|final(?:es|e|i)?|finais|finaux|aceptación"
            + "|aceitação|endzust(?:and|ände)|ende";

    private static final String NEITHER = "dead|trap|sink|reject(?:ing)?|no[nt][ -]?(?:accepting|accept|final)|normal";
    private static final String ARROW = "-{1,2}>|=>|[→⟶⇒➔➜➡⮕>▶►]";
    private static final String STAR = "[*∗★⋆＊]";
    private static final Pattern SIGN = Pattern.compile("\\h*+(?:(" + ARROW + ")|(" + STAR + "|←|<-(?!>))|↔|<->)\\h*+");
    private static final Pattern CLOSING_STAR = Pattern.compile("(?<=\\S)\\h?\\^?" + STAR + "$");
    private static final Pattern WORD = Pattern.compile("(?iu)[\\h,/&+]*+(?:(?:" + NEITHER + "|and|state)\\b|("
            + INITIAL + ")\\b|(" + ACCEPTING + ")\\b|(" + ARROW + ")|(" + STAR + "))");
    private static final Pattern BRACKETS_AFTER = Pattern.compile("(?<=\\S)\\h{0,9}+[(\\[]([^()\\[\\]]{1,60}+)[)\\]]$");
    private static final Pattern BRACKETS_BEFORE = Pattern.compile("[(\\[]([^()\\[\\]]{1,60}+)[)\\]]\\h*+(?=\\S)");
    private static final String SHORT_NAME = "\\p{L}|\\p{L}{0,9}+_?\\p{N}{1,9}+";
    private static final Pattern WORDS_AFTER = Pattern.compile("(?:" + SHORT_NAME + ")((?:,|:| -)? (.{4,40}+))");
    private static final Pattern WORDS_BEFORE = Pattern.compile("((.{4,40}?):? )(?:" + SHORT_NAME + ")");
    private static final Pattern USUAL_NAME =
            Pattern.compile("[\\p{L}\\p{N}\\p{M}_'′’, ∅-]*+|[{(\\[<].*,.*[})\\]>]|[{\\[].*[}\\]]");
    private static final Pattern SPACED_COMMA = Pattern.compile("\\h?,\\h*+");
    private static final Map<String, String> LETTER_MARKS = Map.of("S", "start", "F", "final");
    private static final int MOST_MARKS = 8;

    /** Nobody marks a state twice with one word, so {@code (dead,dead)} names a state of a product. */
    private static final Pattern SAME_TWICE = Pattern.compile("(\\p{L}++),\\h?\\1");

    public static MarkedName of(String cell) {
        MarkedName marked = new MarkedName(cell, false, false);
        int before = Integer.MAX_VALUE;
        for (int i = 0; i < MOST_MARKS && marked.name.length() < before && !isPlain(marked.name); i++) {
            before = marked.name.length();
            marked = marked.withoutAMark();
        }
        return marked;
    }

    /** Most names are, and need no pattern. */
    private static boolean isPlain(String name) {
        return name.chars().allMatch(c -> c < 0x80 && Character.isLetterOrDigit(c));
    }

    /** A cell that holds nothing but marks, in signs or in words; empty if it holds anything else. */
    public static Optional<MarkedName> onlyMarks(String cell) {
        MarkedName signs = of(cell);
        return signs.name.isEmpty()
                ? Optional.of(signs)
                : words(signs.name.replaceAll("^\\(|\\)$", "")).map(marks -> marks.and(signs, ""));
    }

    /** Equal for the spellings of one name: {@code q_0}, {@code q₀} and {@code q0}, or a set in any order. */
    public static String key(String name) {
        if (isPlain(name)) {
            return name;
        }
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace('′', '\'')
                .replace('’', '\'');
        return SetNames.key(SPACED_COMMA.matcher(folded.replace("_", "")).replaceAll(","));
    }

    public MarkedName and(MarkedName marks, String newName) {
        return new MarkedName(newName.strip(), initial || marks.initial, accepting || marks.accepting);
    }

    /** Says so if the name has a character that may have been meant as a mark. */
    public void noteUnknownMark(Sketch sketch) {
        if (!USUAL_NAME.matcher(name).matches()) {
            sketch.note(Text.quote(name) + " was read as a name, with no mark in it. The marks are `->` and `*`.");
        }
    }

    /** The note for an arrow that may mean no more than "goes to". */
    public static String arrowInATarget(String typed) {
        return Text.quote(typed) + " was read as where a move goes, and marks no initial state.";
    }

    private MarkedName withoutAMark() {
        Matcher found = SIGN.matcher(name);
        if (found.lookingAt()) {
            return and(new MarkedName("", found.group(2) == null, found.group(1) == null), name.substring(found.end()));
        }
        if (found.reset().usePattern(CLOSING_STAR).find()) {
            return and(new MarkedName("", false, true), name.substring(0, found.start()));
        }
        Optional<MarkedName> rest = Optional.empty();
        if (found.reset().usePattern(BRACKETS_AFTER).find()) {
            rest = without(LETTER_MARKS.getOrDefault(found.group(1), found.group(1)), found.start(), found.end());
        }
        if (rest.isEmpty() && found.reset().usePattern(BRACKETS_BEFORE).lookingAt()) {
            rest = without(found.group(1), 0, found.end());
        }
        if (rest.isEmpty()
                && (found.reset().usePattern(WORDS_AFTER).matches()
                        || found.usePattern(WORDS_BEFORE).matches())) {
            rest = without(found.group(2), found.start(1), found.end(1));
        }
        return rest.orElse(this);
    }

    private Optional<MarkedName> without(String words, int start, int end) {
        return words(words).map(marks -> and(marks, name.substring(0, start) + name.substring(end)));
    }

    private static Optional<MarkedName> words(String text) {
        if (SAME_TWICE.matcher(text).matches()) {
            return Optional.empty();
        }
        boolean initial = false;
        boolean accepting = false;
        Matcher word = WORD.matcher(text);
        for (int at = 0; at < text.length(); at = word.end()) {
            if (!word.region(at, text.length()).lookingAt()) {
                return Optional.empty();
            }
            initial |= word.group(1) != null || word.group(3) != null;
            accepting |= word.group(2) != null || word.group(4) != null;
        }
        return Optional.of(new MarkedName("", initial, accepting));
    }
}
