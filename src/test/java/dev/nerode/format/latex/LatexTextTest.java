package dev.nerode.format.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexTextTest {
    @TempDir
    Path folder;

    @Test
    void textComesOutAsItWentIn() {
        String special = "\\input{x} 50% #1 a_b & $5 ~ ^^5c }{ a--b <<c>> |";
        String body = String.join(
                "\\\\\n",
                LatexText.of(special),
                LatexText.of("[1] Zoë Łukasz"),
                LatexText.of("* Иван Щукин, 张"),
                LatexText.code("code " + special + " 'q'"));
        assertThat(Pdflatex.compileCleanly(Preamble.around(body), folder).text())
                .startsWith(special + " [1] Zoë Łukasz * [Ivan Shchukin], U+5F20 code " + special + " 'q'");
    }

    @Test
    void everyCharacterCompilesAndLongRunsStayWithinTheMargins() {
        StringBuilder all = new StringBuilder();
        IntStream.concat(IntStream.range(0, 0x530), IntStream.range(0x1d00, 0x2b00))
                .forEach(all::appendCodePoint);
        all.append("张😀𝒫\ud800");
        String body = String.join(
                "\n\n",
                LatexText.of(all.toString()),
                LatexText.code(all.toString()),
                "\\textbf{" + LatexText.of("W".repeat(500) + "²".repeat(500)) + "}",
                LatexText.formula("a^p".repeat(200)),
                LatexText.lines("one\n\n  [two]\n" + "ab".repeat(300)),
                "\\fitted{\\rule{90cm}{200cm}}");
        assertThat(Pdflatex.compileCleanly(Preamble.around(body), folder).text())
                .contains("U+1F600", "∪", "Σ", "[two]");
    }

    @Test
    void aFormulaRaisesItsExponents() {
        assertThat(LatexText.formula("a^p b^(p+1) ∪ ε"))
                .isEqualTo("\\texttt{a\\textsuperscript{p} b\\textsuperscript{p+1} "
                        + "\\ensuremath{\\cup} \\ensuremath{\\varepsilon}}");
        assertThat(LatexText.of("q₁₀²")).isEqualTo("q\\textsubscript{10}\\textsuperscript{2}");
    }

    @Test
    void theCompilerReportsWhatGoesWrong() {
        Pdflatex wide = Pdflatex.compile(Preamble.around("\\rule{30cm}{1pt}{\\nullfont x}"), folder);
        assertThat(wide.overfullBoxes()).hasSize(1);
        assertThat(wide.missingCharacters()).hasSize(1);
        assertThatThrownBy(() -> Pdflatex.compile(Preamble.around("\\unknown"), folder))
                .hasMessageContaining("Undefined control sequence");
    }
}
