package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import java.util.Map;

/**
 * What a part of a condition speaks of: a text, what stands on each side of it if it is a quantifier's piece, and the
 * variables of a pattern.
 */
record Context(
        ParametricWord text,
        ParametricWord before,
        ParametricWord after,
        Map<Character, LinearTerm> variables,
        Arithmetic arithmetic) {

    static Context of(ParametricWord text, Arithmetic arithmetic) {
        return new Context(text, ParametricWord.EMPTY, ParametricWord.EMPTY, Map.of(), arithmetic);
    }

    Context about(ParametricWord other) {
        return of(other, arithmetic);
    }

    Context about(ParametricWord left, ParametricWord piece, ParametricWord right) {
        return new Context(piece, left, right, Map.of(), arithmetic);
    }

    Context with(Map<Character, LinearTerm> values) {
        return new Context(text, before, after, values, arithmetic);
    }
}
