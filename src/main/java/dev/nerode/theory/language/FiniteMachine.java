package dev.nerode.theory.language;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A finite automaton as a {@link Machine}. It is minimised only if it is walked, and then its sinks are decided. */
final class FiniteMachine extends Machine {
    private final FiniteAutomaton automaton;
    private @Nullable Dfa minimal;

    FiniteMachine(FiniteAutomaton automaton, Budget budget) {
        super(automaton.alphabet(), budget);
        this.automaton = automaton;
    }

    @Override
    Optional<FiniteAutomaton> finite() {
        return Optional.of(automaton);
    }

    @Override
    long start() {
        return keyOf(dfa().initial());
    }

    @Override
    long step(long key, int letter) {
        return keyOf(dfa().next((int) key, letter));
    }

    @Override
    boolean holds(long key) {
        return dfa().isAccepting((int) key);
    }

    private long keyOf(int state) {
        for (int letter = 0; letter < alphabet.size(); letter++) {
            if (dfa().next(state, letter) != state) {
                return state;
            }
        }
        return decided(holds(state));
    }

    private Dfa dfa() {
        if (minimal == null) {
            minimal = Minimisation.minimise(automaton, budget);
        }
        return minimal;
    }
}
