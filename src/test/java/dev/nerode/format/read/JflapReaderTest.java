package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static dev.nerode.format.Answers.jflap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JflapReaderTest {

    @Test
    void readsLabelsAsJflapDoes() {
        assertThat(assertDenotes(jflap("p~a~p", "p~~q", "q~ab~q"), "a*(ab)*")).isEmpty();
        assertThat(assertDenotes(jflap("p~[a-b]~q"), ".")).isEmpty();
    }

    @Test
    void notesWhereItDepartsFromJflap() {
        assertThat(assertDenotes(jflap("p~a, b~q"), "."))
                .singleElement()
                .asString()
                .contains("`a, b`");
        assertThat(assertDenotes(jflap("p~λ~q"), "()"))
                .singleElement()
                .asString()
                .contains("ε move");
        assertThat(assertDenotes(jflap("p~ a\u00a0~q"), "a"))
                .singleElement()
                .asString()
                .contains("Spaces");
        assertThat(assertDenotes(jflap("p~[a-z]~q"), "."))
                .singleElement()
                .asString()
                .contains("range");
    }

    @Test
    void aCharacterOfTheAlphabetIsThatSymbol() {
        FiniteAutomaton language =
                Answers.read(jflap("p~a,λ~q"), "a,λ", new Notes()).compile(Budget.standard());
        assertThat(Shortlex.first(language, 5, Budget.standard()))
                .map(Word::text)
                .containsExactly("a,λ");
    }

    @Test
    void keepsCoordinatesAndTellsStatesApartById() {
        NamedAutomaton automaton = Answers.automaton(jflap("p~a~q").replace("name=\"q\"", "name=\"p\""));
        assertThat(automaton.states())
                .containsExactly(
                        new State("p", true, false, Optional.of(new Point(50, 60))),
                        new State("p", false, true, Optional.of(new Point(250, 60))));
    }

    @Test
    void readsVersion4WhichHasNoWrapperOrNames() {
        assertDenotes(jflap("p~b~q").replaceAll("</?automaton>| name=\".\"", ""), "b");
    }

    @Test
    void readsVersion8() {
        String state = "<state><name>s%1$d</name><id>%1$d</id></state>";
        NamedAutomaton automaton = Answers.automaton("""
                <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
                <structure type="state_set">%1$s%2$s</structure>
                <structure type="start_state">%2$s</structure><structure type="final_states">%1$s</structure>
                <structure type="transition_set"><fsa_trans><input>b</input><from><id>7</id></from><to><id>3</id></to></fsa_trans></structure>
                </structure><state_point_map><state_point><state>7</state><point><x>5</x><y>6</y></point></state_point></state_point_map>
                </structure></structure>""".formatted(state.formatted(3), state.formatted(7)));
        assertThat(automaton.states())
                .containsExactly(
                        new State("s3", false, true), new State("s7", true, false, Optional.of(new Point(5, 6))));
        assertThat(automaton.arrows()).containsExactly(new Arrow(1, "b", 0));
    }

    @Test
    void readsRegexesAndGrammars() {
        assertDenotes("<structure><type>re</type><expression>a+!</expression></structure>", "a?");
        assertDenotes(
                "<structure><type>grammar</type><production><left>S</left><right>abS</right></production>"
                        + "<production><left>S</left><right/></production></structure>",
                "(ab)*");
    }

    @Test
    void namesWhatItCannotRead() {
        assertRefused(jflap("p~a+b~q"), "`a+b`", "from `p` to `q`", "{a, b}");
        assertRefused(jflap("p~a b~q"), "`a b`", "comma");
        assertRefused(jflap().replace("<initial/>", ""), "no initial state");
        assertRefused(jflap().replace(">fa<", ">pda<"), "pushdown automaton");
        assertRefused(jflap().replace(">fa<", ">turing<"), "Turing machine");
        assertRefused(jflap("p~a~r"), "`r`");
        assertRefused(jflap("p~a~q").substring(0, 200), "cut short");
        assertRefused("<!DOCTYPE structure [<!ENTITY x SYSTEM \"secret.txt\">]><structure>&x;</structure>", "DOCTYPE");
        assertRefused("<html><body>hello</body></html>", "not a JFLAP file");
        assertRefused("<structure>".repeat(100_000), "250 levels");
    }

    @Test
    void saysWhyAnAutomatonIsNotADfa() {
        assertThat(Answers.automaton(jflap("p~a~q", "p~a~q")).nondeterminism()).isEmpty();
        assertThat(Answers.automaton(jflap("p~a~q", "p~a~p")).nondeterminism())
                .contains("`p` has more than one arrow for `a`");
        assertThat(Answers.automaton(jflap("p~ab~q")).nondeterminism().orElseThrow())
                .contains("several symbols");
        assertThat(Answers.automaton(jflap("p~~q")).nondeterminism().orElseThrow())
                .contains("ε move");
    }
}
