package dev.nerode.format.maths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.theory.automata.Alphabet;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ab; (a+b)*abb; $(a+b)^{*}abb$",
                "ab; q12; $q_{12}$",
                "q1; q1; $q1$",
                "ab; a X[r0] + ε; $a\\ X_{r_{0}}+\\varepsilon $",
                "ab; a^+b^{3}; $a^{+}b^{3}$",
                "ab; a⁺*; $a^{+}{}^{*}$",
                "ab; S -> aS | b; $S\\to aS\\mid b$",
                "a*; a*^*; $a\\text{\\texttt{*}}^{*}$",
                "ab; Matches ε; Matches \\ensuremath{\\varepsilon}",
                "ab; Identity: rε = r; Identity: $r\\varepsilon =r$"
            })
    void setsACellAsATextbookWould(String alphabet, String cell, String tex) {
        assertThat(new Typesetter(Alphabet.of(alphabet)).cell(cell).tex()).isEqualTo(tex);
    }

    @Test
    void markupStaysText() {
        String html =
                new Typesetter(Alphabet.of("<&")).prose("<b> and `<i>&amp;`").html();
        assertThat(Jsoup.parse(html).text()).isEqualTo("<b> and <i>&amp;");
        assertThat(Jsoup.parse(html).select("b, i")).isEmpty();
    }
}
