package dev.nerode.format.read;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.TransitionTable;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a transition table in text: aligned by spaces, in Markdown, or from a spreadsheet, perhaps under a title. */
final class TableText {
    private static final String INITIAL_MARK = "-{1,2}>|=>|[→⟶⇒➔>▶►]";
    private static final Pattern MARK = Pattern.compile("\\s*+(?:(" + INITIAL_MARK + ")|[*∗★])\\s*+");
    private static final Pattern MARKED_LINE = Pattern.compile("[\\s|;,\"'`\\\\]*+(?:" + INITIAL_MARK + "|[*∗★])");
    private static final Pattern NO_CONTENT = Pattern.compile("[\\s|;,:+=\"─━═│┼-]*+|\\s*+(?:#\\s|//|sep=).*+");
    private static final Pattern SYMBOLS = Pattern.compile("\\S(?:\\s*+,\\s*+\\S){0,255}+|\\[.-.]");
    private static final Set<String> INITIAL_COLUMNS = Set.of("initial", "start");
    private static final Set<String> ACCEPTING_COLUMNS = Set.of("accepting", "accept", "final");
    private static final Set<String> YES = Set.of("yes", "y", "x", "true", "1", "*", "✓", "✔");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "-");

    private record Line(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final TableCells cutting;
    private final List<Line> lines = new ArrayList<>();

    private TableText(String text, TableCells cutting) {
        this.cutting = cutting;
        int number = 0;
        long cellCount = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            Limit.TEXT_LENGTH.check(line.length());
            if (!NO_CONTENT.matcher(line).matches()) {
                List<String> cells = cutting.split(line.replace('\u00a0', ' ').replace('│', '|'));
                cellCount += cells.size();
                Limit.TRANSITIONS.check(cellCount);
                Limit.STATES.check(lines.size() - 1L);
                lines.add(new Line(number, cells.stream().map(Text::tidy).toList()));
            }
        }
    }

    /** Several lines, one of them marked; or several rows of cells with no sign of a regex. */
    static boolean resembles(String text) {
        List<String> lines = text.lines()
                .filter(line -> !NO_CONTENT.matcher(line).matches())
                .limit(1000)
                .toList();
        return lines.size() > 1
                && (lines.stream()
                                .skip(1)
                                .anyMatch(line -> MARKED_LINE.matcher(line).lookingAt())
                        || lines.stream()
                                .anyMatch(line -> Pattern.compile("(?i)\\b(state|initial|start)\\b")
                                                .matcher(line)
                                                .find()
                                        && !line.contains("="))
                        || lines.stream()
                                .allMatch(line -> line.strip().matches("[^=(+∪*^]*+")
                                        && line.strip().split("[\\s|;,]++", -1).length > 1));
    }

    /** Tries each way of cutting that fits; if none gives a table, the fault of the first is the one reported. */
    static Notation read(String text) {
        List<String> content =
                text.lines().filter(line -> !NO_CONTENT.matcher(line).matches()).toList();
        UnreadableException fault = null;
        for (TableCells cutting : TableCells.values()) {
            long cut = content.stream()
                    .filter(line -> cutting.separates(line.replace('│', '|')))
                    .count();
            if (cutting == TableCells.SPACES || (cut > 1 && 2 * cut > content.size())) {
                try {
                    return TableReader.read(new TableText(text, cutting).table());
                } catch (UnreadableException e) {
                    fault = fault == null ? e : fault;
                }
            }
        }
        throw requireNonNull(fault);
    }

    private TransitionTable table() {
        if (cutting == TableCells.SPACES) {
            lines.replaceAll(TableText::attachMarks);
        }
        int width = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).cells().size();
        for (int i = 0; i + 1 < lines.size(); i++) {
            Line header = lines.get(i);
            if (cutting == TableCells.SPACES
                    && header.cells().size() < lines.get(i + 1).cells().size()
                    && header.cells().stream().allMatch(TableText::isHeading)) {
                header = new Line(
                        header.number(),
                        Stream.concat(Stream.of(""), header.cells().stream()).toList());
            }
            List<Line> body = lines.subList(i + 1, lines.size());
            int first = nameColumn(body) + 1;
            List<String> headings = header.cells().stream()
                    .skip(first)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean fits = cutting != TableCells.SPACES
                    || header.cells().size() == width
                    || header.cells().size() == body.get(0).cells().size();
            if (fits
                    && !header.cell(0).endsWith(":")
                    && !headings.isEmpty()
                    && headings.stream().allMatch(TableText::isHeading)) {
                return table(header, body, first);
            }
            if (i > 20
                    || MARKED_LINE.matcher(String.join("", body.get(0).cells())).lookingAt()) {
                break;
            }
        }
        throw new UnreadableException("The table needs a header row with one symbol per column, and then a row for each"
                + " state, as in `-> p  p  q`.");
    }

    private static boolean isHeading(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT);
        return SYMBOLS.matcher(cell).matches()
                || Labels.meansEpsilon(cell)
                || INITIAL_COLUMNS.contains(lower)
                || ACCEPTING_COLUMNS.contains(lower);
    }

    private static boolean isMarks(String cell) {
        return MARK.matcher(cell).replaceAll("").isEmpty();
    }

    /** Among spaces, a mark before a name is part of its cell. */
    private static Line attachMarks(Line line) {
        int name = 0;
        while (name + 1 < line.cells().size() && isMarks(line.cell(name))) {
            name++;
        }
        List<String> cells =
                new ArrayList<>(line.cells().subList(name, line.cells().size()));
        if (name > 0) {
            cells.set(0, String.join("", line.cells().subList(0, name + 1)));
        }
        return new Line(line.number(), cells);
    }

    /** The first column with more than marks in it, judged by the last row, which is never a title or a header. */
    private static int nameColumn(List<Line> body) {
        List<String> cells = body.get(body.size() - 1).cells();
        return IntStream.range(0, cells.size())
                .filter(i -> !isMarks(cells.get(i)))
                .findFirst()
                .orElse(0);
    }

    private TransitionTable table(Line header, List<Line> body, int first) {
        List<Integer> symbolColumns = IntStream.range(first, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty() && !isFlag(header, column))
                .boxed()
                .toList();
        List<String> columns = symbolColumns.stream().map(header::cell).toList();
        Limit.TRANSITIONS.check((long) columns.size() * body.size());
        if (Set.copyOf(columns).size() < columns.size()) {
            throw UnreadableException.onLine(header.number(), "a symbol heads two columns.");
        }
        List<TransitionTable.Row> rows = new ArrayList<>();
        for (Line line : body) {
            boolean overflows = IntStream.range(first, line.cells().size())
                    .anyMatch(column ->
                            header.cell(column).isEmpty() && !line.cell(column).isEmpty());
            if (overflows
                    || (cutting == TableCells.SPACES
                            && line.cells().size() != header.cells().size())) {
                throw UnreadableException.onLine(
                        line.number(), "this row needs one cell under each heading. Write `-` where there is no move.");
            }
            rows.add(row(
                    header, line, first, symbolColumns.stream().map(line::cell).toList()));
        }
        return new TransitionTable(columns, rows);
    }

    private static boolean isFlag(Line header, int column) {
        String heading = header.cell(column).toLowerCase(Locale.ROOT);
        return INITIAL_COLUMNS.contains(heading) || ACCEPTING_COLUMNS.contains(heading);
    }

    private static TransitionTable.Row row(Line header, Line line, int first, List<String> cells) {
        String name = IntStream.range(0, first).mapToObj(line::cell).collect(Collectors.joining());
        boolean initial = isTicked(header, line, INITIAL_COLUMNS);
        boolean accepting = isTicked(header, line, ACCEPTING_COLUMNS);
        Matcher mark = MARK.matcher(name);
        int start = 0;
        while (mark.region(start, name.length()).lookingAt()) {
            initial |= mark.group(1) != null;
            accepting |= mark.group(1) == null;
            start = mark.end();
        }
        boolean starred = name.length() > start && name.endsWith("*");
        return new TransitionTable.Row(
                name.substring(start, name.length() - (starred ? 1 : 0)), initial, accepting || starred, cells);
    }

    private static boolean isTicked(Line header, Line line, Set<String> headings) {
        for (int column = 1; column < header.cells().size(); column++) {
            if (headings.contains(header.cell(column).toLowerCase(Locale.ROOT))) {
                String cell = line.cell(column).toLowerCase(Locale.ROOT);
                if (!YES.contains(cell) && !NO.contains(cell)) {
                    throw UnreadableException.onLine(
                            line.number(), "under " + Text.quote(header.cell(column)) + ", write `yes` or `no`.");
                }
                return YES.contains(cell);
            }
        }
        return false;
    }
}
