package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.WordPattern;
import dev.nerode.theory.regex.Dialect;
import java.util.Map;

/**
 * A language, regular or not, that can say for which exponents a word with exponents belongs to it. It is immutable, so
 * threads may share it.
 */
public final class SymbolicLanguage {
    private final Membership membership;

    private SymbolicLanguage(Membership membership) {
        this.membership = membership;
    }

    public static SymbolicLanguage of(Dfa dfa) {
        return new SymbolicLanguage(Membership.of(dfa));
    }

    /**
     * {@code text} is what the condition was parsed from. Throws {@link UnreadableException} if it has a fault, or a part
     * that is beyond the decision procedure.
     */
    public static SymbolicLanguage of(
            Condition condition, String text, Alphabet alphabet, Dialect dialect, Budget budget) {
        return new SymbolicLanguage(new MembershipCompiler(text, alphabet, dialect, budget).compile(condition));
    }

    /** For a pattern without variables, whose word may be far too long to write out. */
    public boolean contains(WordPattern word, Budget budget) {
        return !contains(ParametricWord.of(word, Map.of()), new Arithmetic(budget))
                .isEmpty();
    }

    Solutions contains(ParametricWord word, Arithmetic arithmetic) {
        return membership.holds(Context.of(word, arithmetic));
    }
}
