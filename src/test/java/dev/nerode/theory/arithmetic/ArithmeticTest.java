package dev.nerode.theory.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private Arithmetic arithmetic = new Arithmetic(Budget.standard());
    private final LinearTerm x = arithmetic.variable();
    private final LinearTerm y = arithmetic.variable();
    private final LinearTerm z = arithmetic.variable();

    /** A formula as an automaton, and as a plain test of the values of x, y and z. */
    private record Formula(Solutions solutions, Predicate<long[]> holds) {}

    @Test
    void agreesWithEvaluation() {
        Property.holds(150, random -> {
            arithmetic = new Arithmetic(Budget.standard());
            Formula formula = formula(random, 2);
            for (int sample = 0; sample < 20; sample++) {
                long[] values = random.longs(3, 0, sample < 15 ? 8 : 5000).toArray();
                Solutions there = formula.solutions()
                        .and(is(x, values[0]))
                        .and(is(y, values[1]))
                        .and(is(z, values[2]));
                assertThat(!there.isEmpty()).isEqualTo(formula.holds().test(values));
            }
        });
    }

    @Test
    void findsWhatASearchFinds() {
        Property.holds(100, random -> {
            arithmetic = new Arithmetic(Budget.standard());
            Formula formula = formula(random, 1);
            Solutions bounded = formula.solutions().and(arithmetic.atMost(z, LinearTerm.of(70)));
            Solutions projected = bounded.forSome(z);
            for (int sample = 0; sample < 10; sample++) {
                long first = random.nextInt(6);
                long second = random.nextInt(6);
                Solutions there = is(x, first).and(is(y, second));
                var least = LongStream.rangeClosed(0, 70)
                        .filter(third -> formula.holds().test(new long[] {first, second, third}))
                        .findFirst();
                assertThat(!projected.and(there).isEmpty()).isEqualTo(least.isPresent());
                assertThat(arithmetic.least(z, bounded.and(there))).isEqualTo(least);
            }
        });
    }

    @Test
    void theValueSoughtMayBeLongerThanTheOthers() {
        assertThat(arithmetic.equal(y, x.times(100).plus(77)).forSome(y).isEverything())
                .isTrue();
    }

    @Test
    void coinsOfSevenAndElevenPayEverySumAboveFiftyNine() {
        Solutions unpaid = arithmetic
                .equal(x, y.times(7).plus(z.times(11)))
                .forSome(y)
                .forSome(z)
                .not();
        assertThat(arithmetic.least(x, unpaid.and(arithmetic.less(LinearTerm.of(52), x))))
                .hasValue(59);
        assertThat(unpaid.and(arithmetic.less(LinearTerm.of(59), x)).isEmpty()).isTrue();
    }

    @Test
    void findsALargeLeastValue() {
        Solutions solutions = arithmetic
                .congruent(x, LinearTerm.of(5), 12)
                .and(arithmetic.less(LinearTerm.of(1_000_000_000_000L), x));
        assertThat(arithmetic.least(x, solutions)).hasValue(1_000_000_000_001L);
    }

    @Test
    void largeNumbersRunOutOfBudgetAndNeverOverflow() {
        assertThatThrownBy(() -> x.times(1L << 40).times(1L << 40)).isInstanceOf(OverBudgetException.class);
        assertThatThrownBy(() -> new Arithmetic(Budget.of(100_000)).congruent(x, y, 1_000_003))
                .isInstanceOf(OverBudgetException.class);
    }

    private Solutions is(LinearTerm variable, long value) {
        return arithmetic.equal(variable, LinearTerm.of(value));
    }

    private Formula formula(Random random, int depth) {
        if (depth == 0) {
            return constraint(random);
        }
        Formula left = formula(random, depth - 1);
        Formula right = formula(random, random.nextInt(depth));
        Solutions first = left.solutions();
        Solutions second = right.solutions();
        return switch (random.nextInt(5)) {
            case 0 -> new Formula(first.and(second), left.holds().and(right.holds()));
            case 1 -> new Formula(first.or(second), left.holds().or(right.holds()));
            case 2 -> new Formula(first.implies(second), left.holds().negate().or(right.holds()));
            case 3 ->
                new Formula(
                        first.xor(second),
                        values -> left.holds().test(values) != right.holds().test(values));
            default -> new Formula(first.not(), left.holds().negate());
        };
    }

    private Formula constraint(Random random) {
        LinearTerm term = List.of(x, y, z).stream()
                .map(variable -> variable.times(random.nextInt(3) == 0 ? 0 : random.nextInt(7) - 3))
                .reduce(LinearTerm.of(random.nextInt(21) - 10), LinearTerm::plus);
        int modulus = 1 + random.nextInt(12);
        return switch (random.nextInt(3)) {
            case 0 -> new Formula(arithmetic.atMost(term, LinearTerm.ZERO), values -> at(term, values) <= 0);
            case 1 -> new Formula(arithmetic.equal(term, LinearTerm.ZERO), values -> at(term, values) == 0);
            default ->
                new Formula(
                        arithmetic.congruent(term, LinearTerm.ZERO, modulus),
                        values -> at(term, values) % modulus == 0);
        };
    }

    private static long at(LinearTerm term, long[] values) {
        return term.with(variable -> LinearTerm.of(values[variable])).constant();
    }
}
