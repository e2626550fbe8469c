package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.fooling.ParametricWord.Block;

/**
 * A DFA's run on a word with exponents. The states after u⁰, u¹, u², … must repeat, so a few cases of the exponent cover
 * all: each value before the cycle, and each remainder on it.
 */
record Runs(Dfa dfa, Arithmetic arithmetic) {
    /** {@code visits} is how many of the prefixes read so far are accepted. */
    private record Tally(int state, LinearTerm visits) {}

    Solutions accepts(ParametricWord word) {
        Cases<Integer> states = Cases.of(dfa.initial(), arithmetic.truth(true));
        for (Block block : word.blocks()) {
            states = states.flatMap(state -> statesAfter(state, block));
        }
        return states.where(state -> arithmetic.truth(dfa.isAccepting(state)), arithmetic);
    }

    private Cases<Integer> statesAfter(int start, Block block) {
        Numbering orbit = new Numbering();
        int state = start;
        int known = 0;
        while (orbit.number(state) == known) {
            known++;
            arithmetic.budget().spend(block.word().length());
            state = dfa.startingAt(state).stateAfter(block.word());
        }
        int tail = orbit.number(state);
        Solutions onCycle = arithmetic.atMost(LinearTerm.of(tail), block.exponent());
        Cases<Integer> states = new Cases<>();
        for (int copies = 0; copies < known; copies++) {
            states.add(
                    (int) orbit.key(copies),
                    copies < tail
                            ? arithmetic.equal(block.exponent(), LinearTerm.of(copies))
                            : onCycle.and(arithmetic.congruent(block.exponent(), LinearTerm.of(copies), known - tail)));
        }
        return states;
    }

    /**
     * How many prefixes of the word the DFA accepts. Its state must depend only on the last few symbols, as that of the
     * minimal DFA for "ends with w" does. Then every cycle has length 1, and the count is that of w.
     */
    Cases<LinearTerm> acceptedPrefixes(ParametricWord word) {
        Cases<Tally> tallies = Cases.of(
                new Tally(dfa.initial(), LinearTerm.of(dfa.isAccepting(dfa.initial()) ? 1 : 0)),
                arithmetic.truth(true));
        for (Block block : word.blocks()) {
            tallies = tallies.flatMap(tally -> talliesAfter(tally, block));
        }
        return tallies.map(Tally::visits);
    }

    private Cases<Tally> talliesAfter(Tally start, Block block) {
        Cases<Tally> tallies = new Cases<>();
        Tally tally = start;
        for (int copies = 0; ; copies++) {
            Tally next = after(tally, block.word());
            if (next.state() == tally.state()) {
                long gain = next.visits().minus(tally.visits()).constant();
                return tallies.add(
                        new Tally(
                                tally.state(),
                                tally.visits()
                                        .plus(block.exponent().plus(-copies).times(gain))),
                        arithmetic.atMost(LinearTerm.of(copies), block.exponent()));
            }
            tallies.add(tally, arithmetic.equal(block.exponent(), LinearTerm.of(copies)));
            tally = next;
        }
    }

    private Tally after(Tally tally, Word word) {
        arithmetic.budget().spend(100L + word.length());
        int state = tally.state();
        int visits = 0;
        for (int at = 0; at < word.length(); at++) {
            state = dfa.next(state, word.symbolAt(at));
            visits += dfa.isAccepting(state) ? 1 : 0;
        }
        return new Tally(state, tally.visits().plus(visits));
    }
}
