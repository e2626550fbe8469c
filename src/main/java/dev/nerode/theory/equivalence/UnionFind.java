package dev.nerode.theory.equivalence;

import java.util.Arrays;

/** Disjoint sets over the natural numbers, by rank and with path halving: nearly constant time an operation. */
final class UnionFind {
    /** A parent plus one; at a root, minus its rank. So zero, the default, is an element on its own. */
    private int[] links;

    UnionFind(int capacity) {
        links = new int[capacity];
    }

    /** Joins two sets; false if they were one already. */
    boolean union(int a, int b) {
        int largest = Math.max(a, b);
        if (largest >= links.length) {
            links = Arrays.copyOf(links, Math.max(largest + 1, 2 * links.length));
        }
        if (links[b] == a + 1) {
            return false;
        }
        int first = find(a);
        int second = find(b);
        if (first == second) {
            return false;
        }
        if (links[first] > links[second]) {
            links[first] = second + 1;
        } else {
            if (links[first] == links[second]) {
                links[first]--;
            }
            links[second] = first + 1;
        }
        return true;
    }

    private int find(int element) {
        int at = element;
        while (links[at] > 0) {
            int above = links[links[at] - 1];
            if (above > 0) {
                links[at] = above;
            }
            at = links[at] - 1;
        }
        return at;
    }
}
