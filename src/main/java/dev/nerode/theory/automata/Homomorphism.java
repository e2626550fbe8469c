package dev.nerode.theory.automata;

import java.util.List;

/** Replaces each symbol of {@code from} by the word over {@code to} at its index in {@code images}. */
public record Homomorphism(Alphabet from, Alphabet to, List<Word> images) {

    public Homomorphism {
        images = List.copyOf(images);
        if (images.size() != from.size()) {
            throw new IllegalArgumentException("A homomorphism needs one image per symbol");
        }
    }

    /** The words h(w) for w in {@code language}. */
    public Nfa image(Nfa language, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(to, budget);
        nfa.addStates(language.stateCount());
        language.initialStates().stream().forEach(nfa::initial);
        language.acceptingStates().stream().forEach(nfa::accepting);
        for (int state = 0; state < language.stateCount(); state++) {
            for (int move = language.firstMove(state); move < language.endOfMoves(state); move++) {
                int label = language.label(move);
                nfa.path(state, label == Nfa.EPSILON ? Word.of(to) : images.get(label), language.target(move));
            }
        }
        return nfa.build();
    }

    /** The words w with h(w) in {@code language}. */
    public Dfa preimage(FiniteAutomaton language, Budget budget) {
        LazyDfa dfa = language.onDemand(budget);
        Dfa.Step step = (state, symbol) -> {
            Word image = images.get(symbol);
            budget.spend(image.length());
            int reached = (int) state;
            for (int i = 0; i < image.length(); i++) {
                reached = dfa.next(reached, image.symbolAt(i));
            }
            return reached;
        };
        return Dfa.explore(from, dfa.initial(), step, state -> dfa.isAccepting((int) state), budget);
    }
}
