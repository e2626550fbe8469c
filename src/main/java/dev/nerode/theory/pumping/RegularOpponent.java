package dev.nerode.theory.pumping;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Plays perfectly against someone who claims a pumping length for a regular language. */
public final class RegularOpponent {
    private static final int CANDIDATES = 60;

    private final Dfa dfa;
    private final Budget budget;

    /**
     * Each set of states from which some suffix is accepted, with a shortest such suffix. Nothing else about z matters.
     */
    private final Map<BitSet, Word> suffixes = new LinkedHashMap<>();

    /** {@code dfa} is minimal. Exponential in its states at worst. */
    public RegularOpponent(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.budget = budget;
        suffixes.put(states(dfa::isAccepting), Word.of(dfa.alphabet()));
        for (Deque<BitSet> queue = new ArrayDeque<>(suffixes.keySet()); !queue.isEmpty(); ) {
            BitSet set = queue.remove();
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                int first = symbol;
                BitSet earlier = states(state -> set.get(dfa.next(state, first)));
                if (suffixes.putIfAbsent(
                                earlier, Word.of(dfa.alphabet(), symbol).then(requireNonNull(suffixes.get(set))))
                        == null) {
                    queue.add(earlier);
                }
            }
        }
    }

    private BitSet states(IntPredicate test) {
        budget.store(20L + dfa.stateCount());
        BitSet states = new BitSet();
        IntStream.range(0, dfa.stateCount()).filter(test).forEach(states::set);
        return states;
    }

    /** A word of at least that length that no split pumps; empty exactly if it is a pumping length. */
    public Optional<Word> unpumpable(int length) {
        return length >= dfa.stateCount() ? Optional.empty() : search(Word.of(dfa.alphabet()), new BitSet(), length);
    }

    /** A prefix that comes back to a state has a loop that pumps whatever follows, so only simple paths are tried. */
    private Optional<Word> search(Word prefix, BitSet visited, int length) {
        budget.spend(10L + prefix.length());
        int state = dfa.stateAfter(prefix);
        if (visited.get(state)) {
            return Optional.empty();
        }
        if (prefix.length() == length) {
            return suffixes.entrySet().stream()
                    .filter(suffix -> suffix.getKey().get(state))
                    .map(suffix -> prefix.then(suffix.getValue()))
                    .filter(word -> pumpingSplits(word, length) == 0)
                    .findFirst();
        }
        BitSet more = (BitSet) visited.clone();
        more.set(state);
        return IntStream.range(0, dfa.alphabet().size())
                .mapToObj(symbol -> search(prefix.then(Word.of(dfa.alphabet(), symbol)), more, length))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
    }

    /**
     * One that cannot be pumped if there is one, and else a short one with few splits that can. Empty if no word is
     * that long.
     */
    public Optional<Word> challenge(int length) {
        Dfa longEnough = Dfa.explore(
                dfa.alphabet(), 0, (read, symbol) -> Math.min(length, read + 1), read -> read == length, budget);
        return unpumpable(length)
                .or(() ->
                        Shortlex.first(Product.of(dfa, longEnough, (p, q) -> p && q, budget), CANDIDATES, budget)
                                .stream()
                                .min(Comparator.comparingLong(word -> pumpingSplits(word, length))));
    }

    private long pumpingSplits(Word word, int length) {
        return Split.all(word, length).stream()
                .filter(split -> breakingExponent(split).isEmpty())
                .count();
    }

    /** The least i with xyⁱz outside the language. The states after xyⁱ repeat, so a few exponents decide for all. */
    public OptionalInt breakingExponent(Split split) {
        BitSet seen = new BitSet();
        int state = dfa.stateAfter(split.x());
        for (int exponent = 0; !seen.get(state); exponent++) {
            budget.spend(20L + split.word().length());
            if (!dfa.isAccepting(dfa.startingAt(state).stateAfter(split.z()))) {
                return OptionalInt.of(exponent);
            }
            seen.set(state);
            state = dfa.startingAt(state).stateAfter(split.y());
        }
        return OptionalInt.empty();
    }
}
