package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.sheet.Workbooks;
import dev.nerode.server.Classroom;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RosterTest {
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private Reply preview(byte[] file) {
        return room.teacher.postTo(room.course + "/roster", "file", file);
    }

    private Reply preview(String csv) {
        return preview(csv.getBytes(UTF_8));
    }

    private Reply confirm(Reply preview, Object... changes) {
        return room.teacher.press(preview, "confirm", changes);
    }

    private List<String> students() {
        return room.teacher.get(room.course + "/people").page().select(".data tbody tr").eachText().stream()
                .filter(row -> row.contains("not joined"))
                .map(row -> row.replaceFirst(" student not joined( Move .*?:)?", ""))
                .toList();
    }

    @Test
    void aStudentListedForLectureAndLabIsOneStudent() {
        Reply preview = preview("""
                Name,Email,Student number,Section
                Ada Ng,ada@uni.example,,Lecture
                "NG, ADA",,007,Tutorial
                Bo Roy,bo@uni.example,008,Lecture
                Ada Ng,ADA@uni.example,007,Lab
                """);
        assertThat(preview.text("#summary")).startsWith("2 new").contains("One student is listed more than once");
        assertThat(preview.text(".data tbody")).contains("Lab and Lecture and Tutorial");
        confirm(preview);
        assertThat(students())
                .containsExactly(
                        "Ada Ng Lab and Lecture and Tutorial ada@uni.example 007", "Bo Roy Lecture bo@uni.example 008");
    }

    @Test
    void rowsThatMatchOneMemberByDifferentKeysAreOneStudent() {
        confirm(preview("Name,Email,Student number\nAda,ada@uni.example,007\n"));
        assertThat(preview("Email,Student number\nada@uni.example,\n,007\n").text("#summary"))
                .startsWith("0 new, 0 updated, 1 unchanged");
    }

    @Test
    void anUpdateShowsWhatItReplacesAndDropsNoLeadingZeros() {
        confirm(preview("Name,Email,Student number\nAda,ada@uni.example,00042\nBo,bo@uni.example,00043\n"));
        Reply preview = preview("Name,Email,Student number\nAda,ada@uni.example,42\nBo Roy,bo@uni.example,44\n");
        assertThat(preview.page().select(".replaced").eachText()).containsExactly("was Bo, 00043");
        confirm(preview);
        assertThat(students()).containsExactly("Ada ada@uni.example 00042", "Bo Roy bo@uni.example 44");
    }

    @Test
    void aRowWithoutANameContradictsNoName() {
        confirm(preview("Name,Email,Student number\n,ada@uni.example,\n,,007\nAda,ada@uni.example,007\n"));
        assertThat(students()).containsExactly("Ada ada@uni.example 007");
    }

    @Test
    void rowsThatContradictEachOtherStopTheImport() {
        Reply preview = preview("Email,Student number\nada@uni.example,007\nada@uni.example,008\n");
        assertThat(preview.problem())
                .contains(
                        "Line 3: This is the same student as in line 2, but the student number is 008 instead of 007");
        assertThat(preview.page().select("[name=confirm]")).isEmpty();
    }

    @Test
    void staffAreListedAndNotImported() {
        Reply preview = preview(Workbooks.ods(
                "Name|Email|Role",
                "Ada|ada@uni.example|Student",
                "Tess|tess@uni.example|Teacher",
                "<b>Ty|ty@uni.example|TA"));
        assertThat(preview.text("#staff")).isEqualTo("Tess (line 3) Teacher <b>Ty (line 4) TA");
        confirm(preview);
        assertThat(students()).containsExactly("Ada ada@uni.example");
    }

    @Test
    void staffInMoodlesParticipantsCanBeLeftOut() {
        Reply preview =
                preview("First name,Last name,Email address,Groups\nAda,Ng,ada@uni.example,\nTess,T,t@uni.example,\n");
        assertThat(preview.text(".notice#roles")).contains("includes teachers");
        confirm(
                preview,
                "leave-out",
                preview.page().expectFirst("[aria-label='Leave out Tess T']").val());
        assertThat(students()).containsExactly("Ada Ng ada@uni.example");
    }

    @Test
    void theFirstSheetOfPeopleIsReadUnlessAnotherIsChosen() {
        Reply first = preview(Workbooks.xlsx(workbook -> {
            Workbooks.addSheet(workbook, "Notes", "Room 12");
            Workbooks.addSheet(workbook, "Lab A", "Name|Email", "Ada|ada@uni.example");
            Workbooks.addSheet(workbook, "Lab B", "Email|Name", "bo@uni.example|Bo");
        }));
        assertThat(first.text("#sheet [selected]")).isEqualTo("Lab A");
        Reply second = confirm(first, "sheet", "2");
        assertThat(students()).isEmpty();
        confirm(second);
        assertThat(students()).containsExactly("Bo bo@uni.example");
    }

    @Test
    void aDamagedWorkbookIsRefusedOnTheForm() {
        Reply reply = preview(Arrays.copyOf(Workbooks.ods("Email", "ada@uni.example"), 100));
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.problem()).contains("damaged");
    }
}
