package dev.nerode.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.construction.Handout;
import dev.nerode.format.construction.Lecture;
import dev.nerode.format.latex.Pdflatex;
import dev.nerode.format.latex.Preamble;
import dev.nerode.grading.exercise.GivenStructures;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleHandoutsTest {
    private static Lecture lecture(WorkbenchInput input) {
        return Lectures.of(
                input,
                input.languages(input.operands(), new Notes()),
                new InputGuard(false, GivenStructures.of(List.of())),
                Budget.standard());
    }

    /** TeX starts slowly, so the handouts share one run. Each is in a group, and so sees nothing of the others. */
    private static Pdflatex compile(List<Lecture> lectures, Path folder) {
        List<String> frame = List.of(Preamble.around("BODY").split("BODY", -1));
        return Pdflatex.compileCleanly(
                Preamble.around(lectures.stream()
                        .map(Handout::of)
                        .map(handout -> {
                            assertThat(handout).startsWith(frame.get(0)).endsWith(frame.get(1));
                            return handout.substring(
                                    frame.get(0).length(),
                                    handout.length() - frame.get(1).length());
                        })
                        .collect(Collectors.joining(
                                "\\endgroup\\clearpage\\begingroup\n", "\\begingroup\n", "\\endgroup"))),
                folder);
    }

    private static WorkbenchInput input(String alphabet, String first, String action, String then) {
        return new WorkbenchInput(alphabet, "", first, "", action, "", "", "", then, false, 1);
    }

    @Test
    void everyExampleCompilesWithinItsMargins(@TempDir Path folder) {
        List<Lecture> lectures = Examples.all().stream()
                .flatMap(examples -> Stream.of(examples.first(), examples.second()))
                .map(ExampleHandoutsTest::lecture)
                .toList();
        assertThat(compile(lectures, folder).text())
                .containsSubsequence(lectures.stream()
                        .map(lecture -> lecture.title().replace('\'', '’'))
                        .toList());
    }

    @Test
    void namesAndSymbolsStayText(@TempDir Path folder) {
        String names = """
                {"states":["\\\\input{x}","50%_#&","状態^~$","a name that is much too long"],"input_symbols":["%","#"],
                 "initial_state":"\\\\input{x}","final_states":["50%_#&"],
                 "transitions":{"\\\\input{x}":{"%":"50%_#&","#":"状態^~$"},"50%_#&":{"#":"a name that is much too long"}}}""";
        String text = compile(
                        List.of(
                                lecture(input("", names, "minimize", "arden")),
                                lecture(input("%#&_$", "(%+#)*&_$", "glushkov", "grammar")),
                                lecture(input(
                                        "[00] [01] [10]", "([00]+[01])*[10]", "derivatives", "state-elimination")),
                                lecture(input("01", "value(2) % 7 == 0", "state-elimination", ""))),
                        folder)
                .text();
        assertThat(text).contains("\\input{x}", "a name that is much too long");
    }
}
