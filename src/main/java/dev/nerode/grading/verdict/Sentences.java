package dev.nerode.grading.verdict;

import dev.nerode.format.model.Description;
import java.util.List;
import java.util.Optional;

/** Verdicts in words that a first-year student knows. Code stands between backticks. */
public final class Sentences {
    private Sentences() {}

    /** What an answer is called, and what it does to a word. */
    public enum Subject {
        AUTOMATON("Your automaton", "accepts", "rejects"),
        REGEX("Your regex", "matches", "does not match"),
        GRAMMAR("Your grammar", "generates", "does not generate"),
        ANOTHERS_REGEX("The regex", "matches", "does not match"),
        ANOTHERS_GRAMMAR("The grammar", "generates", "does not generate"),
        ANSWER("The answer", "accepts", "rejects");

        private final String noun;
        private final String takes;
        private final String refuses;

        Subject(String noun, String takes, String refuses) {
            this.noun = noun;
            this.takes = takes;
            this.refuses = refuses;
        }

        public String takes() {
            return takes;
        }

        public String refuses() {
            return refuses;
        }

        /** For a reader who is not the author. */
        public Subject ofAnother() {
            return this == REGEX ? ANOTHERS_REGEX : this == GRAMMAR ? ANOTHERS_GRAMMAR : ANSWER;
        }

        public static Subject of(Description answer) {
            if (answer instanceof Description.OfRegex) {
                return REGEX;
            }
            if (answer instanceof Description.OfGrammar) {
                return GRAMMAR;
            }
            return answer instanceof Description.OfAutomaton ? AUTOMATON : ANSWER;
        }
    }

    public static String verdict(Verdict verdict, Subject subject) {
        if (verdict instanceof Verdict.Different different) {
            return counterexample(different, subject);
        } else if (verdict instanceof Verdict.Equal equal && !equal.message().isEmpty()) {
            return equal.message();
        } else if (verdict instanceof Verdict.Mistaken mistaken) {
            return mistaken.message();
        } else if (verdict instanceof Verdict.BreaksRule broken) {
            return broken.message();
        } else if (verdict instanceof Verdict.Unreadable unreadable) {
            return unreadable.message();
        } else if (verdict instanceof Verdict.Undecided undecided) {
            return undecided.message();
        }
        return subject.noun + " " + subject.takes + " every word of the language, and no other.";
    }

    public static String counterexample(Verdict.Different different, Subject subject) {
        return subject.noun + " " + mistake(different.counterexample(), different.isMissing(), subject);
    }

    /** The first mistake of the opposite kind, if there is one. */
    public static Optional<String> otherDirection(Verdict.Different different, Subject subject) {
        boolean missing = !different.isMissing();
        return (missing ? different.missing() : different.extra())
                .map(word -> "It also " + mistake(word, missing, subject));
    }

    private static String mistake(String word, boolean missing, Subject subject) {
        String named = word.isEmpty() ? "`ε` (the empty word, which has no symbols)" : quoteWord(word);
        return missing
                ? subject.refuses + " " + named + ", but that word is in the language."
                : subject.takes + " " + named + ", but that word is not in the language.";
    }

    /** In full, however long: a word cut short would be another word. */
    public static String quoteWord(String word) {
        return "`" + shown(word).replace('`', 'ˋ') + "`";
    }

    /** Such as "a, b and c". */
    public static String listed(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** Such as "a, b and 3 more". */
    public static String firstFew(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String shown(String word) {
        return word.isEmpty() ? "ε" : word;
    }
}
