package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.marks.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest {
    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStudent() {
        room = new Classroom();
        student = room.student();
    }

    private long submit(String regex) {
        return room.submit(student, regex).json().path("id").asLong();
    }

    private void comment(long submission, int percent) {
        String mistake =
                QuarkusTransaction.requiringNew().call(() -> Submission.<Submission>findById(submission).mistake);
        room.teacher.postTo(
                room.item + "/mistakes",
                "mistake",
                mistake,
                "remark-" + mistake,
                "<Nearly>",
                "percent-" + mistake,
                percent);
    }

    private List<String> points() {
        return student.get(room.item).page().select(".attempts .worth").stream()
                .map(worth -> worth.text())
                .toList();
    }

    @Test
    void eachAnswerHasItsPointsAndTheOneThatCountsIsTheMark() {
        String late = ",'lateUntil':'" + Classroom.inHours(5) + "','latePenalty':40";
        room.set(-1, late);
        comment(submit("b"), 50);
        submit(Classroom.RIGHT);
        submit("(b*a)(b*a)*");
        submit("(");
        assertThat(points()).containsExactly("", "6 / 10", "Counts: 6 / 10", "3 / 10");
        assertThat(student.get(room.item).text(".attempts li:last-child")).contains("Late", "Staff comment");

        submit("bb*∅+b");
        room.set(24, ",'counted':'last'");
        assertThat(points()).containsExactly("Counts: 5 / 10", "", "10 / 10", "10 / 10", "5 / 10");
        assertThat(room.mark(student)).isEqualTo("5");

        room.teacher.api("PUT", room.item + "/overrides/" + student.memberId(room), "{'points':4,'reason':'Effort'}");
        assertThat(points()).containsExactly("5 / 10", "", "10 / 10", "10 / 10", "5 / 10");
    }

    @Test
    void aCommentLinksToItsAnswerAndNotTheLatest() {
        long commented = submit("b");
        submit(Classroom.RIGHT);
        comment(commented, 50);
        String address = room.item + "?attempt=" + commented + "#feedback";
        assertThat(student.get(room.course).page().select(".news a").eachAttr("href"))
                .containsExactly(address);
        assertThat(student.get(room.item).page().select(".news a").eachAttr("href"))
                .containsExactly(address);
        Reply assignment = student.get(room.assignment);
        assertThat(assignment.page().select(".staff-comment a").eachAttr("href"))
                .containsExactly(address);
        assertThat(assignment.text(".staff-comment")).endsWith("<Nearly>");
        assertThat(student.get(address).text("#staff-comment")).contains("<Nearly>");
    }

    @Test
    void withheldResultsShowNoPointsAndNoComment() {
        room.set(24, ",'results':'afterClose'");
        comment(submit("b"), 50);
        submit("(");
        assertThat(points()).containsExactly("", "");
        for (String page : List.of(room.item, room.assignment, room.course)) {
            assertThat(student.get(page).text()).doesNotContain("Nearly", "Staff comment", "Counts:");
        }
    }

    @Test
    void practiceShowsEachAnswersCredit() {
        Visitor guest = new Visitor();
        String page = "/practice/prefixes-and-suffixes/ends-with-a";
        for (String regex : List.of("∅", "(", Classroom.RIGHT)) {
            guest.postTo(page, "tab", "regex", "regex", regex);
        }
        assertThat(guest.get(page).text(".attempts .worth")).matches("100% credit +0% credit");
    }

    @Test
    void anAnswerInFieldsIsListedWithoutTheirInternalNames() {
        assertThat(List.of("set1: {p,q}\nset2: {r}\n", "length: 3\nx: a\ny: ab\n", "steps:\n  q1: a*\n  q2: b\n"))
                .map(text -> new Answer(new Source(Source.Kind.FIELDS, text), "").summary())
                .containsExactly("`{p,q}; {r}`", "`3; x = a; y = ab`", "`q1: a*; q2: b`");
    }
}
