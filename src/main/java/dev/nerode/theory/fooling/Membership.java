package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Dfa;

/** A condition, made ready to be asked about words with exponents. */
@FunctionalInterface
interface Membership {
    /** The values of the context's variables for which the condition holds. */
    Solutions holds(Context context);

    static Membership of(Dfa dfa) {
        return context -> new Runs(dfa, context.arithmetic()).accepts(context.text());
    }
}
