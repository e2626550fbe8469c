package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The languages of the paths through an automaton that has a new start and a new end. After some states are eliminated,
 * in whatever order, an arrow stands for the paths between its ends that pass through those states only.
 */
final class Paths {
    final int start;
    final int end;

    private final Machine machine;
    private final Budget budget;

    Paths(Machine machine, Budget budget) {
        this.machine = machine;
        this.budget = budget;
        start = machine.size();
        end = start + 1;
    }

    /** The words of the paths of at least one move, whose inner states are all among {@code through}. */
    Nfa between(int from, int to, BitSet through) {
        Nfa.Builder nfa = RegularOperations.betweenTwoStates(machine.alphabet(), budget);
        int offset = nfa.addStates(machine.size());
        IntStream.concat(IntStream.of(-1), through.stream()).forEach(inner -> {
            int source = inner < 0 ? 0 : offset + inner;
            forEachMove(inner < 0 ? from : inner, (label, target) -> {
                if (target == to) {
                    nfa.move(source, label, 1);
                }
                if (through.get(target)) {
                    nfa.move(source, label, offset + target);
                }
            });
        });
        return nfa.build();
    }

    /** The words that lead from one state to another by any path, the empty one included. */
    Nfa all(int from, int to) {
        BitSet states = new BitSet();
        states.set(0, machine.size());
        Nfa paths = between(from, to, states);
        return from == to ? orEmptyWord(paths) : paths;
    }

    Nfa orEmptyWord(Nfa language) {
        Nfa empty = RegularOperations.words(machine.alphabet(), List.of(Word.of(machine.alphabet())), budget);
        return RegularOperations.union(language, empty, budget);
    }

    private void forEachMove(int state, BiConsumer<Integer, Integer> action) {
        Nfa nfa = machine.nfa();
        if (state == start) {
            nfa.initialStates().stream().forEach(initial -> action.accept(Nfa.EPSILON, initial));
        } else if (state != end) {
            budget.spend(1L + nfa.endOfMoves(state) - nfa.firstMove(state));
            machine.moves(state).forEach(move -> action.accept(nfa.label(move), nfa.target(move)));
            if (nfa.isAccepting(state)) {
                action.accept(Nfa.EPSILON, end);
            }
        }
    }
}
