package dev.nerode.server.print;

import dev.nerode.format.latex.LatexTable;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.write.TableWriter;
import dev.nerode.server.answer.Givens;
import dev.nerode.server.load.Memo;
import dev.nerode.theory.input.Notes;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An automaton, a regex, a grammar or lines of working, set apart from the prose.
 *
 * @param caption may be empty
 * @param table an automaton's rows, the heading first; empty if its diagram says all
 * @param text empty for an automaton
 */
public record Figure(
        String caption,
        Optional<NamedAutomaton> automaton,
        Optional<RawString> diagram,
        List<List<String>> table,
        String text) {
    /** Paper cannot be zoomed, so a larger diagram comes with its table. */
    private static final int MOST_STATES_ALONE = 16;

    static Figure of(String caption, Optional<NamedAutomaton> automaton, Supplier<String> text, Memo.Turn turn) {
        return automaton.map(drawn -> of(caption, drawn, turn)).orElseGet(() -> of(caption, text.get()));
    }

    static Figure of(String caption, String text) {
        return new Figure(caption, Optional.empty(), Optional.empty(), List.of(), text);
    }

    static Figure of(String caption, NamedAutomaton automaton, Memo.Turn turn) {
        Optional<RawString> diagram = Givens.drawn(automaton, turn);
        // A diagram ends a long name or label with an ellipsis.
        boolean saysAll = automaton.states().size() <= MOST_STATES_ALONE
                && diagram.filter(svg -> !svg.getValue().contains("…")).isPresent();
        return new Figure(caption, Optional.of(automaton), diagram, saysAll ? List.of() : table(automaton), "");
    }

    private static List<List<String>> table(NamedAutomaton automaton) {
        TransitionTable table = TableWriter.table(automaton, new Notes());
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("state"), table.columns().stream()).toList());
        for (TransitionTable.Row row : table.rows()) {
            rows.add(Stream.concat(
                            Stream.of((row.initial() ? "→" : "") + (row.accepting() ? "*" : "") + row.name()),
                            row.cells().stream().map(cell -> cell.isEmpty() ? "–" : cell))
                    .toList());
        }
        return rows;
    }

    /** The table in parts that are narrow enough for a page. */
    public List<List<List<String>>> tables() {
        return LatexTable.narrowed(table);
    }

    /** What the marks in the table's first column mean. */
    public String legend() {
        return "→ marks an initial state, and * an accepting one.";
    }
}
