package dev.nerode.server.answer;

import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of the student's own text, which is either a place that a hint points to or what surrounds one. */
public record Excerpt(String text, boolean underlined) {
    /** How many characters are kept on each side of a place. */
    private static final int CONTEXT = 60;

    /** The text in order, with long stretches between the places left out. Empty if there is no place in it. */
    static List<Excerpt> around(String text, List<Span> places) {
        List<Excerpt> excerpts = new ArrayList<>();
        int done = 0;
        for (Span place :
                places.stream().sorted(Comparator.comparing(Span::start)).toList()) {
            int start = Math.max(done, place.start());
            int end = Math.min(text.length(), place.end());
            if (start < end) {
                excerpts.add(plain(text.substring(done, start), done == 0 ? 0 : CONTEXT, CONTEXT));
                excerpts.add(new Excerpt(text.substring(start, end), true));
                done = end;
            }
        }
        if (!excerpts.isEmpty()) {
            excerpts.add(plain(text.substring(done).stripTrailing(), CONTEXT, 0));
        }
        return excerpts;
    }

    private static Excerpt plain(String text, int first, int last) {
        return new Excerpt(
                text.codePointCount(0, text.length()) <= first + last + 1
                        ? text
                        : Text.withoutMiddle(text, first, last),
                false);
    }
}
