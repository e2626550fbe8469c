package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.SmtpServer.Received;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Secrets;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(WithMail.Profile.class)
class MailSenderTest extends WithMail {
    private final String ada = address();
    private Classroom room;

    @Inject
    MailSender sender;

    @BeforeEach
    void aCourseWithAPlace() {
        room = new Classroom();
        importRoster(room, "Ada Ng," + ada + ",");
    }

    private static OutgoingMail only() {
        return stored(() -> OutgoingMail.find("kind", MailKind.INVITATION).singleResult());
    }

    private static void untilTheProblemIs(String words) {
        Waiting.until("the mail fails with " + words, () -> only().problem.contains(words));
    }

    private static void holdTheSender() {
        change(() -> MailPace.pause(Duration.ofHours(1)));
    }

    private static void releaseTheSender() {
        change(() -> MailPace.update("nextAt", Instant.EPOCH));
    }

    @Test
    void severalSendersMailARosterOfThreeHundredOnceEach() {
        importRoster(
                room,
                IntStream.range(1, 300)
                        .mapToObj(i -> "Student " + i + "," + address() + ",")
                        .toArray(String[]::new));
        assertThat(invite(room, "new").text("#outcome")).isEqualTo("Queued 300 mails.");
        Waiting.results(Waiting.atOnce(3, i -> {
            while (stored(() -> OutgoingMail.count("tries", 0)) > 0) {
                sender.sendWhatIsDue();
            }
            return i;
        }));
        untilNothingWaits();
        assertThat(smtp.all()).extracting(Received::to).hasSize(300).doesNotHaveDuplicates();
        assertThat(stored(() -> OutgoingMail.count("tries", 1)))
                .as("mails that went at the first try")
                .isEqualTo(300);
        assertThat(room.teacher.get(room.course + "/invitations").text("#summary"))
                .isEqualTo("300 sent.");
    }

    @Test
    void aTurnCanBeTakenOnlyOnceInEachGap() {
        assertThat(Waiting.results(Waiting.atOnce(4, i -> stored(() -> MailPace.takeTurn(Duration.ofHours(1))))))
                .containsOnlyOnce(true);
    }

    @Test
    void aMailWhoseNodeDiedIsSentWhenItsClaimRunsOut() {
        holdTheSender();
        invite(room, "new");
        OutgoingMail readByAnotherNode = only();
        assertThat(MailSender.claim(only())).isTrue();
        assertThat(MailSender.claim(readByAnotherNode)).isFalse();
        releaseTheSender();
        sender.sendWhatIsDue();
        assertThat(smtp.all()).isEmpty();
        change(() -> OutgoingMail.update("dueAt", Instant.now()));
        assertThat(new Visitor().get(smtp.next(ada).path()).status()).isEqualTo(200);
    }

    @Test
    void someoneAtAScreenGoesBeforeInvitationsAndASecondPressAddsNothing() {
        holdTheSender();
        invite(room, "all");
        invite(room, "all");
        String student = new Someone(SiteRole.STUDENT).account.login;
        new Visitor().postTo("/forgot-password", "login", student);
        releaseTheSender();
        untilNothingWaits();
        assertThat(smtp.all()).extracting(Received::to).containsExactly(student, ada);
    }

    @Test
    void mailOutlastsAnOutageAServerThatWantsAPasswordAndGreylisting() {
        smtp.close();
        invite(room, "new");
        untilTheProblemIs("cannot be used");
        assertThat(new Someone(SiteRole.ADMINISTRATOR).get("/admin").text("#mail-trouble"))
                .contains("cannot be used");
        smtp.refuse(ada, 530, "Sign in first");
        smtp.start(UnaryOperator.identity());
        untilTheProblemIs("turned Nerode away: 530");
        smtp.refuse(ada, 451, "Greylisted");
        change(() -> OutgoingMail.update("dueAt = queuedAt, tries = 0"));
        releaseTheSender();
        untilTheProblemIs("put it off: 451 Greylisted");
        smtp.accept(ada);
        untilNothingWaits();
        assertThat(smtp.to(ada)).hasSize(1);
        assertThat(only().problem).isEmpty();
    }

    @Test
    void aSilentServerHoldsNoDatabaseConnectionAndTimesOut() throws IOException {
        smtp.close();
        try (ServerSocket silent = new ServerSocket(port(), 1, InetAddress.getLoopbackAddress())) {
            invite(room, "new");
            try (Socket waiting = silent.accept()) {
                Waiting.untilNoConnectionIsInUse();
                assertThat(only().problem).as("%s still waits", waiting).isEmpty();
                untilTheProblemIs("did not answer in time");
            }
        }
        smtp.start(UnaryOperator.identity());
        assertThat(smtp.next(ada).links()).hasSize(1);
    }

    @Test
    void staleMailIsGivenUpAndNeedlessMailIsDropped() {
        holdTheSender();
        invite(room, "new");
        change(() -> OutgoingMail.update("queuedAt", Instant.now().minus(Duration.ofDays(3))));
        untilTheProblemIs("could not be sent in time");
        assertThat(only().status).isEqualTo(OutgoingMail.Status.FAILED);

        invite(room, "new");
        room.teacher.postTo(room.course + "/people/" + member(room, "Ada Ng").id + "/removal");
        releaseTheSender();
        untilNothingWaits();
        assertThat(smtp.all()).isEmpty();
    }

    @Test
    void rowsGoWithTheirPlaceOrWithAge() {
        invite(room, "new");
        String link = smtp.next(ada).path();
        untilNothingWaits();
        change(() -> OutgoingMail.update("queuedAt", Instant.now().minus(Duration.ofDays(29))));
        sender.forgetWhatHasExpired();
        assertThat(new Visitor().get(link).status()).isEqualTo(200);
        change(() -> OutgoingMail.update("queuedAt", Instant.now().minus(Duration.ofDays(34))));
        sender.forgetWhatHasExpired();
        assertThat(stored(() -> OutgoingMail.count() + MailedLink.count())).isZero();

        invite(room, "new");
        untilNothingWaits();
        change(() -> Member.delete("email", ada));
        assertThat(stored(() -> OutgoingMail.count() + MailedLink.count())).isZero();
    }

    @Test
    void aTokenThatTheServerQuotesIsNotKept() {
        String token = Secrets.newToken();
        smtp.refuse(ada, 554, "Blocked link /invitation/" + token);
        invite(room, "new");
        untilTheProblemIs("Blocked link");
        assertThat(only().problem).doesNotContain(token);
    }

    @Test
    void theAdministratorMailsThemselvesAndSeesTheOutcome() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        assertThat(room.teacher.postTo("/admin/test-mail").status()).isEqualTo(403);
        administrator.submit(administrator.get("/admin"), "#mail form");
        assertThat(smtp.next(administrator.account.login).link()).isEqualTo(SITE + "/");
        untilNothingWaits();
        assertThat(administrator.get("/admin").text("#mail")).contains("Mail on", "was taken by the mail server");
    }
}
