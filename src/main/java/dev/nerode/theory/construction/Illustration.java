package dev.nerode.theory.construction;

import java.util.List;
import java.util.Optional;

/**
 * What a slide shows besides a step's words and table.
 *
 * @param figures at most one for each place, in the order of the places
 * @param legend what the short names stand for, where the table does not say
 * @param focus the subexpression that the step is about
 */
public record Illustration(List<Figure> figures, List<Abbreviation> legend, Optional<Excerpt> focus) {
    static final Illustration NONE = new Illustration(List.of(), List.of(), Optional.empty());

    public record Abbreviation(String name, String meaning) {}

    /** The chars of {@code whole} from {@code from} up to {@code to}. */
    public record Excerpt(String whole, int from, int to) {}
}
