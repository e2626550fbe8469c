package dev.nerode.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ToolRoundTripTest {
    private static final List<String> ALPHABETS = List.of("ab", "01", "a", "eps", "()[]", "{}|", "!-*", "λé😀", "&~_");

    @Test
    void jsonComesBackWithItsPositions() {
        comesBack(ToolWriter::wallace, true);
        comesBack(ToolWriter::simulator, true);
        comesBack(ToolWriter::flaci, true);
        comesBack(ToolWriter::automatarium, true);
    }

    @Test
    void textComesBack() {
        comesBack(ToolWriter::python, false);
        comesBack(ToolWriter::noam, false);
    }

    private static void comesBack(Function<ToolWriter, String> format, boolean placed) {
        Property.holds(300, random -> {
            NamedAutomaton automaton = automaton(random, placed);
            String text = format.apply(new ToolWriter(automaton));
            Notes notes = new Notes();
            NamedAutomaton back = ((Description.OfAutomaton)
                            Answers.read(text, automaton.alphabet().text(), notes))
                    .automaton();
            assertThat(back.states()).as(text).isEqualTo(automaton.states());
            assertThat(Samples.counterexample(automaton.compile(Budget.standard()), back.compile(Budget.standard())))
                    .as(text)
                    .isEmpty();
            assertThat(notes.list()).as(text).allMatch(note -> note.startsWith("No state is accepting"));
        });
    }

    private static NamedAutomaton automaton(Random random, boolean placed) {
        Alphabet alphabet = Alphabet.of(Property.pick(random, ALPHABETS));
        NamedAutomaton shape = NamedAutomaton.of(Samples.nfa(random, alphabet, 1 + random.nextInt(6)));
        List<State> states = new ArrayList<>();
        for (State state : shape.states()) {
            states.add(new State(
                    Property.pick(random, List.of("q", "é", "", "DFA")) + states.size(),
                    states.isEmpty(),
                    state.accepting(),
                    placed ? Point.of(random.nextInt(1600) / 2.0, random.nextInt(600)) : Optional.empty()));
        }
        return new NamedAutomaton(alphabet, states, shape.arrows());
    }
}
