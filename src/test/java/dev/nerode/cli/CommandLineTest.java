package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.Answers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void compareExitsByVerdict() {
        assertThat(Invocation.of("compare", "(a+b)*", "(a*b*)*")).isEqualTo(new Invocation(0, "equal\n", ""));
        Invocation different = Invocation.of("compare", "(a+b)*a", "a*", "--json");
        assertThat(different.exitCode()).isEqualTo(1);
        assertThat(different.out())
                .isEqualTo(
                        "{\"verdict\":\"different\",\"counterexample\":\"\",\"missing\":\"ba\",\"extra\":\"\",\"notes\":[]}\n");
        Invocation unreadable = Invocation.of("compare", "a", "b", "--alphabet", "a");
        assertThat(unreadable.exitCode()).isEqualTo(2);
        assertThat(unreadable.err()).contains("The answer cannot be read", "`b`");
    }

    @Test
    void compareTakesFilesAndDialects() throws IOException {
        Path file = Files.writeString(folder.resolve("answer"), Answers.jflap("p~a~q", "q~a~q"));
        assertThat(Invocation.of("compare", "a+", file, "--dialect", "sipser").exitCode())
                .isZero();
        assertThat(Invocation.of("compare", "ends(\"a\")", "(a+b)*a").exitCode())
                .isZero();
        assertThat(Invocation.of("compare", "a", "folder/typo.tx").exitCode()).isEqualTo(2);
        assertThat(Invocation.of("grade", "exercises/closure/star.yaml", file, "typo.txt")
                        .exitCode())
                .isEqualTo(2);
        assertThat(Invocation.of("compare", "a", "typo.jff").err()).contains("There is no file `typo.jff`");
        assertThat(Invocation.of("compare", "a", "a", "--dialect", "perl").err())
                .contains("no dialect `perl`");
    }

    @Test
    void withoutAnAlphabetBothSidesGiveItsSymbols() {
        assertThat(Invocation.of("compare", "Σ", "b+a").exitCode()).isZero();
        assertThat(Invocation.of("compare", "Σ*", "ε").out())
                .startsWith("equal")
                .contains("taken to be `{}`");
        assertThat(Invocation.of("compare", "steps", "st").exitCode()).isEqualTo(1);
        assertThat(Invocation.of("compare", "hello", "hllo").exitCode()).isEqualTo(1);
        assertThat(Invocation.of("compare", "(e+a)", "a?").exitCode()).isZero();
    }

    @Test
    void aBadLineNeverStopsTheBatch() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "a*");
        Path batch = Files.writeString(folder.resolve("batch.jsonl"), """
                {"id":1,"target":{"regex":"a*"},"answer":{"file":"a.txt"},"unknown":true}
                not json

                []
                {"id":"x","target":{"file":"gone"},"answer":{"regex":"a"}}
                {"id":"y","target":{"regex":null},"answer":7}
                {"id":"last","alphabet":["b","a"],"target":{"language":"length == 1"},"answer":{"regex":"∅"}}""", StandardCharsets.UTF_16);
        List<JsonNode> results = Invocation.of("compare", "--batch", batch).results();
        assertThat(results)
                .map(result -> result.path("id").asText() + " "
                        + result.path("verdict").asText())
                .containsExactly(
                        "1 equal", "null unreadable", " unreadable", "x unreadable", "y unreadable", "last different");
        assertThat(results.get(5).path("counterexample").asText()).isEqualTo("b");
    }

    @Test
    void checkReportsFileAndLine() throws IOException {
        assertThat(Invocation.of("check", "exercises")).returns(0, Invocation::exitCode);
        Path bad = Files.writeString(
                folder.resolve("bad.yaml"), "title: T\nprompt: P\nalphabet: a\ntarget: {regex: b}\nanswer: dfa\n");
        Path set = Files.writeString(
                folder.resolve("set.yaml"), "title: T\ndescription: D\nexercises:\n - bad\n - gone\n");
        Invocation check = Invocation.of("check", folder);
        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out())
                .contains(bad + ":4: target:", set + ":5: exercises: There is no file `gone.yaml`", "2 with faults");
        assertThat(Invocation.of("check", folder.resolve("nowhere")).exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"serve", "compare", "grade", "check"})
    void everyCommandHasHelp(String command) {
        assertThat(Invocation.of("--help").out()).contains(command);
        Invocation help = Invocation.of(command, "--help");
        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).contains("nerode " + command);
    }

    @Test
    void misuseGetsAShortAnswer() {
        assertThat(Invocation.of("compar").err()).contains("compare").hasLineCount(3);
        assertThat(Invocation.of("compare", "a").exitCode()).isEqualTo(2);
        assertThat(Invocation.of("--port", "70000").err()).contains("from 0 to 65535");
    }
}
