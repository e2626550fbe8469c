/**
 * Reads the languages that draw an automaton: DOT, Mermaid, TikZ and the LaTeX of Evan Wallace's designer. Start reading at {@link dev.nerode.format.read.picture.Drawing}. It runs none of them.
 */
package dev.nerode.format.read.picture;
