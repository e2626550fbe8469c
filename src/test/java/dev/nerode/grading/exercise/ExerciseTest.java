package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExerciseTest {
    private static final String HEAD = "title: T\nprompt: P\nalphabet: ab\n";

    private static Exercise read(String yaml) {
        return ExerciseFile.read(yaml, SourceJson.NO_FILES);
    }

    private static Exercise endsInA(String rest) {
        return read(HEAD + "target:\n  language: ends(\"a\")\n" + rest);
    }

    private static List<String> faults(String yaml) {
        try {
            return List.of("sound: " + read(yaml).title());
        } catch (UnsoundFileException e) {
            return e.faults().stream().map(fault -> fault.in("x")).toList();
        }
    }

    @Test
    void readsWordsAsText() {
        Exercise exercise = read("""
                title: 007
                prompt: no
                alphabet: [0, 1, n, o]
                target: {automaton: {states: [p], initial: [p], accepting: [p], transitions: [[p, 0, p], [p, 1, p]]}}
                answer: [dfa, regex]
                accepts: [010, "", ε]
                rejects: no
                points: 2.5
                """);
        assertThat(exercise.title()).isEqualTo("007");
        assertThat(exercise.accepts()).containsExactly("010", "");
        assertThat(exercise.rejects()).containsExactly("no");
        assertThat(exercise.points()).isEqualByComparingTo("2.5");
    }

    @Test
    void reportsEveryFaultWithItsLine() {
        assertThat(faults(HEAD + """
                target:
                  regex: (a+b)*a
                anwser: dfa
                accepts:
                  - ba
                  - ab
                rejects: [c]
                points: many
                """))
                .containsExactly(
                        "x:1: The key `answer` is missing.",
                        "x:6: There is no key `anwser`. Did you mean `answer`?",
                        "x:9: accepts: The target rejects `ab`. Correct the example or the target.",
                        "x:10: rejects: `c` is not in the alphabet `{a, b}`.",
                        "x:11: points: It must be a number such as 10 or 2.5.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            target: {regex: a(} ~ x:5: target: At character 2
            target: {regx: a} ~ Did you mean `regex`?
            target: {regex: a, language: all} ~ exactly one
            target: {regex: ! + a} ~ needs quotes
            target: {regex: *a} ~ needs quotes
            target: {language: length % 2000000011 == 0} ~ too large
            target: [ ~ not valid YAML
            accepts: a #b ~ x:5: YAML takes the `#`
            title: again ~ x:5: The key `title` appears twice
            """)
    void refusesAnUnsoundFile(String line, String says) {
        assertThat(faults(HEAD + "answer: dfa\n" + line)).anyMatch(fault -> fault.contains(says));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a, b", "a,b", "{a, b}"})
    void refusesAnAlphabetThatMightBeASet(String alphabet) {
        assertThat(faults("title: T\nprompt: P\nalphabet: " + alphabet + "\ntarget: {regex: a}\nanswer: dfa"))
                .singleElement()
                .asString()
                .contains("x:3:", "[a, b]");
    }

    @Test
    void opensATargetFileBesideTheExercise(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("key.jff"), Answers.jflap("p~a~q"));
        Files.writeString(
                folder.resolve("e.yaml"), HEAD + "answer: regex\ntarget: {file: key.jff}", StandardCharsets.UTF_16);
        assertThat(ExerciseFile.read(folder.resolve("e.yaml"))
                        .first()
                        .grade(Source.regex("a"))
                        .credit())
                .isEqualTo(Credit.FULL);
    }

    @Test
    void aBrokenRuleAlsoSaysWhetherTheLanguageIsRight() {
        Source guessing = Source.file("a b\n->s s,t s\n*t - -");
        assertThat(endsInA("answer: nfa").grade(guessing).verdict().isRight()).isTrue();
        assertThat(endsInA("answer: dfa").grade(guessing).verdict())
                .isEqualTo(new Verdict.BreaksRule(
                        "This is not a DFA: `s` has more than one arrow for `a`. Its language is right.",
                        Optional.empty()));
        assertThat(endsInA("answer: nfa\nmaxStates: 1").grade(guessing).toJson())
                .contains("2 states, but at most 1");
        assertThat(endsInA("answer: nfa\ncomplete: true").grade(guessing).toJson())
                .contains("`t` has no arrow for `a`");
        Grade wrongForm = endsInA("answer: [dfa, grammar]").grade(Source.regex("a"));
        assertThat(wrongForm.toJson())
                .contains("asks for a DFA or a regular grammar", "wrong too", "\"counterexample\":\"aa\"");
        assertThat(wrongForm.credit().percent()).isZero();
    }

    @Test
    void aSpareRowOfTheFormIsNoState() {
        List<TransitionTable.Row> rows = List.of(
                new TransitionTable.Row("s", true, false, List.of("s,t", "s")),
                new TransitionTable.Row("t", false, true, List.of("", "")),
                new TransitionTable.Row("q2", false, false, List.of("", "")));
        assertThat(endsInA("answer: nfa\nmaxStates: 2")
                        .grade(new TransitionTable(List.of("a", "b"), rows).toSource())
                        .credit())
                .isEqualTo(Credit.FULL);
    }

    @Test
    void anIncompleteDfaHasADeadState() {
        assertThat(read(HEAD + "target: {regex: ab}\nanswer: dfa")
                        .grade(Source.file("a b\n->s t -\nt - u\n*u - -"))
                        .credit())
                .isEqualTo(Credit.FULL);
    }

    @Test
    void aConditionIsNoAnswer() {
        assertThat(endsInA("answer: regex")
                        .grade(new Source(Source.Kind.LANGUAGE, "ends('a')"))
                        .verdict()
                        .id())
                .isEqualTo("breaks-rule");
    }

    @Test
    void overBudgetIsUndecidedAndNeverWrong() {
        Exercise exercise = read(HEAD + "target: {language: all}\nanswer: regex");
        Verdict verdict = exercise.grade(Source.regex("(Σ?)^{60000}Σ*")).verdict();
        assertThat(verdict).isInstanceOf(Verdict.Undecided.class);
        assertThat(verdict.isJudged()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Σ*a", "a*", "e+Σ*a", "a(", "a b\n->s s s"})
    void aStoredResultComesBackWhole(String answer) {
        Grade grade = endsInA("answer: regex").grade(Source.file(answer));
        assertThat(Grade.fromJson(grade.toJson()))
                .usingRecursiveComparison()
                .ignoringFields("mistake")
                .isEqualTo(grade);
    }

    @Test
    void speaksPlainly() {
        Verdict.Different different = endsInA("answer: regex")
                .grade(Source.regex("a*"))
                .verdict()
                .difference()
                .orElseThrow();
        assertThat(Sentences.verdict(different, Sentences.Subject.AUTOMATON))
                .isEqualTo(
                        "Your automaton accepts `ε` (the empty word, which has no symbols), but that word is not in the language.");
        assertThat(Sentences.otherDirection(different, Sentences.Subject.REGEX))
                .contains("It also does not match `ba`, but that word is in the language.");
    }
}
