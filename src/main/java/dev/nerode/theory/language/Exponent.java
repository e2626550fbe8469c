package dev.nerode.theory.language;

import dev.nerode.theory.automata.OverBudgetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a word is raised to: whole numbers and one-letter variables, with sums, products, powers and factorials. */
public sealed interface Exponent {

    record Constant(long value) implements Exponent {}

    record Variable(char name) implements Exponent {}

    /** {@code operator} is one of {@code + - * ^}. */
    record Operation(Exponent left, char operator, Exponent right) implements Exponent {}

    record Factorial(Exponent operand) implements Exponent {}

    default Stream<Character> variables() {
        if (this instanceof Operation operation) {
            return Stream.concat(operation.left().variables(), operation.right().variables());
        } else if (this instanceof Factorial factorial) {
            return factorial.operand().variables();
        }
        return this instanceof Variable variable ? Stream.of(variable.name()) : Stream.empty();
    }

    default Exponent renamed(char from, char to) {
        if (this instanceof Operation operation) {
            return new Operation(
                    operation.left().renamed(from, to),
                    operation.operator(),
                    operation.right().renamed(from, to));
        } else if (this instanceof Factorial factorial) {
            return new Factorial(factorial.operand().renamed(from, to));
        }
        return equals(new Variable(from)) ? new Variable(to) : this;
    }

    /**
     * As a sum in the variables that have no value. Empty if it is no such sum, or if it takes a power or factorial that
     * is no whole number. Throws {@link OverBudgetException} if a number outgrows a long.
     */
    default Optional<LinearForm> linear(Map<Character, Long> values) {
        try {
            return quantity(values).map(LinearForm::of);
        } catch (ArithmeticException e) {
            throw new OverBudgetException();
        }
    }

    private Optional<Quantity> quantity(Map<Character, Long> values) {
        if (this instanceof Variable variable) {
            Long value = values.get(variable.name());
            return Optional.of(value == null ? new Quantity.Variable(variable.name()) : new Quantity.Constant(value));
        } else if (this instanceof Factorial factorial) {
            return factorial.operand().quantity(values).flatMap(Exponent::value).flatMap(Exponent::factorial);
        } else if (this instanceof Operation operation) {
            return operation
                    .left()
                    .quantity(values)
                    .flatMap(left -> operation
                            .right()
                            .quantity(values)
                            .flatMap(right -> apply(left, operation.operator(), right)));
        }
        return Optional.of(new Quantity.Constant(((Constant) this).value()));
    }

    private static Optional<Quantity> apply(Quantity left, char operator, Quantity right) {
        return switch (operator) {
            case '+' -> Optional.of(new Quantity.Sum(List.of(new Quantity.Term(1, left), new Quantity.Term(1, right))));
            case '-' -> Optional.of(Quantity.difference(left, right));
            case '*' ->
                value(left)
                        .map(factor -> times(factor, right))
                        .or(() -> value(right).map(factor -> times(factor, left)));
            default -> value(left).flatMap(base -> value(right).flatMap(times -> power(base, times)));
        };
    }

    private static Quantity times(long factor, Quantity quantity) {
        return new Quantity.Sum(List.of(new Quantity.Term(factor, quantity)));
    }

    private static Optional<Long> value(Quantity quantity) {
        return Optional.of(LinearForm.of(quantity))
                .filter(form -> form.factors().isEmpty())
                .map(LinearForm::constant);
    }

    /** By repeated squaring. */
    private static Optional<Quantity> power(long base, long times) {
        long power = 1;
        for (long bit = Long.highestOneBit(times); bit > 0; bit /= 2) {
            power = Math.multiplyExact(Math.multiplyExact(power, power), (times & bit) == 0 ? 1 : base);
        }
        return times < 0 ? Optional.empty() : Optional.of(new Quantity.Constant(power));
    }

    private static Optional<Quantity> factorial(long number) {
        long product = 1;
        for (long factor = 2; factor <= number; factor++) {
            product = Math.multiplyExact(product, factor);
        }
        return number < 0 ? Optional.empty() : Optional.of(new Quantity.Constant(product));
    }
}
