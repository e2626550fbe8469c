package dev.nerode.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.course.Member;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** More students than one page or one batch holds, with namesakes across each border. */
@QuarkusTest
class LargeClassTest {
    private static final int STUDENTS = 450;

    private Classroom room;

    @BeforeEach
    void enrol() {
        room = new Classroom();
        QuarkusTransaction.requiringNew()
                .run(() -> IntStream.range(0, STUDENTS).forEach(i -> {
                    Member place = new Member();
                    place.courseId = Long.parseLong(room.course.replace("/courses/", ""));
                    place.name = List.of("ada", "Ada", "Émile").get(i % 3);
                    place.email = "s" + i + "@uni.example";
                    place.persist();
                }));
    }

    private static List<String> addresses(String text) {
        return Pattern.compile("\\bs\\d+@uni\\.example")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void pagesAndStreamsHaveEachStudentOnce() {
        List<String> exported =
                addresses(room.teacher.get(room.course + "/marks.csv").body());
        assertThat(exported).hasSize(STUDENTS).doesNotHaveDuplicates();
        assertThat(room.teacher.api("GET", room.course + "/grades", "").json().findValuesAsText("email"))
                .isEqualTo(exported);
        for (String list : List.of("/gradebook", "/people")) {
            assertThat(IntStream.rangeClosed(1, 3)
                            .boxed()
                            .flatMap(page ->
                                    addresses(room.teacher
                                                    .get(room.course + list + "?page=" + page)
                                                    .text("tbody"))
                                            .stream()))
                    .isEqualTo(exported);
            assertThat(room.teacher.get(room.course + list + "?page=99").text()).contains("Page 3 of 3");
        }
        assertThat(room.teacher.get(room.course + "/people").text("tbody tr:first-child"))
                .contains("instructor");
    }

    @Test
    void aSearchTakesItsTextLiterally() {
        for (String list : List.of("/gradebook?search=", "/people?search=")) {
            assertThat(addresses(room.teacher.get(room.course + list + "S449@").text("tbody")))
                    .containsExactly("s449@uni.example");
            assertThat(addresses(
                            room.teacher.get(room.course + list + "%C3%A9mile").text("tbody")))
                    .hasSize(STUDENTS / 3);
            assertThat(room.teacher.get(room.course + list + "%25'%00").text()).contains("matches that");
        }
    }
}
