package dev.nerode.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.read.InputFormat;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No reader skips text in silence: a meaningful character changes the language, brings a note or is refused. */
class InsertionTest {

    @Test
    void everyFormatThatIsReadHasASample() throws IOException {
        List<String> names = FormatSample.all().stream().map(FormatSample::name).toList();
        assertThat(Stream.of(InputFormat.values()).filter(InputFormat::isRead))
                .map(format -> format.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .allMatch(id -> names.stream().anyMatch(name -> name.startsWith(id)));
    }

    @ParameterizedTest
    @MethodSource("dev.nerode.format.FormatSample#all")
    void anInsertedCharacterIsNeverSkippedInSilence(FormatSample sample) {
        List<String> notes = Answers.assertDenotes(sample.text(), FormatSample.LANGUAGE);
        Property.holds(1000, random -> {
            FormatSample.Insertion insertion = Property.pick(random, sample.insertions());
            String text = sample.with(insertion);
            assertThat(isNoticed(text, notes)).as("%s in%n%s", insertion, text).isTrue();
        });
    }

    private static boolean isNoticed(String text, List<String> notesBefore) {
        Notes notes = new Notes();
        try {
            return Samples.counterexample(
                                    Answers.read(text, "ab", notes).compile(Budget.standard()),
                                    Samples.regex(FormatSample.LANGUAGE))
                            .isPresent()
                    || !notesBefore.containsAll(notes.list());
        } catch (UnreadableException e) {
            return true;
        }
    }
}
