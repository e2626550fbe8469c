package dev.nerode.format.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatexMathsTest {
    private static final List<String> USUAL = List.of(
            "\\{w \\in \\Sigma^* \\mid |w|_a \\equiv 1 \\pmod 3\\}",
            "\\hat\\delta(q_0', w) ∈ F ∪ ∅",
            "\\left\\{ \\frac12 \\middle| \\sqrt[3]{n} \\right.",
            "p \\xrightarrow[b]{a} q \\text{ if 50\\% of é}",
            "\\begin{cases} 1 & \\text{if } n \\in \\N \\\\ [0] & \\bigl( x \\bigr) \\end{cases}",
            "\\begin{array}{l|c} a & b \\\\ \\hline * & d \\end{array}");

    @TempDir
    Path folder;

    @Test
    void aFormulaKeepsItsMeaning() {
        assertThat(LatexMaths.inline("\\{a^nb^n \\mid n ≥ 0\\}")).isEqualTo("$\\{a^{n}b^{n}\\mid n\\ge 0\\}$");
        assertThat(USUAL).allSatisfy(tex -> assertThat(LatexMaths.inline(tex)).startsWith("$"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\input{notes}",
                "\\immediate\\write16{x}",
                "\\text{\\input{notes}}",
                "\\csname input\\endcsname",
                "\\def\\x{\\x}\\x",
                "^^5cinput",
                "\\begin{input}notes\\end{input}",
                "\\end{document}",
                "a % b",
                "a^b^c",
                "{a",
                "a}",
                "a & b",
                "\\left( a",
                "\\frac{a}",
                "a\\",
                "{{{{{{{{{{a}}}}}}}}}}"
            })
    void anythingElseIsPrintedAsItsSource(String tex) {
        assertThat(LatexMaths.inline(tex)).isEqualTo(LatexText.code(tex));
        assertThat(LatexMaths.displayed(tex)).isEqualTo(LatexText.code(tex));
    }

    @Test
    void everyAllowedCommandCompilesAndLongFormulasFit() {
        List<String> formulas = new ArrayList<>(USUAL);
        Stream.of(MathsCommands.PLAIN, MathsCommands.ONE_ARGUMENT, MathsCommands.TWO_ARGUMENTS, MathsCommands.TEXTS)
                .forEach(names -> names.forEach(name -> formulas.add("\\" + name + "{A}{B}^2_i")));
        MathsCommands.SIZES.forEach(size -> formulas.add("\\" + size + "("));
        MathsCommands.DELIMITERS.forEach(sign -> formulas.add("\\left" + sign + " x \\right" + sign));
        MathsCommands.COLUMNS.forEach((name, columns) ->
                formulas.add("\\begin{" + name + "}" + "a&".repeat(columns - 1) + "b\\\\c\\end{" + name + "}"));
        formulas.add("ab".repeat(200));
        formulas.add("\\text{" + "many words ".repeat(40) + "}");
        assertThat(formulas)
                .allSatisfy(tex -> assertThat(LatexMaths.inline(tex)).startsWith("$"));
        Pdflatex.compileCleanly(document(formulas), folder);
    }

    @Test
    void randomFormulasCompile() {
        List<String> pieces = new ArrayList<>(List.of(
                "a",
                "1",
                "{",
                "}",
                "{",
                "}",
                "^",
                "_",
                "'",
                "′",
                "²",
                "[",
                "]",
                "*",
                "&",
                "\\\\",
                " ",
                "\n\n",
                "~",
                "\"",
                "`",
                "ε",
                "≢",
                "ℕ",
                "é",
                "я",
                "张",
                "\\left(",
                "\\right)",
                "\\text{a}",
                "\\big|",
                "\\ ",
                "\\frac",
                "\\overset",
                "\\begin{aligned}",
                "\\end{aligned}",
                "\\not",
                "\\dots",
                "\\sum",
                "\\displaystyle"));
        List<String> commands = Stream.concat(MathsCommands.PLAIN.stream(), MathsCommands.ONE_ARGUMENT.stream())
                .sorted()
                .toList();
        Random random = new Random(1);
        List<String> formulas = Stream.generate(() -> random.ints(1 + random.nextInt(7), 0, 3)
                        .mapToObj(kind -> kind == 0
                                ? "\\" + commands.get(random.nextInt(commands.size())) + " "
                                : pieces.get(random.nextInt(pieces.size())))
                        .collect(Collectors.joining()))
                .filter(tex -> LatexMaths.inline(tex).startsWith("$"))
                .limit(Integer.getInteger("formulas", 1500))
                .toList();
        assertThat(Pdflatex.compile(document(formulas), folder).overfullBoxes()).isEmpty();
    }

    private static String document(List<String> formulas) {
        return Preamble.around(formulas.stream()
                .map(tex -> "A " + LatexMaths.inline(tex) + " b " + LatexMaths.displayed(tex))
                .collect(Collectors.joining("\n\n")));
    }
}
