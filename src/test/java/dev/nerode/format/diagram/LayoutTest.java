package dev.nerode.format.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.Samples;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final double RADIUS = 22;

    private static NamedAutomaton dfa(int size, IntUnaryOperator onA, IntUnaryOperator onB) {
        return new NamedAutomaton(
                Samples.AB,
                IntStream.range(0, size)
                        .mapToObj(i -> new State("q" + i, i == 0, false))
                        .toList(),
                IntStream.range(0, size)
                        .boxed()
                        .flatMap(i ->
                                Stream.of(new Arrow(i, "a", onA.applyAsInt(i)), new Arrow(i, "b", onB.applyAsInt(i))))
                        .toList());
    }

    @Test
    void aProductOfCountersIsAGridHoweverItsStatesAreNumbered() {
        // Modulo 20, adding 4 counts to five and adding 5 counts to four.
        List<Point> centres = Layout.centres(dfa(20, i -> (i + 4) % 20, i -> (i + 5) % 20), RADIUS);
        assertThat(centres).doesNotHaveDuplicates().startsWith(new Point(0, 0));
        assertThat(centres.stream().map(Point::x).distinct()).hasSize(5);
        assertThat(centres.stream().map(Point::y).distinct()).hasSize(4);
    }

    @Test
    void theLastThreeSymbolsAreDrawnWithoutACrossingAndAlwaysAlike() {
        NamedAutomaton automaton = dfa(8, i -> 2 * i % 8, i -> (2 * i + 1) % 8);
        List<Point> at = Layout.centres(automaton, RADIUS);
        for (Arrow one : automaton.arrows()) {
            for (Arrow other : automaton.arrows()) {
                if (IntStream.of(one.from(), one.to(), other.from(), other.to())
                                .distinct()
                                .count()
                        == 4) {
                    assertThat(line(at, one).intersectsLine(line(at, other)))
                            .as("%s and %s", one, other)
                            .isFalse();
                }
            }
        }
        assertThat(Layout.centres(automaton, RADIUS)).isEqualTo(at);
    }

    private static Line2D line(List<Point> centres, Arrow arrow) {
        Point from = centres.get(arrow.from());
        Point to = centres.get(arrow.to());
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    @Test
    void aStoredTableKeepsItsAuthorsLayout() {
        List<Point> own = List.of(new Point(300, -20), new Point(10, 90));
        TransitionTable table = new TransitionTable(
                List.of("a"),
                List.of(
                        new TransitionTable.Row("p", true, false, List.of("q"), Optional.of(own.get(0))),
                        new TransitionTable.Row("q", false, true, List.of(""), Optional.of(own.get(1)))));
        Description read = Sources.read(table.toSource(), Dialect.TEXTBOOK).over(Samples.AB, new Notes());
        assertThat(Layout.centres(((Description.OfAutomaton) read).automaton(), RADIUS))
                .isEqualTo(own);
    }
}
