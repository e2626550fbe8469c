package dev.nerode.format.diagram;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places states on the points of a square lattice, by simulated annealing on their {@link Clutter}. The seed and the
 * work are fixed, so an automaton always gets the same picture, in bounded time.
 */
final class Lattice {
    private static final int MOST_WORK = 16_000_000;
    private static final int MOVES_PER_STATE = 2000;
    private static final int MOST_ROUNDS = 4;
    private static final double HOT = 4;
    private static final double COLD = 0.15;
    private static final int VACANT = -1;

    private final NamedAutomaton automaton;
    private final Clutter clutter;
    private final int columns;
    private final int[] occupant;
    private final int[] site;
    private final double[] x;
    private final double[] y;

    private Lattice(NamedAutomaton automaton, Clutter clutter) {
        int count = automaton.states().size();
        this.automaton = automaton;
        this.clutter = clutter;
        columns = (int) Math.ceil(Math.sqrt(2.2 * count));
        occupant = new int[columns * (int) Math.ceil(1.7 * count / columns)];
        site = new int[count];
        x = new double[count];
        y = new double[count];
        Arrays.fill(occupant, VACANT);
        IntStream.range(0, count).forEach(state -> put(state, state));
    }

    /** Neighbouring points are one apart. */
    static List<Point> arrange(NamedAutomaton automaton, Clutter clutter) {
        int affordable = MOST_WORK / clutter.work();
        int moves = Math.min(affordable, MOVES_PER_STATE * automaton.states().size());
        return IntStream.range(0, Math.min(MOST_ROUNDS, affordable / moves))
                .mapToObj(round -> new Lattice(automaton, clutter).anneal(moves, new Random(round)))
                .min(Comparator.comparingDouble(clutter::of))
                .orElseThrow();
    }

    private List<Point> anneal(int moves, Random random) {
        for (int move = 0; move < moves; move++) {
            double temperature = HOT * StrictMath.pow(COLD / HOT, (double) move / moves);
            int state = random.nextInt(site.length);
            int from = site[state];
            int to = random.nextInt(occupant.length);
            int other = occupant[to];
            double before = cost(state) + cost(other);
            put(other, from);
            put(state, to);
            if (cost(state) + cost(other) - before > -temperature * StrictMath.log(random.nextDouble())) {
                put(other, to);
                put(state, from);
            }
        }
        return IntStream.range(0, site.length)
                .mapToObj(state -> new Point(x[state], y[state]))
                .toList();
    }

    /** An initial state is drawn to the left edge, where reading starts, and the rest slightly into their order. */
    private double cost(int state) {
        if (state == VACANT) {
            return 0;
        }
        double pull = automaton.states().get(state).initial() ? 3 : 0;
        double order = 0.1 * (0.5 - (double) state / site.length);
        return clutter.around(state, x, y) + pull * x[state] + order * (x[state] + y[state]);
    }

    private void put(int state, int at) {
        occupant[at] = state;
        if (state != VACANT) {
            site[state] = at;
            x[state] = at % columns;
            y[state] = Math.floorDiv(at, columns);
        }
    }
}
