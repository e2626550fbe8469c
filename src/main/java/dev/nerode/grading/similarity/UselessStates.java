package dev.nerode.grading.similarity;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The states that no accepted word passes through, by their arrows and not by their names or order.
 *
 * @param hash equal for states whose arrows look alike for a few moves ahead
 */
record UselessStates(int unreachable, int dead, long hash, double bits) {
    private static final int MOVES_AHEAD = 4;
    private static final double BITS_AN_UNREACHABLE_STATE = 3;

    /** A subset or product construction, done in full, gives everyone the same unreachable states. */
    private static final Pattern CONSTRUCTED = Pattern.compile("[{(\\[].*|.*,.*|(?:\\p{L}\\d{1,2}){2,9}");

    /** Empty if there are only dead ends and stray states, which anyone may draw. */
    static Optional<UselessStates> of(NamedAutomaton automaton, Budget budget) {
        int count = automaton.states().size();
        Nfa nfa = automaton.toNfa(budget);
        BitSet reachable = Reachability.reachable(nfa, budget).get(0, count);
        BitSet useful = Reachability.productive(nfa, budget).get(0, count);
        useful.and(reachable);
        if (useful.isEmpty()
                || automaton.arrows().stream().allMatch(arrow -> useful.get(arrow.from()) || arrow.from() == arrow.to())
                || automaton.states().stream()
                        .anyMatch(state -> CONSTRUCTED.matcher(state.name()).matches())) {
            return Optional.empty();
        }
        long[] colours = colours(automaton, budget);
        Set<Long> inUse = reachable.stream().mapToObj(state -> colours[state]).collect(Collectors.toSet());
        double bits = 0;
        BitSet counted = new BitSet();
        for (Arrow arrow : automaton.arrows()) {
            if (!useful.get(arrow.from()) && arrow.from() != arrow.to()) {
                // The arrows of a leftover twin of a reachable state were no choice.
                boolean isFree = !inUse.contains(colours[arrow.from()]);
                bits += isFree ? Cohort.log2(count) : 1;
                bits += isFree && !counted.get(arrow.from()) ? BITS_AN_UNREACHABLE_STATE : 0;
                counted.set(arrow.from());
            }
        }
        long hash = IntStream.range(0, count)
                .filter(state -> !useful.get(state))
                .mapToLong(state -> mix(colours[state] + (reachable.get(state) ? 1 : 0)))
                .sum();
        return Optional.of(new UselessStates(
                count - reachable.cardinality(),
                reachable.cardinality() - useful.cardinality(),
                hash,
                Math.rint(bits)));
    }

    /** Colour refinement. Sums make a colour independent of the order of the arrows. */
    private static long[] colours(NamedAutomaton automaton, Budget budget) {
        budget.spend((long) MOVES_AHEAD * automaton.arrows().size());
        long[] colours = automaton.states().stream()
                .mapToLong(state -> mix(state.accepting() ? 1 : 2))
                .toArray();
        for (int round = 0; round < MOVES_AHEAD; round++) {
            long[] next = colours.clone();
            for (Arrow arrow : automaton.arrows()) {
                next[arrow.from()] +=
                        mix(mix(colours[arrow.to()]) + arrow.label().hashCode());
            }
            colours = next;
        }
        return colours;
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** One wrong arrow can cut off states that everybody drew, so only in a right answer do they count in full. */
    static List<Match> matches(Cohort cohort, Baseline baseline, Predicate<Work> isRight) {
        if (baseline.givens().stream().anyMatch(given -> given.useless.isPresent())) {
            return List.of();
        }
        Map<UselessStates, List<Work>> buckets = cohort.buckets(work -> work.traits().useless.stream());
        int candidates = buckets.values().stream().mapToInt(Cohort::authors).sum();
        List<Match> matches = new ArrayList<>();
        buckets.forEach((useless, holders) -> {
            if (cohort.isRare(Cohort.authors(holders))) {
                boolean inFull = !baseline.mechanical() && holders.stream().anyMatch(isRight);
                matches.add(Match.of(
                        Match.Kind.USELESS_STATES,
                        holders,
                        inFull ? useless.bits : Math.min(useless.bits, Match.SUPPORTING - 1),
                        cohort.tries(candidates),
                        useless.predicate()));
            }
        });
        return matches;
    }

    private String predicate() {
        return "have the same "
                + (unreachable > 0
                        ? Sentences.counted(unreachable, "useless state") + " that no word reaches"
                        : Sentences.counted(dead, "useless state") + " from which no word is accepted")
                + ", with the same arrows";
    }
}
