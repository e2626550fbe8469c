package dev.nerode.grading.construction;

import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the remarks that students copy from lectures, such as "by Arden's theorem". Prose can be work, as in "take q
 * out", so a remark has only known words that state no step, names of states, and numbers of equations.
 */
final class Remarks {
    private static final int LONGEST = 200;

    /** A remark needs one of these. */
    private static final Set<String> CUES = words(
            "arden ardens arden's lemma theorem rule apply applying substitute"
                    + " substituting substitution putting put solve solving simplify simplifying using equation equations eq eqn"
                    + " required unreachable inaccessible reachable reached stop done change changes so hence thus therefore are from");

    private static final Set<String> OTHERS = words("the by to in into of on for and we get have it is be which since"
            + " this now then value values form state states regular expression regex answer final result solution"
            + " equivalent no more further not cannot here l ≡");

    /** After these, a number is that of an equation. */
    private static final Set<String> BEFORE_NUMBER =
            words("to in into from of on and using equation equations eq eqn substitute substituting putting solving");

    private static final Pattern TOKEN = Pattern.compile("≡|[^\\h,.;:≡]++");
    private static final Pattern NUMBER = Pattern.compile("\\((?:\\d{1,2}|[ivx]{1,4})\\)|\\d{1,2}");
    private static final Pattern LEAD_IN = Pattern.compile("(?i)^\\h*+(so|hence|thus|therefore|then|now),?\\h");
    private static final Pattern TRAILING = Pattern.compile("(?i)(?:[,;]\\h*+|\\h)([(\\[]?)(by|is|which|so|hence|since"
            + "|from|using|applying|substituting|putting|arden)\\b");

    /** The lemma in letters: X = AX + B or X = B + XA, and X = A*B or X = BA*. */
    private static final Pattern LEMMA = Pattern.compile("(?<!\\w)([A-Z]) ?= ?(?:(?:[A-Z]\\1|\\1[A-Z]) ?[+∪] ?[A-Z]"
            + "|[A-Z] ?[+∪] ?(?:[A-Z]\\1|\\1[A-Z])|[A-Z]\\*[A-Z]|[A-Z]{2}\\*)(?![\\w*])");

    /** These have a verb that could state a step, but state none that is checked. */
    private static final Pattern STOCK_PHRASE = Pattern.compile(
            "(?i)unreachable,? (?:so|and) (?:we )?(?:remove|drop|ignore) (?:it|them)"
                    + "|add (?:a )?new (?:start|initial) state(?: \\w++)? and (?:a )?new (?:accept(?:ing)?|final|end) state(?: \\w++)?");

    private final Machine machine;
    private final StateNames names;
    private final String lettersOfWork;

    Remarks(Machine machine) {
        this.machine = machine;
        names = StateNames.of(machine);
        lettersOfWork = (machine.alphabet().text() + String.join("", machine.names())).toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /** The text with spaces in place of its remarks, of which each gets a note. */
    String without(String text, Notes notes) {
        if (isRemark(text)) {
            notes.addUnread(List.of(text.strip()));
            return "";
        }
        int end = startOfTrailing(text);
        if (end < text.length()) {
            notes.addUnread(
                    List.of(text.substring(end).replaceFirst("^[,;]", "").strip()));
        }
        Matcher leadIn = LEAD_IN.matcher(text).region(0, end);
        return WrittenWork.only(text, leadIn.find() && isForeign(leadIn.group(1)) ? leadIn.end() : 0, end);
    }

    private int startOfTrailing(String text) {
        Matcher start = TRAILING.matcher(text).region(Math.max(0, text.length() - LONGEST), text.length());
        while (start.find()) {
            if (isRemark(text.substring(start.start(1)))) {
                // With a state y, the word "by" may be a term, so it is not clear where the remark starts.
                return !start.group(1).isEmpty() || isForeign(start.group(2)) ? start.start() : text.length();
            }
        }
        return text.length();
    }

    private boolean isRemark(String text) {
        if (text.length() > LONGEST) {
            return false;
        }
        String inner = text.strip().replace('’', '\'').replaceFirst("^[(\\[](.*)[)\\]]\\.?$", "$1");
        String prose = LEMMA.matcher(STOCK_PHRASE.matcher(inner).replaceAll("done"))
                .replaceAll(lemma -> couldBeWork(lemma.group()) ? "=" : "lemma");
        boolean hasCue = false;
        String before = "";
        for (Matcher token = TOKEN.matcher(prose); token.find(); ) {
            String word = token.group().toLowerCase(Locale.ROOT);
            if (!CUES.contains(word)
                    && !OTHERS.contains(word)
                    && names.find(token.group()).isEmpty()
                    && !(BEFORE_NUMBER.contains(before) && NUMBER.matcher(word).matches())) {
                return false;
            }
            hasCue |= CUES.contains(word) && isForeign(word);
            before = word;
        }
        // A colon inside the text may set off a label, as in "from p to r: 1".
        return hasCue && !prose.matches(".*:.*\\S.*");
    }

    /** Whether the lemma's letters may be a student's unknown, or the result, and symbols in the wrong case. */
    private boolean couldBeWork(String lemma) {
        String left = lemma.substring(0, 1);
        boolean isHead = names.findLoosely(left).isPresent() || "LR".contains(left);
        return isHead
                && lemma.chars()
                        .filter(Character::isLetter)
                        .anyMatch(c ->
                                machine.alphabet().uses(c) || machine.alphabet().uses(Character.toLowerCase(c)));
    }

    /** Whether the word has a letter that is in no symbol and in no state's name. */
    private boolean isForeign(String word) {
        return word.toLowerCase(Locale.ROOT).chars().anyMatch(c -> lettersOfWork.indexOf(c) < 0);
    }
}
