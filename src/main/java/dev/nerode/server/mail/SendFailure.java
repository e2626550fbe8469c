package dev.nerode.server.mail;

import dev.nerode.server.background.FailureLog;
import dev.nerode.server.store.StartupException;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Text;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.ext.mail.SMTPException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Why a try at sending failed, and what follows from that.
 *
 * @param problem a sentence for staff
 */
record SendFailure(Scope scope, String problem) {
    private static final int LONGEST_REASON = 300;

    /** The words with which Vert.x reports a refusal of the recipient or the text. No field names the step. */
    private static final Pattern ABOUT_THE_MAIL =
            Pattern.compile("recipient address not accepted|DATA command not accepted|sending data failed");

    private static final int CLOSING = 421;
    private static final int SIGN_IN_NEEDED = 530;

    enum Scope {
        /** The server will never take this mail. */
        PERMANENT,
        /** The server may take this mail later, and others now. */
        TEMPORARY,
        /** The server is away, or refuses Nerode itself, so every mail would fail. */
        SERVER
    }

    static SendFailure of(Throwable failure) {
        List<Throwable> causes = FailureLog.causes(failure);
        for (Throwable cause : causes) {
            if (cause instanceof SMTPException reply) {
                return of(reply);
            }
        }
        boolean silent = causes.stream().anyMatch(TimeoutException.class::isInstance);
        String reason = silent ? "It did not answer in time." : StartupException.rootCause(failure);
        return new SendFailure(Scope.SERVER, "The mail server cannot be used: " + shown(reason));
    }

    private static SendFailure of(SMTPException reply) {
        String said = shown(String.join(" ", reply.getReplyMessages()));
        if (!ABOUT_THE_MAIL.matcher(String.valueOf(reply.getMessage())).lookingAt()
                || reply.getReplyCode() == CLOSING
                || reply.getReplyCode() == SIGN_IN_NEEDED) {
            return new SendFailure(Scope.SERVER, "The mail server turned Nerode away: " + said);
        }
        return reply.isPermanent()
                ? new SendFailure(Scope.PERMANENT, "The mail server refused it: " + said)
                : new SendFailure(Scope.TEMPORARY, "The mail server put it off: " + said);
    }

    /** A filter may quote the link that it objects to, and a token must reach neither the database nor a page. */
    private static String shown(String reason) {
        String line = Letter.line(reason).replaceAll("[\\w-]{43,}", "…");
        return StorableText.of(Text.truncated(line, LONGEST_REASON));
    }
}
