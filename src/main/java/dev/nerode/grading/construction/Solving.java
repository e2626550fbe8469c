package dev.nerode.grading.construction;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.theory.automata.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Keeps track of how far true equations have solved a system, by the unknowns in them alone. An equation follows from
 * those before it if substitutions and at most one use of Arden's lemma lead to one with just its unknowns. Sets of
 * unknowns are the bits of a long, and the language has the number after the last state.
 */
final class Solving {
    private final long[] system;
    private final long needed;
    private final Budget budget;

    /** For each unknown, the sets of unknowns in terms of which it has been written. */
    private final List<Set<Long>> known = new ArrayList<>();

    /** For each unknown, those that have been taken out of its equation. */
    private final long[] eliminated;

    private long setUp;

    /** {@code system} has the unknowns on the right side of each unknown's own equation. */
    Solving(List<BitSet> system, BitSet needed, Budget budget) {
        this.needed = bits(needed);
        this.system =
                system.stream().mapToLong(right -> bits(right) & this.needed).toArray();
        this.budget = budget;
        eliminated = new long[system.size()];
        Arrays.stream(this.system).forEach(right -> known.add(new HashSet<>(List.of(right))));
    }

    private static long bits(BitSet set) {
        return set.isEmpty() ? 0 : set.toLongArray()[0];
    }

    /** Takes in a true equation for an unknown, and says whether it follows. */
    boolean add(int unknown, BitSet onTheRight) {
        setUp(unknown, onTheRight);
        long right = bits(onTheRight) & needed;
        if (!follows(unknown, right)) {
            return false;
        }
        known.get(unknown).add(right);
        eliminated[unknown] |= system[unknown] & ~right;
        return true;
    }

    /** Takes in a true equation only as the unknown's own, if it is that. */
    void setUp(int unknown, BitSet onTheRight) {
        if (isWithin(essential(unknown), bits(onTheRight))) {
            setUp |= 1L << unknown;
        }
    }

    /**
     * What a state's own equation must mention to count as written down. An unknown that is a constant may be filled in
     * at once, and an equation with no unknown but its own may be solved at once.
     */
    private long essential(int unknown) {
        long constants = IntStream.range(0, system.length)
                .filter(other -> system[other] == 0)
                .mapToLong(other -> 1L << other)
                .sum();
        return system[unknown] == 1L << unknown ? 0 : system[unknown] & ~constants;
    }

    private boolean follows(int unknown, long right) {
        return isWritten(unknown, substitutable(right))
                || IntStream.range(0, system.length)
                        .filter(solved -> showsTheLemma(unknown, solved))
                        .anyMatch(solved -> {
                            long available = substitutable(right | (1L << solved));
                            return isWritten(solved, available) && isWritten(unknown, available);
                        });
    }

    /**
     * Whether a reader of a line for {@code unknown} can see the lemma used on {@code solved}. The line must be about
     * it, or it must have an equation with itself on both sides.
     */
    private boolean showsTheLemma(int unknown, int solved) {
        budget.spend(known.get(solved).size());
        return solved == unknown
                || (unknown == system.length - 1 && isWithin(1L << solved, system[unknown]))
                || known.get(solved).stream().anyMatch(right -> isWithin(1L << solved, right));
    }

    /** Whether each of these has been written as a regex without unknowns. */
    boolean areSolved(BitSet unknowns) {
        return unknowns.stream()
                .allMatch(unknown ->
                        !isWithin(1L << unknown, needed) || known.get(unknown).contains(0L));
    }

    boolean isSetUp(int state) {
        return isWithin(1L << state, setUp);
    }

    /** The unknowns that substitution alone writes in terms of these. */
    private long substitutable(long unknowns) {
        long all = unknowns;
        for (long before = ~all; before != all; ) {
            before = all;
            for (int other = 0; other < system.length; other++) {
                all |= isWritten(other, all) ? 1L << other : 0;
            }
        }
        return all;
    }

    private boolean isWritten(int unknown, long available) {
        budget.spend(known.get(unknown).size());
        return known.get(unknown).stream().anyMatch(right -> isWithin(right, available));
    }

    private static boolean isWithin(long some, long all) {
        return (some & ~all) == 0;
    }

    /** The first state whose own equation has not been written down. */
    OptionalInt missing() {
        return isWithin(needed, setUp)
                ? OptionalInt.empty()
                : OptionalInt.of(Long.numberOfTrailingZeros(needed & ~setUp));
    }

    /** A step is to write a state's equation, to take an unknown out of an equation that was written, or the result. */
    Credit credit() {
        long removable = 0;
        long removed = 0;
        for (int state = 0; state < system.length; state++) {
            removable |= isWithin(1L << state, needed) ? system[state] : 0;
            removed |= isWithin(1L << state, needed & setUp) ? eliminated[state] : 0;
        }
        return new Credit(
                Math.min(
                        Credit.MOST_IF_WRONG,
                        100
                                * (Long.bitCount(needed & setUp) + Long.bitCount(removed))
                                / (Long.bitCount(needed) + Long.bitCount(removable) + 1)),
                "each state's right equation earns a share, and so does each unknown eliminated before the first wrong line.");
    }
}
