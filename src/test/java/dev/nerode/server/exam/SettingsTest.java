package dev.nerode.server.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SettingsTest {
    private static final String EXAM =
            ",'draft':true,'instructions':'**Read** <b>this</b>','durationMinutes':45,'accessCode':'Sesame',"
                    + "'results':'afterClose','feedback':'verdict','tools':'guarded'";

    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private String settings(String path) {
        JsonNode json = room.teacher.api("GET", path, "").json();
        return Stream.of(
                        "draft",
                        "instructions",
                        "durationMinutes",
                        "accessCode",
                        "results",
                        "feedback",
                        "tools",
                        "counted")
                .map(name -> json.hasNonNull(name) ? json.path(name).asText() : "-")
                .collect(Collectors.joining("|"));
    }

    @Test
    void aSettingThatIsLeftOutKeepsItsValueAndNullResetsIt() {
        String defaults = "false||-|-|immediate|hints|open|best";
        String exam = "true|**Read** <b>this</b>|45|Sesame|afterClose|verdict|guarded|last";
        assertThat(settings(room.assignment)).isEqualTo(defaults);
        room.set(24, EXAM);
        room.set(48, "");
        assertThat(settings(room.assignment)).isEqualTo(exam);
        room.teacher.postTo(
                room.assignment + "/edit",
                "title",
                "Old form",
                "opens",
                "2020-01-01T00:00",
                "due",
                "2090-01-01T00:00",
                "counted",
                "best");
        assertThat(room.teacher.get(room.assignment).text("h1")).isEqualTo("Old form");
        assertThat(settings(room.assignment)).isEqualTo(exam);
        assertThat(room.teacher
                        .submit(room.teacher.get(room.assignment + "/edit"), "form[action$=edit]")
                        .text())
                .contains("Saved.");
        assertThat(settings(room.assignment)).isEqualTo(exam);
        assertThat(room.log())
                .contains("45 minutes; an access code; results after the close")
                .doesNotContain("Sesame");

        room.set(24, EXAM.replaceAll(":('[^']*'|\\w+)", ":null"));
        assertThat(settings(room.assignment)).isEqualTo(defaults);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'durationMinutes':0 | 422 | from 1 to",
                "'durationMinutes':'soon' | 400 | durationMinutes",
                "'durationMinutes':2.5 | 400 | durationMinutes",
                "'results':'never' | 422 | afterClose",
                "'feedback':'all' | 422 | counterexample",
                "'tools':'shut' | 422 | guarded",
                "'tools':'closed' | 422 | at most a day",
                "'timer':5 | 400 | timer"
            })
    void aBadSettingIsRefusedByName(String field, int status, String detail) {
        Reply reply = room.teacher.api(
                "PUT",
                room.assignment,
                "{'title':'HW','opensAt':'2030-01-01T00:00:00Z','dueAt':'2030-01-02T00:01:00Z'," + field + "}");
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.json().path("detail").asText()).contains(detail);
    }

    @Test
    void eachPresetMakesADraft() {
        Map.of(
                        "practice",
                        "true\\|\\|-\\|-\\|immediate\\|hints\\|open\\|best",
                        "homework",
                        "true\\|\\|-\\|-\\|immediate\\|hints\\|guarded\\|best",
                        "exam",
                        "true\\|\\|60\\|\\w{6}\\|afterClose\\|hints\\|closed\\|last")
                .forEach((preset, expected) -> {
                    Reply edit = room.teacher.submit(
                            room.teacher.get(room.course + "/new-assignment?preset=" + preset),
                            "main form.card",
                            "title",
                            preset);
                    assertThat(settings(edit.uri().getPath().replace("/edit", "")))
                            .matches(expected);
                });
    }

    @Test
    void publishingShowsADraftWithItsInstructionsAsText() {
        Someone student = room.student();
        room.set(24, ",'draft':true,'instructions':'**Read** <b>this</b>'");
        assertThat(student.get(room.assignment).status()).isEqualTo(404);
        room.teacher.press(room.teacher.get(room.assignment + "/edit"), "draft");
        Reply page = student.get(room.assignment);
        assertThat(page.text("#instructions strong")).isEqualTo("Read");
        assertThat(page.text("#instructions")).isEqualTo("Read <b>this</b>");
    }

    @Test
    void theEditorWarnsOfWhatOpenToolsWouldSolve() {
        assertThat(room.teacher.get(room.assignment + "/edit").text(".solved-by"))
                .contains("“Ends with a”", "workbench builds it from a condition");
        room.set(24, ",'draft':true,'tools':'guarded'");
        assertThat(room.teacher.get(room.assignment + "/edit").text(".solved-by"))
                .isEmpty();
    }

    @Test
    void theEditorWarnsOfATwinInAnotherAssignmentThatStudentsCanOpen() {
        String settings = "{'title':'<i>Sheet','opensAt':'%s','dueAt':'" + Classroom.inHours(100) + "','draft':%b}";
        String other = room.course + "/assignments/"
                + room.teacher
                        .api("POST", room.course + "/assignments", settings.formatted(Classroom.inHours(-1), false))
                        .json()
                        .path("id");
        String twin = "title: Other words\nprompt: P\nalphabet: ab\nanswer: dfa\ntarget:\n  regex: b*a(b*a)*\n";
        room.teacher.api(
                "POST", other + "/items", Json.object().put("yaml", twin).toString());
        Supplier<String> warnings =
                () -> room.teacher.get(room.assignment + "/edit").text(".solved-by");
        assertThat(warnings.get()).doesNotContain("Sheet");

        room.set(24, ",'draft':true,'tools':'guarded'");
        assertThat(warnings.get()).startsWith("The same exercise is in <i>Sheet.");

        room.teacher.api("PUT", other, settings.formatted(Classroom.inHours(25), false));
        assertThat(warnings.get()).isEmpty();
        room.teacher.api("PUT", other, settings.formatted(Classroom.inHours(-1), true));
        assertThat(warnings.get()).isEmpty();
    }

    @Test
    void theAssignmentLowersAnExercisesFeedbackAndNeverRaisesIt() {
        Someone student = room.student();
        room.set(24, ",'feedback':'counterexample'");
        JsonNode result = room.submit(student, "(a+b)*ba").json().path("result");
        assertThat(result.path("counterexample").asText()).isEqualTo("a");
        assertThat(result.path("hints")).isEmpty();
        room.set(24, ",'feedback':'verdict'");
        assertThat(student.get(room.item).text("#feedback .sentence")).isEqualTo("The answer is not right.");

        Classroom terse = new Classroom(Classroom.YAML + "feedback: verdict\n");
        terse.set(24, ",'feedback':'counterexample'");
        assertThat(terse.submit(terse.student(), "b").json().path("result").has("counterexample"))
                .isFalse();
    }

    @Test
    void theCopyOfAnExamIsADraftWithACodeOfItsOwn() {
        room.set(24, ",'durationMinutes':45,'accessCode':'Sesame','results':'afterClose','instructions':'Read'");
        String copy = room.teacher
                .postTo(room.course + "/copy", "new-term", "Next", "first-day", "2090-01-01")
                .uri()
                .getPath();
        assertThat(settings(copy + "/assignments/"
                        + room.teacher
                                .api("GET", copy + "/assignments", "")
                                .json()
                                .at("/0/id")))
                .matches("true\\|Read\\|45\\|[A-Z2-9]{6}\\|afterClose\\|hints\\|open\\|last");
    }
}
