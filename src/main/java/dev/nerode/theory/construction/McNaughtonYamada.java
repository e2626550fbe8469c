package dev.nerode.theory.construction;

import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * From an automaton to a regex, by allowing one more state on the way in each round (McNaughton and Yamada, 1960).
 * Cubic.
 */
public final class McNaughtonYamada {
    private McNaughtonYamada() {}

    public static Regex of(Machine machine, Board board) {
        Gnfa direct = new Gnfa(machine, board.budget());
        Algebra algebra = direct.algebra;
        int size = machine.size();
        List<List<Term>> paths = matrix(
                size,
                (i, j) -> algebra.union(List.of(direct.arrow(i, j), i.equals(j) ? algebra.epsilon : algebra.none)));
        show(machine, algebra, paths, -1, board);
        for (int via = 0; via < size; via++) {
            int k = via;
            List<List<Term>> old = paths;
            Term loops = algebra.star(old.get(k).get(k));
            // A path that begins or ends in k needs no second case: the empty path is among k's loops.
            paths = matrix(size, (i, j) -> {
                Term through = algebra.concat(List.of(
                        i == k ? algebra.epsilon : old.get(i).get(k),
                        loops,
                        j == k ? algebra.epsilon : old.get(k).get(j)));
                return i == k || j == k
                        ? through
                        : algebra.union(List.of(old.get(i).get(j), through));
            });
            show(machine, algebra, paths, k, board);
        }
        List<List<Term>> all = paths;
        Term whole = algebra.union(machine.nfa().initialStates().stream()
                .boxed()
                .flatMap(i -> machine.nfa().acceptingStates().stream().mapToObj(all.get(i)::get))
                .toList());
        board.add(
                "The regex",
                "It is the union of the entries from an initial to an accepting state: "
                        + Board.code(algebra.show(whole)) + ".",
                board.isIllustrated() ? Optional.of(table(machine, algebra, all, -1)) : Optional.empty(),
                Board.graph(machine));
        return algebra.result(whole);
    }

    private static List<List<Term>> matrix(int size, BiFunction<Integer, Integer, Term> entry) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }

    private static void show(Machine machine, Algebra algebra, List<List<Term>> paths, int k, Board board) {
        board.illustrate(panels -> panels.light(Place.INPUT, state -> state <= k));
        board.add(
                board.inTitle("k = " + (k + 1)),
                k < 0
                        ? "Each entry describes the paths from its row to its column that pass no state on the way."
                        : "Paths may now pass through " + Board.code(machine.name(k))
                                + " too: `R[i,j]` gains `R[i,k] R[k,k]* R[k,j]`.",
                table(machine, algebra, paths, k),
                Board.graph(machine));
    }

    private static Step.Table table(Machine machine, Algebra algebra, List<List<Term>> paths, int marked) {
        return new Step.Table(
                        Board.row("From \\ to", machine.names().stream()),
                        IntStream.range(0, paths.size())
                                .mapToObj(i -> Board.row(
                                        machine.name(i), paths.get(i).stream().map(algebra::show)))
                                .toList(),
                        marked)
                .as(Step.Table.Kind.MATRIX);
    }
}
