package dev.nerode.grading.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.Tasks;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final Library LIBRARY = Library.bundled();

    static Exercise exercise(String keys) {
        return ExerciseFile.read(
                "title: T\nprompt: P\n" + (keys.contains("alphabet:") ? "" : "alphabet: ab\n")
                        + keys.replace("; ", "\n"),
                UnaryOperator.identity());
    }

    static Stream<String> ids() {
        return LIBRARY.entries().stream().map(Library.Entry::id);
    }

    private static void assertRight(Exercise exercise, Optional<ModelAnswer> answer, String about) {
        assertThat(answer).as(about).isPresent();
        Grade grade = exercise.grade(Source.file(answer.orElseThrow().text() + "\n"));
        assertThat(grade.credit()).as(about).isEqualTo(Credit.FULL);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyBundledVariantIsSolvedWithAndWithoutItsAuthor(String id) {
        for (Exercise exercise : LIBRARY.find(id).orElseThrow().family().variants()) {
            assertRight(exercise, Solver.generate(exercise), exercise.variant().label());
            if (exercise.solution().isPresent()) {
                Optional<ModelAnswer> answer = Solver.solve(exercise);
                assertRight(exercise, answer, exercise.variant().label());
                assertThat(answer.orElseThrow().generated())
                        .isEqualTo(exercise.solution().equals(exercise.task().rightAnswer()));
            }
        }
    }

    @Test
    void theBundledExercisesHaveEveryTask() {
        assertThat(Tasks.ALL.stream().skip(1).map(TaskType::name))
                .allMatch(name -> LIBRARY.entries().stream()
                        .anyMatch(entry -> entry.text().yaml().contains("\ntask: " + name + "\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: contains('aba'); answer: regex; maxLength: 5",
                "target: contains('aba'); answer: regex; dialect: sipser",
                "target: starts('ab'); answer: dfa; maxStates: 3",
                "target: starts('ab'); answer: dfa; minimal: true; complete: true",
                "target: starts('ab'); answer: nfa; complete: true",
                "target: at(-7) == 'a'; answer: nfa; maxStates: 8; epsilonMoves: false",
                "target: at(-25) == 'a'; answer: nfa; maxStates: 26; epsilonMoves: false",
                "target: at(-25) == 'a'; answer: [dfa, regex]",
                "target: at(-25) == 'a'; answer: grammar; linear: left",
                "target: ends('ab') or ends('ba'); answer: grammar; linear: left",
                "target: none; answer: grammar",
                "target: none; answer: nfa",
                "target: all; answer: dfa",
                "target: length == 200; answer: regex",
                "target: count('a') % 7 == 0 and count('b') % 7 == 0; answer: [regex, dfa]",
                "alphabet: 'AB|'; target: contains('A|'); answer: grammar; linear: left",
                "alphabet: '()+'; target: contains('(+'); answer: regex",
                "alphabet: [if, then, else]; target: ends('then'); answer: regex",
                "alphabet: [if, then, else]; target: ends('then'); task: classes",
                "alphabet: [if, then, else]; target: ends('then'); task: words; inside: 3; outside: 3",
                "alphabet: ',;'; target: ends(','); task: words; inside: 3; outside: 3",
                "target: words('ab'); task: pumping; shortest: true",
                "target: count('a') < count('b'); task: fooling",
                "pattern: a^n b^{3n}; task: fooling"
            })
    void anAnswerObeysTheRules(String keys) {
        Exercise exercise = exercise(keys);
        assertRight(exercise, Solver.solve(exercise), keys);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: contains('aba'); answer: dfa; maxStates: 3",
                "target: contains('aba'); answer: regex; maxLength: 2",
                "target: at(-25) == 'a'; answer: dfa",
                "pattern: a^m b^n; task: pumping"
            })
    void nothingIsGivenWhereNoAnswerIsRight(String keys) {
        assertThat(Solver.solve(exercise(keys))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            not contains('bb')              | (ε+b)(a+ab)*
            contains('aba')                 | (a+b)*aba(a+b)*
            starts('aa') or ends('bb')      | aa(a+b)*+(a+b)*bb
            """)
    void aRegexLooksLikeAPersons(String target, String regex) {
        assertThat(Solver.solve(exercise("answer: regex; target: " + target)))
                .map(ModelAnswer::text)
                .hasValue(regex);
    }

    @Test
    void anAuthorsAutomatonInJsonIsWrittenAsATableWithItsNames() {
        Exercise exercise = exercise("target: all; answer: dfa; solution:\n  automaton: {states: [any], initial: [any],"
                + " accepting: [any], transitions: [[any, a, any], [any, b, any]]}");
        ModelAnswer answer = Solver.solve(exercise).orElseThrow();
        assertThat(answer.generated()).isFalse();
        assertThat(answer.text()).contains("->* any");
        assertThat(exercise.read(Source.file(answer.text()), new Notes())).isInstanceOf(Description.OfAutomaton.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eliminate", "arden", "refine", "subset", "remove-epsilon", "product", "minimize"})
    void aConstructionIsCarriedOutOnRandomAutomata(String task) {
        Random random = new Random(3);
        int solved = 0;
        for (int round = 0; round < 100; round++) {
            Alphabet alphabet = Alphabet.of(List.of("ab", "01", "abc", "a").get(round % 4));
            boolean deterministic =
                    List.of("refine", "product", "minimize").contains(task) || (task.equals("arden") && round % 3 > 0);
            String given = given(random, alphabet, deterministic)
                    + (task.equals("product") ? ", " + given(random, alphabet, true) : "");
            String keys = "alphabet: '" + alphabet.text() + "'\ntask: " + task + "\ngiven: [" + given + "]\ndialect: "
                    + List.of("textbook", "sipser", "programmer").get(round % 3)
                    + (task.equals("product") ? "\noperation: union" : "");
            Optional<Exercise> exercise = ifSound(keys);
            exercise.ifPresent(sound -> assertRight(sound, Solver.solve(sound), keys));
            solved += exercise.isPresent() ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(10);
    }

    /** A random automaton may leave the construction nothing to do, and is then refused. */
    private static Optional<Exercise> ifSound(String keys) {
        try {
            return Optional.of(exercise(keys));
        } catch (UnsoundFileException e) {
            return Optional.empty();
        }
    }

    private static String given(Random random, Alphabet alphabet, boolean deterministic) {
        int states = 2 + random.nextInt(4);
        Nfa nfa = deterministic
                ? Samples.dfa(random, alphabet, states).toNfa(Budget.standard())
                : Samples.nfa(random, alphabet, states);
        return "{automaton: "
                + OutputFormat.JSON.write(NamedAutomaton.of(nfa), new Notes()).strip() + "}";
    }
}
