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
                .containsExactly("No start state is stated, so `q0` was taken.");
        assertThat(assertDenotes("s = p\nF = {q}\nδ(p,a) = q, since one came", "a"))
                .containsExactly("This text was not read: `since one came`.");
        assertThat(assertDenotes("Q = {p}\ns = p\nF = {q}\nδ(p,a) = q", "a"))
                .singleElement()
                .asString()
                .contains("lacks `q`");
        assertThat(assertDenotes("s = p\nF = Q \\ {p}\nδ(p,a) = q", "[]"))
                .anyMatch(note -> note.startsWith("No state is accepting"))
                .anyMatch(note -> note.contains("`F = Q \\ {p}`"));
    }

    @Test
    void namesAFault() {
        assertRefused("F = {t}\n" + MOVES, "no initial state", "Start state: q0");
        assertRefused("Start: x\nF = {q0}\nδ(q0,a) = q0", "`Start: x` names none");
        assertRefused("Start: s\n" + MOVES + "\nδ(t) = s", "line 4", "not a move");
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
