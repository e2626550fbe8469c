package dev.nerode.format.read.table;

import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Prose;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Tells the header and the rows of a table from the prose above and below it, under one way of cutting lines. */
final class TableFinder {
    private static final Pattern RULE = Pattern.compile("[\\s|;,:+=\"─━═│┼┌┬┐├┤└┴┘-]*+");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#{1,6}\\s|//|sep=).*+");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");

    /** Trying a line as the header costs a pass over the table, so a large table may have few lines above it. */
    private static final long MOST_ROWS_TRIED = 20_000;

    /** A table and the way to read it. It is {@code certain} if its cells are moves. */
    private record Found(TextTable table, Supplier<Sketch> reading, boolean certain) {}

    private final String text;
    private final TableCells cutting;
    private final Alphabet alphabet;

    /** One list of lines for each Markdown table, or one for the whole text. */
    private final List<List<TableLine>> blocks = new ArrayList<>();

    private final List<String> prose = new ArrayList<>();

    TableFinder(String text, TableCells cutting, Alphabet alphabet) {
        this.alphabet = alphabet;
        this.text = text;
        this.cutting = cutting;
    }

    static boolean hasContent(String line) {
        return !RULE.matcher(line).matches() && !COMMENT.matcher(line).matches();
    }

    boolean findsMoves() {
        try {
            return find().stream().anyMatch(Found::certain);
        } catch (UnreadableException e) {
            // Text that is too large for a table is one only if it looks like one, which reading then reports.
            return TableText.hasMarkdownRule(text);
        }
    }

    /** Empty if no line is a header. */
    Optional<Sketch> read() {
        List<Found> tables = find();
        if (tables.size() > 1) {
            throw UnreadableException.onLine(
                    tables.get(1).table().header.number(), "a second transition table begins. Send only your answer.");
        }
        return tables.stream().findFirst().map(this::read);
    }

    private Sketch read(Found found) {
        TextTable table = found.table();
        for (TableLine line : table.body) {
            if (cutting.isSpaced()
                    && line.cells().size() != table.header.cells().size()) {
                throw StateRows.unevenRow(line);
            }
        }
        Sketch sketch = found.reading().get();
        table.notes.list().forEach(sketch::note);
        int first = table.header.number();
        int last = table.body.get(table.body.size() - 1).number();
        blocks.stream()
                .flatMap(List::stream)
                .filter(line -> line.number() < first || line.number() > last)
                .forEach(line -> sketch.addProse(line.asProse(cutting)));
        prose.forEach(sketch::addProse);
        return sketch;
    }

    private List<Found> find() {
        cut();
        List<Found> tables = new ArrayList<>();
        blocks.forEach(lines -> header(withoutProseBelow(lines)).ifPresent(tables::add));
        return tables;
    }

    private void cut() {
        String[] typed = text.split("\n", -1);
        blocks.add(new ArrayList<>());
        boolean isMarkdown = TableText.hasMarkdownRule(text);
        long cellCount = 0;
        for (int i = 0; i < typed.length; i++) {
            Limit.TEXT_LENGTH.check(typed[i].length());
            String line = cutting.content(typed[i].replace('\u00a0', ' ').replace('│', '|'));
            boolean isBesideBars = cutting == TableCells.BARS
                    && !cutting.separates(line)
                    && (isMarkdown || line.strip().contains(" "));
            if (COMMENT.matcher(line).matches() || (isBesideBars && hasContent(line))) {
                prose.add(line);
            } else if (hasContent(line)) {
                if (cutting == TableCells.BARS
                        && i > 0
                        && i + 1 < typed.length
                        && !cutting.separates(typed[i - 1])
                        && TableText.hasMarkdownRule(typed[i + 1])) {
                    blocks.add(new ArrayList<>());
                }
                List<TableLine> lines = blocks.get(blocks.size() - 1);
                lines.add(TableLine.of(i + 1, line, cutting, alphabet));
                cellCount += lines.get(lines.size() - 1).cells().size();
                Limit.TRANSITIONS.check(cellCount);
                Limit.STATES.check(lines.size() - 2L);
            }
        }
    }

    private List<TableLine> withoutProseBelow(List<TableLine> lines) {
        int end = lines.size();
        while (end > 2
                && lines.size() - end < Prose.MOST_LINES
                && isProse(lines.get(end - 1), lines.get(end - 2))
                && !isATarget(lines.get(end - 1), lines.subList(0, end - 1))) {
            end--;
        }
        return lines.subList(0, end);
    }

    /**
     * A declaration is prose, and so is a line of words that does not go on as the line above it does. A short row must
     * stay a row, to be refused as one.
     */
    private boolean isProse(TableLine line, TableLine above) {
        String text = line.asProse(cutting);
        if (Prose.of(text).declares()) {
            return true;
        }
        long words = WORD.matcher(text)
                .results()
                .filter(word -> !above.text().contains(word.group()))
                .count();
        boolean isSentence =
                words > 1 || (words == 1 && (text.matches(".*[=:].*+|.*\\p{IsHan}{4}.*+") || isLegend(line)));
        if (cutting.isSpaced()) {
            boolean continues = line.cells().size() == above.cells().size() && line.number() == above.number() + 1;
            return isSentence && (!continues || text.strip().endsWith("."));
        }
        return isSentence
                && line.cells().stream().filter(cell -> !cell.isEmpty()).skip(1).allMatch(cell -> cell.contains(" "));
    }

    /** A row without moves, such as {@code *accept,,}, is known from the cells that name it. */
    private static boolean isATarget(TableLine line, List<TableLine> above) {
        List<String> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String name = MarkedName.of(filled.size() == 1 ? filled.get(0) : "").name();
        return !name.isEmpty() && above.stream().anyMatch(row -> row.cells().lastIndexOf(name) > 0);
    }

    /** As {@code * accepting} is. */
    private static boolean isLegend(TableLine line) {
        return MarkedName.onlyMarks(String.join(" ", line.cells()).strip()).isPresent();
    }

    private Optional<Found> header(List<TableLine> lines) {
        int tries = 0;
        for (int i = 0;
                i + 1 < lines.size()
                        && (tries < 3 || (long) tries * lines.size() < MOST_ROWS_TRIED)
                        && i < Prose.MOST_LINES;
                i++) {
            TableLine header = lines.get(i);
            TableLine below = lines.get(i + 1);
            if (cutting.isSpaced()
                    && header.cells().size() < below.cells().size()
                    && header.cells().stream()
                            .map(cell -> TableHeading.of(cell, alphabet))
                            .allMatch(heading -> heading.namesASymbol() || heading.isFlag())) {
                header = header.shifted();
            }
            int width = header.cells().size();
            boolean fits = width > 1
                    && (!cutting.isSpaced()
                            || width == below.cells().size()
                            || width == lines.get(lines.size() - 1).cells().size());
            if (fits
                    && !Prose.of(header.asProse(cutting)).declares()
                    && !(cutting.isSpaced() && header.cell(1).matches(":?="))) {
                tries++;
                Optional<Found> found = table(new TextTable(header, lines.subList(i + 1, lines.size()), alphabet));
                if (found.isPresent()) {
                    return found;
                }
            }
            if (fits && isInitialRow(below)) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isInitialRow(TableLine line) {
        return MarkedName.of(String.join("", line.cells())).initial();
    }

    private Optional<Found> table(TextTable table) {
        if (isInitialRow(table.header) && table.body.stream().noneMatch(TableFinder::isInitialRow)) {
            return Optional.empty();
        }
        Optional<MoveRows> moves = MoveRows.of(table);
        if (moves.isPresent()) {
            return Optional.of(new Found(table, moves.get()::read, true));
        }
        if (table.headings.stream().noneMatch(heading -> heading.namesASymbol() || heading.isFlag())) {
            return Optional.empty();
        }
        StateRows rows = new StateRows(table);
        boolean holdsMoves = rows.holdsMoves();
        boolean mayBeWorded = cutting != TableCells.SPACES
                && table.header.cells().size() >= table.body.get(0).cells().size();
        return rows.hasPlainHeader() || (mayBeWorded && holdsMoves)
                ? Optional.of(new Found(table, rows::read, holdsMoves || rows.namesItsStates()))
                : Optional.empty();
    }
}
