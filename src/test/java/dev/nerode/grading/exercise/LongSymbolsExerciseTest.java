package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class LongSymbolsExerciseTest {
    private static final String HEAD = "title: T\nprompt: P\n";
    private static final String BUILD = HEAD + "answer: regex\n";
    private static final String TOKENS = "alphabet: [if, then, x]\n";

    private static Family family(String yaml) {
        return ExerciseFile.family(yaml, path -> "");
    }

    private static Verdict verdict(String yaml, String fields) {
        return family(yaml)
                .first()
                .grade(new Source(Source.Kind.FIELDS, fields))
                .verdict();
    }

    private static List<Fault> warnings(String yaml) {
        return Warnings.of(
                yaml, family(yaml), new Library(List.of(), Library.bundled().folder()));
    }

    @Test
    void columnsNeedNoQuotesInTheAlphabet() {
        Exercise exercise = family(BUILD + """
                        alphabet: [[00], [0, 1], "[10]"]
                        target: {regex: "[00]*[01]"}
                        accepts: ["[00] [01]"]
                        """).first();
        assertThat(exercise.alphabet().symbols()).containsExactly("[00]", "[01]", "[10]");
        assertThat(exercise.accepts()).containsExactly("[00][01]");
    }

    @Test
    void aParameterCountsSymbols() {
        Family family = family(BUILD + TOKENS + "target: {regex: \"{{w}}\"}\nparameters: {w: {length: 2}}");
        assertThat(family.variants())
                .map(variant -> variant.variant().values().get("w"))
                .hasSize(9)
                .contains("ifthen", "xx");
    }

    @Test
    void theShortestWordHasTheFewestSymbols() {
        String yaml = HEAD + TOKENS + "target: {regex: then then + xxx}\ntask: words\ninside: 1\nshortest: true";
        assertThat(verdict(yaml, "in: then then").id()).isEqualTo("equal");
        assertThat(verdict(yaml, "in: then^2").id()).isEqualTo("equal");
        assertThat(verdict(yaml, "in: xxx").id()).isEqualTo("different");
    }

    @Test
    void onlyCommasSeparateWords() {
        String yaml = HEAD + TOKENS + "target: {regex: if x}\ntask: classes";
        assertThat(verdict(yaml, "words: ε, if, if x, then").id()).isEqualTo("equal");
        assertThat(verdict(yaml, "words: ε if ifx then").id()).isEqualTo("unreadable");
    }

    @Test
    void aFullStopIsDoubtedUnlessTheExerciseUsesIt() {
        assertThat(warnings(BUILD + "alphabet: ab.\ntarget: {language: ends(\"a\")}"))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.line()).isEqualTo(4);
                    assertThat(fault.message()).contains("`{a, b, .}`", "`[a, b]`");
                });
        assertThat(warnings(BUILD + "alphabet: ab.\ntarget: {language: ends(\".\")}"))
                .isEmpty();
        assertThat(warnings(BUILD + "alphabet: [a, b, .]\ntarget: {language: ends(\"a\")}"))
                .isEmpty();
    }
}
