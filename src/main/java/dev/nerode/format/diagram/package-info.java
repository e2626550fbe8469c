/**
 * Lays out state diagrams, and draws them as SVG and TikZ. Start reading at {@link dev.nerode.format.diagram.Layout}.
 * It may not read input or know about grading.
 */
package dev.nerode.format.diagram;
