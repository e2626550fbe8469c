package dev.nerode.theory.repair;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.OverBudgetException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Looks for edits that give an automaton its target's language. Some edit must touch the run of each counterexample, so
 * only those are tried. The search never stops early: its cost, and so whether the budget suffices, is then the same
 * however the states are numbered.
 */
public final class Repair {
    /** What the edited automaton may have. */
    public enum Moves {
        DETERMINISTIC,
        WITHOUT_EPSILON,
        ANY
    }

    private final Draft draft;
    private final Dfa target;
    private final Budget budget;
    private final Place[] path;
    private final int[][] words;
    private List<Place> found = List.of();

    private Repair(Draft draft, Dfa target, int edits, Budget budget) {
        this.draft = draft;
        this.target = target;
        this.budget = budget;
        this.path = new Place[edits];
        this.words = new int[edits][];
    }

    /**
     * The places of up to {@code edits} edits that make a wrong answer right; empty if there are none. The
     * answer must keep to {@code moves} already. Unless that is deterministic, it may have at most 64 states.
     */
    public static List<Place> find(Nfa answer, Moves moves, Dfa target, int edits, Budget budget) {
        boolean deterministic = moves == Moves.DETERMINISTIC;
        if (!deterministic && answer.stateCount() > Long.SIZE) {
            throw new OverBudgetException();
        }
        Draft draft = deterministic
                ? new DfaDraft(answer, target, budget)
                : new NfaDraft(answer, moves == Moves.ANY, target, budget);
        Repair repair = new Repair(draft, target, edits, budget);
        repair.search(0);
        return repair.found;
    }

    private void search(int made) {
        int[] word = draft.mistake();
        if (word == null) {
            List<Place> places = List.of(Arrays.copyOf(path, made));
            found = found.isEmpty() || oddness(places) < oddness(found) ? places : found;
        } else if (made < path.length) {
            words[made] = word;
            draft.forEachEdit(word, place -> {
                path[made] = place;
                budget.spend(4);
                if (made + 1 < path.length || mendsEveryWord()) {
                    search(made + 1);
                }
            });
        }
    }

    /** Where several repairs work, the slip was more likely a mark than an arrow, and least likely an ε move. */
    private static int oddness(List<Place> places) {
        return places.stream()
                .mapToInt(place -> place.kind() == Place.Kind.ACCEPTING ? 0 : place.label() == Nfa.EPSILON ? 2 : 1)
                .sum();
    }

    /** Far cheaper than a comparison, and rules out most edits. */
    private boolean mendsEveryWord() {
        for (int i = words.length - 1; i >= 0; i--) {
            budget.spend(words[i].length);
            int state = target.initial();
            for (int symbol : words[i]) {
                state = target.next(state, symbol);
            }
            if (draft.accepts(words[i]) != target.isAccepting(state)) {
                return false;
            }
        }
        return true;
    }

    /** In a breadth-first search where node 0 is the root, and a node is reached by parent * symbolCount + symbol. */
    static int[] wordTo(int node, IntUnaryOperator reachedBy, int symbolCount) {
        int length = 0;
        for (int at = node; at != 0; at = reachedBy.applyAsInt(at) / symbolCount) {
            length++;
        }
        int[] word = new int[length];
        for (int at = node; at != 0; at = reachedBy.applyAsInt(at) / symbolCount) {
            word[--length] = reachedBy.applyAsInt(at) % symbolCount;
        }
        return word;
    }
}
