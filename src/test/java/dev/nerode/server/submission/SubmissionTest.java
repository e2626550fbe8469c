package dev.nerode.server.submission;

import static dev.nerode.server.Classroom.RIGHT;
import static dev.nerode.server.Classroom.inHours;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SubmissionTest {
    private static final String TOO_COSTLY = "(Σ?)^{60000}Σ*a";

    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStudentInACourse() {
        room = new Classroom();
        student = room.student();
    }

    private int stored() {
        return student.api("GET", room.assignment + "/submissions", "").json().size();
    }

    private static <T> List<T> inParallel(int count, IntFunction<T> job) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(IntStream.range(0, count)
                    .<Callable<T>>mapToObj(i -> () -> job.apply(i))
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theBestOrTheLastAttemptCounts() {
        assertThat(room.mark(student)).isEqualTo("null");
        room.submit(student, RIGHT);
        room.submit(student, "a");
        assertThat(room.mark(student)).isEqualTo("10");
        room.set(24, ",'counted':'last'");
        assertThat(room.mark(student)).isEqualTo("0");
    }

    @Test
    void anAnswerIsKeptAsTypedWithItsVersion() {
        JsonNode reply = room.submit(student, " ( a ∪ b )* a ").json();
        JsonNode kept = room.teacher
                .api("GET", room.course + "/submissions/" + reply.path("id"), "")
                .json();
        assertThat(kept).isEqualTo(reply);
        assertThat(kept.path("answerText").asText()).isEqualTo(" ( a ∪ b )* a ");
        assertThat(kept.path("version"))
                .isEqualTo(student.api("GET", room.assignment, "").json().at("/items/0/version"));
    }

    @Test
    void aLateAnswerLosesItsPenaltyUntilAnExtensionCoversIt() {
        room.set(-2, ",'lateUntil':'" + inHours(2) + "','latePenalty':15");
        assertThat(room.submit(student, RIGHT).json().path("late").asBoolean()).isTrue();
        assertThat(room.mark(student)).isEqualTo("8.5");
        String extension = room.assignment + "/extensions/" + student.memberId(room);
        Someone assistant = room.assistant();
        assistant.api("PUT", extension, "{'dueAt':'" + inHours(1) + "'}");
        assertThat(room.mark(student)).isEqualTo("10");
        room.teacher.api("PUT", extension, "{}");
        assertThat(room.mark(student)).isEqualTo("8.5");
        assertThat(room.log()).contains(assistant.account.name + " Gave", "an extension on HW", "Ended the extension");
    }

    @Test
    void afterTheCloseTheAnswerIsRefusedButStaysInTheForm() {
        Reply page = student.get(room.item);
        room.set(-1, "");
        Reply refused = student.submit(page, "form.answer", "regex", RIGHT);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.text("#feedback")).contains("closed on");
        assertThat(refused.text("#regex")).isEqualTo(RIGHT);
        assertThat(student.submit(page, "form.answer", "tab", "file", "file", "b*a".getBytes(UTF_8))
                        .text("#pasted"))
                .isEqualTo("b*a");
        assertThat(stored()).isZero();
    }

    @Test
    void beforeTheOpeningStudentsSeeNoExercise() {
        room.teacher.api(
                "PUT", room.assignment, "{'title':'HW','opensAt':'" + inHours(1) + "','dueAt':'" + inHours(2) + "'}");
        assertThat(student.get(room.course).text()).contains("Not open yet").doesNotContain("Last letter");
        assertThat(student.get(room.item).status()).isEqualTo(403);
        assertThat(student.api("GET", room.assignment, "").json().path("items")).isEmpty();
        assertThat(room.submit(student, RIGHT).status()).isEqualTo(403);
        assertThat(room.submit(room.teacher, RIGHT).status()).isEqualTo(201);
    }

    @Test
    void parallelRequestsCannotPassTheLimit() throws Exception {
        room.set(24, ",'attemptLimit':3");
        List<Integer> statuses =
                inParallel(40, i -> room.submit(student, "b".repeat(i + 1)).status());
        assertThat(statuses)
                .containsOnly(201, 409)
                .filteredOn(status -> status == 201)
                .hasSize(3);
        assertThat(stored()).isEqualTo(3);
        room.teacher.api("PUT", room.assignment + "/extensions/" + student.memberId(room), "{'extraAttempts':1}");
        assertThat(List.of(
                        room.submit(student, "a").status(),
                        room.submit(student, "aa").status()))
                .containsExactly(201, 409);
    }

    @Test
    void aResentFormCountsOnceEvenOnTheLastAttempt() throws Exception {
        room.set(24, ",'attemptLimit':2");
        Reply page = student.get(room.item);
        assertThat(inParallel(
                        8,
                        i -> student.submit(page, "form.answer", "regex", "a").uri()))
                .containsOnly(student.submit(page, "form.answer", "regex", "a").uri());
        assertThat(stored()).isEqualTo(1);
        for (int i = 0; i < 2; i++) {
            assertThat(student.submit(page, "form.answer", "regex", RIGHT).text("#verdict"))
                    .isEqualTo("Correct");
        }
        assertThat(stored()).isEqualTo(2);
        assertThat(student.get(room.item).text("#barrier")).contains("no attempts left");
    }

    @Test
    void anIdempotencyKeyCountsOnce() {
        assertThat(room.submit(student, "a", "Idempotency-Key", "k").json())
                .isEqualTo(room.submit(student, "a", "Idempotency-Key", "k").json());
        room.submit(student, "a");
        assertThat(stored()).isEqualTo(2);
    }

    @Test
    void unreadableAndUndecidedAnswersUseNoAttempt() {
        room.set(24, ",'attemptLimit':1");
        assertThat(room.submit(student, "(a\\u0000")
                        .json()
                        .at("/result/verdict")
                        .asText())
                .isEqualTo("unreadable");
        JsonNode undecided = room.submit(student, TOO_COSTLY).json();
        assertThat(undecided.at("/result/verdict").asText()).isEqualTo("undecided");
        assertThat(room.mark(student)).isEqualTo("null");
        assertThat(student.get(room.item).text()).contains("0 of 1 attempts used", "your instructor will review it");

        String submission = room.teacher
                .get(room.course + "/review")
                .page()
                .expectFirst(".rows a")
                .attr("href");
        assertThat(room.teacher
                        .submit(room.teacher.get(submission), "main form", "percent", "80", "note", "Nearly")
                        .text())
                .contains("None is waiting");
        assertThat(room.mark(student)).isEqualTo("8");
        assertThat(student.get(room.item).text()).contains("Reviewed by staff: Nearly");
        assertThat(room.submit(student, RIGHT).status()).isEqualTo(201);
    }

    @Test
    void anOverrideNeedsAReasonOutlastsLaterAnswersAndIsLogged() {
        String override = room.item + "/overrides/" + student.memberId(room);
        assertThat(room.teacher
                        .api("PUT", override, "{'points':3}")
                        .json()
                        .path("detail")
                        .asText())
                .contains("reason");
        assertThat(room.teacher
                        .api("PUT", override, "{'points':11,'reason':'r'}")
                        .status())
                .isEqualTo(422);
        room.teacher.api("PUT", override, "{'points':3.25,'reason':'<b>copied</b>'}");
        room.submit(student, RIGHT);
        assertThat(room.mark(student)).isEqualTo("3.25");
        room.teacher.api("PUT", override, "{'reason':'cleared'}");
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(room.log())
                .contains("from no mark to 3.25. Reason: <b>copied</b>", "from 3.25 to 10. Reason: cleared");
    }

    @Test
    void marksFollowThePointsAndWorkCannotBeDeleted() {
        room.submit(student, RIGHT);
        String id = room.item.replaceFirst(".*/", "");
        room.teacher.postTo(room.assignment + "/arrangement", "points-" + id, "2,5");
        assertThat(room.mark(student)).isEqualTo("2.5");
        assertThat(room.teacher
                        .postTo(room.assignment + "/arrangement", "remove", id)
                        .problem())
                .contains("Students have work");
        assertThat(room.teacher.postTo(room.assignment + "/deletion").problem()).contains("Students have work");
        assertThat(stored()).isEqualTo(1);
    }

    @Test
    void solutionsReachStudentsOnlyWhenReleased() {
        room.set(-1, "");
        assertThat(student.get(room.item).page().select("#solution")).isEmpty();
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        assertThat(student.get(room.item).text("#solution")).contains(Classroom.TARGET, "(b*a)(b*a)*", "with 2 states");
    }

    @Test
    void anInstructorViewsTheCourseAsAStudent() {
        room.set(-1, "");
        room.teacher.postTo(room.course + "/view");
        assertThat(room.teacher.get(room.item).text())
                .contains("viewing this course as a student", "closed on")
                .doesNotContain(Classroom.TARGET);
        assertThat(room.teacher.get(room.course + "/gradebook").status()).isEqualTo(403);
        room.teacher.postTo(room.course + "/view");
        room.submit(room.teacher, RIGHT);
        assertThat(room.teacher.get(room.course + "/gradebook").page().select(".marks tbody tr"))
                .hasSize(1);
        assertThat(room.teacher.postTo(room.assignment + "/deletion").text()).contains("no assignments yet");
    }

    @Test
    void anExpiredSignInDoesNotLoseTheAnswer() {
        Reply page = student.get(room.item);
        student.postTo("/sign-out");
        Reply reply = student.submit(page, "form.answer", "regex", "abba*");
        assertThat(reply.status()).isEqualTo(401);
        assertThat(reply.text("pre")).isEqualTo("abba*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "{'anwser':1}", "{'answer':{'file':'pom.xml'}}", "{'answer':{'language':'all'}}"})
    void aBadRequestIsAProblem(String body) {
        Reply reply = student.api("POST", room.item + "/submissions", body);
        assertThat(reply.status()).isIn(400, 422);
        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(reply.json().path("detail").asText()).isNotBlank();
    }

    @Test
    void anExerciseShowsMoreAfterMoreAttemptsOnThePageAndInTheApi() {
        Classroom room = new Classroom(Classroom.YAML + "counterexampleAfter: 2\nhintsAfter: 3\n");
        Someone student = room.student();
        assertThat(room.submit(student, "a").json().path("result").toString())
                .contains("different")
                .doesNotContain("counterexample", "aa", "kind");
        assertThat(student.get(room.item).text(".results"))
                .contains("not right", "after 2 attempts")
                .doesNotContain("aa", "wrong on");
        assertThat(room.submit(student, "a").json().path("result").toString())
                .contains("\"counterexample\":\"aa\"")
                .doesNotContain("kind");
        assertThat(room.submit(student, "a").json().at("/result/hints")).isNotEmpty();
        assertThat(student.get(room.item).text(".hints")).contains("too strict");
        assertThat(room.submit(student, "^.*a$").json().at("/result/hints"))
                .as("no free check in another dialect")
                .isEmpty();
    }

    @Test
    void partialCreditReachesTheMarkWithItsReason() {
        Classroom room = new Classroom();
        Someone student = room.student();
        room.submit(student, "aΣ*");
        assertThat(room.mark(student)).isEqualTo("5");
        assertThat(student.get(room.item).text("#credit"))
                .isEqualTo("50% credit: it is right for a slightly different exercise.");
    }

    @Test
    void aGameIsGradedOnlyOnAMoveThatTheStudentHasSeen() {
        Classroom game = new Classroom("title: T\nprompt: P\nalphabet: ab\ntask: pumping\npattern: a^n b^n\n");
        Someone player = game.student();
        Visitor.Reply split = player.submit(player.get(game.item), "form.answer", "field-word", "aabb");
        assertThat(split.text("#preface-exponent")).contains("y = a");
        Visitor.Reply another = player.submit(split, "form.answer", "field-word", "a^4b^4", "field-exponent", "2");
        assertThat(another.text(".attempts")).isEmpty();
        assertThat(player.submit(another, "form.answer").text("#feedback")).contains("You win", "not a proof");
        assertThat(game.mark(player)).isEqualTo("10");
    }
}
