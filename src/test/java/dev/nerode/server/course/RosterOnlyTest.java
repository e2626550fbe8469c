package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RosterOnlyTest {
    private static final String PASSWORD = "a long enough password";

    private final String ada = "ada" + UUID.randomUUID() + "@uni.example";
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private Reply importAda(Object... choices) {
        byte[] file = ("Name,Email,Student number\nAda Ng," + ada + ",007\n").getBytes(UTF_8);
        return room.teacher.press(room.teacher.postTo(room.course + "/roster", "file", file), "confirm", choices);
    }

    private Reply people() {
        return room.teacher.get(room.course + "/people");
    }

    private Reply join(Someone who) {
        return who.postTo("/join?code=" + room.code);
    }

    private String pageOf(Someone member) {
        return room.course + "/people/" + member.memberId(room);
    }

    @Test
    void onlyTheRosterJoinsOnceAnImportAsksForThat() {
        importAda();
        assertThat(join(new Someone(SiteRole.STUDENT)).status()).isEqualTo(200);
        importAda("roster-only", "yes");
        importAda();
        room.teacher.postTo(room.course + "/admission");

        Someone stranger = new Someone(SiteRole.STUDENT);
        assertThat(join(stranger).problem()).contains("admits only its roster", "personal link");
        assertThat(stranger.get(room.course).status()).isEqualTo(404);
        assertThat(join(new Someone(SiteRole.STUDENT, ada)).uri().getPath()).isEqualTo(room.course);

        room.teacher.postTo(room.course + "/admission", "admit", "anyone");
        assertThat(join(stranger).uri().getPath()).isEqualTo(room.course);
    }

    @Test
    void aRefusedSignUpLeavesNoAccount() {
        importAda("roster-only", "yes");
        String login = "second" + UUID.randomUUID();
        Reply refused =
                new Visitor().postTo("/join?code=" + room.code, "name", "Ada", "login", login, "password", PASSWORD);
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.problem()).contains("admits only its roster");
        assertThat(QuarkusTransaction.requiringNew().call(() -> Account.withLogin(login)))
                .isEmpty();
    }

    @Test
    void peopleFlagsStudentsOnlyInACourseWithARoster() {
        Someone other = room.student();
        Someone third = room.student();
        room.assistant();
        room.join(new Someone(SiteRole.STUDENT, ada));
        assertThat(people().text()).doesNotContain("not on the roster");

        assertThat(importAda().text("#flagged")).isEqualTo("2 students not on the roster");
        assertThat(people().page().select(".data .badge:contains(not on the roster)"))
                .hasSize(2);
        assertThat(room.teacher.postTo(pageOf(other) + "/roster").text("#admission li a"))
                .contains(third.account.login)
                .doesNotContain(other.account.login);
        assertThat(room.teacher.postTo(pageOf(third) + "/removal").text("#flagged"))
                .isEmpty();
    }

    @Test
    void aMergeWithAPlacePutsTheStudentOnTheRoster() {
        Someone nicknamed = room.student();
        String place =
                importAda().page().expectFirst(".data a:contains(Ada Ng)").attr("href");
        assertThat(people().text("#flagged")).startsWith("1 student");
        Reply merged =
                room.teacher.submit(room.teacher.get(place + "/merge/" + nicknamed.memberId(room)), "form#merge");
        assertThat(merged.text(".done")).isEqualTo("Saved.");
        assertThat(people().text("#flagged")).isEmpty();
    }

    @Test
    void anEmptyRosterIsPointedOutAndACopyAdmitsAnyone() {
        assertThat(room.teacher
                        .postTo(room.course + "/admission", "admit", "roster")
                        .text("#empty-roster"))
                .contains("No student can join");
        String copy = room.teacher
                .postTo(room.course + "/copy", "new-term", "Next", "first-day", "2031-01-06")
                .uri()
                .getPath();
        assertThat(room.teacher.get(copy + "/people").text("#admission")).contains("need not be on a roster");
    }

    @Test
    void theLogAndTheMembersPageNameTheAccount() {
        Someone other = room.student();
        String place =
                importAda().page().expectFirst(".data a:contains(Ada Ng)").attr("href");
        Someone invited = new Someone(SiteRole.STUDENT);
        invited.postTo(room.teacher.postTo(place + "/link").text("#link"));

        assertThat(room.log())
                .contains("Joined by the code with the account " + other.account.login)
                .contains("Took the place of Ada Ng (" + ada + "), as student, with the account "
                        + invited.account.login + ", by a personal link.");
        assertThat(room.teacher.get(place).text("#holder")).contains(invited.account.login);
    }

    @Test
    void aPlaceGoesBackToItsOwnerWithoutTheClaimantsMarks() {
        importAda("roster-only", "yes");
        Someone squatter = room.join(new Someone(SiteRole.STUDENT, ada));
        room.submit(squatter, Classroom.RIGHT);
        String claimant = pageOf(squatter);
        String link = room.teacher.postTo(claimant + "/give-back").text("#link");

        assertThat(squatter.get(room.course).status()).isEqualTo(404);
        assertThat(join(squatter).problem()).contains("You were removed");
        assertThat(squatter.postTo("/places/" + room.courseId()).status()).isEqualTo(404);
        assertThat(squatter.postTo(link).status()).isEqualTo(422);
        assertThat(room.teacher.postTo(claimant + "/give-back").status()).isEqualTo(422);
        assertThat(importAda().text(".done")).isEqualTo("Saved.");
        assertThat(people().text("#duplicates")).isEmpty();

        Visitor owner = new Visitor();
        assertThat(owner.get(link).text("#login-taken")).contains("choose any other username");
        Reply joined =
                owner.submit(owner.get(link), "main form", "login", "ada" + UUID.randomUUID(), "password", PASSWORD);
        assertThat(joined.uri().getPath()).isEqualTo(room.course);
        assertThat(room.teacher.api("GET", room.course + "/grades", "").json())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.toString()).contains(ada, "007");
                    assertThat(row.at("/grades/0/points").isNull()).isTrue();
                });

        assertThat(room.log()).contains("Gave back the place of Ada Ng (" + ada + "), which the account " + ada);
        assertThat(room.teacher.postTo(claimant + "/removal", "restore", "yes").text("#flagged"))
                .startsWith("1 student");
        assertThat(room.mark(squatter)).isEqualTo("10");
    }
}
