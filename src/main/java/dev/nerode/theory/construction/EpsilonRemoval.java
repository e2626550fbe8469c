package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** From an ε-NFA to an NFA with the same states. */
public final class EpsilonRemoval {
    private EpsilonRemoval() {}

    public static Machine of(Machine machine, Board board) {
        Budget budget = board.budget();
        BitSet accepting = machine.nfa().acceptingStates();
        Nfa.Builder nfa = new Nfa.Builder(machine.alphabet(), budget);
        nfa.addStates(machine.size());
        machine.nfa().initialStates().stream().forEach(nfa::initial);
        List<String> head = Stream.concat(Stream.of("State", "ε-closure"), machine.alphabet().symbols().stream())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < machine.size(); state++) {
            int from = state;
            BitSet closure = machine.closure(Machine.only(state), budget);
            if (closure.intersects(accepting)) {
                nfa.accepting(state);
            }
            List<String> row = new ArrayList<>(
                    List.of((closure.intersects(accepting) ? "* " : "") + machine.name(state), machine.named(closure)));
            for (int symbol = 0; symbol < machine.alphabet().size(); symbol++) {
                int label = symbol;
                BitSet next = machine.after(closure, symbol, budget);
                next.stream().forEach(to -> nfa.move(from, label, to));
                row.add(machine.named(next));
            }
            rows.add(row);
            board.add(
                    "The closure of " + machine.name(state),
                    "By ε moves alone it reaches " + Board.code(machine.named(closure))
                            + ". It takes over their other arrows"
                            + (closure.intersects(accepting) ? ", and accepts because one of them does." : "."),
                    Board.growing(head, rows),
                    Board.graph(machine, closure::get));
        }
        Machine result = new Machine(nfa.build(), machine.names());
        board.say("Without ε moves", "The ε moves can now go.", result);
        return result;
    }
}
