package dev.nerode.server.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.SmtpServer;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.store.Environment;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTestProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** For tests of a server with mail on. They share one profile, so Quarkus starts once for all of them. */
abstract class WithMail {
    /** The public address, which is not the one that the tests call. */
    static final String SITE = "http://nerode.uni.example";

    static final String PASSWORD = "a long enough password";

    SmtpServer smtp;

    public static class Profile implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            try {
                Map<String, String> environment = SmtpServer.environment(SmtpServer.freePort(), SITE);
                Map<String, String> properties = new HashMap<>(MailSettings.properties(
                        name -> Optional.ofNullable(environment.get(Environment.variable(name)))));
                properties.put("nerode.url", SITE);
                properties.put("quarkus.mailer.timeout", "3S");
                return properties;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static int port() {
        return ConfigProvider.getConfig().getValue("quarkus.mailer.port", Integer.class);
    }

    @BeforeEach
    void startWithAnEmptyOutbox() {
        smtp = new SmtpServer(port());
        change(() -> {
            OutgoingMail.delete("id > 0");
            MailPace.update("nextAt", Instant.EPOCH);
        });
    }

    /** The sender outlives a test. A mail still on its way would reach the next test's server, on the same port. */
    @AfterEach
    void stop() {
        try {
            untilNothingWaits();
        } finally {
            smtp.close();
        }
    }

    static String address() {
        return "m" + UUID.randomUUID() + "@uni.example";
    }

    static void change(Runnable change) {
        QuarkusTransaction.requiringNew().run(change);
    }

    static <T> T stored(Callable<T> query) {
        return QuarkusTransaction.requiringNew().call(query);
    }

    static void untilNothingWaits() {
        Waiting.until(
                "the outbox is empty",
                () -> stored(() -> OutgoingMail.count("status", OutgoingMail.Status.WAITING)) == 0);
    }

    static String confirmedAddress(String login) {
        return stored(() -> Account.withLogin(login).orElseThrow().verifiedEmail);
    }

    static Someone confirmed(SiteRole role, String login, String address) {
        Someone who = new Someone(role, login);
        change(() -> Account.confirmAddress(who.account.id, address));
        return who;
    }

    /** Each row has a name, an address and a username. */
    static void importRoster(Classroom room, String... rows) {
        byte[] file = ("Name,Email,Username\n" + String.join("\n", rows)).getBytes(UTF_8);
        assertThat(room.teacher
                        .press(room.teacher.postTo(room.course + "/roster", "file", file), "confirm")
                        .status())
                .isEqualTo(200);
    }

    static Member member(Classroom room, String name) {
        return stored(() -> Member.find("courseId = ?1 and name = ?2", room.courseId(), name)
                .singleResult());
    }

    static Reply invite(Classroom room, String to) {
        return room.teacher.postTo(room.course + "/invitations/mail", "to", to);
    }

    static Reply signUp(Visitor visitor, String path, String login) {
        return visitor.postTo(path, "name", "Newcomer", "login", login, "password", PASSWORD);
    }

    /** All of a reply that could tell two addresses apart, with the address itself left out. */
    static String seen(Reply reply, String address) {
        return reply.status() + " " + reply.headers().map().keySet() + " "
                + reply.body().replace(address, "ADDRESS");
    }
}
