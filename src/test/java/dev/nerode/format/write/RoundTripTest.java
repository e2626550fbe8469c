package dev.nerode.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Decoder;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final List<String> ALPHABETS =
            List.of("ab", "01", "a", "eps", "()", "{}[]", ",;|", "-*>", "\\\"'", "λé😀", "&<n", "#:=", "εa");
    private static final List<String> ODD_NAMES = List.of(
            "q0",
            "q0",
            "a b",
            "{p,q}",
            "{q,p}",
            "(p,q)",
            "∅",
            "->",
            "*",
            "start",
            "<x&amp;>",
            "\\N",
            "\"",
            "a,b",
            "-",
            "é",
            "%$_^",
            "state");

    private static NamedAutomaton automaton(Random random, boolean odd) {
        Alphabet alphabet = Alphabet.of(Property.pick(random, ALPHABETS));
        int size = 1 + random.nextInt(6);
        NamedAutomaton shape = NamedAutomaton.of(
                random.nextBoolean()
                        ? Samples.nfa(random, alphabet, size)
                        : Samples.dfa(random, alphabet, size).toNfa(Budget.standard()));
        List<State> states = new ArrayList<>();
        for (State state : shape.states()) {
            states.add(new State(
                    odd ? Property.pick(random, ODD_NAMES) : state.name(),
                    odd ? state.initial() : states.isEmpty(),
                    state.accepting(),
                    Point.of(random.nextInt(800), random.nextInt(600))));
        }
        return new NamedAutomaton(
                alphabet,
                states,
                shape.arrows().stream()
                        .map(arrow -> odd && random.nextInt(20) == 0
                                ? new Arrow(arrow.from(), arrow.label().repeat(2), arrow.to())
                                : arrow)
                        .toList());
    }

    private static NamedAutomaton readBack(String text, Alphabet alphabet) {
        return ((Description.OfAutomaton) Sources.describe(
                        Source.file(Decoder.decode(text.getBytes(UTF_8))),
                        Optional.of(alphabet),
                        Dialect.TEXTBOOK,
                        new Notes()))
                .automaton();
    }

    private static List<State> unplaced(NamedAutomaton automaton) {
        return automaton.states().stream()
                .map(state -> new State(state.name(), state.initial(), state.accepting()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jflap", "dot", "table", "json", "mermaid", "tikz"})
    void comesBackTheSameUnlessANoteSaysOtherwise(String id) {
        OutputFormat format = OutputFormat.named(id);
        Property.holds(600, random -> {
            boolean odd = random.nextBoolean();
            NamedAutomaton automaton = automaton(random, odd);
            Notes notes = new Notes();
            String text = format.write(automaton, notes);
            NamedAutomaton back = readBack(text, automaton.alphabet());
            assertThat(Samples.counterexample(automaton.compile(Budget.standard()), back.compile(Budget.standard())))
                    .as(text)
                    .isEmpty();
            assertThat(odd || notes.list().isEmpty()).as(text).isTrue();
            if (notes.list().isEmpty()) {
                boolean placed = format == OutputFormat.JFLAP || format == OutputFormat.JSON;
                assertThat(format == OutputFormat.TIKZ ? unplaced(back) : back.states())
                        .as(text)
                        .isEqualTo(placed ? automaton.states() : unplaced(automaton));
                assertThat(back.arrows()).as(text).containsExactlyInAnyOrderElementsOf(automaton.arrows());
            }
        });
    }

    @Test
    void aLargeAutomatonIsWrittenButNotDrawn() {
        NamedAutomaton large =
                NamedAutomaton.of(Samples.dfa(new Random(1), Samples.AB, 5000).toNfa(Budget.standard()));
        NamedAutomaton back = readBack(OutputFormat.JFLAP.write(large, new Notes()), Samples.AB);
        assertThat(back.states()).map(State::position).hasSize(5000).doesNotHaveDuplicates();
        assertThatThrownBy(() -> OutputFormat.TIKZ.write(large, new Notes())).hasMessageContaining("40 states");
    }

    @Test
    void namesStayTextInMermaid() {
        NamedAutomaton automaton = new NamedAutomaton(
                Alphabet.of("|"), List.of(new State("\"<b>%%", true, true)), List.of(new Arrow(0, "|", 0)));
        assertThat(OutputFormat.MERMAID.write(automaton, new Notes()))
                .contains("s0(((\"#34;#60;b#62;#37;#37;\")))", "s0 -->|\"#124;\"| s0");
    }

    @Test
    void namesStayTextInLatex() {
        NamedAutomaton automaton = new NamedAutomaton(
                Alphabet.of("%"),
                List.of(new State("\\input{x}^^5c", true, true), new State("q12", false, false)),
                List.of(new Arrow(0, "%", 1), new Arrow(1, "", 1)));
        assertThat(OutputFormat.TIKZ.write(automaton, new Notes()))
                .contains(
                        "{\\textbackslash{}input\\{x\\}\\textasciicircum{}\\textasciicircum{}5c}",
                        "{$q_{12}$}",
                        "\\texttt{\\%}",
                        "$\\varepsilon$",
                        "initial left, accepting",
                        "loop");
    }
}
