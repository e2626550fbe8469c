package dev.nerode.format.construction;

import dev.nerode.format.diagram.Scene;
import dev.nerode.format.maths.Prose;
import dev.nerode.theory.construction.Figure;
import java.util.List;
import java.util.Optional;

/**
 * One step, laid out and typeset.
 *
 * @param subject the construction's input, with the part that this step is about lit
 */
public record Slide(
        Prose subject,
        Prose title,
        List<Prose> lines,
        List<Drawing> drawings,
        Optional<SlideTable> table,
        List<Definition> legend) {
    public record Drawing(Figure.Place place, Prose caption, Scene scene) {}

    Slide withoutTable() {
        return new Slide(subject, title, lines, drawings, Optional.empty(), legend);
    }

    /** A short name, and what it stands for. */
    public record Definition(Prose name, Prose meaning) {
        public boolean isLong() {
            return meaning.width() > SlideTable.WIDEST_CELL;
        }
    }
}
