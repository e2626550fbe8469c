package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TupleReaderTest {
    private static final String MOVES = "δ(s,a) = s, t\nδ(s,b) = s";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q = {s, t}, ∑ = {a, b}, q0 = s, F = {t}\nδ(s,a) = s,\nδ(s,a) = t,\nδ(s,b) = s.",
                "* **Start state:** $s$\n* **Final states (F):** $\\{t\\}$\n* $\\delta(s, a) = \\{s, t\\}$\n* $\\delta(s,b) = s$",
                "M = (Q, Σ, δ, q0, F), where\nF = {q1}\nδ: Q × Σ → Q\nδ(q0,a) = δ(q1,a) = q1\nδ(q0,b) = δ(q1,b) = q0",
                "A = ({s,t}, {a,b}, δ, s, {t}) with δ(s,a) = {s,t}, δ(s,b) = {s}; δ(t,a) = ∅",
                "A = ({s,t}, {a,b}, s, {t}, δ)\nδ(s,a) = s or t   δ(s,b) = s",
                "Initial state:\ns\nAccepting states:\n- t\n- u\nTransitions:\n(s, a) -> s | t\n(s, b) → s\n(u, a) -> -",
                "Start: s\nF = Q \\ {s}\n" + MOVES,
                "S = {s, t}\nA = {t}\ns0 = s\n" + MOVES,
                "M = (Z, Σ, δ, s, E)\nE = {t,\n  u}\nδ(s,a) = s,\n  t\nδ(s,b) = {s}\nδ(s,a) = {t} ∪ {u}",
                "Start: s\nδ(s,x) = s for all x ∈ Σ\nδ(s,a) = t (accept)",
                "Start: s\nF = {t}\n𝛿(𝑠, 𝑎) = [s,t]\nδ（s，b）= s",
                "Start: s\nF = {t}\ns --a--> t\ns -- a, b --> s",
                "s = p, F = {t}, δ = {(p,a,p), (p,b,p),\n  ((p,a),t)}",
                "Estado inicial: s\nEstados finales: t\n" + MOVES,
                "The start state is s. The only accepting state is t.\n" + MOVES,
                "s: start state\nF = {t} (accepting states)\n" + MOVES,
                "δ(→s, {a,b}) = s // waits\nδ(s, a) = *t",
                "Start: q₀\nF = {q_1}\ndelta(q0, 'a') = q₀, q₁\ndelta(q_0, 'b') = q0",
                "Start: s\nF = {u}\nδ(s,a) = s,t\nδ(s,b) = s\nδ(t,λ) = u",
                "Start: {s}\nF = {{s,t}}\nδ({s},a) = {s,t}\nδ({s},b) = {s}\nδ({s,t},a) = {t,s}\nδ({s,t},b) = {s}",
                "Start: (s,0)\nF = {(s,1)}\nδ((s,0),a) = (s,1)\nδ((s,0),b) = (s,0)\nδ((s,1),a) = (s, 1)\nδ((s,1),b) = (s,0)",
                "$$\n\\begin{aligned}\nq_0 &= s \\\\\nF &= \\{t\\} \\\\\n\\delta(s,a) &= \\{s,t\\} & \\delta(s,b) &= s\n\\end{aligned}\n$$",
                "Start: s\nF = {t}\n\n```\n" + MOVES + "\n```",
            })
    void readsWithoutANote(String tuple) {
        assertThat(assertDenotes(tuple, ".*a")).as(tuple).isEmpty();
    }

    @Test
    void saysWhatItAssumedOrSkipped() {
        assertThat(assertDenotes("F = {q1}\nδ(q1,b) = q0\nδ(q0,a) = q1", "a(ba)*"))
                .containsExactly("No start state is declared, so `q0` was taken.");
        assertThat(assertDenotes("s = p\nF = {q}\nδ(p,a) = q, since one came", "a"))
                .containsExactly("This text was not read: `since one came`.");
        assertThat(assertDenotes("Q = {p}\ns = p\nF = {q}\nδ(p,a) = q", "a"))
                .singleElement()
                .asString()
                .contains("lacks `q`");
        assertThat(assertDenotes("s = p\nF = the odd ones\nδ(p,a) = q", "[]"))
                .anyMatch(note -> note.startsWith("No state is accepting"))
                .anyMatch(note -> note.contains("`F = the odd ones`"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
            // δ(q,a) = q ~ move in a comment
            % δ(q,a) = q ~ move in a comment
            δ(q,b) = ∅ // not δ(q,a) = q ~ move in a comment
            q ~ not read: `q`
            δ(q,b) = ∅ q was last ~ `q was last`
            δ(q,b) = Q ~ two states
            Clearly δ(q,b) = ∅ ~ stands in a sentence
            """)
    void aFurtherLineChangesNothingInSilence(String line, String says) {
        assertThat(assertDenotes("F = {q}\nStart state: p\nδ(p,a) = q\n" + line, "a"))
                .anyMatch(note -> note.contains(says));
    }

    @Test
    void findsTheStartInASentence() {
        assertThat(assertDenotes("p is both the start state and accepting.\nδ(p,a) = p", "a*"))
                .isEmpty();
        assertThat(assertDenotes("It begins in q1.\nF = {q0}\nδ(q1,a) = q0", "a"))
                .anyMatch(note -> note.contains("`q1` was taken"));
    }

    @Test
    void namesAFault() {
        assertRefused("F = {t}\n" + MOVES, "no initial state", "Start state: q0");
        assertRefused("Start: x\nF = {q0}\nδ(q0,a) = q0", "`Start: x` names none");
        assertRefused("Start: s\n" + MOVES + "\nδ(t) = s", "line 4", "not a move");
        assertRefused("Start: s\nδ(s,a) = s = δ(s,b)", "line 2", "not a move");
        assertRefused("Start: s\nδ(s,a) =", "line 2", "needs a state");
        assertRefused("Start: s\nδ(s,a,b) = (s,ab)", "line 2", "no stack");
        assertRefused("Start: s\nδ(s,c) = s", "`c` is not in the alphabet");
    }

    @Test
    void anAutomatonComesBackFromItsTuple() {
        Property.holds(300, random -> {
            NamedAutomaton nfa = NamedAutomaton.of(Samples.nfa(random, Samples.AB, 1 + random.nextInt(5)));
            String text = "Q = " + set(nfa, state -> true) + "\nI = " + set(nfa, State::initial) + "\nF = "
                    + set(nfa, State::accepting) + "\nδ(q0, a) = ∅\n"
                    + nfa.arrows().stream()
                            .map(arrow -> "δ(q%d, %s) = q%d%n"
                                    .formatted(arrow.from(), arrow.label().isEmpty() ? "ε" : arrow.label(), arrow.to()))
                            .collect(Collectors.joining());
            NamedAutomaton back = Answers.automaton(text);
            assertThat(back.states()).as(text).isEqualTo(nfa.states());
            assertThat(Samples.counterexample(nfa.compile(Budget.standard()), back.compile(Budget.standard())))
                    .as(text)
                    .isEmpty();
        });
    }

    private static String set(NamedAutomaton automaton, Predicate<State> test) {
        return automaton.states().stream().filter(test).map(State::name).collect(Collectors.joining(", ", "{", "}"));
    }
}
