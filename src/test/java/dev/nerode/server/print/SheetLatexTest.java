package dev.nerode.server.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.latex.Pdflatex;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.Tasks;
import dev.nerode.server.load.Memo;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetLatexTest {
    static final Memo.Turn AT_ONCE = Supplier::get;

    private static final String AWKWARD = "\\input{x} 50% #1 a_b & } Zoë Иван 张";
    private static final String AS_PRINTED = "\\input{x} 50% #1 a_b & } Zoë [Ivan] U+5F20";

    @TempDir
    Path folder;

    /** The pumping task has two games, and each is a class. */
    private static List<Exercise> oneOfEachTask() {
        Map<Class<?>, Exercise> firsts = new LinkedHashMap<>();
        Library.bundled()
                .entries()
                .forEach(entry -> firsts.putIfAbsent(entry.exercise().task().getClass(), entry.exercise()));
        assertThat(firsts).hasSize(Tasks.ALL.size() + 1);
        return List.copyOf(firsts.values());
    }

    private static List<Problem> problems(List<Exercise> exercises, boolean solutions) {
        return IntStream.range(0, exercises.size())
                .mapToObj(i -> Problem.of(i + 1, BigDecimal.TEN, exercises.get(i), solutions, AT_ONCE))
                .toList();
    }

    static String latex(List<Exercise> exercises, boolean solutions) {
        Sheet.Copy copy = new Sheet.Copy(
                "",
                List.of(new Sheet.Fact("Due", "Monday")),
                IntStream.range(0, exercises.size()).boxed().toList());
        return latex(new Sheet(
                "Theory",
                "Homework",
                "Work alone.",
                problems(exercises, solutions),
                List.of(copy),
                solutions,
                !solutions));
    }

    private static String latex(Sheet sheet) {
        return new SheetLatex(sheet, new LimitedTurn(AT_ONCE, Duration.ofDays(1)))
                .parts()
                .collect(Collectors.joining());
    }

    private static Exercise exercise(String yaml) {
        return new ExerciseText(yaml, Map.of()).compile().first();
    }

    @Test
    void everyTaskIsWordedForPaperAndGivesNothingAway() {
        String text =
                Pdflatex.compileCleanly(latex(oneOfEachTask(), false), folder).text();
        assertThat(text)
                .contains("Name:", "Work alone.", "21. ", "10 points", "For every split", "Tick every word", "Arden")
                .doesNotContain("Solution", "Type ", "eps ", "moves in a game", "U+");
        for (Exercise exercise : oneOfEachTask()) {
            exercise.target()
                    .ifPresent(target ->
                            assertThat(text).doesNotContain(target.text().strip()));
        }
    }

    @Test
    void everyTaskHasItsSolution() {
        String text =
                Pdflatex.compileCleanly(latex(oneOfEachTask(), true), folder).text();
        assertThat(text.split("Solution to ", -1)).hasSize(oneOfEachTask().size() + 1);
        assertThat(text)
                .contains("Homework: solutions", "The words that lead to it")
                .doesNotContain("Name:", "found no model answer", "U+");
    }

    @Test
    void thePumpingSolutionAnswersEverySplit() {
        Exercise unequal = Library.bundled()
                .find("non-regularity/unequal-counts")
                .orElseThrow()
                .exercise();
        // In a^3 b^9 the gap is 6, so a y of k symbols needs the exponent 1 + 6/k.
        assertThat(PaperSolution.of(unequal, AT_ONCE).lines())
                .containsExactly(
                        "The word `a^3 b^9`.",
                        "The exponent i = 3 if (x, y) is (`ε`, `aaa`).",
                        "The exponent i = 4 if (x, y) is (`ε`, `aa`) or (`a`, `aa`).",
                        "The exponent i = 7 if (x, y) is (`ε`, `a`), (`a`, `a`) or (`aa`, `a`).");
    }

    @Test
    void anAutomatonThatIsTooLargeToDrawIsATable() {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> "    " + (i == 0 ? "->*" : "") + "s" + i + " s" + (i + 1) % 60 + "\n")
                .collect(Collectors.joining("", "     a\n", ""));
        Exercise cycle = exercise("title: T\nprompt: P\nalphabet: a\ntask: minimize\ngiven:\n  table: |2\n" + rows);
        assertThat(Pdflatex.compileCleanly(latex(List.of(cycle), false), folder).text())
                .contains("→*s0 s1", "s59 s0", "marks an initial state");
    }

    @Test
    void anyTextCompilesAndStaysText() {
        String markdown = String.join(
                "\n\n",
                "# Heading #1 `%`",
                "Plain " + AWKWARD + " $\\input{notes}$ $$\\write16{x}$$ $x^2$ <b>html</b> ![a cat](cat.png)",
                "*one\n&#32;\ntwo $$y$$*  \nthree [the book](https://example.org/" + "a_b%20#".repeat(40) + ")",
                "- [x]\n  - b\n    - c\n      - d\n        - e\n          - f\n            - deepest",
                "1. a\n\n   30. thirtieth\n-\n",
                ">",
                "> ".repeat(9) + "quoted",
                "| [a] | *b* |\n|-|-|\n| $$z$$ | " + "long cell ".repeat(30) + "|\n| short |",
                "|" + "h|".repeat(40) + "\n|" + "-|".repeat(40),
                "```\n\\end{document}\n\n" + "x".repeat(300) + "\n```",
                "```\n```",
                "---",
                "<div>\n\\bye\n</div>",
                "The end.");
        Exercise exercise =
                exercise("title: " + quoted(AWKWARD) + "\nprompt: " + quoted(markdown) + "\n" + """
                alphabet: ['#', '%', 'я', '张']
                task: minimize
                given:
                  automaton:
                    states: ['\\input', 'a_b}', '张я']
                    initial: '\\input'
                    accepting: ['a_b}', '张я']
                    transitions: [['\\input', '#', 'a_b}'], ['\\input', '%', '张я'], ['\\input', 'я', '张я'], ['\\input', '张', '张я']]
                solution:
                  explanation:\s""" + quoted(markdown));
        List<Sheet.Copy> copies = List.of(
                new Sheet.Copy(AWKWARD, List.of(new Sheet.Fact("Section", AWKWARD)), List.of(0)),
                new Sheet.Copy("W".repeat(200), List.of(), List.of(0)));
        Sheet sheet = new Sheet(AWKWARD, AWKWARD, markdown, problems(List.of(exercise), true), copies, true, false);
        assertThat(Pdflatex.compileCleanly(latex(sheet), folder).text())
                .contains("Name: " + AS_PRINTED, "Section: " + AS_PRINTED, "1. " + AS_PRINTED, "Plain " + AS_PRINTED)
                .contains("\\input{notes}", "\\write16{x}", "<b>html</b>", "\\end{document}", "\\bye")
                .contains("deepest", "30. thirtieth", "quoted", "[Image: a cat]", "The end.");
    }

    private static String quoted(String text) {
        return Json.object().textNode(text).toString();
    }
}
