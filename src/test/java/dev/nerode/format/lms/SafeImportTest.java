package dev.nerode.format.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No file may put a wrong grade over a right one in the LMS. */
class SafeImportTest {
    private static final String ADA = "ada@uni.example";

    private static MarkSheet.Student marked(String name, String email, String username, String number) {
        return new MarkSheet.Student(
                new Person(name, email, username, number, ""), List.of(Optional.of(BigDecimal.TEN)));
    }

    private static MarkSheet.Student unmarked(String name, String email, String username, String number) {
        return new MarkSheet.Student(new Person(name, email, username, number, ""), List.of(Optional.empty()));
    }

    private static MarkSheet marks(MarkSheet.Student... students) {
        return new MarkSheet(List.of(new MarkSheet.Column("HW", BigDecimal.TEN)), List.of(students));
    }

    private static GradeFile fill(String export, MarkSheet.Student... students) {
        FilledExport filled =
                FilledExport.of(PeopleSheet.read(export.getBytes(UTF_8)).get(0));
        return filled.fill(marks(students), filled.columns(), true);
    }

    @ParameterizedTest
    @EnumSource
    void aNewFileNeverHoldsOnePersonTwice(Lms lms) {
        MarkSheet twice = marks(marked("Ada Ng", ADA, "", ""), unmarked("A. Ng", "ADA@uni.example", "", ""));
        assertThatThrownBy(() -> FreshExport.write(lms, twice, true).csv())
                .hasMessageContainingAll("Ada Ng (" + ADA + ")", "A. Ng (" + ADA + ")", "Merge them under People");
        assertThat(FreshExport.write(lms, twice, false).csv()).containsOnlyOnce(ADA);
        MarkSheet alike = marks(marked("Ada Ng", ADA, "", ""), unmarked("Ada Ng", ADA, "", ""));
        assertThatThrownBy(() -> FreshExport.write(lms, alike, true).csv())
                .hasMessageContaining("the two members called Ada Ng (" + ADA + ")");
    }

    @ParameterizedTest
    @CsvSource({
        "MOODLE, S1, 1",
        "MOODLE, s1, 0",
        "CANVAS, S1, 1",
        "CANVAS, s1, 0",
        "BRIGHTSPACE, s1, 1",
        "BRIGHTSPACE, S2, 0"
    })
    void numbersAreComparedAsTheLmsComparesThem(Lms lms, String other, int faults) {
        MarkSheet marks = marks(marked("Ada", "", "", "S1"), marked("Bo", "", "", other));
        assertThat(FreshExport.write(lms, marks, true).faults()).hasSize(faults);
    }

    @ParameterizedTest
    @CsvSource({"MOODLE, 0", "BLACKBOARD, 0", "CANVAS, 1", "BRIGHTSPACE, 1"})
    void aSharedKeyMattersOnlyWhereTheLmsMatchesOnIt(Lms lms, int faults) {
        MarkSheet marks = marks(marked("Ada", ADA, "ang", "S1"), marked("Bo", "bo@uni.example", "bo", "S1"));
        assertThat(FreshExport.write(lms, marks, true).faults()).hasSize(faults);
    }

    @Test
    void brightspaceCouldFindOnePersonByNumberInOneRowAndByUsernameInAnother() {
        MarkSheet marks = marks(marked("Ada", ADA, "", "S1"), unmarked("A. Ng", ADA, "", ""));
        assertThat(FreshExport.write(Lms.BRIGHTSPACE, marks, true).faults()).hasSize(1);
    }

    @Test
    void aRowThatTwoMembersCouldClaimGetsNoMark() {
        MarkSheet.Student real = marked("Ada Ng", ADA, "", "");
        String byAddress = "Email address,HW (Real)\n" + ADA + ",-\n";
        for (GradeFile file : List.of(
                fill(byAddress, unmarked("A. Ng", ADA, "", ""), real),
                fill(byAddress, unmarked("A. Ng", ADA, ADA, ""), real),
                fill("ID number,HW (Real)\nS1,-\n", unmarked("A. Ng", ADA, "", "S1"), real))) {
            assertThat(file.rows()).isEmpty();
            assertThat(file.leftOut().get(0).why()).contains("A. Ng", "Ada Ng", "Merge them under People");
            assertThat(file.warnings()).singleElement().asString().contains("ambiguous");
        }
    }

    @Test
    void membersWithTheSameDetailsDoNotHideAThird() {
        MarkSheet.Student blank = unmarked("Ada Ng", ADA, "", "");
        assertThat(fill("Email address,HW (Real)\n" + ADA + ",-\n", blank, blank, marked("Ada Ng", ADA, "", ""))
                        .rows())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A-            | A-
            complete      | complete
            EX            | EX
            N/A           | N/A
            Needs Grading | Needs Grading
            75.00 %       | 75.00 %
            7,50          | 7.50
            7.125         | 7.125
            1.000,50      | 1000.50
            =1+1          | '=1+1
            -             | 0
            ""            | 0
            """)
    void zeroReplacesNothingButAMissingGrade(String cell, String written) {
        assertThat(fill("Email address;HW (Real)\n" + ADA + ";" + cell + "\n", unmarked("Ada", ADA, "", ""))
                        .rows())
                .containsExactly(List.of(ADA, written));
    }
}
