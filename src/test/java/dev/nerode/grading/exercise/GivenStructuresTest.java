package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GivenStructuresTest {
    private static Description read(String lines) {
        return Sources.describe(
                Source.file(lines.replace(" / ", "\n")), Optional.empty(), Dialect.TEXTBOOK, new Notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*b(a+b);  ((a)* b) (b | a);  true
            a+b+ab;  (a ∪ (ab + b));  true
            a*b(a+b);  a*ba+a*bb;  false
            (ab)*;  ab*;  false
            ab;  ba;  false
            a b / ->p p,q p / *q - q;  b a / *y y - / ->x x y,x;  true
            a b / ->p p,q p / *q - q;  a b / ->p p,q p / *q - q / *spare p spare;  true
            a b / ->p p,q p / *q - q;  a b / ->p q p / *q q q;  false
            a b / ->p p,q p / *q - q;  a b / ->*p p,q p / q - q;  false
            S -> aS | bA / A -> aA | b;  X -> bY | aX / Y -> b | aY / Z -> aZ;  true
            S -> aS | bA / A -> aA | b;  S -> aS | bA / A -> aA | bB / B -> aC / C -> a;  false
            S -> aS | bA / A -> ε;  a b / ->S S A / *A - -;  false
            a b / ->p q q / *q p p / r r p;  a b / ->p q q / *q p p;  false
            a b / ->p q q / *q p p / r r p;  a b / ->x y y / *y x x / z z x;  true
            a b / ->p q r / *q p p / *r p p / s s s;  a b / ->p q r / *q p p / *r p p;  true
            """)
    void aGivenIsKnownByItsStructureAndNeverByItsLanguage(String given, String typed, boolean known) {
        assertThat(new GivenStructures(List.of(read(given))).include(read(typed)))
                .isEqualTo(known);
    }

    @ParameterizedTest
    @EnumSource(names = {"JFLAP", "DOT", "TABLE", "JSON"})
    void theFileFormatDoesNotMatter(OutputFormat format) {
        Description given = read("a b ε / ->p p,q - r / q - r - / *r p - -");
        NamedAutomaton automaton = given.asAutomaton(Budget.standard());
        Description typed = Sources.describe(
                Source.file(format.write(automaton, new Notes())), Optional.empty(), Dialect.TEXTBOOK, new Notes());
        assertThat(new GivenStructures(List.of(given)).include(typed)).isTrue();
    }

    @Test
    void everyVariantOfEveryBundledExerciseIsKnown() {
        List<Family> families =
                Library.bundled().entries().stream().map(Library.Entry::family).toList();
        GivenStructures givens = GivenStructures.of(families);
        assertThat(families.stream()
                        .flatMap(family -> family.variants().stream())
                        .flatMap(exercise -> exercise.given().stream()
                                .map(given -> exercise.read(Source.file(given.text()), new Notes()))))
                .isNotEmpty()
                .allMatch(givens::include);
    }
}
