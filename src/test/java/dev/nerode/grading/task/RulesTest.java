package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.verdict.Grade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static Exercise exercise(String keys) {
        return ExerciseFile.read("title: T\nprompt: P\nalphabet: ab\n" + keys.replace('/', '\n'), name -> "");
    }

    private static Grade grade(String keys, String answer) {
        return exercise(keys).grade(Source.file(answer.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "linear: left; S -> Sb | a; equal; 100; ''",
                "linear: left; S -> A/A -> Ab | a; equal; 100; ''",
                "linear: right; S -> aA/A -> bA | ε; equal; 100; ''",
                "linear: left; S -> aA/A -> bA | ε; breaks-rule; 50; not left-linear: `S → aA` has symbols before its variable. Its language is right.",
                "linear: right; S -> a | Sb; breaks-rule; 50; not right-linear: `S → Sb` has symbols after",
                "linear: right; S -> Sa | Sb | ε; breaks-rule; 0; Its language is wrong too.",
                "linear: left; ab*; breaks-rule; 0; asks for an NFA or a left-linear grammar",
                "epsilonMoves: false; a b ε/->p q - -/*q - q -; equal; 100; ''",
                "epsilonMoves: false; a b ε/->p q - -/q - q r/*r - - -; breaks-rule; 50; the arrow from `q` to `r` is one. Its language is right.",
                "epsilonMoves: false; S -> A/A -> Ab | a; equal; 100; ''",
                "epsilonMoves: true; a b ε/->p q - -/q - q r/*r - - -; equal; 100; ''"
            })
    void aBrokenRuleNamesItsProductionOrArrow(String rule, String answer, String verdict, int percent, String said) {
        Grade grade = grade("target: {regex: ab*}/answer: [nfa, grammar]/" + rule, answer);
        assertThat(grade.verdict().id()).isEqualTo(verdict);
        assertThat(grade.credit().percent()).isEqualTo(percent);
        assertThat(grade.toJson()).contains(said);
    }

    @Test
    void aGrammarWithoutSymbolsBesideItsVariablesIsOfBothKinds() {
        for (String side : new String[] {"left", "right"}) {
            assertThat(grade("target: {regex: ab+b}/answer: grammar/linear: " + side, "S -> A | b/A -> ab")
                            .verdict()
                            .isRight())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "given: {grammar: S -> aS | b}/answer: grammar/linear: left; S -> aS | b; 0",
                "given: {grammar: S -> aaS | bA | b}/answer: grammar/linear: left; S -> aaS | b | a; 0",
                "given: {regex: a*b}/answer: grammar/linear: left; S -> aS | b; 50",
                "given: {table: \"a b ε\\n->p p - q\\n*q - q -\"}/answer: nfa/epsilonMoves: false; a b ε/->p p - q/*q - q -; 0",
                "given: {regex: a*b*}/answer: nfa/epsilonMoves: false; a b ε/->p p - q/*q - q -; 50"
            })
    void keepingWhatWasToBeRemovedEarnsNothing(String keys, String answer, int percent) {
        assertThat(grade("task: convert/" + keys, answer).credit().percent()).isEqualTo(percent);
    }

    @Test
    void noRepairUsesAMoveThatTheRulesForbid() {
        String keys = "target: {regex: a*b*a*}/answer: nfa/epsilonMoves: ";
        String lacksOneEpsilonMove = "a b/->p p -/*q r q/*r r -";
        assertThat(grade(keys + true, lacksOneEpsilonMove).toJson()).contains("One change");
        assertThat(grade(keys + false, lacksOneEpsilonMove).toJson()).doesNotContain("One change");
    }

    @Test
    void studentsAreToldOfTheRulesAndAuthorsOfOneThatCannotApply() {
        assertThat(exercise("target: {regex: a}/answer: [nfa, grammar]/linear: right/epsilonMoves: false/maxStates: 3")
                        .task()
                        .summary())
                .isEqualTo("an NFA without ε moves or a right-linear grammar, with at most 3 states");
        assertThatThrownBy(() -> exercise("target: {regex: a}/answer: dfa/linear: left/epsilonMoves: false"))
                .hasMessageContainingAll(
                        "linear: This is a rule for grammars", "epsilonMoves: This is a rule for NFAs");
    }
}
