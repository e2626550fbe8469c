package dev.nerode.theory.construction;

import dev.nerode.theory.construction.Figure.Place;
import java.util.BitSet;

/**
 * From an NFA to a DFA whose states are the reachable sets of its states (Rabin and Scott, 1959). Exponential at worst.
 */
public final class SubsetConstruction extends Exploration<BitSet> {
    private final Machine machine;
    private final BitSet accepting;

    private SubsetConstruction(Machine machine, Board board) {
        super(machine.alphabet(), board);
        this.machine = machine;
        this.accepting = machine.nfa().acceptingStates();
    }

    public static Machine of(Machine machine, Board board) {
        BitSet start = machine.closure(machine.nfa().initialStates(), board.budget());
        return new SubsetConstruction(machine, board)
                .explore(
                        start,
                        "Subset",
                        "Before reading anything, the NFA can be in " + Board.code(machine.named(start))
                                + (machine.hasEpsilonMoves() ? ", counting ε moves." : ".")
                                + " A subset accepts if one of its states does.");
    }

    @Override
    BitSet next(BitSet subset, int symbol) {
        return machine.closure(machine.after(subset, symbol, board.budget()), board.budget());
    }

    @Override
    boolean accepts(BitSet subset) {
        return subset.intersects(accepting);
    }

    @Override
    void lightInput(BitSet subset, Panels panels) {
        panels.light(Place.INPUT, subset::get);
    }

    @Override
    String name(BitSet subset) {
        return machine.named(subset);
    }

    @Override
    String explain(BitSet from, int symbol, BitSet to) {
        BitSet direct = machine.after(from, symbol, board.budget());
        return "On " + symbol(symbol) + " its states lead to " + Board.code(name(direct))
                + (direct.equals(to) ? "" : ", and ε moves make that " + Board.code(name(to)));
    }
}
