package dev.nerode.grading.shortanswer;

import dev.nerode.grading.verdict.Credit;
import java.util.BitSet;
import java.util.function.Predicate;

/**
 * The right choice among some states or words, and how near another choice comes. A blind answer takes no work: nothing,
 * everything, or the states that the question starts from. Credit is measured from the best of those.
 *
 * @param blindMistakes how many the best blind answer gets wrong
 * @param isSlip whether a wrong choice is what the right method gives, but for one known slip
 */
record Selection(BitSet right, int blindMistakes, Predicate<BitSet> isSlip) {
    private static final double SLIP = 0.5;

    static Selection of(BitSet right, int among, BitSet start) {
        int count = right.cardinality();
        BitSet startMistakes = (BitSet) start.clone();
        startMistakes.xor(right);
        return new Selection(
                right, Math.min(Math.min(count, among - count), startMistakes.cardinality()), chosen -> false);
    }

    Selection withSlip(Predicate<BitSet> slip) {
        return new Selection(right, blindMistakes, slip);
    }

    BitSet mistakes(BitSet chosen) {
        BitSet mistakes = (BitSet) chosen.clone();
        mistakes.xor(right);
        return mistakes;
    }

    boolean isBlind() {
        return blindMistakes == 0;
    }

    /** From 0 to 1. It is squared, because ticking at random gets about half right. */
    double share(BitSet chosen) {
        int mistakes = mistakes(chosen).cardinality();
        double nearness = mistakes >= blindMistakes ? 0 : 1 - (double) mistakes / blindMistakes;
        return Math.max(nearness * nearness, isSlip.test(chosen) ? SLIP : 0);
    }

    static Credit credit(double share, String part) {
        int percent = Math.min(Credit.MOST_IF_WRONG, (int) Math.round(100 * share));
        return new Credit(
                percent,
                percent == 0
                        ? "it is no nearer than an answer given without looking."
                        : "each missing or extra " + part
                                + " costs credit, until the answer is no better than a guess.");
    }
}
