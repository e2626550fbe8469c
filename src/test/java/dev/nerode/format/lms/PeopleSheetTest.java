package dev.nerode.format.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.sheet.Workbooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeopleSheetTest {
    private static PeopleSheet read(String text) {
        return PeopleSheet.read(text.getBytes(UTF_8)).get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"First name\":\"Last name\":\"Email address\":\"Quiz: A, B (Real)\"\nAda:Ng:ada@uni.example:7,50\n",
                "Name:E-mail\nAda Ng:ada@uni.example\n",
                "Ada Ng:ada@uni.example\n",
                "Course: Theory\nTerm: Spring\nTeacher: Roy\nName,Email\nAda Ng,ada@uni.example\n",
                "Ada Ng,ada@uni.example\n",
                "Name;Email;Seen (hh:mm:ss:ms)\nAda Ng;ada@uni.example;10:15:00:00\n",
            })
    void colonsSeparateOnlyWhereTheyAreMeantTo(String text) {
        PeopleSheet sheet = read(text);
        assertThat(sheet.people())
                .map(sheet::person)
                .containsExactly(new Person("Ada Ng", "ada@uni.example", "", "", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Émile Post | POST, Emile | true",
                "Anne-Marie Roy | Roy, Anne Marie | true",
                "Sam O’Neil | ONeil, Sam | true",
                "J.R. Myhill | Myhill, J. R. | true",
                "Ada Ng | Ada Ngo | false",
                "Ann Abel | Anna Bel | false",
            })
    void twoRowsForOneAddressMayWriteTheNameDifferently(String one, String other, boolean same) {
        Person first = new Person(one, "a@uni.example", "", "", "");
        assertThat(first.conflictWith(new Person(other, "a@uni.example", "", "", ""))
                        .isEmpty())
                .isEqualTo(same);
    }

    @Test
    void aWorkbookMayHaveAColumnWithoutAHeading() {
        PeopleSheet sheet = PeopleSheet.read(Workbooks.ods("Name|Email|Major", "Ada|ada@uni.example|CS||ask her"))
                .get(0);
        assertThat(sheet.faults()).isEmpty();
        assertThat(sheet.people()).hasSize(1);
        assertThat(sheet.unused()).containsExactly("Major", "Column 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Teacher                      | true
            TA                           | true
            T.A.                         | true
            TaEnrollment                 | true
            INSTRUCTOR                   | true
            Non-editing teacher          | true
            editingteacher               | true
            Teaching Assistant           | true
            Student Assistant            | true
            Course Builder               | true
            Designer                     | true
            Observer                     | true
            Trainer/in                   | true
            Manager, Teacher             | true
            Student, Non-editing teacher | false
            Student                      | false
            StudentEnrollment            | false
            Teilnehmer/in                | false
            Data science student         | false
            Auditor                      | false
            ''                           | false
            """)
    void tellsStaffByTheirRole(String role, boolean staff) {
        PeopleSheet sheet = read("Email,Roles\nada@uni.example,\"" + role + "\"\n");
        assertThat(sheet.people()).map(sheet::isStaff).isEqualTo(List.of(staff));
    }
}
