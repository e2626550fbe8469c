package dev.nerode.server.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.web.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressListTest {
    private static String people(String text) {
        AddressList list = AddressList.read(text);
        assertThat(list.faults()).isEmpty();
        return list.entries().stream()
                .map(AddressList.Entry::person)
                .map(person -> (person.name().equals(person.email()) ? "" : person.name() + "=") + person.email())
                .collect(Collectors.joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A@U.edu                                       | a@u.edu
            a@u.edu, b@u.edu;c@u.edu d@u.edu;             | a@u.edu / b@u.edu / c@u.edu / d@u.edu
            a@u.edu\tb@u.edu                              | a@u.edu / b@u.edu
            Ada Ng <a@u.edu>, Bo Li <b@u.edu>             | Ada Ng=a@u.edu / Bo Li=b@u.edu
            Ng, Ada <a@u.edu>; Li, Bo <b@u.edu>           | Ng, Ada=a@u.edu / Li, Bo=b@u.edu
            "Ng, Ada" <a@u.edu>, b@u.edu                  | Ng, Ada=a@u.edu / b@u.edu
            "a@u.edu" <a@u.edu>                           | a@u.edu
            'a@u.edu'; 'o'neil@u.edu'                     | a@u.edu / o'neil@u.edu
            Dr. A.B. O'Neil (a@u.edu)                     | Dr. A.B. O'Neil=a@u.edu
            Ada Ng [mailto:a@u.edu]                       | Ada Ng=a@u.edu
            Ada Ng: a@u.edu                               | Ada Ng=a@u.edu
            17\tAda\tNg\ta@u.edu\tTuesdays                | Ada Ng=a@u.edu
            a@u.edu\tZoë Öz                               | Zoë Öz=a@u.edu
            Ada,Ng,a@u.edu,007                            | Ada Ng=a@u.edu
            "Ada Ng";"a@u.edu"                            | Ada Ng=a@u.edu
            """)
    void readsWhatMailProgramsAndSpreadsheetsCopy(String line, String expected) {
        assertThat(people(line)).isEqualTo(expected);
    }

    @Test
    void skipsAHeadingBlankLinesAndRepeats() {
        assertThat(people("\nName\tE-mail\n\t\na@u.edu\nAda Ng\tA@u.edu\n")).isEqualTo("Ada Ng=a@u.edu");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bo Li                              | has no e-mail address
            b@u                                | is not an e-mail address
            b@@u.edu                           | is not an e-mail address
            b @u.edu                           | is not an e-mail address
            b.u.edu, c@u.edu                   | neither a name nor
            c@u.edu, b.u.edu                   | neither a name nor
            Bo <bu>, Cy <c@u.edu>              | neither a name nor
            Cy <c@u.edu>, Bo Li                | has no e-mail address after it
            Bo\tb@u.edu\tb@home.example        | more than one address
            """)
    void aDoubtfulLineIsAFaultWithItsNumber(String line, String reason) {
        assertThat(AddressList.describe(AddressList.read("a@u.edu\n\n" + line).faults()))
                .startsWith("Line 3: ")
                .contains(reason);
    }

    @Test
    void longLinesAreFaultsAndLongListsAreRefused() {
        for (String piece : List.of("a", "a ", ", a", "@", "<", ":", "a@u.edu.")) {
            assertThat(AddressList.read("x" + piece.repeat(90_000 / piece.length()) + "x a@u.edu")
                            .faults())
                    .hasSize(1);
        }
        String many = IntStream.range(0, 201).mapToObj(i -> i + "@u.edu").collect(Collectors.joining(","));
        for (String text : List.of(many, " ", "a".repeat(100_001))) {
            assertThatThrownBy(() -> AddressList.read(text)).isInstanceOf(Refusal.class);
        }
    }
}
