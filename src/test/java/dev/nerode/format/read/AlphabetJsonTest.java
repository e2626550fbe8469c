package dev.nerode.format.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetJsonTest {
    private static List<String> listed(String... entries) {
        return AlphabetJson.read(Json.array(List.of(entries))).symbols();
    }

    @Test
    void aListHasRangesAndLongSymbols() {
        assertThat(listed("if", "0-2", "-", "x-z", "+-*"))
                .containsExactly("if", "0", "1", "2", "-", "x", "y", "z", "+-*");
        assertThatThrownBy(() -> listed("a", "b", "ab")).hasMessageContainingAll("`a`", "`ab`", "prefix");
        assertThatThrownBy(() -> listed("if", "a-z")).hasMessageContainingAll("`i`", "`if`");
        assertThatThrownBy(() -> listed("a b")).hasMessageContaining("space");
        assertThatThrownBy(() -> listed("")).hasMessageContaining("at least one character");
        for (String entry : List.of("9-0", "0-z", "A-z", "0-15")) {
            assertThatThrownBy(() -> listed(entry)).hasMessageContaining("is no range");
        }
    }

    @Test
    void aTextIsAListOnlyWithBracketsAndASpace() {
        assertThat(AlphabetJson.read("[if, 0-1, \",\"]").symbols()).containsExactly("if", "0", "1", ",");
        assertThat(AlphabetJson.read("[[0,1], [1,0]]").symbols()).containsExactly("[0,1]", "[1,0]");
        assertThat(AlphabetJson.read("[01] [10]").symbols()).containsExactly("[01]", "[10]");
        assertThat(AlphabetJson.read("[0-9]").symbols()).containsExactly("[", "0", "-", "9", "]");
        assertThatThrownBy(() -> AlphabetJson.read("if, then")).hasMessageContaining("as a list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"if", "[01]", "[01] [10]", "{ } if", "\" \\ ', x", "( ) [ ] id", "a b"})
    void everyWrittenFormReadsBack(String symbols) {
        Alphabet alphabet = Alphabet.ofSymbols(List.of(symbols.split(" ", -1)));
        assertThat(Alphabet.of(alphabet.text())).isEqualTo(alphabet);
        assertThat(AlphabetJson.read(AlphabetJson.typed(alphabet))).isEqualTo(alphabet);
        assertThat(AlphabetJson.read(AlphabetJson.write(alphabet))).isEqualTo(alphabet);
    }

    private static Optional<String> warning(String typed) {
        return RunTogether.warning(typed, sign -> false, AlphabetJson::list);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            0-9 => [0-9]
            a-zA-Z_ => [a-z, A-Z, "_"]
            [0-9] => [0-9]
            0..9 => [0-9]
            ab. => [a, b]
            01; => [0, 1]
            {ab} => [a, b]
            a,b. => [a, b]
            a|b|c => [a, b, c]
            if,then => [if, then]
            [00][01] => ["[00]", "[01]"]
            ifthenid => [if, then, id]
            """)
    void aListThatWasRunTogetherGetsAWarning(String typed, String list) {
        assertThat(warning(typed)).get().asString().contains("`" + list + "`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ab", "0123456789.+-", "+-01", "01-", "()", "()[]", "[]", "{}", "01#", "ab.@", "01,.", "/*a"})
    void anAlphabetThatIsPlainlyMeantGetsNone(String typed) {
        assertThat(warning(typed)).isEmpty();
    }
}
