package dev.nerode.server.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.web.Secrets;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each table that the schema lets refer to a person or a course must be filled first, so a new one cannot be missed. */
@QuarkusTest
class ErasureTest {
    /** These say who did something, and their rows are someone else's. */
    private static final Set<String> DONE_BY = Set.of("tools_chosen_by", "asked_by");

    @Inject
    DataSource database;

    private Tables tables;
    private Someone administrator;

    @BeforeEach
    void anAdministrator() {
        tables = new Tables(database);
        administrator = new Someone(SiteRole.ADMINISTRATOR);
    }

    private Reply erase(Someone who, String typed) {
        return administrator.submit(confirmation(who), "main form", "confirm", typed);
    }

    private Reply confirmation(Someone who) {
        return administrator.get("/admin/accounts/" + who.account.id + "/erasure");
    }

    @Test
    void nothingOfAnErasedStudentRemainsInAnyTable() throws InterruptedException {
        FullRecord full = new FullRecord(tables);
        Classroom other = new Classroom();
        other.teacher.postTo(
                other.course + "/people", "name", full.mark, "email", full.student.account.login, "role", "student");
        String login = full.student.account.login;
        assertThat(tables.dependants("account", full.student.account.id, DONE_BY))
                .hasSizeGreaterThan(20)
                .doesNotContainValue(0L);
        assertThat(tables.holding(Secrets.digest(login))).contains("failed_sign_in.bucket");
        assertThat(confirmation(full.student).text("#courses")).contains("student: 2 answers");
        assertThat(erase(full.student, "yes").problem()).contains("Nothing was erased");

        assertThat(erase(full.student, login).text()).contains("Saved.", "Erased the account");
        assertThat(tables.holding(full.mark, Secrets.digest(login))).isEmpty();
        assertThat(tables.number("select count(*) from account where id = " + full.student.account.id))
                .isZero();
        assertThat(tables.number("select count(*) from member where " + full.member + " in (id, merged_into)"))
                .isZero();
        assertThat(full.student.api("GET", "/courses", "").status()).isEqualTo(401);
        assertThat(full.room.mark(full.classmate)).isEqualTo("10");
        assertThat(full.room.log()).contains("Erased one student", full.classmate.account.login);
    }

    @Test
    void anInstructorErasesSomeoneWhoNeverJoinedOnceTheyAreRemoved() {
        Classroom room = new Classroom();
        String mark = "zq" + room.courseId() + "zq";
        room.teacher.postTo(room.course + "/people", "name", mark, "email", mark + "@uni.example", "role", "student");
        String place = room.course + "/people/" + tables.number("select id from member where name = '" + mark + "'");
        assertThat(room.teacher.postTo(place + "/erasure").status()).isEqualTo(422);
        String joined = room.course + "/people/" + room.student().memberId(room);
        room.teacher.postTo(joined + "/removal");
        assertThat(room.teacher.postTo(joined + "/erasure").status()).isEqualTo(422);

        room.teacher.postTo(place + "/removal");
        assertThat(room.teacher.postTo(place + "/erasure").text()).contains("Saved.");
        assertThat(tables.holding(mark)).isEmpty();
    }

    /** The first test finds a person's rows by their keys, so no column may hold a person's id without one. */
    @Test
    void everyColumnThatNamesAPersonIsAForeignKey() {
        long declared = tables.references().stream()
                .filter(reference ->
                        List.of("member_id", "account_id", "actor_id").contains(reference.column()))
                .count();
        assertThat(tables.number("select count(*) from information_schema.columns where lower(table_schema) = 'public'"
                        + " and lower(column_name) in ('member_id', 'account_id', 'actor_id')"))
                .isEqualTo(declared);
    }

    @Test
    void whatAnErasedInstructorDidStaysWithoutTheirName() {
        Classroom room = new Classroom();
        Someone student = room.student();
        Someone colleague = room.student();
        room.teacher.api("PUT", room.item + "/overrides/" + student.memberId(room), "{'points':4,'reason':'Effort'}");
        room.teacher.postTo(room.item + "/studio");
        room.set(-2, ",'tools':'guarded'");
        String alone = room.teacher
                .postTo(room.course + "/copy", "new-term", "Next", "first-day", "2020-01-01")
                .uri()
                .getPath();
        assertThat(confirmation(room.teacher).text("#obstacle")).contains("is the only instructor of Theory");
        assertThat(administrator
                        .postTo(
                                "/admin/accounts/" + room.teacher.account.id + "/erasure",
                                "confirm",
                                room.teacher.account.login)
                        .status())
                .isEqualTo(422);
        assertThat(confirmation(administrator).text("#obstacle")).contains("your own account");

        room.teacher.postTo(
                room.course + "/people/" + colleague.memberId(room),
                "name",
                "Colleague",
                "email",
                colleague.account.login,
                "role",
                "instructor");
        assertThat(erase(room.teacher, room.teacher.account.login).text()).contains("Saved.");
        assertThat(tables.holding(room.teacher.account.login)).isEmpty();
        assertThat(room.mark(student)).isEqualTo("4");
        assertThat(colleague.get(room.course + "/log").text())
                .contains("An erased account Overrode the mark of " + student.account.name);
        assertThat(tables.number("select count(*) from course where id = " + alone.replaceFirst(".*/", "")))
                .isZero();
    }

    @Test
    void aDeletedCourseLeavesNothingButAccountsAndItsCopy() throws InterruptedException {
        FullRecord full = new FullRecord(tables);
        Classroom room = full.room;
        String copy = room.teacher
                .postTo(room.course + "/copy", "new-term", "Next", "first-day", "2020-01-01")
                .uri()
                .getPath();
        long firstVersion = tables.number(
                "select min(g.version_id) from earlier_grade g join submission s on s.id = g.submission_id where s.member_id = "
                        + full.member);
        assertThat(tables.dependants("course", room.courseId(), Set.of()))
                .hasSizeGreaterThan(25)
                .doesNotContainValue(0L);
        assertThat(room.teacher
                        .postTo(room.course + "/deletion", "confirm", "Theory")
                        .problem())
                .contains("Only an archived course");
        room.teacher.postTo(room.course + "/archive", "archived", "true");
        assertThat(room.teacher.get(room.course + "/deletion").text("#contents"))
                .contains("2 students, with 3 answers");
        assertThat(room.teacher
                        .postTo(room.course + "/deletion", "confirm", "Theor")
                        .problem())
                .contains("Nothing was deleted");

        assertThat(room.teacher
                        .postTo(room.course + "/deletion", "confirm", "Theory")
                        .text())
                .contains("Saved.");
        assertThat(full.student.get(room.course).status()).isEqualTo(404);
        assertThat(tables.holding(full.mark))
                .as("the account's own")
                .containsExactly(
                        "account.login",
                        "account.name",
                        "outgoing_mail.address",
                        "personal_token.label",
                        "practice_attempt.answer_text");
        assertThat(tables.number("select count(*) from exercise_version where id = " + firstVersion))
                .isZero();
        assertThat(room.teacher
                        .api("GET", copy + "/assignments", "")
                        .json()
                        .at("/0/items/0/prompt")
                        .asText())
                .isEqualTo("Q");
    }

    @Test
    void theDownloadHasEverythingOfTheirsAndNoSecretAndNothingOfOthers() throws InterruptedException {
        FullRecord full = new FullRecord(tables);
        Reply download = full.student.get("/account/data");
        JsonNode data = download.json();
        assertThat(Stream.of(
                        "former",
                        "twin",
                        "number",
                        "answer",
                        "request",
                        "reply",
                        "practice",
                        "token",
                        "saved",
                        "draft"))
                .allSatisfy(text -> assertThat(download.body()).contains(full.mark + "-" + text));
        assertThat(download.body())
                .doesNotContain(
                        "pbkdf2", full.classmate.account.login, Secrets.digest(full.student.cookie("nerode-session")));

        JsonNode assignment = data.at("/courses/0/assignments/0");
        Map<String, JsonNode> byTable = new TreeMap<>();
        BiConsumer<JsonNode, String> lists = (parent, pairs) -> Arrays.stream(pairs.split(" ", -1))
                .map(pair -> pair.split(":", -1))
                .forEach(pair -> byTable.put(pair[0], parent.path(pair[1])));
        lists.accept(
                data,
                "browser_session:signIns access_link:passwordLinks personal_token:apiTokens outgoing_mail:mail mailed_link:mail"
                        + " draft:drafts practice_attempt:practice log_entry:log member:courses");
        lists.accept(
                data.at("/courses/0"),
                "section_student:sections section_assistant:sections accommodation:accommodations lms_member:lmsCourses");
        lists.accept(assignment, "extension:extensions sitting:sittings delivery:sentToTheLms");
        lists.accept(
                assignment.at("/exercises/0"),
                "saved_work:savedWork receipt:receipts mark:marks notice:notices submission:answers");
        lists.accept(
                assignment.at("/exercises/0/answers/1"), "earlier_grade:earlierGrades regrade_request:regradeRequests");
        assertThat(byTable.keySet())
                .isEqualTo(tables.dependants("account", full.student.account.id, DONE_BY)
                        .keySet());
        assertThat(byTable)
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
        assertThat(assignment.at("/exercises/0/marks/0/override").asInt()).isEqualTo(3);
    }
}
