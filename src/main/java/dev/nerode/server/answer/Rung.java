package dev.nerode.server.answer;

import dev.nerode.grading.verdict.Hint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The hints that one request shows. A page offers the rungs one at a time, from the idea to the place. */
public record Rung(String title, List<Hint> hints) {
    private enum Depth {
        IDEA("the idea"),
        WORDS("more words"),
        CAUSE("the cause"),
        PLACE("the place");

        private final String title;

        Depth(String title) {
            this.title = title;
        }

        static Depth of(Hint hint) {
            return switch (hint.kind()) {
                case DEFINITION, NOTATION, MISREADING, MISSING_WORDS, EXTRA_WORDS, DIRECTION, SMALLER -> IDEA;
                case WORDS -> WORDS;
                case MERGED_PREFIXES, FAULTY_PART -> CAUSE;
                case REPAIR -> PLACE;
            };
        }
    }

    /** The direction leads its rung, since the other hints there make it precise. */
    static List<Rung> ladder(List<Hint> hints) {
        return Arrays.stream(Depth.values())
                .map(depth -> new Rung(
                        depth.title,
                        hints.stream()
                                .filter(hint -> Depth.of(hint) == depth)
                                .sorted(Comparator.comparing(hint -> hint.kind() != Hint.Kind.DIRECTION))
                                .toList()))
                .filter(rung -> !rung.hints.isEmpty())
                .toList();
    }
}
