package dev.nerode.theory.automata;

/** A regular language, as an immutable DFA or NFA. */
public sealed interface FiniteAutomaton permits Dfa, Nfa {

    Alphabet alphabet();

    int stateCount();

    Nfa toNfa(Budget budget);

    /** A deterministic view whose states are built, and paid for, only when a search reaches them. */
    LazyDfa onDemand(Budget budget);

    /** The subset construction, in full. Exponential at worst. */
    default Dfa toDfa(Budget budget) {
        LazyDfa subsets = onDemand(budget);
        return Dfa.explore(
                alphabet(),
                subsets.initial(),
                (state, symbol) -> subsets.next((int) state, symbol),
                state -> subsets.isAccepting((int) state),
                budget);
    }

    default boolean accepts(Word word, Budget budget) {
        LazyDfa dfa = onDemand(budget);
        budget.spend(word.length());
        int state = dfa.initial();
        for (int i = 0; i < word.length(); i++) {
            state = dfa.next(state, word.symbolAt(i));
        }
        return dfa.isAccepting(state);
    }
}
