package dev.nerode.theory.automata;

import java.util.BitSet;

/** Languages made of parts of another's words: prefixes, suffixes, factors, subwords, quotients and residuals. */
public final class Quotients {
    private Quotients() {}

    public static Nfa prefixes(Nfa language, Budget budget) {
        return remarked(language, language.initialStates(), Reachability.productive(language, budget), budget)
                .build();
    }

    public static Nfa suffixes(Nfa language, Budget budget) {
        return remarked(language, Reachability.reachable(language, budget), language.acceptingStates(), budget)
                .build();
    }

    public static Nfa factors(Nfa language, Budget budget) {
        return prefixes(suffixes(language, budget), budget);
    }

    /** Any move may be taken without reading its symbol. */
    public static Nfa subwords(Nfa language, Budget budget) {
        Nfa.Builder nfa = remarked(language, language.initialStates(), language.acceptingStates(), budget);
        for (int state = 0; state < language.stateCount(); state++) {
            for (int move = language.firstMove(state); move < language.endOfMoves(state); move++) {
                nfa.move(state, Nfa.EPSILON, language.target(move));
            }
        }
        return nfa.build();
    }

    /** The u with wu in {@code language} for some w in {@code divisor}. */
    public static Nfa leftQuotient(Nfa divisor, Nfa language, Budget budget) {
        return remarked(language, Product.statesAfter(divisor, language, budget), language.acceptingStates(), budget)
                .build();
    }

    /** The u with uw in {@code language} for some w in {@code divisor}. */
    public static Nfa rightQuotient(Nfa language, Nfa divisor, Budget budget) {
        BitSet accepting = Product.statesAfter(
                RegularOperations.reverse(divisor, budget), RegularOperations.reverse(language, budget), budget);
        return remarked(language, language.initialStates(), accepting, budget).build();
    }

    /** The u with wu in {@code language} for every w in {@code divisor}: no w leads into the complement. */
    public static Dfa leftResidual(Nfa divisor, Nfa language, Budget budget) {
        return leftQuotient(divisor, complement(language, budget), budget)
                .toDfa(budget)
                .complement();
    }

    /** The u with uw in {@code language} for every w in {@code divisor}. */
    public static Dfa rightResidual(Nfa language, Nfa divisor, Budget budget) {
        return rightQuotient(complement(language, budget), divisor, budget)
                .toDfa(budget)
                .complement();
    }

    private static Nfa complement(Nfa language, Budget budget) {
        return Minimisation.minimise(language, budget).complement().toNfa(budget);
    }

    private static Nfa.Builder remarked(Nfa language, BitSet initial, BitSet accepting, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(language.alphabet(), budget);
        nfa.addCopy(language);
        initial.stream().forEach(nfa::initial);
        accepting.stream().forEach(nfa::accepting);
        return nfa;
    }
}
