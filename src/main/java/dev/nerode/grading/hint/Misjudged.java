package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * Credit by the words that an answer misjudges. They are counted against the smaller side, the language or its
 * complement, so that accepting nearly everything or nearly nothing earns nothing.
 */
final class Misjudged {
    private static final int SHORTEST_HORIZON = 6;

    /** 256 to this power is still a double. */
    private static final int LONGEST_HORIZON = 120;

    /** Larger counts are given as shares. */
    private static final int LARGEST_COUNT = 1_000_000;

    private Misjudged() {}

    /** Both are minimal, so the sums run in one order whatever the answer looked like. */
    static Credit credit(Dfa target, Dfa answer, Sentences.Subject subject, Budget budget) {
        int horizon = Math.max(SHORTEST_HORIZON, Math.min(LONGEST_HORIZON, 2 * target.stateCount()));
        double inside = count(target, horizon, budget);
        double outside = count(target.complement(), horizon, budget);
        double smallerSide = Math.min(inside, outside);
        String words = "words of up to " + horizon + " symbols";
        if (smallerSide == 0) {
            return new Credit(
                    0,
                    "on the " + words + ", it does no better than an answer that " + subject.takes()
                            + (inside == 0 ? " none" : " all") + " of them.");
        }
        double wrong = count(Product.of(target, answer, (p, q) -> p != q, budget), horizon, budget);
        return new Credit(
                (int) Math.max(0, Math.round(Credit.MOST_IF_WRONG * (1 - 2 * Math.min(1, wrong / smallerSide)))),
                wrong == 0
                        ? "it is right on all " + words + ", and wrong only on longer ones."
                        : reason(wrong, inside, outside, words));
    }

    /** How many words are wrong, and how many would leave no credit: as counts where those are small enough to read. */
    private static String reason(double wrong, double inside, double outside, String words) {
        double all = inside + outside;
        double smallerSide = Math.min(inside, outside);
        double tooMany = Math.ceil(smallerSide / 2);
        if (Math.max(wrong, tooMany) <= LARGEST_COUNT) {
            return "it is wrong on " + whole(wrong) + " of the " + (all <= LARGEST_COUNT ? whole(all) + " " : "")
                    + words + "." + (tooMany == 1 ? " Here even one is too many." : limit(whole(tooMany)));
        }
        if (tooMany >= all / 100) {
            return "it is wrong on " + rounded(100 * wrong / all) + "% of the " + words + "."
                    + limit(rounded(100 * tooMany / all) + "% of them");
        }
        String side = inside < outside ? "in the language" : "outside the language";
        return wrong > smallerSide
                ? "among the " + words + ", it is wrong on more than there are " + side + "."
                : "among the " + words + ", it is wrong on " + rounded(100 * wrong / smallerSide)
                        + " for every 100 that are " + side + "." + limit("50");
    }

    private static String limit(String tooMany) {
        return " Each wrong word costs credit, and at " + tooMany + " none is left.";
    }

    private static String whole(double count) {
        return String.format(Locale.ROOT, "%,.0f", count);
    }

    /** To two significant digits. */
    private static String rounded(double number) {
        return number < 0.01
                ? "less than 0.01"
                : "about "
                        + BigDecimal.valueOf(number)
                                .round(new MathContext(2))
                                .stripTrailingZeros()
                                .toPlainString();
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
