package dev.nerode.grading.shortanswer;

import dev.nerode.grading.verdict.Credit;
import java.util.BitSet;

/**
 * The right choice among some states or words, and how near another choice comes. A blind answer takes no work: nothing,
 * everything, or the states that the question starts from. Credit is measured from the best of those.
 *
 * @param blindMistakes how many the best blind answer gets wrong
 */
record Selection(BitSet right, int blindMistakes) {
    static Selection of(BitSet right, int among, BitSet start) {
        int count = right.cardinality();
        return new Selection(
                right,
                Math.min(
                        Math.min(count, among - count),
                        new Selection(right, 0).mistakes(start).cardinality()));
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
        return nearness * nearness;
    }

    static Credit credit(double share, String parts) {
        int percent = Math.min(Credit.MOST_IF_WRONG, (int) Math.round(100 * share));
        return new Credit(
                percent,
                percent == 0
                        ? "it is no nearer than an answer given without looking."
                        : "it goes by how many " + parts + " are missing or too many.");
    }
}
