package dev.nerode.server.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

/** Answers in fields, in an exam: on the page, as saved work and through the API. */
@QuarkusTest
class QuestionsTest {
    private static final String GIVEN = """
            title: T
            prompt: P
            alphabet: ab
            given: {table: "a b\\n->p p,q p\\nq - r\\n*r - -"}
            """;

    @Inject
    HandIn handIn;

    private static Classroom exam(String keys) {
        Classroom room = new Classroom(GIVEN + keys);
        room.set(24, ",'durationMinutes':30");
        return room;
    }

    private static Someone started(Classroom room) {
        Someone student = room.student();
        room.start(student, "");
        return student;
    }

    @Test
    void ticksAreSavedComeBackAndAreHandedIn() {
        Classroom room = exam("task: accepted\nwords: [a, ab, ba, bab]");
        Someone student = started(room);
        student.postTo(room.item + "/work", "field-accepted", "ab", "field-accepted", "bab");
        assertThat(student.get(room.item)
                        .page()
                        .select("[name=field-accepted][checked]")
                        .eachAttr("value"))
                .containsExactly("ab", "bab");
        room.letTimePass(student, 60);
        handIn.work();
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void linesKeepTheirPlacesInSavedWorkAndInTheAttemptThatItBecomes() {
        Classroom room = exam("task: arden");
        Someone student = started(room);
        String lines = "P = aP + bP + aQ\n\nQ = aR";
        student.postTo(room.item + "/work", "field-equations", lines.replace("\n", "\r\n"));
        assertThat(student.get(room.item).page().expectFirst("#field-equations").wholeText())
                .contains(lines);
        room.letTimePass(student, 60);
        handIn.work();
        JsonNode attempt =
                room.teacher.api("GET", room.assignment + "/submissions", "").json();
        assertThat(attempt.findValuesAsText("answerText")).containsExactly("equations:\n" + lines.indent(2));
        assertThat(attempt.findValue("message").asText()).startsWith("Line 3, `Q = aR`, is wrong");
    }

    @Test
    void theApiAsksThePagesQuestionsAndNeitherShowsTheAnswer() {
        Classroom room = exam("task: reached\nwords: [ab, ba]");
        Someone student = started(room);
        JsonNode item = student.api("GET", room.assignment, "").json().at("/items/0");
        assertThat(item.path("questions").findValuesAsText("name")).containsExactly("set1", "set2");
        assertThat(item.at("/questions/0/label").asText()).endsWith("reached on `ab`");
        student.api("POST", room.item + "/submissions", "{'answer':{'text':'set1: r\\nset2: p q'}}");
        assertThat(room.mark(student)).isEqualTo("5");
        Reply page = student.get(room.item);
        assertThat(page.page().expectFirst("#field-set2").val()).isEqualTo("p q");
        assertThat(page.text("#feedback")).contains("too few states");
        assertThat(page.page().outerHtml() + item).doesNotContain("{p,r}", "/workbench?");
        assertThat(page.page().select(".editor, [data-automaton]")).isEmpty();
    }
}
