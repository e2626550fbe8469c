package dev.nerode.theory.automata;

import java.util.BitSet;

/** Two automata run side by side. Only reachable pairs of states are built. */
public final class Product {

    /** Whether a pair accepts, given whether each side does. */
    @FunctionalInterface
    public interface Rule {
        boolean accepts(boolean left, boolean right);
    }

    private final Numbering pairs = new Numbering();
    private final Nfa.Builder nfa;
    private final Budget budget;

    public static Dfa of(FiniteAutomaton left, FiniteAutomaton right, Rule rule, Budget budget) {
        LazyDfa first = left.onDemand(budget);
        LazyDfa second = right.onDemand(budget);
        return Dfa.explore(
                left.alphabet(),
                Numbering.pair(first.initial(), second.initial()),
                (pair, symbol) -> Numbering.pair(
                        first.next(Numbering.first(pair), symbol), second.next(Numbering.second(pair), symbol)),
                pair -> rule.accepts(
                        first.isAccepting(Numbering.first(pair)), second.isAccepting(Numbering.second(pair))),
                budget);
    }

    /** The intersection without determinising: quadratic at worst. */
    public static Nfa intersection(Nfa left, Nfa right, Budget budget) {
        return new Product(left, right, budget).nfa.build();
    }

    /** The states in which {@code nfa} can be after some word of {@code words}. */
    static BitSet statesAfter(Nfa words, Nfa nfa, Budget budget) {
        Numbering pairs = new Product(words, nfa, budget).pairs;
        BitSet states = new BitSet();
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (words.isAccepting(Numbering.first(pairs.key(pair)))) {
                states.set(Numbering.second(pairs.key(pair)));
            }
        }
        return states;
    }

    private Product(Nfa left, Nfa right, Budget budget) {
        this.budget = budget;
        nfa = new Nfa.Builder(left.alphabet(), budget);
        BitSet rightInitial = right.initialStates();
        left.initialStates().stream().forEach(p -> rightInitial.stream().forEach(q -> nfa.initial(state(p, q))));
        for (int pair = 0; pair < pairs.size(); pair++) {
            int p = Numbering.first(pairs.key(pair));
            int q = Numbering.second(pairs.key(pair));
            if (left.isAccepting(p) && right.isAccepting(q)) {
                nfa.accepting(pair);
            }
            budget.spend(
                    (1L + left.endOfMoves(p) - left.firstMove(p)) * (1L + right.endOfMoves(q) - right.firstMove(q)));
            for (int other = right.firstMove(q); other < right.endOfMoves(q); other++) {
                if (right.label(other) == Nfa.EPSILON) {
                    nfa.move(pair, Nfa.EPSILON, state(p, right.target(other)));
                }
            }
            for (int move = left.firstMove(p); move < left.endOfMoves(p); move++) {
                if (left.label(move) == Nfa.EPSILON) {
                    nfa.move(pair, Nfa.EPSILON, state(left.target(move), q));
                    continue;
                }
                for (int other = right.firstMove(q); other < right.endOfMoves(q); other++) {
                    if (right.label(other) == left.label(move)) {
                        nfa.move(pair, left.label(move), state(left.target(move), right.target(other)));
                    }
                }
            }
        }
    }

    private int state(int left, int right) {
        int known = pairs.size();
        int state = pairs.number(Numbering.pair(left, right));
        if (state == known) {
            budget.store(Numbering.INTS_PER_KEY);
            nfa.addState();
        }
        return state;
    }
}
