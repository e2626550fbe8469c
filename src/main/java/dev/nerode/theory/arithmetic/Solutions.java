package dev.nerode.theory.arithmetic;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Product;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of some variables that make a formula true, as a minimal DFA (Büchi, 1960). Each variable has a track, and
 * a symbol is a column of bits, one from each track. The lowest bits come first, and columns of zeros at the end never
 * change whether a word is accepted. Every operation is paid for from the budget of the {@link Arithmetic} behind it.
 */
public final class Solutions {
    private static final int MOST_TRACKS = 8;
    private static final List<Alphabet> COLUMNS = IntStream.rangeClosed(0, MOST_TRACKS)
            .mapToObj(tracks -> Alphabet.unnamed(1 << tracks))
            .toList();

    /** The steps that making any automaton takes, however small it is. */
    private static final int OVERHEAD = 500;

    /** The variables in ascending order. Bit k of a column belongs to the one at index k. */
    private final List<Integer> tracks;

    private final Dfa dfa;
    private final Budget budget;

    private Solutions(List<Integer> tracks, Dfa dfa, Budget budget) {
        this.tracks = tracks;
        this.dfa = dfa;
        this.budget = budget;
    }

    /** A formula that is always true, or never, loses its tracks. */
    static Solutions of(List<Integer> tracks, Dfa dfa, Budget budget) {
        budget.spend(OVERHEAD);
        Dfa minimal = Minimisation.minimise(dfa, budget);
        if (minimal.stateCount() > 1) {
            return new Solutions(tracks, minimal, budget);
        }
        return new Solutions(
                List.of(),
                Dfa.explore(COLUMNS.get(0), 0, (state, column) -> 0, state -> minimal.isAccepting(0), budget),
                budget);
    }

    static Alphabet columns(List<Integer> tracks) {
        if (tracks.size() > MOST_TRACKS) {
            throw new OverBudgetException();
        }
        return COLUMNS.get(tracks.size());
    }

    public boolean isEmpty() {
        return tracks.isEmpty() && !dfa.isAccepting(dfa.initial());
    }

    public boolean isEverything() {
        return tracks.isEmpty() && dfa.isAccepting(dfa.initial());
    }

    public Solutions not() {
        budget.store(1L + dfa.stateCount());
        return new Solutions(tracks, dfa.complement(), budget);
    }

    public Solutions and(Solutions other) {
        return combine(other, (left, right) -> left && right);
    }

    public Solutions or(Solutions other) {
        return combine(other, (left, right) -> left || right);
    }

    public Solutions xor(Solutions other) {
        return combine(other, (left, right) -> left != right);
    }

    public Solutions implies(Solutions other) {
        return combine(other, (left, right) -> !left || right);
    }

    private Solutions combine(Solutions other, Product.Rule rule) {
        budget.spend(10);
        if (tracks.isEmpty()) {
            boolean ifTrue = rule.accepts(isEverything(), true);
            if (ifTrue == rule.accepts(isEverything(), false)) {
                return ifTrue == isEverything() ? this : not();
            }
            return ifTrue ? other : other.not();
        }
        if (other.tracks.isEmpty()) {
            return other.combine(this, (right, left) -> rule.accepts(left, right));
        }
        List<Integer> both = Stream.concat(tracks.stream(), other.tracks.stream())
                .distinct()
                .sorted()
                .toList();
        int[] mine = restriction(both, tracks);
        int[] theirs = restriction(both, other.tracks);
        Dfa product = Dfa.explore(
                columns(both),
                Numbering.pair(dfa.initial(), other.dfa.initial()),
                (pair, column) -> Numbering.pair(
                        dfa.next(Numbering.first(pair), mine[column]),
                        other.dfa.next(Numbering.second(pair), theirs[column])),
                pair -> rule.accepts(
                        dfa.isAccepting(Numbering.first(pair)), other.dfa.isAccepting(Numbering.second(pair))),
                budget);
        return of(both, product, budget);
    }

    /** The values of the other variables for which some values of these are a solution. */
    public Solutions forSome(Collection<LinearTerm> variables) {
        Solutions projected = this;
        for (LinearTerm variable : variables) {
            projected = projected.forSome(variable);
        }
        return projected;
    }

    public Solutions forSome(LinearTerm variable) {
        int name = variable.coefficients().firstKey();
        if (!tracks.contains(name)) {
            return this;
        }
        List<Integer> others = tracks.stream().filter(track -> track != name).toList();
        int[] kept = restriction(tracks, others);
        Nfa.Builder nfa = new Nfa.Builder(columns(others), budget);
        nfa.addStates(dfa.stateCount());
        nfa.initial(dfa.initial());
        acceptingAfterMoreBits(1 << tracks.indexOf(name)).stream().forEach(nfa::accepting);
        int dead = deadState();
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int column = 0; column < kept.length; column++) {
                if (dfa.next(state, column) != dead) {
                    nfa.move(state, kept[column], dfa.next(state, column));
                }
            }
        }
        return of(others, nfa.build().toDfa(budget), budget);
    }

    /** The value that is sought may have more bits than all others, which have only zeros there. */
    private BitSet acceptingAfterMoreBits(int bit) {
        BitSet accepting = new BitSet();
        int before;
        do {
            before = accepting.cardinality();
            budget.spend(dfa.stateCount());
            for (int state = dfa.stateCount() - 1; state >= 0; state--) {
                if (dfa.isAccepting(state)
                        || accepting.get(dfa.next(state, 0))
                        || accepting.get(dfa.next(state, bit))) {
                    accepting.set(state);
                }
            }
        } while (accepting.cardinality() > before);
        return accepting;
    }

    /** The state that accepts nothing, or -1. */
    private int deadState() {
        return IntStream.range(0, dfa.stateCount())
                .filter(state -> !dfa.isAccepting(state)
                        && IntStream.range(0, dfa.alphabet().size())
                                .allMatch(column -> dfa.next(state, column) == state))
                .findFirst()
                .orElse(-1);
    }

    /** For each column over the tracks {@code all}, its bits on the tracks {@code some}. */
    private static int[] restriction(List<Integer> all, List<Integer> some) {
        int[] restricted = new int[columns(all).size()];
        for (int column = 1; column < restricted.length; column++) {
            int track = some.indexOf(all.get(Integer.numberOfTrailingZeros(column)));
            restricted[column] = restricted[column & (column - 1)] | (track < 0 ? 0 : 1 << track);
        }
        return restricted;
    }
}
