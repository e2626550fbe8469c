package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.Refinement;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The rounds of refinement of a DFA, on all of its states. Each round gives a state the number of its block. */
record Rounds(Machine machine, Dfa dfa, List<int[]> rounds, Budget budget) {
    /** The states in {@code apart} have a block of their own from the start. */
    static Rounds of(Machine machine, BitSet apart, Budget budget) {
        Dfa dfa = machine.completed();
        List<Integer> states = IntStream.range(0, dfa.stateCount()).boxed().toList();
        List<int[]> rounds = new ArrayList<>();
        int[] round = states.stream()
                .mapToInt(state -> apart.get(state) ? 2 : dfa.isAccepting(state) ? 1 : 0)
                .toArray();
        do {
            budget.spend(20L * dfa.stateCount() * dfa.alphabet().size());
            rounds.add(round);
            round = Refinement.nextRound(dfa, states, round);
        } while (count(round) > count(rounds.get(rounds.size() - 1)));
        return new Rounds(machine, dfa, rounds, budget);
    }

    private static long count(int[] round) {
        return Arrays.stream(round).distinct().count();
    }

    int last() {
        return rounds.size() - 1;
    }

    /** A line for each round, as a student would write it. */
    String written() {
        StringBuilder lines = new StringBuilder();
        for (int round = 0; round <= last(); round++) {
            Map<Integer, StringJoiner> blocks = new LinkedHashMap<>();
            for (int state = 0; state < dfa.stateCount(); state++) {
                blocks.computeIfAbsent(rounds.get(round)[state], block -> new StringJoiner(",", " {", "}"))
                        .add(machine.name(state));
            }
            lines.append(round).append(':');
            blocks.values().forEach(lines::append);
            lines.append('\n');
        }
        return lines.toString();
    }

    /** Rounds only split, so two of them agree on some states exactly if they have as many blocks there. */
    int blocks(int round, BitSet states) {
        return (int) states.stream()
                .map(state -> rounds.get(round)[state])
                .distinct()
                .count();
    }

    /** How many rounds look different on those states. */
    int distinct(BitSet states) {
        return (int) IntStream.rangeClosed(0, last())
                .map(round -> blocks(round, states))
                .distinct()
                .count();
    }

    /**
     * The round that a line with those blocks stands for, after the given one. A round that splits off only states that
     * are not listed looks like the one before it, and need not be written.
     */
    int meantAfter(int round, List<List<Integer>> blocks, BitSet listed) {
        int next = Math.min(round + 1, last());
        while (next < last()
                && blocks(next, listed) == blocks(round, listed)
                && blocks.size() != blocks(round, listed)) {
            next++;
        }
        return next;
    }

    /** Two states that the blocks treat otherwise than the round does, as a sentence. */
    Optional<String> fault(int round, List<List<Integer>> blocks) {
        int[] classOf = rounds.get(round);
        for (List<Integer> block : blocks) {
            for (int state : block) {
                if (classOf[state] != classOf[block.get(0)]) {
                    return Optional.of(apart(round, block.get(0), state));
                }
            }
        }
        Map<Integer, Integer> firsts = new HashMap<>();
        for (List<Integer> block : blocks) {
            Integer twin = firsts.putIfAbsent(classOf[block.get(0)], block.get(0));
            if (twin != null) {
                return Optional.of(both(twin, block.get(0)) + " belong in one block here, since "
                        + (round == 0
                                ? dfa.isAccepting(twin) ? "both accept." : "neither accepts."
                                : "each symbol takes them into one block of the round before."));
            }
        }
        return Optional.empty();
    }

    private String apart(int round, int p, int q) {
        if (dfa.isAccepting(p) != dfa.isAccepting(q)) {
            return "of " + both(p, q) + ", only one accepts.";
        }
        String word = Equivalence.counterexample(dfa.startingAt(p), dfa.startingAt(q), budget)
                .map(found -> " The word " + WrittenWork.quoted(found) + " is accepted from only one of the two.")
                .orElse("");
        int[] before = rounds.get(Math.max(0, round - 1));
        return IntStream.range(0, dfa.alphabet().size())
                        .filter(symbol -> before[dfa.next(p, symbol)] != before[dfa.next(q, symbol)])
                        .mapToObj(symbol -> "on " + Text.quote(dfa.alphabet().symbol(symbol)) + ", " + both(p, q)
                                + " go to " + both(dfa.next(p, symbol), dfa.next(q, symbol))
                                + ", which are apart already.")
                        .findFirst()
                        .orElse(both(p, q) + " are apart already.")
                + word;
    }

    private String both(int p, int q) {
        return Text.quote(machine.name(p)) + " and " + Text.quote(machine.name(q));
    }
}
