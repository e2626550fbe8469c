package dev.nerode.theory.construction;

import java.util.List;
import java.util.Optional;

/**
 * One step of a construction, as it would stand on a board. Code in {@code text} stands between backticks.
 *
 * @param graph the one diagram that the step is about
 * @param illustration all that a slide shows around it; empty unless the board is {@link Board#illustrated}
 */
public record Step(String title, String text, Optional<Table> table, Optional<Graph> graph, Illustration illustration) {
    /**
     * The cells are text, in the notation of the step.
     *
     * @param marked the row that this step is about, or -1
     * @param classes the number of each row's class, if the rows are states that are being sorted into classes
     */
    public record Table(List<String> head, List<List<String>> rows, int marked, Kind kind, List<Integer> classes) {
        /** What the cells are, which decides how they are set. */
        public enum Kind {
            PLAIN,
            /** A row for each arrow of a diagram. */
            ARROWS,
            /** A row for each piece of a diagram. */
            PIECES,
            /** A left and a right side in each row. */
            EQUATIONS,
            /** The head and the first column name the states. */
            MATRIX
        }

        public Table {
            head = List.copyOf(head);
            rows = List.copyOf(rows);
        }

        Table(List<String> head, List<List<String>> rows, int marked) {
            this(head, rows, marked, Kind.PLAIN, List.of());
        }

        Table as(Kind other) {
            return new Table(head, rows, marked, other, classes);
        }
    }

    /** A diagram whose arrows may carry any text, such as a regex. No two nodes have the same name. */
    public record Graph(List<Node> nodes, List<Edge> edges) {
        public String name(int node) {
            return nodes.get(node).name();
        }
    }

    public record Node(String name, boolean initial, boolean accepting) {}

    public record Edge(int from, String label, int to) {}
}
