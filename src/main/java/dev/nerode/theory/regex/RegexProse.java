package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Blanks the words around a regex, for {@link Wrappers}: headings, sentences, an item's number and a label. Only what
 * could not be part of the regex goes, and all but the most usual of it is named in a note.
 */
final class RegexProse {
    private static final Pattern HEADING =
            Pattern.compile("(?m)^((?:#{1,6}\\h(?=.*\\p{L}{3})|(?:Name|Student|Date):\\h).*+)(?=\\s*+\\S)");
    private static final Pattern SENTENCE = Pattern.compile("(?m)^([^*+|∪^=$`\\\\\\n]++)$");
    private static final Pattern OPERATOR = Pattern.compile("[*+|∪$`]");
    private static final String NUMBER = "(?:\\(?(?:\\d{1,2}|[a-z])\\)|(?:\\d{1,2}|[a-z])\\.)";

    /** Stars after a number close its bold type. If none opened it, they are a regex's own, as in {@code (01)* + 1}. */
    private static final Pattern ITEM =
            Pattern.compile("\\A\\s*+([-*+•>]|\\*++" + NUMBER + "\\**+|" + NUMBER + ")\\s++(?=\\S)");

    private static final Pattern DELIMITED = Pattern.compile("([$`])[^$`]++\\1\\.?\\s*+");
    private static final Pattern LABEL = Pattern.compile("\\A\\s*+(\\**+\\p{L}[\\p{L}\\d*.,() ]{0,60}+:(?!=)\\**+)");
    private static final Pattern INTRODUCTION = Pattern.compile("(?iu)\\A\\s*+([\\p{L}\\d*., ]{0,40}?"
            + "\\b(?:regexp?|expression|answer|solution)\\b[\\p{L}\\d* ]{0,40}?(?::\\**+|\\bis\\b:?))");
    private static final Pattern USUAL = Pattern.compile("(?iu)[-*•>]|#++ \\p{L}++ [\\d.]++[a-z]?:?"
            + "|\\**+(?:the |my )?(?:answer|solution|regex|regular expression)(?: is)?[*:]*+");
    private static final int FOREIGN_LETTERS_OF_A_SENTENCE = 3;

    private final StringBuilder text;
    private final Notes notes;

    private RegexProse(StringBuilder text, Notes notes) {
        this.text = text;
        this.notes = notes;
    }

    static void blank(StringBuilder text, @Nullable Alphabet alphabet, Notes notes) {
        RegexProse prose = new RegexProse(text, notes);
        prose.blank(HEADING, heading -> alphabet == null || !alphabet.uses('#'));
        if (alphabet == null) {
            prose.blank(INTRODUCTION, words -> true);
            return;
        }
        prose.blankItem(alphabet);
        prose.blank(INTRODUCTION, words -> foreignLetters(words, alphabet) >= FOREIGN_LETTERS_OF_A_SENTENCE);
        prose.blank(LABEL, label -> !alphabet.uses(':') && foreignLetters(label, alphabet) > 0);
        if (OPERATOR.matcher(text).find()) {
            prose.blank(SENTENCE, line -> isSentence(line, alphabet));
        }
    }

    private static boolean isSentence(String line, Alphabet alphabet) {
        String words = line.replaceAll("epsilon|lambda|eps", "");
        return line.strip().contains(" ") && foreignLetters(words, alphabet) >= FOREIGN_LETTERS_OF_A_SENTENCE;
    }

    /** Capitals do not count, because they name abbreviations. */
    private static long foreignLetters(String words, Alphabet alphabet) {
        return words.codePoints()
                .filter(c -> Character.isLetter(c) && !alphabet.uses(c) && "εϵλφϕ".indexOf(c) < 0)
                .filter(c -> !Character.isUpperCase(c) || words.contains(":"))
                .distinct()
                .count();
    }

    /** Over {0, 1}, the {@code 1.} before a regex is also a symbol and a dot, and is read so unless delimiters part them. */
    private void blankItem(Alphabet alphabet) {
        Matcher found = ITEM.matcher(text);
        if (!found.find()) {
            return;
        }
        String item = found.group(1);
        boolean isRegex = item.length() == 1
                ? alphabet.uses(item.charAt(0))
                : item.matches("\\(\\w++\\)|\\w++\\.")
                        && item.chars().filter(Character::isLetterOrDigit).allMatch(alphabet::uses);
        if (!isRegex
                || (item.length() > 1
                        && DELIMITED
                                .matcher(text)
                                .region(found.end(), text.length())
                                .matches())) {
            blank(ITEM, any -> item.chars().noneMatch(c -> "*)".indexOf(c) >= 0 && alphabet.uses(c)));
        } else if (item.length() > 1) {
            notes.add(Text.quote(item) + " was read as part of the regex. If it numbers the exercise, remove it.");
        }
    }

    private void blank(Pattern prose, Predicate<String> isProse) {
        List<MatchResult> all = prose.matcher(text.toString()).results().toList();
        for (MatchResult found : all) {
            String words = found.group(1).strip();
            if (isProse.test(words)) {
                Wrappers.blank(text, found.start(1), found.end(1));
                if (!USUAL.matcher(words).matches()) {
                    notes.addUnread(List.of(words));
                }
            }
        }
    }
}
