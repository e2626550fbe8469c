package dev.nerode.format.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DemonstrationTest {
    private static Description read(String text, Alphabet alphabet) {
        return Sources.describe(
                Sources.resemblesACondition(text) ? new Source(Source.Kind.LANGUAGE, text) : Source.file(text),
                Optional.of(alphabet),
                Dialect.TEXTBOOK,
                new Notes());
    }

    private static Demonstration run(Method method, Description... inputs) {
        return Demonstration.of(
                new Demonstration.Request(method, List.of(inputs), ProductConstruction.Operation.DIFFERENCE, List.of()),
                Budget.standard());
    }

    private static Description input(Random random, Alphabet alphabet) {
        return switch (random.nextInt(3)) {
            case 0 ->
                read(
                        RegexPrinter.print(Samples.regex(random, alphabet, 3, true), Dialect.TEXTBOOK, alphabet),
                        alphabet);
            case 1 ->
                new Description.OfAutomaton(NamedAutomaton.of(Samples.nfa(random, alphabet, 1 + random.nextInt(4))));
            default ->
                new Description.OfAutomaton(NamedAutomaton.of(
                        Samples.dfa(random, alphabet, 1 + random.nextInt(4)).toNfa(Budget.standard())));
        };
    }

    /** Read back from the JSON, as a script would. */
    private static Description result(Demonstration demonstration, Alphabet alphabet) {
        return Sources.describe(
                SourceJson.read(demonstration.toJson().path("result"), SourceJson.NO_FILES),
                Optional.of(alphabet),
                Dialect.TEXTBOOK,
                new Notes());
    }

    @ParameterizedTest
    @EnumSource
    void theResultHasTheLanguageAndTheShapeThatTheMethodPromises(Method method) {
        int[] refused = {0};
        Property.holds(200, random -> {
            Alphabet alphabet = Alphabet.of(Property.pick(random, List.of("ab", "01", "a", "S|")));
            Description input = input(random, alphabet);
            Description second = input(random, alphabet);
            Budget budget = Budget.standard();
            Demonstration demonstration;
            try {
                demonstration = method == Method.PRODUCT ? run(method, input, second) : run(method, input);
            } catch (OverBudgetException | UnreadableException e) {
                refused[0]++;
                return;
            }
            Description result = result(demonstration, alphabet);
            FiniteAutomaton expected = method == Method.PRODUCT || method == Method.NORMALIZE
                    ? Product.of(
                            input.compile(budget),
                            (method == Method.PRODUCT ? second : read("ε", alphabet)).compile(budget),
                            (p, q) -> p && !q,
                            budget)
                    : input.compile(budget);
            assertThat(Samples.counterexample(expected, result.compile(budget)))
                    .as("%s gave %s", input, result)
                    .isEmpty();
            assertThat(demonstration.steps())
                    .isNotEmpty()
                    .allSatisfy(step -> step.table()
                            .ifPresent(table -> assertThat(table.rows())
                                    .allMatch(row -> row.size() == table.head().size())));
            assertShape(method, input, result);
        });
        assertThat(refused[0]).as("inputs that were too large").isLessThan(10);
    }

    private static void assertShape(Method method, Description input, Description result) {
        NamedAutomaton automaton = result.asAutomaton(Budget.standard());
        switch (method) {
            case DERIVATIVES, SUBSET, PRODUCT, MONOID ->
                assertThat(automaton.nondeterminism().or(automaton::missingMove))
                        .isEmpty();
            case GLUSHKOV, REMOVE_EPSILON ->
                assertThat(automaton.arrows()).noneMatch(arrow -> arrow.label().isEmpty());
            case MINIMIZE ->
                assertThat(automaton.states())
                        .hasSize(Minimisation.minimise(input.compile(Budget.standard()), Budget.standard())
                                .stateCount());
            case NORMALIZE, THOMPSON -> {
                assertThat(automaton.initialStates()).hasSize(1);
                assertThat(automaton.states()).filteredOn(State::accepting).hasSize(1);
                assertThat(automaton.arrows())
                        .noneMatch(arrow -> automaton.states().get(arrow.to()).initial()
                                || automaton.states().get(arrow.from()).accepting());
            }
            case GRAMMAR -> assertThat(result).isInstanceOf(Description.OfGrammar.class);
            default ->
                assertThat(((Description.OfRegex) result).text().length())
                        .isLessThanOrEqualTo(
                                method == Method.SIMPLIFY && input instanceof Description.OfRegex typed
                                        ? typed.text().length()
                                        : Limit.TEXT_LENGTH.maximum());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(a+∅)ε+a; a",
                "ε+aa*; a*",
                "(a*b*)*; (a+b)*",
                "a*(ba*)*; (a+b)*",
                "(ε+a+aa)*a*; a*",
                "abba+abbb; abb(a+b)"
            })
    void simplifies(String regex, String simplified) {
        assertThat(run(Method.SIMPLIFY, read(regex, Samples.AB)).outcome().text())
                .isEqualTo(simplified);
    }

    @Test
    void stepsReadAsOnABoard() {
        Description nfa = read("a b\n->p p,q p\n*q - -", Samples.AB);
        assertThat(run(Method.SUBSET, nfa).steps().get(3).table().orElseThrow().rows())
                .containsExactly(List.of("→ {p}", "{p,q}", "{p}"), List.of("* {p,q}", "{p,q}", "{p}"));
        assertThat(run(Method.ARDEN, nfa).steps().get(1).table().orElseThrow().rows())
                .contains(List.of("X[p]", "(a+b) X[p] + a X[q]"), List.of("X[q]", "ε"));
        assertThat(run(Method.GRAMMAR, nfa).outcome().text()).isEqualTo("S -> aS | aA | bS\nA -> ε");
        assertThat(run(Method.GRAMMAR, read("a b\n->A q B\nq B -\n*B - -", Samples.AB))
                        .outcome()
                        .text())
                .isEqualTo("A -> aC | bB\nC -> aB\nB -> ε");
        assertThat(run(Method.PRODUCT, nfa, read("a*", Samples.AB)).steps())
                .last()
                .extracting(Step::text)
                .asString()
                .contains("difference is `ba`", "counterexample is `ε`");
        assertThat(run(Method.MINIMIZE, read("ends(\"ab\")", Samples.AB)).steps())
                .last()
                .extracting(step -> step.table().orElseThrow().rows())
                .isEqualTo(List.of(List.of("C1: a", "b", ""), List.of("C2: ab", "ε", "ε")));
        assertThat(Demonstration.of(
                                new Demonstration.Request(
                                        Method.STATE_ELIMINATION,
                                        List.of(nfa),
                                        ProductConstruction.Operation.UNION,
                                        List.of("q")),
                                Budget.standard())
                        .steps())
                .map(Step::title)
                .endsWith("Without q", "Without p");
    }

    @Test
    void multiplesOfFifteenConvertOrAreRefused() {
        Alphabet binary = Alphabet.of("01");
        Description multiples = read("value(2) % 15 == 0", binary);
        for (Method method : List.of(Method.STATE_ELIMINATION, Method.ARDEN)) {
            assertThat(Samples.counterexample(
                            multiples.compile(Budget.standard()),
                            result(run(method, multiples), binary).compile(Budget.standard())))
                    .isEmpty();
        }
        assertThatThrownBy(() -> run(Method.MCNAUGHTON_YAMADA, read("value(2) % 31 == 0", binary)))
                .hasMessageContaining("over the limit");
    }
}
