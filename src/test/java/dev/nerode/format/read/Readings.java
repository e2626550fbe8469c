package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static org.assertj.core.api.Assertions.assertThat;

/** Checks a file's language over {a, b} together with its notes. */
final class Readings {
    private Readings() {}

    static void assertClean(String content, String regex) {
        assertThat(assertDenotes(content, regex)).as(content).isEmpty();
    }

    static void assertNoted(String content, String regex, String... says) {
        assertThat(String.join("\n", assertDenotes(content, regex))).as(content).contains(says);
    }
}
