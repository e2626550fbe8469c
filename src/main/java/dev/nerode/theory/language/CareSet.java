package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Product;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The words on which a part of a condition must be right, because the rest of the condition does not settle them. In
 * {@code A and length <= 6} those of A are the short ones. It is built only if a counter needs it to stay bounded.
 */
final class CareSet {
    private final Supplier<FiniteAutomaton> words;
    private final Budget budget;
    private @Nullable Dfa minimal;

    private CareSet(Supplier<FiniteAutomaton> words, Budget budget) {
        this.words = words;
        this.budget = budget;
    }

    static CareSet all(Alphabet alphabet, Budget budget) {
        return new CareSet(() -> Dfa.allWords(alphabet, budget), budget);
    }

    CareSet map(Function<Dfa, FiniteAutomaton> change) {
        return new CareSet(() -> change.apply(dfa()), budget);
    }

    /** Only the words that {@code language} accepts, or only those that it rejects. */
    CareSet where(FiniteAutomaton language, boolean accepted) {
        return map(dfa -> Product.of(dfa, language, (p, q) -> p && q == accepted, budget));
    }

    Dfa dfa() {
        if (minimal == null) {
            minimal = Minimisation.minimise(words.get(), budget);
        }
        return minimal;
    }

    Machine machine() {
        return new FiniteMachine(dfa(), budget);
    }

    /** An automaton that agrees with {@code machine} on these words. Throws {@link UnboundedException} if it finds none. */
    FiniteAutomaton close(Machine machine) {
        return machine.finite().orElseGet(() -> {
            Machine within = new ProductMachine(machine, machine(), ProductMachine.BOTH);
            within.search(Long.MAX_VALUE);
            return within.minimal();
        });
    }
}
