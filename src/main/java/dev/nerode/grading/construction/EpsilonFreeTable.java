package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Machine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** An automaton without ε moves, on the states of a given one. {@code moves} has a set for each state and symbol. */
record EpsilonFreeTable(BitSet initial, BitSet accepting, List<List<BitSet>> moves) {
    /** Where a textbook takes the ε-closure. */
    enum Side {
        BEFORE("before each symbol"),
        AFTER("after each symbol"),
        BOTH("before and after each symbol");

        final String phrase;

        Side(String phrase) {
            this.phrase = phrase;
        }
    }

    /** The machine with its ε moves merely struck out. */
    static EpsilonFreeTable struckOut(Machine machine, Budget budget) {
        return new EpsilonFreeTable(
                machine.nfa().initialStates(), machine.nfa().acceptingStates(), moves(machine, false, false, budget));
    }

    /**
     * The results with the closure on that side, one for each choice of initial and accepting states that keeps the
     * language. The first marks the most states.
     */
    static List<EpsilonFreeTable> results(Machine machine, Side side, Budget budget) {
        List<List<BitSet>> moves = moves(machine, side != Side.AFTER, side != Side.BEFORE, budget);
        BitSet initial = machine.nfa().initialStates();
        BitSet entered = machine.closure(initial, budget);
        BitSet accepting = machine.nfa().acceptingStates();
        BitSet leading = new BitSet();
        IntStream.range(0, machine.size())
                .filter(state -> machine.closure(Machine.only(state), budget).intersects(accepting))
                .forEach(leading::set);
        BitSet withStart = (BitSet) leading.clone();
        withStart.and(initial);
        withStart.or(accepting);
        List<EpsilonFreeTable> results = new ArrayList<>();
        for (BitSet marked : side == Side.BEFORE ? List.of(leading) : List.of(leading, withStart)) {
            results.add(new EpsilonFreeTable(entered, marked, moves));
            if (side != Side.AFTER) {
                results.add(new EpsilonFreeTable(initial, marked, moves));
            }
        }
        if (side != Side.BEFORE) {
            results.add(new EpsilonFreeTable(entered, accepting, moves));
        }
        return results;
    }

    private static List<List<BitSet>> moves(Machine machine, boolean before, boolean after, Budget budget) {
        return IntStream.range(0, machine.size())
                .mapToObj(state -> before ? machine.closure(Machine.only(state), budget) : Machine.only(state))
                .map(from -> IntStream.range(0, machine.alphabet().size())
                        .mapToObj(symbol -> machine.after(from, symbol, budget))
                        .map(to -> after ? machine.closure(to, budget) : to)
                        .toList())
                .toList();
    }

    BitSet cell(int state, int symbol) {
        return moves.get(state).get(symbol);
    }

    /** Whether the other's row has each mark of this one's, and each of its moves to one of the {@code kept} states. */
    boolean rowIsWithin(EpsilonFreeTable other, int state, BitSet kept) {
        return (!initial.get(state) || other.initial.get(state))
                && (!accepting.get(state) || other.accepting.get(state))
                && IntStream.range(0, moves.get(state).size())
                        .allMatch(symbol -> cell(state, symbol).stream()
                                .allMatch(to -> !kept.get(to)
                                        || other.cell(state, symbol).get(to)));
    }

    /** This table with the other's row for that state. */
    EpsilonFreeTable withRowOf(EpsilonFreeTable other, int state) {
        BitSet newInitial = (BitSet) initial.clone();
        newInitial.set(state, other.initial.get(state));
        BitSet newAccepting = (BitSet) accepting.clone();
        newAccepting.set(state, other.accepting.get(state));
        List<List<BitSet>> newMoves = new ArrayList<>(moves);
        newMoves.set(state, other.moves.get(state));
        return new EpsilonFreeTable(newInitial, newAccepting, newMoves);
    }

    Nfa toNfa(Alphabet alphabet, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        nfa.addStates(moves.size());
        initial.stream().forEach(nfa::initial);
        accepting.stream().forEach(nfa::accepting);
        for (int state = 0; state < moves.size(); state++) {
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                for (int to : cell(state, symbol).stream().toArray()) {
                    nfa.move(state, symbol, to);
                }
            }
        }
        return nfa.build();
    }
}
