package dev.nerode.server.lti;

import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A secret that works once, with the text that it stands for. It is a row, so it works on every node. */
@Entity
@Table(name = "ticket")
public class OneTimeToken extends PanacheEntityBase {
    public enum Purpose {
        /** Lets an LMS register itself. */
        INVITATION(Duration.ofDays(3)),
        /** Lets an instructor link an LMS course to an existing course. */
        COURSE_CODE(Duration.ofDays(3)),
        /** The state of a login that has been sent to the platform. */
        STATE(Duration.ofMinutes(10)),

        /** A verified launch whose browser has yet to show that it is the one which began it. */
        UNTIED_LAUNCH(Duration.ofMinutes(10)),

        /** A launch that waits for an instructor to choose a course or an assignment. */
        LAUNCH(Duration.ofHours(1));

        private final long seconds;

        Purpose(Duration lifetime) {
            this.seconds = lifetime.toSeconds();
        }
    }

    @Id
    public String digest = "";

    @Enumerated(EnumType.STRING)
    Purpose purpose = Purpose.STATE;

    public String content = "";
    public Instant expiresAt = Instant.EPOCH;

    public static String issue(Purpose purpose, String content) {
        String secret = Secrets.newToken();
        OneTimeToken token = new OneTimeToken();
        token.digest = Secrets.digest(secret);
        token.purpose = purpose;
        token.content = content;
        token.expiresAt = Instant.now().plusSeconds(purpose.seconds);
        QuarkusTransaction.joiningExisting().run(token::persist);
        return secret;
    }

    /** Returns a valid token's content, without using the token up. */
    public static Optional<String> peek(Purpose purpose, String secret) {
        return OneTimeToken.<OneTimeToken>findByIdOptional(Secrets.digest(secret))
                .filter(token -> token.purpose == purpose && token.expiresAt.isAfter(Instant.now()))
                .map(token -> token.content);
    }

    /** Returns a valid token's content and deletes it. Of two requests with the same secret, only one gets it. */
    public static Optional<String> use(Purpose purpose, String secret) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> peek(purpose, secret).filter(content -> delete("digest", Secrets.digest(secret)) == 1));
    }
}
