package dev.nerode.format.read.table;

import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.SetNames;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A header and the rows below it, with what any table has, whether a row is a state or a move: names and marks. */
final class TextTable {
    private static final Set<String> ALSO_NO_MOVE =
            Set.of("/", "---", "Φ", "⊥", "×", "{∅}", "none", "null", "n/a", "undefined");
    private static final Set<String> TICKS = Set.of("✓", "✔", "✅", "☑");
    private static final Set<String> YES = Set.of("yes", "y", "x", "true", "t", "1", "ja", "oui", "sí", "si", "sim");
    private static final Set<String> NO =
            Set.of("", "no", "n", "false", "0", "-", "–", "—", "✗", "✘", "❌", "nein", "non", "não");
    private static final Pattern ITALIC = Pattern.compile("[^*]*+\\*[^*]++\\*");
    private static final Pattern MEMBER_SEPARATOR = Pattern.compile("[,;\\s{}]++");

    final Alphabet alphabet;
    final TableLine header;
    final List<TableLine> body;
    final List<TableHeading> headings;
    final Notes notes = new Notes();

    TextTable(TableLine header, List<TableLine> body, Alphabet alphabet) {
        this.alphabet = alphabet;
        this.header = header;
        this.body = body;
        int width = Math.max(
                header.cells().size(),
                body.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
        headings = IntStream.range(0, width)
                .mapToObj(column -> TableHeading.of(header.cell(column), alphabet))
                .toList();
    }

    static boolean isNoMove(String cell) {
        return TableReader.NO_MOVE.contains(SetNames.key(cell))
                || ALSO_NO_MOVE.contains(cell)
                || ALSO_NO_MOVE.contains(cell.toLowerCase(Locale.ROOT));
    }

    static String keyOf(String cell) {
        return MarkedName.key(MarkedName.of(cell).name());
    }

    /** Whether a cell is one of the names, or a set of them. */
    static boolean refersTo(Set<String> names, String cell) {
        return !cell.isEmpty()
                && (names.contains(keyOf(cell))
                        || (!isNoMove(cell)
                                && MEMBER_SEPARATOR
                                        .splitAsStream(cell)
                                        .allMatch(member -> member.isEmpty() || names.contains(keyOf(member)))));
    }

    IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    /** The cells of a column that are not empty. */
    List<String> cells(int column) {
        return body.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** The keys of the names in a column. */
    Set<String> names(int column) {
        return cells(column).stream().map(TextTable::keyOf).collect(Collectors.toSet());
    }

    boolean holdsOnlyMarks(int column) {
        return cells(column).stream()
                .allMatch(cell -> cell.equals("-") || MarkedName.onlyMarks(cell).isPresent());
    }

    void noteRemarks(int column) {
        String heading = headings.get(column).text();
        notes.add("The column "
                + (heading.isEmpty() ? "with " + Text.quote(cells(column).get(0)) : Text.quote(heading))
                + " was taken for remarks, and not read.");
    }

    /** Each row's name with the marks from its own cell and from {@code markColumns}. */
    List<MarkedName> markedNames(int nameColumn, List<Integer> markColumns) {
        Map<Integer, Set<String>> contents = new HashMap<>();
        List<MarkedName> names = body.stream()
                .map(line -> {
                    MarkedName name = MarkedName.of(line.cell(nameColumn));
                    for (int column : markColumns) {
                        name = name.and(
                                marks(line, column, contents.computeIfAbsent(column, key -> Set.copyOf(cells(key)))),
                                name.name());
                    }
                    return name;
                })
                .toList();
        noteEmphasis(nameColumn, names);
        return names;
    }

    /** Beside ticks, an x is a cross. Only beside a T is an F sure to mean false. */
    private MarkedName marks(TableLine line, int column, Set<String> inColumn) {
        TableHeading heading = headings.get(column);
        String cell = line.cell(column).toLowerCase(Locale.ROOT);
        MarkedName marks = MarkedName.onlyMarks(cell).orElse(new MarkedName("", false, false));
        if (!heading.isFlag()) {
            return marks;
        }
        boolean isInitial = heading.kind() == TableHeading.Kind.INITIAL;
        boolean yes = YES.contains(cell)
                || TICKS.contains(cell)
                || cell.equals("*")
                || (isInitial ? marks.initial() : marks.accepting());
        if (!yes && !NO.contains(cell) && !(cell.equals("f") && inColumn.contains("T"))) {
            throw UnreadableException.onLine(
                    line.number(), "under " + Text.quote(heading.text()) + ", write `yes` or `no`.");
        }
        if (cell.equals("x") && TICKS.stream().anyMatch(inColumn::contains)) {
            notes.add("Under " + Text.quote(heading.text()) + ", `x` was read as “no”, since other rows have ticks.");
            yes = false;
        }
        return new MarkedName("", yes && isInitial, yes && !isInitial);
    }

    /** Bold means accepting in one course and nothing in the next, so it is never read, and named where it could matter. */
    private void noteEmphasis(int nameColumn, List<MarkedName> names) {
        boolean everyRow = body.stream().allMatch(line -> line.isEmphasised(nameColumn));
        for (int row = 0; row < body.size(); row++) {
            String name = Text.quote(names.get(row).name());
            if (!everyRow
                    && body.get(row).isEmphasised(nameColumn)
                    && !names.get(row).accepting()) {
                notes.add(name
                        + " is bold or underlined, which was not read as a mark. If it accepts, put `*` before it.");
            }
            if (ITALIC.matcher(body.get(row).cell(nameColumn)).matches()) {
                notes.add("The stars around " + name + " were read as its accepting mark, not as italics.");
            }
        }
    }
}
