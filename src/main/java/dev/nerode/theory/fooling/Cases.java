package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A value that depends on variables: each value that it takes, with the solutions for which it does. */
final class Cases<T> {
    private final Map<T, Solutions> cases = new LinkedHashMap<>();

    static <T> Cases<T> of(T value, Solutions when) {
        return new Cases<T>().add(value, when);
    }

    Cases<T> add(T value, Solutions when) {
        if (!when.isEmpty()) {
            cases.merge(value, when, Solutions::or);
        }
        return this;
    }

    <R> Cases<R> map(Function<T, R> function) {
        Cases<R> mapped = new Cases<>();
        cases.forEach((value, when) -> mapped.add(function.apply(value), when));
        return mapped;
    }

    /** Divides each case further. */
    <R> Cases<R> flatMap(Function<T, Cases<R>> function) {
        Cases<R> divided = new Cases<>();
        cases.forEach((value, when) ->
                function.apply(value).cases.forEach((result, also) -> divided.add(result, when.and(also))));
        return divided;
    }

    <U, R> Cases<R> combine(Cases<U> other, BiFunction<T, U, R> function) {
        return flatMap(left -> other.map(right -> function.apply(left, right)));
    }

    /** The solutions in which the value passes {@code test}. */
    Solutions where(Function<T, Solutions> test, Arithmetic arithmetic) {
        return whereForSome(List.of(), test, arithmetic);
    }

    /** The same, for some values of {@code variables}. They are eliminated case by case, which keeps automata small. */
    Solutions whereForSome(List<LinearTerm> variables, Function<T, Solutions> test, Arithmetic arithmetic) {
        Solutions found = arithmetic.truth(false);
        for (Map.Entry<T, Solutions> one : cases.entrySet()) {
            found = found.or(one.getValue().and(test.apply(one.getKey())).forSome(variables));
        }
        return found;
    }
}
