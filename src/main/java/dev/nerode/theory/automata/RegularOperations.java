package dev.nerode.theory.automata;

import java.util.List;

/** Union, concatenation, iteration and reversal, each linear in the size of its operands. */
public final class RegularOperations {
    private RegularOperations() {}

    public static Nfa words(Alphabet alphabet, List<Word> words, Budget budget) {
        Nfa.Builder nfa = betweenTwoStates(alphabet, budget);
        words.forEach(word -> nfa.path(0, word, 1));
        return nfa.build();
    }

    public static Nfa union(Nfa left, Nfa right, Budget budget) {
        Nfa.Builder nfa = betweenTwoStates(left.alphabet(), budget);
        insert(nfa, 0, left, 1);
        insert(nfa, 0, right, 1);
        return nfa.build();
    }

    public static Nfa concat(Nfa left, Nfa right, Budget budget) {
        Nfa.Builder nfa = betweenTwoStates(left.alphabet(), budget);
        int middle = nfa.addState();
        insert(nfa, 0, left, middle);
        insert(nfa, middle, right, 1);
        return nfa.build();
    }

    public static Nfa power(Nfa base, int exponent, Budget budget) {
        Nfa.Builder nfa = betweenTwoStates(base.alphabet(), budget);
        int state = 0;
        for (int i = 0; i < exponent; i++) {
            int next = nfa.addState();
            insert(nfa, state, base, next);
            state = next;
        }
        nfa.move(state, Nfa.EPSILON, 1);
        return nfa.build();
    }

    public static Nfa plus(Nfa base, Budget budget) {
        return loop(base, budget).build();
    }

    public static Nfa star(Nfa base, Budget budget) {
        Nfa.Builder nfa = loop(base, budget);
        nfa.move(0, Nfa.EPSILON, 1);
        return nfa.build();
    }

    /** Keeps the states' numbers. */
    public static Nfa reverse(Nfa forward, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(forward.alphabet(), budget);
        nfa.addStates(forward.stateCount());
        forward.acceptingStates().stream().forEach(nfa::initial);
        forward.initialStates().stream().forEach(nfa::accepting);
        for (int state = 0; state < forward.stateCount(); state++) {
            for (int move = forward.firstMove(state); move < forward.endOfMoves(state); move++) {
                nfa.move(forward.target(move), forward.label(move), state);
            }
        }
        return nfa.build();
    }

    /** A builder whose state 0 is initial and whose state 1 accepts. */
    public static Nfa.Builder betweenTwoStates(Alphabet alphabet, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        nfa.initial(nfa.addState());
        nfa.accepting(nfa.addState());
        return nfa;
    }

    private static Nfa.Builder loop(Nfa base, Budget budget) {
        Nfa.Builder nfa = betweenTwoStates(base.alphabet(), budget);
        insert(nfa, 0, base, 1);
        nfa.move(1, Nfa.EPSILON, 0);
        return nfa;
    }

    /** Lays a copy of {@code part} between two states. */
    public static void insert(Nfa.Builder nfa, int from, Nfa part, int to) {
        int offset = nfa.addCopy(part);
        part.initialStates().stream().forEach(state -> nfa.move(from, Nfa.EPSILON, offset + state));
        part.acceptingStates().stream().forEach(state -> nfa.move(offset + state, Nfa.EPSILON, to));
    }
}
