package dev.nerode.server.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.latex.Pdflatex;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every variant of every bundled exercise. It is slow, so it runs only when asked, and leaves its PDFs in target. */
@EnabledIfSystemProperty(named = "sheets", matches = "all")
class BundledSheetsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void compileWithinTheMargins(boolean solutions) throws IOException {
        List<Exercise> exercises = Library.bundled().entries().stream()
                .flatMap(entry -> entry.family().variants().stream())
                .toList();
        Path folder = Files.createDirectories(Path.of("target", solutions ? "solutions" : "sheets"));
        Pdflatex compiled = Pdflatex.compileCleanly(SheetLatexTest.latex(exercises, solutions), folder);
        assertThat(compiled.text()).contains(exercises.size() + ". ").doesNotContain("U+", "found no model answer");
    }
}
