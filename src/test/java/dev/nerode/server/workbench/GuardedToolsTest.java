package dev.nerode.server.workbench;

import static dev.nerode.server.workbench.RestrictedCourse.compare;
import static dev.nerode.server.workbench.RestrictedCourse.workbench;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.text.Json;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GuardedToolsTest {
    private static final String TWIN = "/practice/prefixes-and-suffixes/ends-with-a";
    private static final String CONDITION = "contains(\"abb\") and ends(\"a\")";
    private static final String NFA = "a b\n->p p,q p\nq - r\n*r - -";
    private static final String RENAMED_NFA = "b a\n*z - -\ny z -\n->x x y,x";
    private static final String WASTEFUL = "a b\n->p q r\nq p s\n*r s p\n*s r q";

    /** An exercise, and what a student types into the workbench to have it solved. */
    private record Cheat(String keys, String action, String input) {}

    private static final List<Cheat> CHEATS = List.of(
            new Cheat("answer: dfa\ntarget:\n  language: " + CONDITION, "", CONDITION),
            new Cheat("task: subset\n" + given(NFA), "subset", NFA),
            new Cheat("task: minimize\n" + given(WASTEFUL), "minimize", WASTEFUL.replace('p', 'x')),
            new Cheat("task: convert\nanswer: dfa\n" + given("a*b(a+b)"), "derivatives", "(a* b)(a | b)"));

    private final Visitor stranger = new Visitor();
    private RestrictedCourse course;
    private Classroom room;

    private static String given(String text) {
        return "given: " + Json.object().put("text", text);
    }

    @BeforeEach
    void aCourse() {
        course = new RestrictedCourse();
        room = course.room;
    }

    @AfterEach
    void reopen() {
        course.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"guarded", "exam"})
    void eachCheatWorksOnlyWhileTheToolsAreOpenAndAnyoneMayJoin(String tools) {
        Someone student = room.student();
        for (Cheat cheat : CHEATS) {
            Reply solved = workbench(student, cheat.action(), cheat.input(), "");
            String file = student.submit(solved, "form[action=/download]", "format", "jflap")
                    .body();
            Reply graded = student.submit(
                    student.get(course.add(cheat.keys())), "form.answer", "tab", "file", "file", file.getBytes(UTF_8));
            assertThat(graded.text(".mark strong")).as(cheat.keys()).isEqualTo("10");
        }
        assertThat(student.postTo(TWIN, "regex", Classroom.RIGHT).page().select("#feedback.equal"))
                .hasSize(1);
        assertThat(room.submit(room.student(), "a").status()).isEqualTo(201);

        if (tools.equals("exam")) {
            assertThat(room.start(student, course.makeAnExam()).status()).isEqualTo(200);
        } else {
            course.set(tools);
        }
        room.teacher.postTo(room.course + "/admission", "admit", "roster");
        for (Visitor who : List.of(student, stranger)) {
            for (Cheat cheat : CHEATS) {
                Reply refused = workbench(who, cheat.action(), cheat.input(), "");
                assertThat(refused.status()).as(cheat.keys()).isEqualTo(tools.equals("exam") ? 403 : 422);
                assertThat(refused.page().select("#stage")).isEmpty();
            }
            assertThat(who.postTo(TWIN, "regex", Classroom.RIGHT).status()).isEqualTo(403);
        }
        assertThat(room.submit(room.student(), "a").status()).isEqualTo(404);
    }

    @Test
    void inAnExamNobodyHasTheSolutionWhileAStudentWithAnExtensionCanAnswer() {
        String code = course.makeAnExam();
        List<Someone> students = List.of(room.student(), room.student());
        room.start(students.get(0), code);
        room.teacher.api(
                "PUT",
                room.assignment + "/extensions/" + students.get(1).memberId(room),
                "{'dueAt':'" + Classroom.inHours(5) + "'}");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        course.set("closed", -3, -1, "");
        assertThat(room.start(students.get(1), code).status()).isEqualTo(200);
        assertThat(students)
                .allSatisfy(student -> assertThat(student.get(room.item).page().select("#solution"))
                        .isEmpty());
        room.letTimePass(students.get(1), 61);
        assertThat(students)
                .allSatisfy(student ->
                        assertThat(student.get(room.item).text("#solution")).contains(Classroom.TARGET));
    }

    @Test
    void aRightAndAWrongAnswerAreTreatedAlike() {
        course.add("task: convert\nanswer: regex\n" + given(NFA));
        course.add("task: minimize\n" + given(WASTEFUL));
        course.add("task: convert\nanswer: nfa\n" + given("S -> aS | bA\nA -> ε"));
        List<String> answers = List.of(
                "(a+b)*ab",
                "(a+b)*ba",
                "a b\n->e e o\n*o o e",
                "a b\n->*e e o\no o e",
                "a b\n->S S A\n*A - -",
                "a b\n->S A S\n*A - -");
        List<String> open = replies(answers);
        course.set("guarded");
        assertThat(replies(answers)).isEqualTo(open).allMatch(reply -> reply.startsWith("200 200 The language"));
    }

    private List<String> replies(List<String> answers) {
        return answers.stream()
                .map(answer -> {
                    Reply shown = workbench(stranger, "", answer, "");
                    Reply compared = compare(stranger, "regex", "a", answer);
                    return shown.status() + " " + compared.status() + " " + shown.text("#stage h2, #stage .narration")
                            + compared.body();
                })
                .toList();
    }

    @Test
    void conditionsAndGivensAreRefusedInEitherFieldAndInOpenComparison() {
        course.add("task: subset\n" + given(NFA));
        course.set("guarded");
        assertThat(workbench(stranger, "union", "∅", CONDITION).problem()).startsWith("Conditions are off");
        assertThat(workbench(stranger, "compare", "a", RENAMED_NFA).problem()).startsWith("An exercise gives this");
        assertThat(stranger.postTo("/workbench", "a", CONDITION + " ".repeat(5000) + "and all")
                        .problem())
                .startsWith("Conditions are off");
        assertThat(stranger.postTo("/download", "format", "table", "alphabet", "ab", "automaton", CONDITION)
                        .status())
                .isEqualTo(422);
        assertThat(stranger.postTo("/diagram", "alphabet", "ab", "text", CONDITION)
                        .status())
                .isEqualTo(422);

        for (Reply refused : List.of(
                compare(stranger, "language", "all", "a"),
                compare(stranger, "table", RENAMED_NFA, "a"),
                compare(stranger, "regex", "a", RENAMED_NFA))) {
            assertThat(refused.status()).isEqualTo(403);
            assertThat(refused.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("application/problem+json");
        }
        assertThat(compare(stranger, "text", CONDITION, "a")
                        .json()
                        .path("verdict")
                        .asText())
                .isEqualTo("unreadable");
    }

    @Test
    void theGivensOfEveryVariantAreRefused() {
        course.add("task: convert\nanswer: dfa\nparameters:\n  w: [ab, ba]\ngiven:\n  regex: (a+b)*{{w}}");
        course.set("guarded");
        assertThat(List.of("(a+b)*ab", "(a+b)*ba", "(a+b)*aa"))
                .extracting(regex -> workbench(stranger, "", regex, "").status())
                .containsExactly(422, 422, 200);
    }

    @Test
    void aGivenIsRefusedInAHandoutAndAsAResultThatGoesOn() {
        course.add("task: convert\nanswer: dfa\n" + given("a*b(a+b)"));
        String sequel = "/workbench?do=simplify&a=a*b(a%2Bb%2Bb)&then=derivatives";
        Reply open = workbench(stranger, "derivatives", "a*b(a+b)", "");
        assertThat(stranger.get(sequel).status()).isEqualTo(200);
        course.set("guarded");
        assertThat(List.of(stranger.submit(open, "[action=/workbench/handout]"), stranger.get(sequel)))
                .allSatisfy(reply -> assertThat(reply.problem()).contains("An exercise gives this input"));
    }

    @Test
    void theWorkbenchOffersOnlyExamplesThatItTakes() {
        course.add("task: subset\n" + given(NFA));
        int all = stranger.get("/workbench").page().select(".examples a").size();
        course.set("guarded");
        Reply page = stranger.get("/workbench");
        assertThat(page.text("#guarded")).contains("conditions are off");
        assertThat(page.page().select(".examples a").eachAttr("href"))
                .hasSize(all - 4)
                .allMatch(address -> new Visitor().get(address).status() == 200);
    }

    @Test
    void practiceSetsEveryTwinAsideInAnyForm() {
        String other = "/practice/prefixes-and-suffixes/ends-with-abb";
        String withVariants = "/practice/prefixes-and-suffixes/ends-with-a-word";
        course.add("answer: grammar\ntarget:\n  language: ends(\"abb\")");
        int all = stranger.get("/").page().select(".set li").size();
        course.set("guarded");

        Reply home = stranger.get("/");
        assertThat(home.page().select("a").eachAttr("href")).doesNotContain(TWIN, other, withVariants);
        assertThat(home.text(".hero")).contains("0 of " + (all - 3) + " solved", "3 exercises");
        assertThat(stranger.get(withVariants + "?variant=2").text("h1")).isEqualTo("This exercise is set aside");
        assertThat(stranger.get("/practice/counting/even-length").status()).isEqualTo(200);
        assertThat(room.assistant().get(TWIN).status()).isEqualTo(200);
        assertThat(new Someone(SiteRole.INSTRUCTOR).get(TWIN).status()).isEqualTo(200);
        assertThat(room.join(new Someone(SiteRole.INSTRUCTOR)).get(TWIN).status())
                .isEqualTo(403);
    }
}
