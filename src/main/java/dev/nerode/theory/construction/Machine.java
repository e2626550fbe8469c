package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An automaton with a name for each state. */
public record Machine(Nfa nfa, List<String> names) {
    public Machine {
        names = List.copyOf(names);
    }

    /** Names the states q0, q1 and so on. */
    public static Machine of(Nfa nfa) {
        return new Machine(
                nfa,
                IntStream.range(0, nfa.stateCount())
                        .mapToObj(state -> "q" + state)
                        .toList());
    }

    public int size() {
        return names.size();
    }

    public Alphabet alphabet() {
        return nfa.alphabet();
    }

    public IntStream moves(int state) {
        return IntStream.range(nfa.firstMove(state), nfa.endOfMoves(state));
    }

    public boolean hasEpsilonMoves() {
        return IntStream.range(0, nfa.moveCount()).anyMatch(move -> nfa.label(move) == Nfa.EPSILON);
    }

    /** The states that one move with that label leads to. */
    public BitSet after(BitSet states, int label, Budget budget) {
        BitSet next = new BitSet();
        budget.spend(1L + size() / Long.SIZE);
        states.stream().forEach(state -> {
            budget.spend(4L + nfa.endOfMoves(state) - nfa.firstMove(state));
            moves(state).filter(move -> nfa.label(move) == label).forEach(move -> next.set(nfa.target(move)));
        });
        return next;
    }

    public BitSet closure(BitSet states, Budget budget) {
        BitSet all = (BitSet) states.clone();
        for (BitSet fresh = states; !fresh.isEmpty(); all.or(fresh)) {
            fresh = after(fresh, Nfa.EPSILON, budget);
            fresh.andNot(all);
        }
        return all;
    }

    public static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }

    /** As a set of names, such as {p,q}. */
    public String named(BitSet states) {
        return states.isEmpty() ? "∅" : states.stream().mapToObj(names::get).collect(Collectors.joining(",", "{", "}"));
    }

    /** {@code wanted}, with primes if a state has that name. */
    String freshName(String wanted) {
        return names.contains(wanted) ? freshName(wanted + "'") : wanted;
    }

    String label(int label) {
        return label == Nfa.EPSILON ? "ε" : alphabet().symbol(label);
    }

    /** For a deterministic machine. If it has a missing move, the DFA has one more state, which is dead. */
    public Dfa completed() {
        int symbols = alphabet().size();
        int states = nfa.moveCount() == size() * symbols ? size() : size() + 1;
        int[] table = new int[states * symbols];
        Arrays.fill(table, states - 1);
        IntStream.range(0, size())
                .forEach(state ->
                        moves(state).forEach(move -> table[state * symbols + nfa.label(move)] = nfa.target(move)));
        return Dfa.of(alphabet(), states, nfa.initialStates().nextSetBit(0), table, nfa.acceptingStates());
    }

    /** Also for the dead state of {@link #completed}. */
    public String name(int state) {
        return state < size() ? names.get(state) : freshName("dead");
    }
}
