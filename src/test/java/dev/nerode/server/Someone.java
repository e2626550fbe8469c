package dev.nerode.server;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.BrowserSession;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.PersonalToken;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;

/** A signed-in account with a browser and an API token. It is made in the database, to spare each test a slow hash. */
public final class Someone extends Visitor {
    public final Account account;
    private final String token;

    public Someone(SiteRole role) {
        this(role, "u" + UUID.randomUUID() + "@uni.example");
    }

    public Someone(SiteRole role, String login) {
        this(QuarkusTransaction.requiringNew()
                .call(() -> new NewAccount(login, "Name of " + login, "pbkdf2-sha256$1$x$x").create(role)));
    }

    /** The account on one more device. */
    public Someone(Account account) {
        this.account = account;
        String session = Secrets.newToken();
        token = QuarkusTransaction.requiringNew().call(() -> {
            BrowserSession stored = new BrowserSession();
            stored.digest = Secrets.digest(session);
            stored.accountId = account.id;
            stored.expiresAt = Instant.now().plus(Duration.ofDays(1));
            stored.persist();
            return PersonalToken.issue(account.id, "test");
        });
        setCookie("nerode-session", session);
    }

    /** {@code body} may use single quotes for double ones. */
    public Reply api(String method, String path, String body, String... headers) {
        return json(
                method,
                path.startsWith("/api") ? path : "/api/v1" + path,
                body.replace('\'', '"'),
                Stream.concat(Stream.of("Authorization", "Bearer " + token), Arrays.stream(headers))
                        .toArray(String[]::new));
    }

    public long memberId(Classroom room) {
        return api("GET", room.course, "").json().path("memberId").asLong();
    }
}
