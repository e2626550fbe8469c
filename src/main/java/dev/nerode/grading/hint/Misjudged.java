package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;

/**
 * Credit by the words that an answer misjudges. They are counted against the smaller side, the language or its
 * complement, so that accepting nearly everything or nearly nothing earns nothing.
 */
final class Misjudged {
    private static final int SHORTEST_HORIZON = 6;

    /** 256 to this power is still a double. */
    private static final int LONGEST_HORIZON = 120;

    private Misjudged() {}

    /** Both are minimal, so the sums run in one order whatever the answer looked like. */
    static Credit credit(Dfa target, Dfa answer, Budget budget) {
        int horizon = Math.max(SHORTEST_HORIZON, Math.min(LONGEST_HORIZON, 2 * target.stateCount()));
        double smallerSide = Math.min(count(target, horizon, budget), count(target.complement(), horizon, budget));
        double share = smallerSide == 0
                ? 1
                : count(Product.of(target, answer, (p, q) -> p != q, budget), horizon, budget) / smallerSide;
        long perHundred = Math.round(100 * Math.min(1, share));
        return new Credit(
                (int) Math.max(0, Math.round(Credit.MOST_IF_WRONG * (1 - 2 * Math.min(1, share)))),
                "among short words, it makes "
                        + (perHundred == 0 ? "less than 1 mistake" : Sentences.counted(perHundred, "mistake"))
                        + " for every 100 that the best blind guess makes.");
    }

    /** The accepted words of up to {@code horizon} symbols. */
    private static double count(Dfa dfa, int horizon, Budget budget) {
        budget.spend((horizon + 1L) * dfa.stateCount() * dfa.alphabet().size());
        double[] words = new double[dfa.stateCount()];
        words[dfa.initial()] = 1;
        double accepted = 0;
        for (int length = 0; length <= horizon; length++) {
            double[] longer = new double[words.length];
            for (int state = 0; state < words.length; state++) {
                accepted += dfa.isAccepting(state) ? words[state] : 0;
                for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                    longer[dfa.next(state, symbol)] += words[state];
                }
            }
            words = longer;
        }
        return accepted;
    }
}
