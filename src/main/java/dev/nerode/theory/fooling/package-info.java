/**
 * Checks a fooling set for all i &lt; j, by turning membership of a word with exponents into linear arithmetic. Start
 * reading at {@link dev.nerode.theory.fooling.FoolingSet}. It may not word feedback or decide credit.
 */
package dev.nerode.theory.fooling;
