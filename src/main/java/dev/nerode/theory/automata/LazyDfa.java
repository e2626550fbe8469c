package dev.nerode.theory.automata;

/** A complete DFA that may be computed as it is walked. States are numbered densely from 0. */
public interface LazyDfa {

    int initial();

    int next(int state, int symbol);

    boolean isAccepting(int state);
}
