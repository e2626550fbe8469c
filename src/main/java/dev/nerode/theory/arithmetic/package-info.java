/**
 * Decides linear arithmetic over the natural numbers, with remainders and quantifiers (Presburger arithmetic), by
 * automata that read numbers in binary. Start reading at {@link dev.nerode.theory.arithmetic.Arithmetic}. It knows
 * nothing of words or languages.
 */
package dev.nerode.theory.arithmetic;
