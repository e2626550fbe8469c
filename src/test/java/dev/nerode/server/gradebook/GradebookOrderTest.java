package dev.nerode.server.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.store.Names;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    /** There are more names than one batch of an export holds, and the batch ends among equal ones. */
    @Test
    void accentsChangeNeitherTheOrderOfNamesNorWhatASearchFinds() {
        room = new Classroom();
        List<String> names = Stream.of(
                        List.of("Ada", "Álvarez", "Çelik", "de Vries", "Đỗ"),
                        Collections.nCopies(200, "Émile"),
                        List.of("Eva", "İnan", "Łukasz", "O'Brien", "O’Neill", "Øyvind", "Ștefan", "Zoë", "李明"))
                .flatMap(List::stream)
                .toList();
        QuarkusTransaction.requiringNew().run(() -> {
            for (int i = names.size() - 1; i >= 0; i--) {
                Member member = new Member();
                member.courseId = room.courseId();
                member.name = names.get(i);
                member.persist();
            }
        });
        assertThat(Stream.of("?page=1", "?page=2").flatMap(page -> listed(page).stream()))
                .containsExactlyElementsOf(names);
        assertThat(room.teacher.get(room.course + "/marks.csv").body().lines().skip(1))
                .map(row -> row.split(",")[0])
                .containsExactlyElementsOf(names);
        assertThat(names).isSortedAccordingTo(Comparator.comparing(Names::plain));
        Map.of(
                        "zoe",
                        "Zoë",
                        "ZOË",
                        "Zoë",
                        "Zoe\u0308",
                        "Zoë",
                        "lukasz",
                        "Łukasz",
                        "inan",
                        "İnan",
                        "Évä",
                        "Eva",
                        "O’B",
                        "O'Brien",
                        "o'n",
                        "O’Neill",
                        "李",
                        "李明")
                .forEach((sought, found) -> assertThat(listed("?search=" + URLEncoder.encode(sought, UTF_8)))
                        .as(sought)
                        .containsExactly(found));
    }

    private List<String> listed(String query) {
        return room.teacher
                .get(room.course + "/gradebook" + query)
                .page()
                .select(".marks tbody th")
                .eachText();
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
