package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.IntList;

/** The tree of a breadth-first search: each node knows its parent and the symbol that led to it. */
final class Trail {
    static final int ROOT = -1;

    private final IntList parents = new IntList();
    private final IntList symbols = new IntList();

    int size() {
        return parents.size();
    }

    int add(int parent, int symbol) {
        parents.add(parent);
        symbols.add(symbol);
        return parents.size() - 1;
    }

    int[] symbolsTo(int node) {
        int length = 0;
        for (int at = node; parents.get(at) != ROOT; at = parents.get(at)) {
            length++;
        }
        int[] word = new int[length];
        for (int at = node; length > 0; at = parents.get(at)) {
            word[--length] = symbols.get(at);
        }
        return word;
    }
}
