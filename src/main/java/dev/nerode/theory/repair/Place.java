package dev.nerode.theory.repair;

/** Where an edit changes an automaton. {@code label} is a symbol's index or ε, and counts only for an arrow. */
public record Place(Kind kind, int state, int label) {
    public enum Kind {
        ARROW,
        ACCEPTING,
        INITIAL
    }

    static final Place START = new Place(Kind.INITIAL, 0, 0);

    static Place arrow(int state, int label) {
        return new Place(Kind.ARROW, state, label);
    }

    static Place accepting(int state) {
        return new Place(Kind.ACCEPTING, state, 0);
    }
}
