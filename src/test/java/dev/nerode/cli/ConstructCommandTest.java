package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.latex.Pdflatex;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstructCommandTest {
    @Test
    void printsAHandoutThatCompiles(@TempDir Path folder) {
        Invocation handout = Invocation.of("construct", "minimize", "ends(\"ab\")", "--latex");
        assertThat(Pdflatex.compileCleanly(handout.out(), folder).text())
                .containsSubsequence("Minimising", "splits off from", "Why no fewer will do");
    }

    @Test
    void printsOneFormatAtATime() {
        Invocation both = Invocation.of("construct", "thompson", "a", "--latex", "--json");
        assertThat(both.exitCode()).isEqualTo(2);
        assertThat(both.err()).contains("not both");
    }
}
