package dev.nerode.server.mail;

import dev.nerode.theory.input.Text;
import java.util.regex.Pattern;

/** The text of one mail, which is plain. Its subject is one line, whatever went into it. */
public record Letter(String subject, String body) {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    public Letter {
        // A mail program would decode what follows "=?" in a header, and could show any text for it.
        subject = withoutSurrogates(line(subject)).replace("=?", "= ?");
    }

    /** Vert.x garbles a surrogate pair in a header. A mathematical letter becomes a plain one, and an emoji is left out. */
    private static String withoutSurrogates(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .map(c -> Character.isBmpCodePoint(c) ? c : Text.plain(c))
                .filter(Character::isBmpCodePoint)
                .forEach(kept::appendCodePoint);
        return kept.toString().strip();
    }

    /** A name or a title, which must not pass for a line of the letter's own. */
    public static String line(String text) {
        return Text.tidy(BREAKS.matcher(text).replaceAll(" "));
    }
}
