package dev.nerode.server.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.lms.Person;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.Passwords;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(WithMail.Profile.class)
class ConfirmedAddressTest extends WithMail {
    private final String ada = address();
    private final String username = "ada" + UUID.randomUUID();
    private Classroom room;

    @BeforeEach
    void aCourseWithAPlace() {
        room = new Classroom();
        importRoster(room, "Ada Ng," + ada + "," + username);
    }

    private Reply ask(Visitor visitor, String address) {
        return visitor.postTo("/join-mail?code=" + room.code, "address", address);
    }

    private Reply joinByCode(Visitor visitor) {
        return visitor.postTo("/join?code=" + room.code);
    }

    private String link(String address) {
        ask(new Visitor(), address);
        return smtp.next(address).path();
    }

    private Long holder() {
        return member(room, "Ada Ng").accountId;
    }

    private static Someone withPassword(String login) {
        String hash = Passwords.hashNew(PASSWORD);
        return new Someone(stored(() -> new NewAccount(login, "Someone", hash).create(SiteRole.STUDENT)));
    }

    @Test
    void aNewStudentAsksTwiceAndJoinsByTheFirstLinkOnAnotherDevice() {
        Visitor laptop = new Visitor();
        Reply sent = laptop.submit(
                laptop.get("/join?code=" + room.code), "main form", "address", " " + ada.toUpperCase(Locale.ROOT));
        assertThat(sent.text()).contains("Check your mail", ada);
        laptop.submit(sent, "main form");
        String first = smtp.next(ada).path();
        String second = smtp.next(ada).path();
        assertThat(new Visitor().get(first).status()).isEqualTo(200);
        assertThat(holder()).isNull();

        Visitor phone = new Visitor();
        assertThat(phone.submit(phone.get(first), "main form", "name", "Ada", "password", PASSWORD)
                        .uri()
                        .getPath())
                .isEqualTo(room.course);
        assertThat(holder()).isEqualTo(stored(() -> Account.withLogin(ada).orElseThrow().id));
        assertThat(confirmedAddress(ada)).isEqualTo(ada);
        assertThat(room.log()).contains("the confirmed address " + ada);
        assertThat(laptop.get(first).status()).isEqualTo(410);
        assertThat(laptop.get(second).text()).contains("If you have joined by it, sign in");
    }

    @Test
    void neitherAnUnconfirmedAddressNorAUsernameClaimsAPlace() {
        assertThat(signUp(new Visitor(), "/join?code=" + room.code, ada).problem())
                .contains("address first");
        for (String login : List.of(ada, username)) {
            Someone claimant = new Someone(SiteRole.STUDENT, login);
            assertThat(claimant.get("/courses").text())
                    .contains("Confirm your e-mail address")
                    .doesNotContain("on the roster");
            assertThat(joinByCode(claimant).problem()).contains("address first");
            assertThat(claimant.postTo("/places/" + room.courseId()).status()).isEqualTo(404);

            String own = address();
            assertThat(claimant.postTo(link(own)).uri().getPath()).isEqualTo(room.course);
            assertThat(member(room, claimant.account.name).person())
                    .isEqualTo(new Person(claimant.account.name, own, "", "", ""));
        }
        assertThat(holder()).isNull();
    }

    @Test
    void aPlaceWithNoAddressGoesByItsUsernameToSomeoneWhoHasConfirmedOne() {
        String login = "bo" + UUID.randomUUID();
        importRoster(room, "Bo Li,," + login);
        Someone bo = new Someone(SiteRole.STUDENT, login);
        assertThat(joinByCode(bo).status()).isEqualTo(422);
        bo.postTo(link(address()));
        assertThat(member(room, "Bo Li").accountId).isEqualTo(bo.account.id);
    }

    @Test
    void theReplyTellsNothingOfPlacesOrAccounts() {
        room.teacher.postTo(room.course + "/admission", "admit", "roster");
        Visitor visitor = new Visitor();
        String stranger = address();
        List<String> addresses = List.of(ada, room.teacher.account.login, stranger);
        for (int request = 1; request <= 6; request++) {
            assertThat(addresses.stream()
                            .map(address -> seen(ask(visitor, address), address))
                            .distinct())
                    .singleElement()
                    .asString()
                    .startsWith(request <= 5 ? "200" : "429");
        }
        assertThat(signUp(visitor, smtp.next(stranger).path(), stranger).problem())
                .contains("no free place for " + stranger);
        assertThat(stored(() -> Account.withLogin(stranger))).isEmpty();
    }

    @Test
    void aStudentWhoseRosterHasAnotherAddressGetsInByThatOne() {
        room.teacher.postTo(room.course + "/admission", "admit", "roster");
        String home = address();
        Someone student = confirmed(SiteRole.STUDENT, home, home);
        Reply refused = joinByCode(student);
        assertThat(refused.problem()).contains("no free place");
        student.submit(refused, "#other-address form", "address", ada);
        student.postTo(smtp.next(ada).path());
        assertThat(holder()).isEqualTo(student.account.id);
        assertThat(confirmedAddress(home)).isEqualTo(home);
    }

    @Test
    void aLinkPassedOnGivesItsSenderNoWayIntoTheAccountThatFollowsIt() {
        Someone follower = new Someone(SiteRole.STUDENT);
        follower.postTo(link(address()));
        assertThat(confirmedAddress(follower.account.login)).isEmpty();

        Someone owner = new Someone(SiteRole.STUDENT, ada);
        owner.postTo(link(ada));
        assertThat(confirmedAddress(ada)).isEqualTo(ada);
    }

    @Test
    void aLinkEndsWithItsCodeOrItsTimeAndOpensNothingElse() {
        String link = link(ada);
        assertThat(room.teacher.get(link.replace("/join/", "/invitation/")).status())
                .isEqualTo(410);
        assertThat(room.teacher.get(link.replace("/join/", "/account/address/")).status())
                .isEqualTo(410);
        change(() -> MailedLink.update("expiresAt", Instant.now()));
        assertThat(new Visitor().get(link).status()).isEqualTo(410);

        String later = link(ada);
        room.teacher.postTo(room.course + "/code");
        assertThat(new Visitor().get(later).status()).isEqualTo(410);
    }

    @Test
    void whatIsNoAddressComesBackAsTyped() {
        Reply refused = ask(new Visitor(), "ada@uni.example, eve@uni.example");
        assertThat(refused.problem()).contains("is not an e-mail address");
        assertThat(refused.page().expectFirst("#address").val()).isEqualTo("ada@uni.example, eve@uni.example");
    }

    @Test
    void confirmingTakesThePasswordTheLinkAndTheAccountAndThenThePlaceIsOffered() {
        Someone student = withPassword(username);
        assertThat(student.postTo("/account/address", "address", ada, "current", "wrong")
                        .status())
                .isEqualTo(422);
        assertThat(student.postTo("/account/address", "address", ada, "current", PASSWORD)
                        .text())
                .contains("Check your mail");
        String link = smtp.next(ada).path();
        assertThat(new Visitor().get(link).uri().getQuery()).isEqualTo("next=" + link);
        assertThat(new Someone(SiteRole.STUDENT).postTo(link).status()).isEqualTo(403);
        Reply page = student.get(link);
        assertThat(confirmedAddress(username)).isEmpty();

        Reply courses = student.submit(page, "main form");
        assertThat(student.submit(courses, "form.notice").uri().getPath()).isEqualTo(room.course);
        assertThat(holder()).isEqualTo(student.account.id);
        assertThat(student.get(link).status()).isEqualTo(410);
        assertThat(smtp.all()).hasSize(1);
    }

    @Test
    void aNewPasswordEndsAConfirmationThatTheOldOneAskedFor() {
        Someone student = withPassword(username);
        student.postTo("/account/address", "address", ada, "current", PASSWORD);
        String link = smtp.next(ada).path();
        student.postTo("/account/password", "current", PASSWORD, "password", PASSWORD + "!");
        assertThat(student.postTo(link).status()).isEqualTo(410);
    }
}
