package dev.nerode.server.answer;

import dev.nerode.format.diagram.Layout;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.model.TransitionTable.Row;
import dev.nerode.format.read.sketch.SetNames;
import dev.nerode.format.write.TableWriter;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.repair.Repair.Moves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The transition table of a form, on which the editor draws. It has a column for each symbol, and a last one for ε if
 * {@code moves} allows ε moves.
 *
 * @param complete whether every state needs an arrow for every symbol
 */
public record TableField(Alphabet alphabet, Moves moves, boolean complete, StateNaming naming, List<Row> rows) {
    /** Bounds the form's size. A larger automaton goes in as a file. */
    public static final int MOST_ROWS = 100;

    private static final Pattern HEADING = Pattern.compile("\\| (\\S++)");
    private static final Pattern POSITION = Pattern.compile("(-?\\d{1,6}),(-?\\d{1,6})");

    /**
     * The table's inputs. Each map is keyed by the row's number, and {@code cells} by {@code ROW-COLUMN}. {@code columns}
     * has the headings that the page showed, each after a bar and a space.
     */
    record Inputs(
            String columns,
            List<String> initial,
            @FormField(name = "name-") Map<String, String> names,
            @FormField(name = "accepting-") Map<String, Boolean> accepting,
            @FormField(name = "position-") Map<String, String> positions,
            @FormField(name = "cell-") Map<String, String> cells) {}

    public TableField {
        rows = List.copyOf(rows);
    }

    /** Two states, of which the first is initial, and no arrows. */
    public static TableField blank(Alphabet alphabet, Moves moves, boolean complete) {
        return new TableField(alphabet, moves, complete, StateNaming.ANY, List.of())
                .withMoreRows()
                .withMoreRows();
    }

    /** This field as that task opens it. No row has arrows or accepts, so it is still {@link #isUntouched}. */
    TableField namedBy(StateNaming names) {
        List<Row> opening = names.opening().stream()
                .map(state -> blankRow(state.name(), state.initial()))
                .toList();
        return new TableField(alphabet, moves, complete, names, opening.isEmpty() ? rows : opening);
    }

    private Row blankRow(String name, boolean initial) {
        return new Row(name, initial, false, Collections.nCopies(columns().size(), ""));
    }

    /** This field with the rows that were sent. Columns are matched by their places. */
    public TableField posted(Form form) {
        return with(rows(form.as(Inputs.class), columns().size()));
    }

    /** What was sent, under the headings that its page showed. An exercise can change while the page is open. */
    TransitionTable asShown(Form form) {
        Inputs inputs = form.as(Inputs.class);
        List<String> shown = HEADING.matcher(inputs.columns())
                .results()
                .limit(Limit.SYMBOLS.maximum() + 1L)
                .map(heading -> heading.group(1))
                .toList();
        List<String> headings = shown.isEmpty() ? columns() : shown;
        return new TransitionTable(headings, rows(inputs, headings.size()));
    }

    private static List<Row> rows(Inputs inputs, int width) {
        List<Row> sent = new ArrayList<>();
        for (int number = 0; number < MOST_ROWS && inputs.names().containsKey(String.valueOf(number)); number++) {
            String row = String.valueOf(number);
            Matcher at = POSITION.matcher(inputs.positions().getOrDefault(row, ""));
            sent.add(new Row(
                    inputs.names().getOrDefault(row, ""),
                    inputs.initial().contains(row),
                    inputs.accepting().containsKey(row),
                    IntStream.range(0, width)
                            .mapToObj(column -> inputs.cells().getOrDefault(row + "-" + column, ""))
                            .toList(),
                    at.matches()
                            ? Point.of(Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2)))
                            : Optional.empty()));
        }
        return sent;
    }

    /** The first heading of {@code table} that has arrows under it and no column here. */
    public Optional<String> lostColumn(TransitionTable table) {
        List<String> own = columns();
        return IntStream.range(0, table.columns().size())
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> !row.cells().get(column).isBlank()))
                .mapToObj(table.columns()::get)
                .filter(heading -> !own.contains(heading))
                .findFirst();
    }

    /** This field with the rows of {@code table}. Columns are matched by their headings. */
    public TableField holding(TransitionTable table) {
        List<Integer> sources = columns().stream().map(table.columns()::indexOf).toList();
        return with(table.rows().stream()
                .map(row -> new Row(
                        row.name(),
                        row.initial(),
                        row.accepting(),
                        sources.stream()
                                .map(source -> source < 0 ? "" : row.cells().get(source))
                                .toList(),
                        row.position()))
                .toList());
    }

    /**
     * This field with an automaton over its alphabet, laid out. Whatever that changes goes into {@code notes}. Throws
     * {@link UnreadableException} if the field cannot hold it.
     */
    public TableField holding(NamedAutomaton automaton, Notes notes) {
        long inLabels = automaton.arrows().stream()
                .mapToLong(arrow ->
                        Math.max(0, Word.parse(alphabet, arrow.label()).length() - 1))
                .sum();
        if (automaton.states().size() + inLabels > MOST_ROWS) {
            throw new UnreadableException("The editor holds at most " + MOST_ROWS + " states.");
        }
        if (moves != Moves.ANY
                && automaton.arrows().stream().anyMatch(arrow -> arrow.label().isEmpty())) {
            throw new UnreadableException(
                    "It has ε moves, and " + (nondeterministic() ? "this exercise allows" : "a DFA has") + " none.");
        }
        if (!nondeterministic() && automaton.initialStates().size() > 1) {
            throw new UnreadableException("It has several initial states, and a DFA has one.");
        }
        return holding(TableWriter.table(laidOut(automaton, notes), notes));
    }

    private static NamedAutomaton laidOut(NamedAutomaton automaton, Notes notes) {
        double radius = Layout.radius(automaton);
        if (!Layout.keepsOwn(automaton, radius)
                && automaton.states().stream()
                        .anyMatch(state -> state.position().isPresent())) {
            notes.add("Some states had no place or hid each other, so all were laid out afresh.");
        }
        List<Point> centres = Layout.centres(automaton, radius);
        List<State> placed = new ArrayList<>();
        for (State state : automaton.states()) {
            Point centre = centres.get(placed.size());
            placed.add(new State(state.name(), state.initial(), state.accepting(), Point.of(centre.x(), centre.y())));
        }
        return new NamedAutomaton(automaton.alphabet(), placed, automaton.arrows());
    }

    /** Adds a row for each state that a cell names and that has none, or else one row that the task allows. */
    public TableField withMoreRows() {
        Set<String> taken = rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(key(row.name())), naming.standard(row.name()).stream()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        List<String> wanted = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !taken.contains(key(cell)))
                .flatMap(naming::namesIn)
                .filter(name -> !taken.contains(name))
                .distinct()
                .toList();
        Stream<String> names = wanted.isEmpty()
                ? naming.freshNames().filter(name -> !taken.contains(name)).limit(1)
                : wanted.stream();
        List<Row> more = new ArrayList<>(rows);
        names.limit(Math.max(0, MOST_ROWS - rows.size())).forEach(name -> more.add(blankRow(name, more.isEmpty())));
        return with(more);
    }

    private static String key(String name) {
        return SetNames.key(Text.tidy(name));
    }

    public boolean nondeterministic() {
        return moves != Moves.DETERMINISTIC;
    }

    public List<String> columns() {
        List<String> columns = new ArrayList<>(alphabet.symbols());
        if (moves == Moves.ANY) {
            columns.add(alphabet.contains('ε') ? "\\epsilon" : "ε");
        }
        return columns;
    }

    public TransitionTable table() {
        return new TransitionTable(columns(), rows);
    }

    /** A cell that spells a set or a pair otherwise than its row does, such as {@code qp}, gets the row's spelling. */
    public Source toSource() {
        Set<String> names = rows.stream().map(row -> key(row.name())).collect(Collectors.toSet());
        Map<String, String> spellings = new HashMap<>();
        rows.forEach(row -> naming.standard(row.name()).ifPresent(name -> spellings.putIfAbsent(name, row.name())));
        UnaryOperator<String> respelled = cell -> names.contains(key(cell))
                ? cell
                : naming.standard(cell).map(spellings::get).orElse(cell);
        List<Row> read = rows.stream()
                .map(row -> new Row(
                        row.name(),
                        row.initial(),
                        row.accepting(),
                        row.cells().stream().map(respelled).toList(),
                        row.position()))
                .toList();
        return new TransitionTable(columns(), read).toSource();
    }

    /** Whether it has neither an arrow nor an accepting state yet. */
    public boolean isUntouched() {
        return rows.stream().noneMatch(row -> row.accepting() || row.hasMoves());
    }

    /** Where the row's state is drawn, as {@code x,y}; empty if it has no place yet. */
    public String position(Row row) {
        return row.position()
                .map(at -> Math.round(at.x()) + "," + Math.round(at.y()))
                .orElse("");
    }

    public int mostRows() {
        return MOST_ROWS;
    }

    public int mostBytes() {
        return Limit.UPLOAD_BYTES.maximum();
    }

    private TableField with(List<Row> others) {
        return new TableField(alphabet, moves, complete, naming, others);
    }
}
