package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MermaidStateReaderTest {
    /** A tilde is a line break, and the statements begin on line 4. */
    private static String diagram(String statements) {
        return "stateDiagram-v2\n[*] --> p\nq --> [*]\n" + statements.replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            p-->q:a is a
            p --> q : a, b is a|b
            p --> q : "a" is a
            p --> q : a,<br/>b is a|b
            p --> q : a\\nb is a|b
            p --> q : #97;,&#98; is a|b
            p --> q : λ~q --> q : b is b*
            p --> q : $$\\varepsilon$$ is ()
            p --> q : a; q --> q : b; is ab*
            p --> q : a %% q --> q : b is a
            p:::red --> q:::final : a~classDef red fill:#f00;~class p, q red is a
            direction LR~hide empty description~accTitle: Only a~p --> q : a is a
            p : nothing read yet~state "done" as q~p --> q : a is a
            [*] --> r : start~r --> q : b~p --> q : a is a|b
            p --> state : a~state --> note : b~note --> q : a is aba
            """)
    void readsWithoutANote(String statements, String regex) {
        assertThat(assertDenotes(diagram(statements), regex)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Exercise 1\n\n",
                "---\ntitle: Only a\nconfig:\n  theme: dark\n---\n",
                "%%{init: {\n'theme': 'base'}}%%\n%% A comment.\n"
            })
    void passesOverWhatStandsAbove(String above) {
        assertThat(assertDenotes(above + diagram("p --> q : a"), "a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            note right of q : a remark says a remark
            note left of p~  two~  lines~end note says lines
            note "afloat" as N says afloat
            This is my answer. says my answer
            p : accepting says in spite of `accepting`
            class p final says in spite of `final`
            q --> [*] : b says line 5, the label `b`
            r says `r`
            q --> r says ε move
            """)
    void notesWhatIsNotRead(String statements, String says) {
        assertThat(assertDenotes(diagram("p --> q : a~" + statements), "a")).anyMatch(note -> note.contains(says));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", textBlock = """
            state r {~s --> t~} says composite
            state r <<fork>> says forks
            state r <<choice>> says choices
            p -> q : a says `p --> q : a, b`
            p --> r --> q says one move on each line
            p --> r : a r --> q : b says second arrow
            [*] --> [*] says stands alone
            note left of p~never closed says `end note`
            """)
    void refusesWithTheLine(String statements, String says) {
        assertRefused(diagram(statements), "line 4", says);
    }

    @Test
    void keepsNames() {
        assertThat(Answers.automaton(diagram("state \"one a\" as q~p : q0~p --> q : a"))
                        .states())
                .map(State::name)
                .containsExactly("q0", "one a");
    }
}
