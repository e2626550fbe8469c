package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five promises that docs/credit.md makes. */
class CreditTest {
    static Exercise exercise(String alphabet, String key, String target, String more) {
        return ExerciseFile.read(
                "title: T\nprompt: P\nalphabet: '" + alphabet + "'\ntarget:\n  " + key + ": "
                        + Json.object().textNode(target) + "\n"
                        + (more.contains("answer:") ? "" : "answer: [regex, dfa]\n") + more,
                SourceJson.NO_FILES);
    }

    static Exercise exercise(FiniteAutomaton target, String forms) {
        return exercise(
                target.alphabet().text(),
                "table",
                OutputFormat.TABLE.write(named(target), new Notes()),
                "answer: " + forms);
    }

    static NamedAutomaton named(FiniteAutomaton automaton) {
        return NamedAutomaton.of(automaton.toNfa(Budget.standard()));
    }

    static Source source(NamedAutomaton automaton) {
        return new Source(
                Source.Kind.AUTOMATON, JsonWriter.write(automaton, new Notes()).toString());
    }

    private static int states(FiniteAutomaton automaton) {
        return Minimisation.minimise(automaton, Budget.standard()).stateCount();
    }

    private static <T extends FiniteAutomaton> T ofFourStates(Supplier<T> generator) {
        return Stream.generate(generator)
                .filter(automaton -> states(automaton) >= 4)
                .findFirst()
                .orElseThrow();
    }

    private static void assertSlip(Exercise exercise, Source answer) {
        Grade grade = exercise.grade(answer);
        if (!grade.verdict().isJudged() || grade.verdict().isRight()) {
            return;
        }
        FiniteAutomaton language = exercise.read(answer, new Notes()).compile(Budget.standard());
        if (states(language) == 1) {
            assertThat(grade.credit().percent()).as(answer.text()).isZero();
        } else {
            assertThat(grade.credit().percent())
                    .as("%s for %s", answer.text(), exercise.target())
                    .isBetween(50, 90);
        }
    }

    @Test
    void oneSlipInADfaEarnsHalfOrMore() {
        Property.holds(200, random -> {
            Alphabet alphabet = Alphabet.of(Property.pick(random, List.of("a", "ab", "abc")));
            Dfa right = ofFourStates(() ->
                    Samples.dfa(random, alphabet, 4 + random.nextInt(random.nextInt(10) == 0 ? 70 : 9)));
            Exercise exercise = exercise(right, "dfa");
            assertThat(exercise.grade(source(named(right))).credit()).isEqualTo(Credit.FULL);
            assertSlip(exercise, source(named(Samples.slipped(random, right))));
            assertSlip(exercise, source(named(right.complement())));
            if (right.stateCount() <= 12) {
                assertSlip(exercise, source(withAnArrowChanged(random, named(right))));
            }
        });
    }

    private static NamedAutomaton withAnArrowChanged(Random random, NamedAutomaton automaton) {
        List<Arrow> arrows = new ArrayList<>(automaton.arrows());
        Arrow arrow = arrows.remove(random.nextInt(arrows.size()));
        String label = Property.pick(random, automaton.alphabet().symbols());
        int to = random.nextInt(automaton.states().size());
        arrows.addAll(Property.pick(
                random,
                List.of(
                        List.of(),
                        List.of(new Arrow(arrow.from(), label, arrow.to())),
                        List.of(new Arrow(arrow.from(), arrow.label(), to)),
                        List.of(arrow, new Arrow(arrow.from(), label, to)))));
        return new NamedAutomaton(automaton.alphabet(), automaton.states(), arrows);
    }

    @Test
    void oneSlipInAnNfaEarnsHalfOrMore() {
        Property.holds(200, random -> {
            Nfa right = ofFourStates(() -> Samples.nfa(random, Samples.AB, 3 + random.nextInt(6)));
            assertSlip(exercise(right, "nfa"), source(withAnArrowChanged(random, named(right))));
        });
    }

    @Test
    void oneWrongTokenInARegexEarnsHalfOrMore() {
        Property.holds(300, random -> {
            Regex right = Stream.generate(() -> Samples.regex(random, Samples.AB, 3, false))
                    .filter(regex -> states(Samples.compile(regex, Samples.AB)) >= 4
                            && !regex.toString().contains("EmptySet")
                            && !regex.toString().contains("max=0"))
                    .findFirst()
                    .orElseThrow();
            String text = RegexPrinter.print(right, Dialect.TEXTBOOK, Samples.AB);
            List<String> tokens = new ArrayList<>(Pattern.compile("\\^\\{\\d+}|\\^\\+|.")
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .toList());
            int at = random.nextInt(tokens.size());
            if (random.nextInt(3) > 0) {
                tokens.remove(at);
            }
            if (random.nextInt(3) > 0) {
                tokens.add(at, Property.pick(random, List.of("a", "b", "*", "+", "ε")));
            }
            assertSlip(exercise("ab", "regex", text, ""), Source.regex(String.join("", tokens)));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0*; 0*+11111; 64",
                "0*; 0*+1^{500}; 90",
                "0110; 1; 0",
                "0110; 1001; 0",
                "0110; Σ^4; 0",
                "0110; ∅; 0",
                "Σ*0110Σ*; Σ*; 0",
                "Σ*; Σ*0; 0",
                "Σ*010Σ*; Σ*11Σ*; 20",
                "Σ*010Σ*; Σ*111; 0",
                "Σ*010Σ*; Σ*011Σ*; 68",
                "Σ*010Σ*; (0+1)*011(0+1)*; 68",
                "0*1(0+10*1)*; 0*1(0*10*1)*; 73",
                "0*1(0+10*1)*; 0*1(0*10*1)*+0*1(0*10*1)*; 73",
                "1^5; 0^2; 0",
                "(ΣΣ)*; Σ(ΣΣ)*; 50"
            })
    void workedExamples(String target, String answer, int percent) {
        Grade grade = exercise("01", "regex", target, "").grade(Source.regex(answer));
        assertThat(grade.credit().percent()).isEqualTo(percent);
        assertThat(grade.credit().reason()).isNotEmpty();
    }

    /** Two random machines of this size share no structure. */
    @Test
    void anUnrelatedAnswerEarnsAFifthAtMost() {
        Property.holds(300, random -> {
            Supplier<FiniteAutomaton> unrelated = () -> random.nextInt(3) == 0
                    ? Samples.regex(random.ints(1 + random.nextInt(8), 0, 2)
                                            .mapToObj(i -> i == 0 ? "a" : "b")
                                            .collect(Collectors.joining())
                                    + "(ab|ba|bb){3}")
                            .toDfa(Budget.standard())
                    : Stream.generate(() -> Samples.dfa(random, Samples.AB, 10))
                            .filter(dfa -> states(dfa) >= 7)
                            .findFirst()
                            .orElseThrow();
            FiniteAutomaton target = unrelated.get();
            Dfa answer = Stream.generate(() -> Samples.dfa(random, Samples.AB, 10))
                    .filter(dfa -> states(dfa) >= 7)
                    .findFirst()
                    .orElseThrow();
            assertThat(exercise(target, "dfa")
                            .grade(source(named(answer)))
                            .credit()
                            .percent())
                    .isLessThanOrEqualTo(20);
        });
    }

    @Test
    void theNamesAndOrderOfStatesChangeNothing() {
        Property.holds(150, random -> {
            boolean nfa = random.nextBoolean();
            FiniteAutomaton right = ofFourStates(() -> nfa
                    ? Samples.nfa(random, Samples.AB, 3 + random.nextInt(10))
                    : Samples.dfa(random, Samples.AB, 4 + random.nextInt(9)));
            NamedAutomaton answer = withAnArrowChanged(random, withAnArrowChanged(random, named(right)));
            List<Integer> order =
                    IntStream.range(0, answer.states().size()).boxed().collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(order, random);
            List<Arrow> arrows = answer.arrows().stream()
                    .map(arrow -> new Arrow(order.indexOf(arrow.from()), arrow.label(), order.indexOf(arrow.to())))
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(arrows, random);
            NamedAutomaton renamed = new NamedAutomaton(
                    Samples.AB,
                    order.stream()
                            .map(answer.states()::get)
                            .map(state -> new State("s" + state.name(), state.initial(), state.accepting()))
                            .toList(),
                    arrows);
            Exercise exercise = exercise(right, nfa ? "nfa" : "dfa");
            Grade grade = exercise.grade(source(answer));
            assertThat(exercise.grade(source(renamed)))
                    .extracting(Grade::credit, Grade::mistake)
                    .containsExactly(grade.credit(), grade.mistake());
            assertThat(grade.credit().percent())
                    .isLessThanOrEqualTo(grade.verdict().isRight() ? 100 : 90);
        });
    }

    @Test
    void rulesCapTheCredit() {
        Source wasteful = new Source(Source.Kind.TABLE, "a b\n->p q p\n*q r p\n*r q p");
        Grade notMinimal =
                exercise("ab", "regex", "Σ*a", "answer: dfa\nminimal: true").grade(wasteful);
        assertThat(Sentences.verdict(notMinimal.verdict(), Sentences.Subject.ANSWER))
                .isEqualTo("This DFA is not minimal: fewer states will do. Its language is right.");
        assertThat(notMinimal.credit().percent()).isEqualTo(50);
        assertThat(exercise("ab", "regex", "Σ*a", "answer: regex")
                        .grade(wasteful)
                        .credit()
                        .percent())
                .isZero();
        assertThat(exercise("ab", "regex", "Σ*a", "maxLength: 3")
                        .grade(Source.regex("Σ*Σ^{2}a"))
                        .toJson())
                .contains("4 symbols", "wrong too");
        assertThat(exercise("ab", "regex", "Σ*aba", "credit: all-or-nothing")
                        .grade(Source.regex("Σ*abb"))
                        .credit()
                        .percent())
                .isZero();
        Exercise minimal = exercise("ab", "regex", "a", "answer: dfa\nminimal: true");
        assertThat(Stream.of("a b\n->p q -\n*q - -", "a b\n->p q d\n*q d d\nd - -", "a b\n->p q -\n*q - -\n*r - -"))
                .map(table -> minimal.grade(new Source(Source.Kind.TABLE, table))
                        .verdict()
                        .id())
                .containsExactly("equal", "equal", "breaks-rule");
    }
}
