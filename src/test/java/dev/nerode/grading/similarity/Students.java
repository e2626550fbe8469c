package dev.nerode.grading.similarity;

import dev.nerode.format.diagram.Layout;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes up students' answers: independent ones, as hands and our editor draw them, and disguised copies. */
public final class Students {
    private static final List<String> DESCRIPTIVE =
            List.of("start", "seenA", "saw_ab", "EvenOdd", "accepting", "dead", "trap", "ends in b", "rem2");

    private final Random random;

    public Students(long seed) {
        random = new Random(seed);
    }

    /** The minimal DFA over {a, b}, with no places. */
    public static NamedAutomaton dfa(String regex) {
        return Sources.describe(Source.regex(regex), Optional.of(Samples.AB), Dialect.TEXTBOOK, new Notes())
                .asAutomaton(Budget.standard());
    }

    public static String jflap(NamedAutomaton automaton) {
        return OutputFormat.JFLAP.write(automaton, new Notes());
    }

    /** The same language, in one of the styles of naming and drawing. */
    public NamedAutomaton independent(NamedAutomaton right) {
        NamedAutomaton named = named(random.nextInt(4) == 0 ? withTwinState(right) : right);
        return switch (random.nextInt(8)) {
            case 0 -> scattered(named);
            case 1 -> inEditor(named);
            case 2 -> snapped(inRow(named, 12), 10 + 5 * random.nextInt(3));
            case 3 -> inRow(named, 3);
            case 4 -> named;
            default -> inRow(named, 18);
        };
    }

    public NamedAutomaton named(NamedAutomaton automaton) {
        int style = random.nextInt(5);
        int first = random.nextInt(DESCRIPTIVE.size());
        return renamed(automaton, i -> switch (style) {
            case 0 -> "s" + (i + 1);
            case 1 -> Character.toString('A' + i);
            case 2 -> DESCRIPTIVE.get((first + i) % DESCRIPTIVE.size()) + (i < DESCRIPTIVE.size() ? "" : i);
            default -> "q" + i;
        });
    }

    /** A needless second copy of a state, which one arrow leads to. */
    private NamedAutomaton withTwinState(NamedAutomaton automaton) {
        List<State> states = new ArrayList<>(automaton.states());
        List<Arrow> arrows = new ArrayList<>(automaton.arrows());
        Arrow moved = arrows.remove(random.nextInt(arrows.size()));
        int twin = states.size();
        states.add(new State("twin", false, states.get(moved.to()).accepting()));
        arrows.add(new Arrow(moved.from(), moved.label(), twin));
        automaton.arrows().stream()
                .filter(arrow -> arrow.from() == moved.to())
                .forEach(arrow -> arrows.add(new Arrow(twin, arrow.label(), arrow.to())));
        return new NamedAutomaton(automaton.alphabet(), states, arrows);
    }

    /** In rows of four, as everybody aims to, and missing each place by about {@code jitter}. */
    public NamedAutomaton inRow(NamedAutomaton automaton, double jitter) {
        return placed(
                automaton,
                i -> whole(
                        120 + i % 4 * 150 + random.nextGaussian() * jitter,
                        130 + Math.floorDiv(i, 4) * 150 + random.nextGaussian() * jitter * 0.6));
    }

    public NamedAutomaton scattered(NamedAutomaton automaton) {
        return placed(automaton, i -> whole(60 + i * 150 + random.nextInt(60), 60 + random.nextInt(200)));
    }

    /** The editor's default places, with the last state put below the others as "add a dead state" does. */
    public NamedAutomaton inEditor(NamedAutomaton automaton) {
        double step = 2 * Layout.radius(automaton) + 96;
        int columns = 2 + random.nextInt(3);
        int last = automaton.states().size() - random.nextInt(2);
        double below = step * (Math.floorDiv(last - 1, columns) + 1);
        return placed(
                automaton,
                i -> i == last
                        ? whole(82 + step * (1 + random.nextInt(2)) / 3, 107 + below)
                        : whole(82 + i % columns * step, 107 + Math.floorDiv(i, columns) * step));
    }

    /** As the editor's "tidy" does: laid out with short names, and scaled to the real ones. */
    public static NamedAutomaton tidied(NamedAutomaton automaton) {
        List<Point> centres = Layout.centres(automaton, 22);
        double scale = (2 * Layout.radius(automaton) + 80) / 124;
        return placed(
                automaton, i -> whole(centres.get(i).x() * scale, centres.get(i).y() * scale));
    }

    public static NamedAutomaton snapped(NamedAutomaton automaton, int grid) {
        return placed(
                automaton,
                i -> new Point(
                        Math.rint(place(automaton, i).x() / grid) * grid,
                        Math.rint(place(automaton, i).y() / grid) * grid));
    }

    public NamedAutomaton dragged(NamedAutomaton automaton) {
        int state = random.nextInt(automaton.states().size());
        Point by = new Point(9.0 + random.nextInt(40), 9.0 + random.nextInt(60));
        return placed(automaton, i -> i == state ? place(automaton, i).plus(by) : place(automaton, i));
    }

    /** Shifted, renamed, and with its states in another order. */
    public NamedAutomaton disguised(NamedAutomaton automaton) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, automaton.states().size()).boxed().toList());
        Collections.shuffle(order, random);
        NamedAutomaton shuffled = new NamedAutomaton(
                automaton.alphabet(),
                order.stream().map(automaton.states()::get).toList(),
                automaton.arrows().stream()
                        .map(arrow -> new Arrow(order.indexOf(arrow.from()), arrow.label(), order.indexOf(arrow.to())))
                        .toList());
        Point shift = new Point(5.0 + random.nextInt(90), 5.0 + random.nextInt(90));
        return renamed(placed(shuffled, i -> place(shuffled, i).plus(shift)), i -> "p" + i);
    }

    public static NamedAutomaton renamed(NamedAutomaton automaton, IntFunction<String> name) {
        return with(automaton, i -> {
            State state = automaton.states().get(i);
            return new State(name.apply(i), state.initial(), state.accepting(), state.position());
        });
    }

    public static NamedAutomaton placed(NamedAutomaton automaton, IntFunction<Point> place) {
        return with(automaton, i -> {
            State state = automaton.states().get(i);
            return new State(state.name(), state.initial(), state.accepting(), Optional.of(place.apply(i)));
        });
    }

    public static Point place(NamedAutomaton automaton, int state) {
        return automaton.states().get(state).position().orElseThrow();
    }

    private static NamedAutomaton with(NamedAutomaton automaton, IntFunction<State> state) {
        return new NamedAutomaton(
                automaton.alphabet(),
                IntStream.range(0, automaton.states().size()).mapToObj(state).toList(),
                automaton.arrows());
    }

    private static Point whole(double x, double y) {
        return new Point(Math.rint(x), Math.rint(y));
    }
}
