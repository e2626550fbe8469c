package dev.nerode.theory.construction;

import java.util.List;
import java.util.Optional;

/** One step of a construction, as it would stand on a board. Code in {@code text} stands between backticks. */
public record Step(String title, String text, Optional<Table> table, Optional<Graph> graph) {
    /** {@code marked} is the row that this step is about, or -1. */
    public record Table(List<String> head, List<List<String>> rows, int marked) {
        public Table {
            head = List.copyOf(head);
            rows = List.copyOf(rows);
        }
    }

    /** A diagram whose arrows may carry any text, such as a regex. */
    public record Graph(List<Node> nodes, List<Edge> edges) {}

    public record Node(String name, boolean initial, boolean accepting, boolean marked) {}

    public record Edge(int from, String label, int to) {}
}
