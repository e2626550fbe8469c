package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.lms.Person;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.marks.Merges;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Finding members who are one person, who stays when they are merged, and what becomes of the other. */
@QuarkusTest
class DuplicateMembersTest {
    @Inject
    Merges merges;

    private Classroom room;
    private String people;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
        people = room.course + "/people";
    }

    private long place(String name, String email, String username, String number, String canvasId) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            Member place = new Member();
            place.courseId = room.courseId();
            place.identify(new Person(name, email, username, number, canvasId));
            place.persist();
            return place.id;
        });
    }

    private static Someone fromLms(Someone who) {
        QuarkusTransaction.requiringNew().run(() -> {
            Platform platform = new Platform();
            platform.issuer = "https://" + UUID.randomUUID() + ".example";
            platform.enabled = false;
            platform.persist();
            Account.update("platformId = ?1, lmsSubject = 's' where id = ?2", platform.id, who.account.id);
        });
        return who;
    }

    private static Member stored(long id) {
        return QuarkusTransaction.requiringNew().call(() -> Member.findById(id));
    }

    private Reply preview(long preferred, long other) {
        return room.teacher.get(people + "/" + preferred + "/merge/" + other);
    }

    private void merge(long preferred, long other) {
        assertThat(room.teacher.submit(preview(preferred, other), "form#merge").text(".done"))
                .isEqualTo("Saved.");
    }

    private Reply follow(Reply page, String link) {
        return room.teacher.get(page.page().expectFirst(link).attr("href"));
    }

    private List<String> reasons(String list) {
        return room.teacher.get(people).page().select(list + " > ul .hint").eachText();
    }

    private void setRole(Someone who, String role) {
        room.teacher.postTo(people + "/" + who.memberId(room), "name", "N", "email", who.account.login, "role", role);
    }

    @Test
    void peopleListsEachPairOnceWithWhatTheyShare() {
        assertThat(room.teacher.get(people).page().select("#duplicates")).isEmpty();
        place("A", "a@uni.example", "", "1", "");
        place("A", "", "A@uni.example", "1", "");
        place("B", "", "bee", "", "");
        place("B2", "", "bee", "", "");
        place("C", "c@uni.example", "", "007", "");
        place("C2", "", "", "007", "");
        place("D", "", "", "", "7");
        place("D2", "d@uni.example", "", "", "7");
        place("Only the number 7", "", "", "7", "");
        place("Émile Post", "post@uni.example", "", "21", "");
        place("post, emile", "emile@home.example", "", "", "");
        place("Two People", "", "", "31", "");
        place("Two People", "", "", "32", "");
        assertThat(reasons("#duplicates"))
                .containsExactly(
                        "The same address, a@uni.example",
                        "The same username, bee",
                        "The same student number, 007",
                        "The same Canvas id, 7");
        assertThat(reasons("#namesakes")).singleElement().asString().contains("post@uni.example", "emile@home.example");
        assertThat(follow(room.teacher.get(people), "#duplicates a").text("h1")).isEqualTo("Merge two members");
    }

    @Test
    void thousandsWithOneAddressAndNameMakeOnlyThousandsOfPairs() {
        QuarkusTransaction.requiringNew()
                .run(() -> IntStream.range(0, 2000).forEach(i -> place("Same", "same@uni.example", "", "", "")));
        Reply page = room.teacher.get(people);
        assertThat(page.page().select("#duplicates li")).hasSize(20);
        assertThat(page.text("#duplicates")).contains("the first 20 of 3997");
    }

    @Test
    void anyTwoCanBeMergedFromAMembersPageAndTheInstructorChoosesWhoStays() {
        long first = room.student().memberId(room);
        Someone second = room.student();
        Reply others = follow(room.teacher.get(people + "/" + first), "a#merge");
        Reply preview = follow(others, "#others a:contains(" + second.account.login + ")");
        assertThat(preview.text("#leaves")).contains(second.account.login);
        room.teacher.submit(follow(preview, "#swap"), "form#merge");
        assertThat(stored(first).mergedInto).isEqualTo(second.memberId(room));
    }

    @Test
    void anLmsAccountStaysOverAnotherAndAnAccountOverAPlace() {
        Someone builtIn = room.student();
        long account = builtIn.memberId(room);
        long lms = fromLms(room.student()).memberId(room);
        long place = place("Roster Name", "roster@uni.example", "rname", "007", "9");
        Reply preview = preview(place, account);
        assertThat(preview.page().select("#swap")).isEmpty();
        assertThat(preview.text("#gains"))
                .isEqualTo("Gains the username rname, the student number 007, the Canvas id 9.");
        merge(place, account);
        assertThat(stored(account).person())
                .isEqualTo(new Person(builtIn.account.name, builtIn.account.login, "rname", "007", "9"));

        assertThat(preview(account, lms).text("#stays")).contains("through the LMS");
        merge(account, lms);
        assertThat(List.of(stored(place).mergedInto, stored(account).mergedInto))
                .containsOnly(lms);
        assertThat(builtIn.get("/courses").text(".merged")).contains("Open the course from the LMS");
    }

    @Test
    void theOtherAccountCannotComeBackAndIsToldWhereItsWorkIs() {
        Someone stays = room.student();
        Someone leaves = room.student();
        long gone = leaves.memberId(room);
        merge(stays.memberId(room), gone);
        String advice = "Sign in as " + stays.account.login;
        assertThat(leaves.get(room.course).status()).isEqualTo(403);
        assertThat(leaves.get(room.item).text()).contains(advice);
        assertThat(leaves.get("/courses").text(".merged")).contains(advice);
        assertThat(leaves.postTo("/join?code=" + room.code).problem()).contains(advice);

        long place = place("Invited", "", "invited", "", "");
        String invitation = QuarkusTransaction.requiringNew().call(() -> People.invite(Member.findById(place)));
        assertThat(leaves.postTo(invitation).problem()).contains(advice);

        assertThat(room.teacher
                        .postTo(people + "/" + gone + "/removal", "restore", "yes")
                        .text())
                .contains("now belongs to " + stays.account.name);
        assertThat(stored(gone).removed).isTrue();
        assertThat(room.teacher.get(people).text()).doesNotContain(leaves.account.login);
    }

    @Test
    void aRosterRowMatchesOnlyTheMemberWhoStaysAndAnOldKeyIsRemembered() {
        long stays = place("First", "first@uni.example", "", "5", "");
        merge(stays, place("Second", "second@uni.example", "", "5", ""));
        Reply roster =
                room.teacher.postTo(room.course + "/roster", "file", "Name,Student number\nFirst,5\n".getBytes(UTF_8));
        assertThat(roster.text("#summary")).startsWith("0 new, 0 updated, 1 unchanged");
        assertThat(reasons("#duplicates")).isEmpty();

        Reply byOldKey = room.teacher.postTo(
                room.course + "/roster", "file", "Name,Email\nSecond,second@uni.example\n".getBytes(UTF_8));
        assertThat(byOldKey.text("#summary")).startsWith("0 new, 1 updated");

        place("Third", "second@uni.example", "", "", "");
        assertThat(reasons("#duplicates"))
                .containsExactly("The same address, second@uni.example, which one of them had before a merge");
    }

    /** Also sends the form that the page withholds, with the right digest. */
    private void assertRefused(long preferred, long other, String reason) {
        Reply preview = preview(preferred, other);
        assertThat(preview.text("#obstacle")).contains(reason);
        assertThat(preview.page().select("form#merge")).isEmpty();
        CurrentMember teacher = QuarkusTransaction.requiringNew()
                .call(() -> CurrentMember.of(Course.withId(room.courseId()), room.teacher.account));
        String digest = merges.preview(teacher, preferred, other).digest();
        assertThat(room.teacher
                        .postTo(preview.uri().getPath(), "confirm", digest)
                        .problem())
                .startsWith("Nothing was merged.");
        assertThat(List.of(stored(preferred), stored(other))).allMatch(member -> member.mergedInto == null);
    }

    @Test
    void staffAndAStudentAreNotMerged() {
        assertRefused(room.student().memberId(room), room.assistant().memberId(room), "Their roles differ");
    }

    @Test
    void anInstructorNeverMergesTheirOwnAccessAway() {
        long own = room.teacher.memberId(room);
        assertThat(preview(own, own).status()).isEqualTo(422);
        Someone other = room.student();
        setRole(other, "instructor");
        assertThat(preview(other.memberId(room), own).text("#stays")).contains(room.teacher.account.login);

        long lms = fromLms(other).memberId(room);
        assertRefused(own, lms, "the access that you are using");
        other.submit(other.get(people + "/" + own + "/merge/" + lms), "form#merge");
        assertThat(stored(own).mergedInto).isEqualTo(lms);
    }

    @Test
    void aRemovedMembersWorkCanMoveButNotToARemovedMember() {
        Someone present = room.student();
        Someone removed = room.student();
        room.submit(removed, Classroom.RIGHT);
        List<Long> ids = List.of(removed.memberId(room), fromLms(room.student()).memberId(room));
        ids.forEach(id -> room.teacher.postTo(people + "/" + id + "/removal"));
        assertRefused(present.memberId(room), ids.get(1), "Restore them first");
        merge(ids.get(0), present.memberId(room));
        assertThat(room.mark(present)).isEqualTo("10");
    }

    @Test
    void nothingIsMergedInAnArchivedCourseOrAcrossCourses() {
        long first = room.student().memberId(room);
        long second = room.student().memberId(room);
        Classroom other = new Classroom();
        assertThat(preview(first, other.student().memberId(other)).status()).isEqualTo(404);

        Reply preview = preview(first, second);
        QuarkusTransaction.requiringNew().run(() -> Course.update("archived = true where id = ?1", room.courseId()));
        assertThat(preview(first, second).page().select("form#merge")).isEmpty();
        assertThat(room.teacher.submit(preview, "form#merge").status()).isEqualTo(409);
        assertThat(stored(second).mergedInto).isNull();
    }
}
