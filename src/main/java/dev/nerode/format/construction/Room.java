package dev.nerode.format.construction;

import dev.nerode.theory.construction.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The most room that each part of a lecture's slides ever needs. A page keeps that room on every slide, so that nothing
 * shifts when a part appears or grows.
 *
 * @param tableRepeatsDiagram whether a projector or a handout can leave the table out
 * @param text the widths of the lines of the wordiest step, in ems
 */
public record Room(
        Map<Figure.Place, Size> drawings,
        Optional<Size> table,
        boolean tableRepeatsDiagram,
        Optional<Size> legend,
        List<Double> text) {
    /** In ems of the part's own lettering. */
    public record Size(double width, double height) {
        Size orLarger(Size other) {
            return new Size(Math.max(width, other.width), Math.max(height, other.height));
        }
    }
}
