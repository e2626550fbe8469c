/**
 * Writes anyone's text and formulas for pdflatex, so that they compile and no part of them runs as a command. Start
 * reading at {@link dev.nerode.format.latex.LatexText}. It may not know about automata or grading.
 */
package dev.nerode.format.latex;
