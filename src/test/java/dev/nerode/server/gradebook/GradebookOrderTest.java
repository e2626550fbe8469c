package dev.nerode.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GradebookOrderTest {
    private Classroom room;

    private Someone student(String name) {
        return room.join(new Someone(SiteRole.STUDENT, name + UUID.randomUUID() + "@uni.example"));
    }

    private String initials(Reply gradebook) {
        return gradebook.page().select(".marks tbody th").eachText().stream()
                .map(name -> name.replaceFirst("Name of (.).*", "$1"))
                .collect(Collectors.joining());
    }

    private String sorted(String sort) {
        return initials(room.teacher.get(room.course + "/gradebook?sort=" + sort));
    }

    @Test
    void eachColumnSortsBothWaysAndNoMarkIsBelowZero() {
        room = new Classroom();
        Someone a = student("a");
        Someone b = student("b");
        Someone c = student("c");
        room.submit(a, Classroom.RIGHT);
        room.teacher.api("PUT", room.item + "/overrides/" + b.memberId(room), "{'points':0,'reason':'R'}");
        long section = room.section("Lab 10", a, b);
        room.section("Lab 9", c);
        assertThat(Stream.of("", "-name", "total", "-total", "" + room.assignmentId(), "section", "-section", "1;drop")
                        .map(this::sorted))
                .containsExactly("abc", "cba", "cba", "abc", "cba", "cab", "abc", "abc");

        Reply page = room.teacher.get(room.course + "/gradebook?sort=total&section=" + section);
        assertThat(initials(page)).isEqualTo("ba");
        assertThat(initials(room.teacher.get(
                        page.page().expectFirst("[aria-sort=ascending] a.sort").absUrl("href"))))
                .isEqualTo("ab");
    }

    @Test
    void marksByExerciseHaveTheSectionAndHowLateTheAnswerThatCountsWas() {
        room = new Classroom();
        Someone late = student("a");
        Someone absent = student("b");
        room.section("=Lab, 1", late);
        room.set(-2, ",'lateUntil':'" + Classroom.inHours(5) + "','latePenalty':50");
        room.submit(late, "b");
        room.submit(late, Classroom.RIGHT);
        List<String> rows = room.teacher
                .get(room.course + "/marks-by-exercise.csv")
                .body()
                .lines()
                .toList();
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0))
                .endsWith(
                        "Section,Assignment,Number,Exercise,Mark,Out of,Overridden,Attempts,Due,Received,Minutes late");
        assertThat(rows.get(1))
                .matches(".*,\"'=Lab, 1\",HW,1,Last letter,5,10,no,2(,\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d){2},121");
        assertThat(rows.get(2)).contains(absent.account.login).matches(".*,,HW,1,Last letter,,10,no,0,[\\d :-]+,,");
    }
}
