package dev.nerode.grading.similarity;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of words, as its minimal DFA over the symbols that those words have, by code point. So two are equal exactly if
 * their words are, whatever alphabets they were read over.
 */
record Language(Dfa minimal) {

    static Language of(FiniteAutomaton automaton, Budget budget) {
        Dfa dfa = Minimisation.minimise(automaton, budget);
        int dead = IntStream.range(0, dfa.stateCount())
                .filter(state -> isDead(dfa, state))
                .findFirst()
                .orElse(-1);
        List<Integer> used = new ArrayList<>();
        for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
            int on = symbol;
            if (IntStream.range(0, dfa.stateCount()).anyMatch(state -> dfa.next(state, on) != dead)) {
                used.add(symbol);
            }
        }
        used.sort(Comparator.comparing(
                symbol -> dfa.alphabet().symbol(symbol).codePoints().toArray(), Arrays::compare));
        // Dropping symbols that lead only to the dead state merges no states, and exploring numbers them canonically.
        return new Language(Dfa.explore(
                Alphabet.ofSymbols(used.stream().map(dfa.alphabet()::symbol).toList()),
                dfa.initial(),
                (state, symbol) -> dfa.next((int) state, used.get(symbol)),
                state -> dfa.isAccepting((int) state),
                budget));
    }

    private static boolean isDead(Dfa dfa, int state) {
        return !dfa.isAccepting(state)
                && IntStream.range(0, dfa.alphabet().size()).allMatch(symbol -> dfa.next(state, symbol) == state);
    }

    /** The minimal DFA over an alphabet that has all of this language's symbols. */
    Dfa over(Alphabet alphabet, Budget budget) {
        long dead = minimal.stateCount();
        Dfa.Step step = (state, symbol) -> {
            int own = minimal.alphabet().indexOf(alphabet.symbol(symbol));
            return state == dead || own < 0 ? dead : minimal.next((int) state, own);
        };
        return Minimisation.minimise(
                Dfa.explore(
                        alphabet,
                        minimal.initial(),
                        step,
                        state -> state != dead && minimal.isAccepting((int) state),
                        budget),
                budget);
    }

    int liveStates() {
        return (int) IntStream.range(0, minimal.stateCount())
                .filter(state -> !isDead(minimal, state))
                .count();
    }

    boolean hasOnlySymbolsOf(Language other) {
        return other.minimal.alphabet().symbols().containsAll(minimal.alphabet().symbols());
    }
}
