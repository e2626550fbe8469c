package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @Test
    void aRegexBecomesItsMinimalDfa() {
        assertThat(Invocation.of("convert", "(a+b)*a", "--to", "table").out()).isEqualTo("""
                    state  a   b
                ->  q0     q1  q0
                  * q1     q1  q0
                """);
    }

    @Test
    void theExtensionChoosesTheFormatAndTheInputIsSafe(@TempDir Path folder) {
        Path file = folder.resolve("out.jff");
        assertThat(Invocation.of("convert", "ab*", "-o", file).exitCode()).isZero();
        assertThat(Invocation.of("compare", "ab*", file).out()).isEqualTo("equal\n");
        assertThat(Invocation.of("convert", file, "--to", "dot", "-o", file).err())
                .contains("would replace the input");
        assertThat(Invocation.of("convert", file, "--to", "png").err())
                .hasLineCount(1)
                .contains("no format `png`");
        assertThat(Invocation.of("convert", "Σ*aΣ^{40}b", "--to", "json").err())
                .hasLineCount(1)
                .contains("work limit");
    }
}
