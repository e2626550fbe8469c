package dev.nerode.format.read.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a line of text outside its brackets, so that a set or a pair stays whole. */
public final class Brackets {
    private Brackets() {}

    /** The pieces that are not blank, stripped. */
    public static List<String> split(String text, Pattern separator) {
        List<String> pieces = new ArrayList<>();
        for (int[] bounds : bounds(text, separator)) {
            pieces.add(text.substring(bounds[0], bounds[1]).strip());
        }
        return pieces;
    }

    /** The start and the end of each piece that is not blank. */
    public static List<int[]> bounds(String text, Pattern separator) {
        List<int[]> pieces = new ArrayList<>();
        Matcher cut = separator.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean atEnd = i >= text.length();
            if (atEnd
                    || (depth == 0 && i >= start && cut.region(i, text.length()).lookingAt())) {
                if (start < i && !text.substring(start, i).isBlank()) {
                    pieces.add(new int[] {start, i});
                }
                start = atEnd ? i : cut.end();
            } else {
                char c = text.charAt(i);
                depth = Math.max(0, depth + ("({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0));
            }
        }
        return pieces;
    }
}
