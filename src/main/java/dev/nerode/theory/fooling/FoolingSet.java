package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.language.WordExpression;
import dev.nerode.theory.language.WordPattern;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * A family of words x(i) for each i from {@code start} on, and a suffix z(i, j). It claims that for all i &lt; j, exactly
 * one of x(i)z and x(j)z is in a language. Then no two words of the family lead a DFA to one state, so there is no DFA.
 */
public record FoolingSet(WordExpression family, long start, WordExpression suffix) {
    /** How many words of the family are tried, where the claim cannot be decided. */
    public static final int WORDS_TRIED = 12;

    /** A failure is the one with the smallest j, and among those with the smallest i. */
    public sealed interface Outcome {}

    public record Proved() implements Outcome {}

    /** {@code goodStart} is the least start from which the claim holds, if one is known. */
    public record Failed(long i, long j, Reason reason, OptionalLong goodStart) implements Outcome {}

    /** No failure was found among the first words. If it is {@code linear}, the budget ran out. */
    public record Undecided(boolean linear) implements Outcome {}

    public sealed interface Reason {}

    /** In the family's word for {@code index}, or in the suffix if that is empty. The exponent is as it was typed. */
    public record NegativeExponent(OptionalLong index, String exponent, long value) implements Reason {}

    /** Both words are in the language with the suffix, or neither is. The patterns have no variables. */
    public record SameSide(WordPattern first, WordPattern second, WordPattern suffix, boolean inLanguage)
            implements Reason {}

    /** The claim is only ever proved for all i and j; trying small ones can only refute it. */
    public Outcome check(SymbolicLanguage language, Budget budget) {
        boolean linear = budget.attempt(budget.remaining(), share -> isLinear()).orElse(true);
        Optional<Outcome> decided = linear
                ? budget.attempt(budget.remaining() * 4 / 5, share -> decide(language, share))
                : Optional.empty();
        return decided.or(() -> budget.attempt(budget.remaining(), share -> firstSmallFailure(language, share))
                        .flatMap(failure -> failure))
                .orElse(new Undecided(linear));
    }

    private boolean isLinear() {
        return Stream.of(family, suffix)
                .allMatch(word -> word.linear(Map.of()).isPresent()
                        && word.powers()
                                .allMatch(power ->
                                        power.exponent().linear(Map.of()).isPresent()));
    }

    private Outcome decide(SymbolicLanguage language, Budget budget) {
        Arithmetic arithmetic = new Arithmetic(budget);
        LinearTerm i = arithmetic.variable();
        LinearTerm j = arithmetic.variable();
        Map<Character, LinearTerm> both = Map.of('i', i, 'j', j);
        WordPattern words = family.linear(Map.of()).orElseThrow();
        ParametricWord ending = ParametricWord.of(suffix.linear(Map.of()).orElseThrow(), both);
        Solutions separated = language.contains(
                        ParametricWord.of(words, Map.of('i', i)).then(ending), arithmetic)
                .xor(language.contains(ParametricWord.of(words, Map.of('i', j)).then(ending), arithmetic))
                .and(withoutNegatives(family, Map.of('i', i), arithmetic))
                .and(withoutNegatives(family, Map.of('i', j), arithmetic))
                .and(withoutNegatives(suffix, both, arithmetic));
        Solutions failures = arithmetic
                .atMost(LinearTerm.of(start), i)
                .and(arithmetic.less(i, j))
                .and(separated.not());
        if (failures.isEmpty()) {
            return new Proved();
        }
        long leastJ = arithmetic.least(j, failures).orElseThrow();
        long leastI = arithmetic
                .least(i, failures.and(arithmetic.equal(j, LinearTerm.of(leastJ))))
                .orElseThrow();
        LinearTerm laterStart = arithmetic.variable();
        Solutions stillFails =
                failures.forSome(j).and(arithmetic.atMost(laterStart, i)).forSome(i);
        return new Failed(
                leastI,
                leastJ,
                reason(leastI, leastJ, language, budget).orElseThrow(),
                arithmetic.least(laterStart, stillFails.not()));
    }

    private static Solutions withoutNegatives(
            WordExpression word, Map<Character, LinearTerm> values, Arithmetic arithmetic) {
        return word.powers()
                .map(power ->
                        ParametricWord.term(power.exponent().linear(Map.of()).orElseThrow(), values))
                .map(exponent -> arithmetic.atMost(LinearTerm.ZERO, exponent))
                .reduce(arithmetic.truth(true), Solutions::and);
    }

    private Optional<Outcome> firstSmallFailure(SymbolicLanguage language, Budget budget) {
        for (long j = start + 1; j < start + WORDS_TRIED; j++) {
            for (long i = start; i < j; i++) {
                Optional<Reason> reason = reason(i, j, language, budget);
                if (reason.isPresent()) {
                    return Optional.of(new Failed(i, j, reason.get(), OptionalLong.empty()));
                }
            }
        }
        return Optional.empty();
    }

    /** Why the claim fails for these two, if it does. */
    private Optional<Reason> reason(long i, long j, SymbolicLanguage language, Budget budget) {
        return negative(family, Map.of('i', i), OptionalLong.of(i))
                .or(() -> negative(family, Map.of('i', j), OptionalLong.of(j)))
                .or(() -> negative(suffix, Map.of('i', i, 'j', j), OptionalLong.empty()))
                .or(() -> {
                    WordPattern ending = suffix(i, j);
                    boolean first = language.contains(word(i).then(ending), budget);
                    return first == language.contains(word(j).then(ending), budget)
                            ? Optional.of(new SameSide(word(i), word(j), ending, first))
                            : Optional.empty();
                });
    }

    /** A power such as 2^(i − j) has no value to show, and ends the search as a number that is too large does. */
    private static Optional<Reason> negative(WordExpression word, Map<Character, Long> values, OptionalLong index) {
        return word.powers()
                .map(power -> new NegativeExponent(
                        index,
                        power.written(),
                        power.exponent()
                                .linear(values)
                                .orElseThrow(OverBudgetException::new)
                                .constant()))
                .filter(exponent -> exponent.value() < 0)
                .findFirst()
                .map(Reason.class::cast);
    }

    /** For an i that makes no exponent negative. */
    public WordPattern word(long i) {
        return family.linear(Map.of('i', i)).orElseThrow();
    }

    /** For an i and j that make no exponent negative. */
    public WordPattern suffix(long i, long j) {
        return suffix.linear(Map.of('i', i, 'j', j)).orElseThrow();
    }
}
