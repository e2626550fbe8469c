package dev.nerode.theory.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spaces between a regex's tokens never make a part of it look like the prose or the number around a regex. */
class SpacingTest {
    private static void assertSame(String typed, String meant, Dialect dialect, Alphabet alphabet) {
        assertThat(Samples.counterexample(
                        Samples.compile(RegexParser.parse(typed, dialect, alphabet, new Notes()), alphabet),
                        Samples.compile(RegexParser.parse(meant, dialect, alphabet, new Notes()), alphabet)))
                .as("%s in %s", typed, dialect)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            01; TEXTBOOK; (01)* + (10)*; (01)*+(10)*
            01; SIPSER; (10)* (0 ∪ 11); (10)*(0∪11)
            ab; TEXTBOOK; (a)* b; a*b
            ab; PROGRAMMER; a.* b; a.*b
            01; TEXTBOOK; **1.** 0*; 0*
            ab; TEXTBOOK; **(a)** b*; b*
            ab; TEXTBOOK; (c) b*; b*
            """)
    void aStarredGroupAtTheStartIsNoItemNumber(String symbols, Dialect dialect, String typed, String meant) {
        assertSame(typed, meant, dialect, Alphabet.of(symbols));
    }

    @Test
    void spacesBetweenTokensChangeNothing() {
        Property.holds(4000, random -> {
            Alphabet alphabet = Alphabet.of(Property.pick(random, List.of("01", "ab", "012", "a1")));
            Dialect dialect = Property.pick(random, List.of(Dialect.values()));
            String text = written(random, alphabet, dialect, 1 + random.nextInt(5));
            String spaced = text.chars()
                    .mapToObj(c -> Character.toString(c) + (random.nextInt(3) == 0 ? " " : ""))
                    .collect(Collectors.joining());
            assertSame(spaced, text, dialect, alphabet);
        });
    }

    private static String written(Random random, Alphabet alphabet, Dialect dialect, int symbols) {
        String inner;
        if (symbols == 1) {
            inner = random.nextInt(6) > 0
                    ? Property.pick(random, alphabet.symbols())
                    : dialect == Dialect.PROGRAMMER ? "." : "Σ";
        } else {
            int left = 1 + random.nextInt(symbols - 1);
            inner = written(random, alphabet, dialect, left)
                    + (random.nextInt(3) > 0 ? "" : dialect == Dialect.TEXTBOOK ? "+" : "|")
                    + written(random, alphabet, dialect, symbols - left);
        }
        return Property.pick(random, List.of("R", "R", "R", "(R)", "(R)*", "R*"))
                .replace("R", inner)
                .replace("**", "*");
    }
}
