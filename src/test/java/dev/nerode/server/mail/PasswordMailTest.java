package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.SmtpServer.Received;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(WithMail.Profile.class)
class PasswordMailTest extends WithMail {
    private final Visitor visitor = new Visitor();

    private Reply forgot(String login) {
        return visitor.postTo("/forgot-password", "login", login);
    }

    @Test
    void theLinkSurvivesAScannerSetsThePasswordOnceAndEndsEveryOtherWayIn() {
        String address = address();
        Someone owner = confirmed(SiteRole.INSTRUCTOR, "user" + UUID.randomUUID(), address);
        forgot(owner.account.login.toUpperCase(Locale.ROOT));
        Received first = smtp.next(address);
        forgot(address);
        String second = smtp.next(address).path();
        assertThat(first.link()).startsWith(SITE + "/welcome/");
        assertThat(new Visitor().get(first.path()).text())
                .contains(owner.account.login)
                .doesNotContain("never confirmed");
        assertThat(owner.api("GET", "/courses", "").status()).isEqualTo(200);

        assertThat(visitor.postTo(first.path(), "password", PASSWORD).uri().getPath())
                .isEqualTo("/courses");
        assertThat(visitor.get(first.path()).status()).isEqualTo(410);
        assertThat(visitor.get(second).status()).isEqualTo(410);
        assertThat(owner.api("GET", "/courses", "").status()).isEqualTo(401);
        assertThat(owner.get("/courses").uri().getPath()).isEqualTo("/sign-in");
    }

    @Test
    void repliesAndLimitsAreTheSameForEveryoneAndOnlyABuiltInAccountGetsMail() {
        String builtIn = new Someone(SiteRole.STUDENT, address()).account.login;
        String keycloak = new Someone(SiteRole.STUDENT, address()).account.login;
        change(() -> Account.update("keycloakId = login, verifiedEmail = login where login = ?1", keycloak));
        String username = new Someone(SiteRole.STUDENT, "user" + UUID.randomUUID()).account.login;
        List<String> logins = List.of(builtIn, keycloak, username, address());
        for (int request = 1; request <= 6; request++) {
            assertThat(logins.stream().map(login -> seen(forgot(login), login)).distinct())
                    .singleElement()
                    .asString()
                    .startsWith(request <= 5 ? "200" : "429");
        }
        untilNothingWaits();
        assertThat(smtp.all()).hasSize(5).allMatch(mail -> mail.to().equals(builtIn));
        assertThat(stored(() -> OutgoingMail.count())).isEqualTo(20);
        assertThat(stored(() -> OutgoingMail.count("address <> '' and accountId is null")))
                .isZero();
    }

    @Test
    void parallelRequestsCannotPassTheLimitsOfAnAddressOrAClient() {
        String address = address();
        visitor.formToken();
        assertThat(Waiting.results(Waiting.atOnce(12, i -> forgot(address).status())))
                .filteredOn(status -> status == 200)
                .hasSize(5);
        for (int i = 5; i < 100; i++) {
            assertThat(forgot("nobody" + i).status()).isEqualTo(200);
        }
        Reply refused = forgot("one-more");
        assertThat(refused.problem()).contains("from your network", "in an hour");
        assertThat(refused.headers().firstValue("Retry-After")).hasValue("3600");
    }

    @Test
    void theOwnerOfAnAddressTakesItBackFromSomeoneWhoSignedUpUnderIt() {
        String address = address();
        Someone squatter = new Someone(SiteRole.STUDENT, address);
        forgot(address);
        String link = smtp.next(address).path();
        assertThat(visitor.get(link).text("#unconfirmed")).contains("tell your instructor");
        visitor.postTo(link, "password", PASSWORD);
        assertThat(confirmedAddress(address)).isEqualTo(address);
        assertThat(squatter.get("/courses").uri().getPath()).isEqualTo("/sign-in");
    }

    @Test
    void anUnconfirmedAddressNeverOpensAnAccountWithFurtherRights() {
        Classroom room = new Classroom();
        Someone student = new Someone(SiteRole.STUDENT, address());
        String address = student.account.login;
        forgot(address);
        String early = smtp.next(address).path();
        room.teacher.postTo(room.course + "/invitations/assistants", "assistants", address());
        String file =
                room.teacher.postTo(room.course + "/invitations/links").body().strip();
        student.postTo(file.substring(file.indexOf("/invitation/")));
        assertThat(visitor.postTo(early, "password", PASSWORD).status()).isEqualTo(410);

        for (String staff : List.of(address, room.teacher.account.login)) {
            forgot(staff);
            Received mail = smtp.next(staff);
            assertThat(mail.links()).isEmpty();
            assertThat(mail.body()).contains("administrator");
        }
    }

    @Test
    void aConfirmedAddressGetsTheLinksOfAllItsAccountsAndTheLoginGetsNone() {
        String address = address();
        Someone first = confirmed(SiteRole.STUDENT, address(), address);
        Someone second = confirmed(SiteRole.STUDENT, address(), address);
        forgot(first.account.login);
        Received mail = smtp.next(address);
        assertThat(mail.links()).hasSize(2);
        assertThat(mail.body()).containsSubsequence(first.account.login, second.account.login);
        assertThat(smtp.to(first.account.login)).isEmpty();
    }

    @Test
    void askingByMailLeavesAnAdministratorsLinkWhichAlsoEndsAnIntrudersAddress() {
        String intruder = address();
        Someone owner = confirmed(SiteRole.STUDENT, address(), intruder);
        String link = new Someone(SiteRole.ADMINISTRATOR)
                .postTo("/admin/accounts/" + owner.account.id + "/reset")
                .text("#link");
        forgot(intruder);
        String mailed = smtp.next(intruder).path();
        assertThat(visitor.postTo(link.replace(SITE, ""), "password", PASSWORD).status())
                .isEqualTo(200);
        assertThat(confirmedAddress(owner.account.login)).isEmpty();
        assertThat(visitor.get(mailed).status()).isEqualTo(410);
    }
}
