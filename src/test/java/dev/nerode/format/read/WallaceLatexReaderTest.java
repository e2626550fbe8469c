package dev.nerode.format.read;

import static dev.nerode.format.Answers.assertDenotes;
import static dev.nerode.format.Answers.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WallaceLatexReaderTest {
    private static final Point P = new Point(20, -20);
    private static final Point Q = new Point(40, -20);
    private static final Point OUTSIDE = new Point(10, -20);

    /** What is drawn next begins on line 7. */
    private static WallaceExport states() {
        return new WallaceExport().state(P, "p", false).state(Q, "q", true);
    }

    @Test
    void aDrawingComesBackTheSame() {
        Property.holds(500, random -> {
            WallaceExport export = new WallaceExport();
            List<Point> centres = new ArrayList<>();
            List<State> states = new ArrayList<>();
            for (int id = 0, size = 1 + random.nextInt(9); id < size; id++) {
                Point centre = new Point(
                        20 + 12 * (id % 3) + random.nextInt(6), -10 - 12 * Math.floorDiv(id, 3) - random.nextInt(6));
                State state =
                        new State("q" + id, id == 0, random.nextBoolean(), Point.of(10 * centre.x(), -10 * centre.y()));
                export.state(centre, "q_" + id, state.accepting());
                centres.add(centre);
                states.add(state);
            }
            export.start(new Point(5, -random.nextInt(30)), centres.get(0), "");
            List<Arrow> arrows = new ArrayList<>();
            for (int count = random.nextInt(15); count > 0; count--) {
                int from = random.nextInt(states.size());
                int to = random.nextInt(states.size());
                String label = Property.pick(random, List.of("a", "b", "a, b", "\\epsilon", ""));
                if (from == to) {
                    export.loop(centres.get(from), label, random.nextDouble(-Math.PI, Math.PI));
                } else if (random.nextInt(3) == 0) {
                    export.line(centres.get(from), label, centres.get(to));
                } else {
                    double turn = random.nextDouble(0.05, 5) * (random.nextBoolean() ? 1 : -1);
                    export.curve(centres.get(from), label, centres.get(to), turn);
                }
                for (String word : label.replace("\\epsilon", "").split(", ", -1)) {
                    arrows.add(new Arrow(from, word, to));
                }
            }
            NamedAutomaton back = Answers.automaton(export.toString());
            assertThat(back.states()).as(export.toString()).isEqualTo(states);
            assertThat(back.arrows()).as(export.toString()).hasSameElementsAs(arrows);
        });
    }

    @Test
    void aStartArrowMayBeLabelled() {
        assertThat(assertDenotes(
                        states().start(OUTSIDE, P, "start").line(P, "a", Q).toString(), "a"))
                .isEmpty();
        assertThat(assertDenotes(states().start(OUTSIDE, P, "b").line(P, "a", Q).toString(), "a"))
                .anyMatch(note -> note.contains("line 7, the label `b`"));
    }

    @Test
    void aMissingLabelGetsANote() {
        assertThat(assertDenotes(states().start(OUTSIDE, P, "").line(P, "", Q).toString(), "()"))
                .containsExactly(Sketch.UNLABELLED_ARROW);
    }

    @Test
    void geometryThatFitsNoStateIsRefused() {
        assertRefused(states().line(P, "a", OUTSIDE).toString(), "line 7", "points at no single state");
        assertRefused(states().line(OUTSIDE, "a", P).toString(), "line 7", "comes from no single state");
        assertRefused(states().curve(OUTSIDE, "", P, 1).toString(), "line 7", "comes from no single state");
        assertRefused(states().start(new Point(20, -17), Q, "").toString(), "line 7", "drag its tail");
        assertRefused(states().state(P, "r", false).toString(), "line 7", "on top of another");
        String move = states().line(P, "a", Q).toString();
        assertRefused(move.replaceAll("\\\\fill.*", ""), "line 7", "no arrow tip");
        assertRefused(move.replace("fill [black] (37", "fill [black] (30"), "line 7", "neither of its ends");
        assertRefused(move.replace("(40.00,-20.00) circle (2.4)", "(50,-20) circle (2.4)"), "line 6", "in no state");
    }
}
