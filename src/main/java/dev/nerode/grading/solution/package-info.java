/**
 * An exercise's solution: a right answer in the form that it asks for, and what each state of its DFA remembers. Start
 * at {@code Solver}. Nothing here runs when an exercise is loaded or an answer is graded.
 */
package dev.nerode.grading.solution;
