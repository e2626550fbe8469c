package dev.nerode.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.List;

/** Builds and reads answer files for tests. */
public final class Answers {
    private Answers() {}

    /**
     * A JFLAP 7 file with states p (initial) and q (accepting). Each arrow is from, label and to, joined by {@code ~}.
     */
    public static String jflap(String... arrows) {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>&#13;
                <type>fa</type><automaton>
                <state id="p" name="p"><x>50.0</x><y>60.0</y><initial/></state>
                <state id="q" name="q"><x>250.0</x><y>60.0</y><final/></state>
                """);
        for (String arrow : arrows) {
            String[] parts = arrow.split("~", -1);
            xml.append("<transition><from>%s</from><to>%s</to><read>%s</read></transition>\n"
                    .formatted(parts[0], parts[2], parts[1]));
        }
        return xml + "</automaton></structure>";
    }

    public static Description read(String content, String alphabet, Notes notes) {
        return Sources.read(Source.file(content), Dialect.TEXTBOOK).over(Alphabet.of(alphabet), notes);
    }

    public static NamedAutomaton automaton(String content) {
        return ((Description.OfAutomaton) read(content, "ab", new Notes())).automaton();
    }

    /** Checks a file over {a, b} against a regex in the programmer dialect, and returns the notes. */
    public static List<String> assertDenotes(String content, String regex) {
        Notes notes = new Notes();
        assertThat(Samples.counterexample(read(content, "ab", notes).compile(Budget.standard()), Samples.regex(regex)))
                .as(content)
                .isEmpty();
        return notes.list();
    }

    public static void assertRefused(String content, String... says) {
        assertThatThrownBy(() -> read(content, "ab", new Notes()))
                .as(content)
                .isInstanceOf(UnreadableException.class)
                .hasMessageContainingAll(says);
    }
}
