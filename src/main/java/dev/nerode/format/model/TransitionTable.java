package dev.nerode.format.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A transition table with its cells as typed. Each row has one cell per column. */
public record TransitionTable(List<String> columns, List<Row> rows) {

    /** {@code position} is where the state stands in its author's diagram. */
    public record Row(String name, boolean initial, boolean accepting, List<String> cells, Optional<Point> position) {
        public Row {
            cells = List.copyOf(cells);
        }

        public Row(String name, boolean initial, boolean accepting, List<String> cells) {
            this(name, initial, accepting, cells, Optional.empty());
        }

        public boolean isBlank() {
            return name.isBlank() && !hasMoves();
        }

        public boolean hasMoves() {
            return !cells.stream().allMatch(String::isBlank);
        }
    }

    public TransitionTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The table as a {@link Source.Kind#GRID} source. */
    public Source toSource() {
        return new Source(Source.Kind.GRID, toJson().toString());
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        columns.forEach(json.putArray("columns")::add);
        ArrayNode lines = json.putArray("rows");
        for (Row row : rows) {
            ObjectNode line = lines.addObject()
                    .put("name", row.name())
                    .put("initial", row.initial())
                    .put("accepting", row.accepting());
            row.cells().forEach(line.putArray("cells")::add);
            row.position()
                    .ifPresent(at -> line.putObject("position").put("x", at.x()).put("y", at.y()));
        }
        return json;
    }

    public static TransitionTable fromJson(String text) {
        JsonNode json = Json.parse(text);
        List<String> columns = Json.texts(json.path("columns"), "`columns`");
        List<Row> rows = new ArrayList<>();
        for (JsonNode line : json.path("rows")) {
            List<String> cells = Json.texts(line.path("cells"), "`cells`");
            if (cells.size() != columns.size()) {
                throw new UnreadableException("Each row needs one cell per column.");
            }
            rows.add(new Row(
                    line.path("name").asText(),
                    line.path("initial").asBoolean(),
                    line.path("accepting").asBoolean(),
                    cells,
                    Point.of(
                            line.at("/position/x").asDouble(Double.NaN),
                            line.at("/position/y").asDouble(Double.NaN))));
        }
        return new TransitionTable(columns, rows);
    }
}
