/**
 * Short answers about a given automaton: the states that a word reaches, ε-closures, and which words are accepted.
 * Start reading at {@link dev.nerode.grading.shortanswer.StateSetsTask}.
 */
package dev.nerode.grading.shortanswer;
