package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignInTest {
    private static final String PASSWORD = "pässword of some length";

    private final String login = "u" + UUID.randomUUID() + "@uni.example";

    private Reply register(Visitor visitor, Classroom room) {
        return visitor.postTo(
                "/join?code=" + room.code,
                "name",
                "New Student",
                "login",
                login.toUpperCase(Locale.ROOT),
                "password",
                PASSWORD);
    }

    private Reply signIn(Visitor visitor, String password) {
        return visitor.postTo("/sign-in", "login", login, "password", password);
    }

    private static String linkIn(Reply page) {
        return URI.create(page.text("#link").replace(":0/", ":1/")).getPath();
    }

    @Test
    void hashesAreSaltedAndCheckOnlyTheirOwnPassword() {
        String hash = Passwords.hashNew(PASSWORD);
        assertThat(hash).startsWith("pbkdf2-sha256$600000$").isNotEqualTo(Passwords.hashNew(PASSWORD));
        assertThat(Passwords.matches(Normalizer.normalize(PASSWORD, Normalizer.Form.NFD), hash))
                .isTrue();
        assertThat(Passwords.matches("", hash)).isFalse();
        assertThat(Passwords.matches("none", null)).isFalse();
        assertThatThrownBy(() -> Passwords.hashNew("short")).hasMessageContaining("10");
    }

    @Test
    void aGuesserLocksOutNeitherTheOwnerNorTheCampus() {
        Visitor owner = new Visitor();
        register(owner, new Classroom());
        owner.postTo("/sign-out");
        assertThat(owner.get("/account").text("h1")).isEqualTo("Sign in");
        for (int i = 0; i < 10; i++) {
            assertThat(signIn(new Visitor(), "guess " + i).problem()).contains("do not match");
        }
        Reply refused = signIn(new Visitor(), PASSWORD);
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.headers().firstValue("Retry-After")).contains("900");
        assertThat(signIn(owner, PASSWORD).text("h1")).isEqualTo("My courses");
        assertThat(new Visitor()
                        .postTo("/sign-in", "login", "neighbour", "password", "typo")
                        .status())
                .isEqualTo(422);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//elsewhere.invalid",
                "https://elsewhere.invalid",
                "/\\elsewhere.invalid",
                "/x\r\nSet-Cookie: a=b"
            })
    void signInNeverLeadsToAnotherSite(String next) {
        assertThat(SignInPages.destination(next)).isEqualTo("/courses");
    }

    @Test
    void aTakenLoginIsRefusedAndTheFormKept() {
        new Someone(SiteRole.STUDENT, login);
        Reply reply = register(new Visitor(), new Classroom());
        assertThat(reply.problem()).contains("already an account");
        assertThat(reply.page().expectFirst("#name").val()).isEqualTo("New Student");
        assertThat(reply.body()).doesNotContain(PASSWORD);
    }

    @Test
    void anInstructorResetsTheirStudentOnce() {
        Classroom room = new Classroom();
        Someone student = room.join(new Someone(SiteRole.STUDENT, login));
        String link = linkIn(room.teacher.postTo(room.course + "/people/" + student.memberId(room) + "/link"));
        Visitor elsewhere = new Visitor();
        assertThat(elsewhere.postTo(link, "password", "short").status()).isEqualTo(422);
        assertThat(elsewhere.postTo(link, "password", PASSWORD).text("h1")).isEqualTo("My courses");
        assertThat(elsewhere.postTo(link, "password", PASSWORD).status()).isEqualTo(410);
        assertThat(student.get("/account").text("h1")).isEqualTo("Sign in");
        assertThat(student.api("GET", "/courses", "").status()).isEqualTo(401);
        assertThat(room.log()).contains("Issued a password link");
    }

    @Test
    void noInstructorResetsAnAccountWithMoreRights() {
        Classroom room = new Classroom();
        for (Someone senior : List.of(
                new Someone(SiteRole.ADMINISTRATOR), new Someone(SiteRole.INSTRUCTOR), new Classroom().assistant())) {
            assertThat(room.teacher
                            .postTo(room.course + "/people/" + room.join(senior).memberId(room) + "/link")
                            .status())
                    .isEqualTo(403);
        }
    }

    @Test
    void aResetLinkDiesWhenItsAccountGainsRights() {
        Classroom room = new Classroom();
        Someone student = room.student();
        String link = linkIn(room.teacher.postTo(room.course + "/people/" + student.memberId(room) + "/link"));
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        assertThat(administrator
                        .postTo("/admin/accounts/" + student.account.id + "/role", "role", "instructor")
                        .text())
                .contains("from student to instructor");
        assertThat(new Visitor().get(link).status()).isEqualTo(410);
    }

    @Test
    void anAdministratorFindsANameWithOrWithoutItsAccents() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        new Visitor()
                .postTo(
                        linkIn(administrator.postTo("/admin/invitations")),
                        "name",
                        "İnan Işık",
                        "login",
                        login,
                        "password",
                        PASSWORD);
        for (String sought : List.of("İnan Işık", "inan isik")) {
            assertThat(administrator
                            .get("/admin?search=" + URLEncoder.encode(sought, UTF_8))
                            .text(".data tbody"))
                    .contains(login);
        }
    }

    @Test
    void anAdministratorInvitesAnInstructor() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        String link = linkIn(administrator.postTo("/admin/invitations"));
        assertThat(new Visitor()
                        .postTo(link, "name", "N", "login", login, "password", PASSWORD)
                        .text())
                .contains("Create a course");
        assertThat(administrator
                        .get("/admin?search=" + login.substring(0, 20))
                        .page()
                        .select(".data tbody tr"))
                .hasSize(1);
    }

    @Test
    void changingThePasswordNeedsTheOldOne() {
        Visitor owner = new Visitor();
        register(owner, new Classroom());
        assertThat(owner.postTo("/account/password", "current", "wrong", "password", "a new long password")
                        .problem())
                .contains("not your current");
        assertThat(owner.postTo("/account/password", "current", PASSWORD, "password", "a new long password")
                        .text())
                .contains("Saved");
        assertThat(signIn(new Visitor(), "a new long password").text("h1")).isEqualTo("My courses");
    }

    @Test
    void aRevokedTokenStopsWorking() {
        Someone someone = new Someone(SiteRole.STUDENT);
        String revoke =
                someone.get("/account").page().expectFirst("[action$=revoke]").attr("action");
        assertThat(new Someone(SiteRole.STUDENT).postTo(revoke).status()).isEqualTo(404);
        assertThat(someone.api("GET", "/courses", "").status()).isEqualTo(200);
        someone.postTo(revoke);
        assertThat(someone.api("GET", "/courses", "").json().path("status").asInt())
                .isEqualTo(401);
    }
}
