package dev.nerode.format.read;

import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A text as the {@code content} of its one Markdown code block and the prose {@code around} it. The content keeps its
 * lines and offsets, so a fault's place points into the whole text. A text with no block is all content.
 */
record FencedBlock(String content, String around) {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(?:`{3,}+|~{3,}+)[^`~\\n]{0,80}+$");
    private static final Pattern NOT_A_LINE_END = Pattern.compile("[^\\n]");

    static FencedBlock of(String text) {
        List<MatchResult> fences = FENCE.matcher(text).results().limit(4).toList();
        if (fences.size() < 2) {
            return new FencedBlock(text, "");
        }
        if (fences.size() > 2) {
            throw new UnreadableException(
                    "This text has more than one code block. Send only the one with your answer.");
        }
        MatchResult opening = fences.get(0);
        MatchResult closing = fences.get(1);
        return new FencedBlock(
                NOT_A_LINE_END.matcher(text.substring(0, opening.end())).replaceAll(" ")
                        + text.substring(opening.end(), closing.start()),
                text.substring(0, opening.start()) + text.substring(closing.end()));
    }
}
