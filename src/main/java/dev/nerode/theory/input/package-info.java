/**
 * What every reader of input shares: limits, notes, and the exception that says what is wrong and where. Start reading
 * at {@link dev.nerode.theory.input.UnreadableException}. It may use no other package of Nerode.
 */
package dev.nerode.theory.input;
