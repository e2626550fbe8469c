package dev.nerode.server.mail;

import java.util.Optional;

/** Words one kind of mail. It is a bean of a package above this one, which knows what the mail is about. */
public interface LetterWriter {
    MailKind kind();

    /**
     * Called in a transaction just before each try, so the letter tells the present state, and its token is never
     * stored. Empty if the mail is no longer needed.
     */
    Optional<Letter> write(OutgoingMail mail);
}
