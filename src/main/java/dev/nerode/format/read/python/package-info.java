/**
 * Reads the Python that writes out an automaton for automata-lib. Start reading at {@link dev.nerode.format.read.python.AutomataLibReader}. It may never run any.
 */
package dev.nerode.format.read.python;
