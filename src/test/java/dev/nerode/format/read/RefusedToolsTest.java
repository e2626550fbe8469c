package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.read.python.AutomataLibReader;
import dev.nerode.format.read.tool.AutomataTutorFile;
import dev.nerode.format.read.tool.MentorFile;
import dev.nerode.format.read.tool.NoamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusedToolsTest {

    @Test
    void saysWhatToSendInstead() {
        assertRefused("alphabet: {a}\nstart: s\naccepting: {s}\ns ({a,_} -> s) // loop", "Mentor", "table");
        assertRefused("// even\nalphabet: {a, b}\n(..)* & (a | b)*", "Mentor regex", "alone");
        assertRefused("<nfa><automaton><stateSet/></automaton></nfa>", "Automata Tutor", "JFLAP");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alphabet: {a,b}\nstart: p\naccepting: {q}\nδ(p,a) = q",
                "alphabet: {a,b}\nstart: p\naccepting: {q}\ndelta(p,a) -> q",
                "alphabet: {a,b}\nstart: p\naccepting: {q}\n  a b\np q p\nq q q",
                "alphabet: {a,b}\nS -> aS",
                "# states\np, q\n# alphabet\na\n# transitions\nδ(p,a) = q",
                "M = DFA(Q, Σ, δ, q0, F)",
                "<stateSet> ::= a<stateSet> | b",
                "(a+b)*"
            })
    void leavesOtherTextAlone(String text) {
        assertThat(MentorFile.recognises(text)).isFalse();
        assertThat(AutomataTutorFile.recognises(text)).isFalse();
        assertThat(NoamReader.recognises(text)).isFalse();
        assertThat(AutomataLibReader.recognises(text)).isFalse();
    }
}
