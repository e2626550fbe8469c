package dev.nerode.format.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.sheet.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeFileTest {
    private static final Person ADA = new Person("Ada Ng", "ada@uni.example", "ang", "S1", "501");
    private static final Person BO = new Person("=HYPERLINK(\"x\")", "bo@uni.example", "", "", "");
    private static final Person CY = new Person("Cy", "cy@uni.example", "cy", "S3", "");

    private static MarkSheet.Student student(Person person, String... marks) {
        return new MarkSheet.Student(
                person,
                Arrays.stream(marks)
                        .map(mark -> Optional.of(mark)
                                .filter(text -> !text.isEmpty())
                                .map(BigDecimal::new))
                        .toList());
    }

    private static MarkSheet marks(String title) {
        return new MarkSheet(
                List.of(new MarkSheet.Column(title, BigDecimal.TEN)),
                List.of(student(ADA, "7.50"), student(BO, "0"), student(CY, "")));
    }

    private static PeopleSheet read(String text) {
        return PeopleSheet.read(text.getBytes(UTF_8)).get(0);
    }

    private static GradeFile fill(String export, boolean zeros) {
        FilledExport filled = FilledExport.of(read(export));
        return filled.fill(marks("DFA 1"), List.of(filled.columnFor("DFA 1").orElseThrow()), zeros);
    }

    @Test
    void writesEachDialectWithoutTheUngraded() {
        assertThat(FreshExport.write(Lms.CANVAS, marks("Final Score (2026)"), false)
                        .csv())
                .isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,Final-Score 2026
                Points Possible,,,,,10
                Ada Ng,501,S1,ang,,7.5
                "'=HYPERLINK(""x"")",,,bo@uni.example,,0
                """);
        assertThat(FreshExport.write(Lms.MOODLE, marks("=DFA"), false).csv())
                .isEqualTo("Email address,'=DFA\nada@uni.example,7.5\nbo@uni.example,0\n");
        assertThat(FreshExport.write(Lms.BLACKBOARD, marks("DFA"), false).csv())
                .isEqualTo("\"Username\",\"DFA\"\n\"ang\",\"7.5\"\n\"bo@uni.example\",\"0\"\n");
        assertThat(FreshExport.write(Lms.BRIGHTSPACE, marks("DFA"), true).csv()).isEqualTo("""
                OrgDefinedId,Username,DFA Points Grade,End-of-Line Indicator
                S1,ang,7.5,#
                ,bo@uni.example,0,#
                S3,cy,0,#
                """);
    }

    @Test
    void refusesRatherThanWriteABlank() {
        MarkSheet two = new MarkSheet(
                Collections.nCopies(2, new MarkSheet.Column("A", BigDecimal.TEN)), List.of(student(ADA, "1", "")));
        assertThatThrownBy(() -> FreshExport.write(Lms.MOODLE, two, false).csv())
                .hasMessageContaining("a blank could erase a grade");
        assertThat(FreshExport.write(Lms.MOODLE, two, true).csv()).endsWith(",1,0\n");
        assertThat(two.plainCsv()).endsWith("Ada Ng,ada@uni.example,ang,S1,1,\n");
    }

    @Test
    void fillsCanvasScalingToItsPointsAndKeepingAnExcusal() {
        GradeFile file = fill("""
                Student;ID;SIS User ID;SIS Login ID;Section;Quiz (1);DFA 1 (4711);Final Score
                ;;;;;;Manual Posting;
                    Points Possible;;;;;5,00;100,00;(read only)
                Ng, Ada;501;;;Lab;1,00;;3
                Cy;503;S3;cy;Lab;;EX;
                Dee;504;S4;dee;Lab;;9,00;
                Student, Test;999;;a1b2;Lab;;;
                """, true);
        assertThat(file.csv())
                .isEqualTo(
                        "Student,ID,SIS User ID,SIS Login ID,Section,DFA 1 (4711)\n\"Ng, Ada\",501,,,Lab,75\nCy,503,S3,cy,Lab,EX\n");
        assertThat(file.leftOut())
                .map(GradeFile.Remark::why)
                .containsExactly("Matches no student of this course", "Not in the uploaded file");
    }

    @Test
    void fillsMoodleInAnyLanguageWithoutItsTimestamp() {
        assertThat(fill("""
                Vorname,Nachname,ID-Nummer,E-Mail-Adresse,"Externes Tool: DFA 1 (Punkte)","Zuletzt aus diesem Kurs geladen"
                Ada,Ng,,ADA@uni.example,-,1797847301
                Cy,C,,cy@uni.example,4.00,1797847301
                """, false).csv())
                .isEqualTo("E-Mail-Adresse,Externes Tool: DFA 1 (Punkte)\nADA@uni.example,7.5\n");
    }

    @Test
    void fillsBlackboardWithItsColumnId() {
        assertThat(fill(
                                "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"Last Access\"\t\"Availability\"\t\"DFA 1 [Total Pts: 20 Score] |90210\"\n"
                                        + "\"=Ng\"\t\"Ada\"\t\"ang\"\t\"\"\t\"\"\t\"Yes\"\t\"Needs Grading\"\n",
                                false)
                        .csv())
                .isEqualTo(
                        "\"Last Name\",\"First Name\",\"Username\",\"Student ID\",\"DFA 1 [Total Pts: 20 Score] |90210\"\n\"'=Ng\",\"Ada\",\"ang\",\"\",\"15\"\n");
    }

    @Test
    void fillsBrightspaceWithoutNames() {
        assertThat(fill("""
                OrgDefinedId,Username,Last Name,Email,DFA 1 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator
                #S1,#ang,Ng,x@uni.example,,#
                """, false).csv())
                .isEqualTo("OrgDefinedId,Username,DFA 1 Points Grade,End-of-Line Indicator\n#S1,#ang,7.5,#\n");
    }

    @Test
    void givesNoMarkWhereTheMatchIsInDoubt() {
        GradeFile file = fill("Email address,ID number,DFA 1 (Real)\nada@uni.example,S3,-\nbo@uni.example,,-\n", false);
        assertThat(file.rows()).containsExactly(List.of("bo@uni.example", "0"));
        assertThat(file.leftOut().get(0).why()).contains("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Student Name,Student ID,Student SIS ID,Email,Section Name\nAda Ng,501,S1,ada@uni.example,A",
                "sep=;\nROSTER 2026\n\nfirst name;LAST NAME;e-mail;Student_Number\n;;;\n Ada ; Ng ;Ada@Uni.Example;=\"S1\"\n",
                "Email\tName\tID\t\nada@uni.example\t\"Ada\nNg\"\tS1\t\t\n",
            })
    void readsRostersAsPeopleSaveThem(String csv) {
        PeopleSheet sheet = read(csv);
        assertThat(sheet.people())
                .map(sheet::person)
                .singleElement()
                .extracting(Person::name, Person::email, Person::studentNumber)
                .containsExactly("Ada Ng", "ada@uni.example", "S1");
    }

    @Test
    void aListOfAddressesNeedsNoHeader() {
        assertThat(read("a@uni.example\nb@uni.example").people()).map(Row::line).containsExactly(1, 2);
    }

    @Test
    void namesWhatCannotBeUsed() {
        assertThatThrownBy(() -> read("name,email\n\"a\nb\",x@y\n\"Jo,j@y\n")).hasMessageContaining("line 4");
        assertThatThrownBy(() -> FilledExport.of(read("name,email\nA,a@b")))
                .hasMessageContaining("not a gradebook export");
        assertThat(new Person("A", "", "=1+1", "", "").fault().orElseThrow()).contains("begins with a letter");
        assertThat(new Person("A", "", "", "2.02611E+11", "").fault().orElseThrow())
                .contains("rounded");
    }
}
