package dev.nerode.format.construction;

import dev.nerode.format.diagram.SceneSvg;
import dev.nerode.format.maths.Prose;
import dev.nerode.format.maths.Typesetter;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.construction.Step.Table.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A step's table, typeset.
 *
 * @param name what a matrix is called
 */
public record SlideTable(Kind kind, Prose name, List<Prose> head, List<Row> rows) {
    /** In ems. A wider cell takes several lines. */
    static final double WIDEST_CELL = 26;

    /** A matrix has several long entries in a row, so they wrap sooner. */
    private static final double WIDEST_ENTRY = 14;

    private static final double CELL_PADDING = 1.3;
    private static final double ROW_HEIGHT = 1.72;
    private static final Pattern SIGNS = Pattern.compile("(?:→ )?(?:\\* )?");

    /** {@code fresh} is whether it differs from the step before, and {@code isLong} whether it takes several lines. */
    public record Cell(Prose text, boolean fresh, boolean isLong) {}

    /**
     * One row, with its marks kept apart from its cells.
     *
     * @param signs the arrow of an initial state and the star of an accepting one
     * @param tint that of the row's class, or -1
     */
    public record Row(String signs, List<Cell> cells, boolean marked, int tint) {}

    /** {@code before} is the table of the step before, and {@code round} how many such tables came before this one. */
    static SlideTable of(Step.Table table, Optional<Step.Table> before, int round, Typesetter typesetter) {
        Optional<List<List<String>>> earlier =
                before.filter(other -> other.kind() == table.kind()).map(Step.Table::rows);
        List<Row> rows = new ArrayList<>();
        for (List<String> row : table.rows()) {
            int index = rows.size();
            Matcher signs = SIGNS.matcher(row.get(0));
            int start = signs.lookingAt() ? signs.end() : 0;
            List<Cell> cells = IntStream.range(0, row.size())
                    .mapToObj(column -> {
                        Prose text = typesetter.cell(row.get(column).substring(column == 0 ? start : 0));
                        boolean fresh = table.kind() == Kind.MATRIX
                                && earlier.stream()
                                        .anyMatch(old ->
                                                !old.get(index).get(column).equals(row.get(column)));
                        return new Cell(text, fresh, text.width() > widest(table.kind()));
                    })
                    .toList();
            boolean marked = table.kind() == Kind.ARROWS
                    ? earlier.filter(old -> !old.contains(row)).isPresent()
                    : table.kind() != Kind.MATRIX && index == table.marked();
            rows.add(new Row(
                    row.get(0).substring(0, start).replace(" ", ""),
                    cells,
                    marked,
                    table.classes().isEmpty() ? -1 : table.classes().get(index) % SceneSvg.TINTS));
        }
        return new SlideTable(
                table.kind(),
                table.kind() == Kind.MATRIX
                        ? typesetter.maths("R^{(" + Math.min(round, rows.size()) + ")} =")
                        : Prose.of(),
                table.head().stream().map(typesetter::cell).toList(),
                rows);
    }

    static double widest(Kind kind) {
        return kind == Kind.MATRIX ? WIDEST_ENTRY : WIDEST_CELL;
    }

    public boolean isMatrix() {
        return kind == Kind.MATRIX;
    }

    public boolean isEquations() {
        return kind == Kind.EQUATIONS;
    }

    public boolean hasSigns() {
        return rows.stream().anyMatch(row -> !row.signs().isEmpty());
    }

    /** In ems, as an estimate. */
    private double width(int column) {
        double heading = kind == Kind.EQUATIONS || (isMatrix() && column == 0)
                ? 0
                : head.get(column).width();
        return Math.min(
                widest(kind),
                rows.stream()
                        .mapToDouble(row -> row.cells().get(column).text().width())
                        .reduce(heading, Math::max));
    }

    /** In ems, as an estimate. */
    Room.Size size() {
        return new Room.Size(
                IntStream.range(0, head.size())
                                .mapToDouble(column -> width(column) + CELL_PADDING)
                                .sum()
                        + (hasSigns() ? 1.7 : 0)
                        + (isMatrix() ? name.width() + 1 : 0),
                ROW_HEIGHT
                        * rows.stream()
                                .mapToDouble(row -> row.cells().stream()
                                        .mapToDouble(
                                                cell -> Math.ceil(cell.text().width() / widest(kind)))
                                        .reduce(1, Math::max))
                                .reduce(isEquations() ? 0 : 1, Double::sum));
    }
}
