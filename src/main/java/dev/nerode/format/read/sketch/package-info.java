/**
 * What every reader of automata fills in, and what they all need: labels, marks, prose, LaTeX and Markdown. Start reading at {@link dev.nerode.format.read.sketch.Sketch}. It knows no format.
 */
package dev.nerode.format.read.sketch;
