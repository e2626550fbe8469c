package dev.nerode.server.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.latex.Pdflatex;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionAssistant;
import dev.nerode.server.course.SectionStudent;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class SheetPagesTest {
    private static final String VARIED = """
            title: Factor
            prompt: Words that contain `{{w}}`.
            alphabet: ab
            answer: regex
            parameters:
              w: {length: 6}
            target:
              language: contains("{{w}}")
            """;

    private static Reply sheet(Classroom room, String query) {
        return room.teacher.get(room.assignment + "/sheet" + query);
    }

    private static Element copyFor(Reply sheets, Someone student) {
        return sheets.page().expectFirst(".sheet:contains(" + student.account.name + ")");
    }

    private static String ownPrompt(Classroom room, Someone student) {
        return student.get(room.item).text(".prompt");
    }

    @Test
    void theSheetHasTheExerciseAndNoTargetUntilSolutionsAreAskedFor() {
        Classroom room = new Classroom();
        room.set(24, ",'instructions':'Work *alone* <!-- copies -->','durationMinutes':50,'accessCode':'OPEN-SESAME'");
        Reply plain = sheet(room, "?room=true");
        assertThat(plain.text(".sheet"))
                .contains("Theory", "HW", "50 minutes", "Work alone <!-- copies -->", "1. Last letter", "10 points")
                .contains("a regex or a DFA");
        assertThat(plain.page().select(".blank, .room")).hasSize(2);
        for (String body : List.of(plain.body(), sheet(room, "/latex").body())) {
            assertThat(body).doesNotContain("at(-1)", "(b*a)", "Solution to 1", "SESAME", "state,", "diagram");
        }
        Reply solved = sheet(room, "?room=true&solutions=true");
        assertThat(solved.text(".sheet")).contains("HW: solutions", "(b*a)(b*a)*");
        assertThat(solved.page().select(".blank, .room")).isEmpty();
        assertThat(sheet(room, "/latex?solutions=true").body()).contains("(b*a)(b*a)*");
    }

    @Test
    void eachStudentGetsTheVariantThatTheirOwnPageShows(@TempDir Path folder) {
        Classroom room = new Classroom(VARIED);
        List<Someone> students = Stream.generate(room::student).limit(5).toList();
        Someone answered = students.get(0);
        String kept = ownPrompt(room, answered);
        room.submit(answered, "a");
        // The new version has none of the old variants, so only the mark can tell which one was answered.
        room.publish(VARIED.replace("length: 6", "length: 5"));

        Reply all = sheet(room, "?student=all");
        assertThat(all.page().select(".sheet")).hasSize(5);
        assertThat(copyFor(all, answered).select(".prompt").text()).isEqualTo(kept);
        List<String> pages = Pdflatex.compileCleanly(
                        sheet(room, "/latex?student=all").body(), folder)
                .pages();
        assertThat(pages).hasSize(5);
        for (Someone student : students) {
            String own = ownPrompt(room, student);
            assertThat(copyFor(all, student).select(".prompt").text()).isEqualTo(own);
            assertThat(sheet(room, "?student=" + student.memberId(room)).text(".prompt"))
                    .isEqualTo(own);
            assertThat(pages)
                    .filteredOn(page -> page.contains(student.account.login.substring(0, 9)))
                    .singleElement()
                    .asString()
                    .contains(own);
        }
        assertThat(sheet(room, "").text("#varies")).contains("first variant");
    }

    @Test
    void aStudentsOwnTimeIsNotPrinted() {
        Classroom room = new Classroom();
        room.set(24, ",'durationMinutes':50");
        Someone student = room.student();
        String extension = "{'dueAt':'" + Classroom.inHours(200) + "','extraMinutes':25}";
        room.teacher.api("PUT", room.assignment + "/extensions/" + student.memberId(room), extension);
        Accommodation doubled = new Accommodation();
        doubled.memberId = student.memberId(room);
        doubled.timeFactor = BigDecimal.valueOf(2);
        QuarkusTransaction.requiringNew().run(doubled::persist);
        assertThat(student.get(room.assignment).text()).contains("125 minutes");
        assertThat(sheet(room, "?student=" + student.memberId(room)).text("header .terms"))
                .isEqualTo(sheet(room, "").text("header .terms"));
    }

    @Test
    void anAssistantPrintsOnlyTheirOwnSections() {
        Classroom room = new Classroom();
        Someone inside = room.student();
        Someone outside = room.student();
        Someone assistant = room.assistant();
        long lab = placeInLab(room, inside.memberId(room), assistant.memberId(room));

        String path = room.assignment + "/sheet";
        for (String body : List.of(
                assistant.get(path + "?student=all").body(),
                assistant.get(path + "/latex?student=all").body(),
                sheet(room, "?student=all&section=" + lab).body())) {
            assertThat(body)
                    .contains(inside.account.login.substring(0, 9), "Lab 1")
                    .doesNotContain(outside.account.login.substring(0, 9));
        }
        assertThat(assistant.get(path + "?student=" + outside.memberId(room)).status())
                .isEqualTo(404);
        assertThat(sheet(room, "?student=all").page().select(".name dd").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith(inside.account.name),
                        second -> assertThat(second).startsWith(outside.account.name));
    }

    @Test
    void aSectionsOwnDueTimeIsPrinted() {
        Classroom room = new Classroom();
        Someone inside = room.student();
        Someone outside = room.student();
        long lab = placeInLab(room, inside.memberId(room), room.assistant().memberId(room));
        QuarkusTransaction.requiringNew().run(() -> {
            SectionDates dates = new SectionDates();
            dates.assignmentId = room.assignmentId();
            dates.sectionId = lab;
            dates.dueAt = Instant.parse("2100-03-01T11:00:00Z");
            dates.persist();
        });
        String labDue = "1 Mar 2100, 12:00";
        Reply all = sheet(room, "?student=all");
        assertThat(copyFor(all, inside).text()).contains(labDue);
        assertThat(copyFor(all, outside).text()).doesNotContain(labDue);
        assertThat(sheet(room, "?section=" + lab).text(".sheet")).contains("Lab 1", labDue);
    }

    private static long placeInLab(Classroom room, long studentId, long assistantId) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Section lab = Section.create(room.courseId(), "Lab 1");
            SectionStudent placed = new SectionStudent();
            placed.memberId = studentId;
            placed.sectionId = lab.id;
            placed.persist();
            SectionAssistant limit = new SectionAssistant();
            limit.memberId = assistantId;
            limit.sectionId = lab.id;
            limit.persist();
            return lab.id;
        });
    }

    @Test
    void thereIsNoSheetForAStrangerAndNoneForAnEmptyClass() {
        Classroom room = new Classroom();
        Classroom other = new Classroom();
        assertThat(sheet(room, "?student=" + other.student().memberId(other)).status())
                .isEqualTo(404);
        assertThat(sheet(room, "?student=nonsense").status()).isEqualTo(404);
        assertThat(room.teacher
                        .get(room.course + "/assignments/" + other.assignmentId() + "/sheet")
                        .status())
                .isEqualTo(404);
        assertThat(sheet(room, "?student=all").text()).contains("no students to print for");
        assertThat(sheet(room, "/latex?student=all").status()).isEqualTo(422);
        assertThat(room.student().get(room.assignment + "/sheet?solutions=true").status())
                .isEqualTo(403);
    }
}
