package dev.nerode.grading.solution;

import dev.nerode.theory.automata.Dfa;

/**
 * Something that can be said of a word, with the DFA of the words of which it is true.
 *
 * @param phrase what follows "words that", such as "end with `ab`"
 * @param denial the same for the other words, or empty if that is too hard to say
 * @param cost how much it takes to read and grasp; a plain one costs about 10
 */
record Trait(Dfa words, String phrase, String denial, int cost) {
    /** A denial is a little harder to read. */
    Trait negated() {
        return new Trait(words.complement(), /* phrase= */ denial, /* denial= */ phrase, cost + 2);
    }
}
