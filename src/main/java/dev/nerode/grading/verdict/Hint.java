package dev.nerode.grading.verdict;

import java.util.Locale;

/** Something that the engine has proved about an answer. Code stands between backticks. */
public record Hint(Kind kind, String text) {
    /** In the order in which they are shown: the most telling first. */
    public enum Kind {
        DEFINITION,
        NOTATION,
        MISREADING,
        REPAIR,
        MERGED_PREFIXES,
        DIRECTION,
        WORDS,
        SMALLER;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        static Kind withId(String id) {
            return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }
}
