package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A state elimination under way, which keeps its labels short. It has the automaton's states, and then a new start and
 * a new end. Each removal is quadratic in the states at worst.
 */
public final class Elimination {
    private final Expressions build;
    private final SymbolClasses classes;
    private final Expression[][] labels;
    private final List<Integer> remaining;

    /** {@code leaf} gives the expression for a label of {@code nfa}. */
    Elimination(Nfa nfa, IntFunction<Expression> leaf, SymbolClasses classes, Expressions build) {
        int size = nfa.stateCount() + 2;
        build.budget.store((long) size * size);
        this.build = build;
        this.classes = classes;
        this.labels = new Expression[size][size];
        this.remaining = new ArrayList<>(IntStream.range(0, size - 2).boxed().toList());
        Arrays.stream(labels).forEach(row -> Arrays.fill(row, Expressions.EMPTY_SET));
        nfa.initialStates().stream().forEach(state -> labels[size - 2][state] = Expressions.EMPTY_WORD);
        nfa.acceptingStates().stream().forEach(state -> labels[state][size - 1] = Expressions.EMPTY_WORD);
        for (int from : remaining) {
            for (int move = nfa.firstMove(from); move < nfa.endOfMoves(from); move++) {
                int to = nfa.target(move);
                labels[from][to] = build.union(labels[from][to], leaf.apply(nfa.label(move)));
            }
        }
    }

    public static Elimination of(Nfa nfa, Budget budget) {
        SymbolClasses classes = new SymbolClasses(nfa, budget);
        Expressions build = new Expressions(classes, Dialect.TEXTBOOK, budget);
        return new Elimination(nfa, label -> classes.label(label, build), classes, build);
    }

    public int start() {
        return labels.length - 2;
    }

    public int end() {
        return labels.length - 1;
    }

    /** The states that are left, without the start and the end. */
    public List<Integer> remaining() {
        return Collections.unmodifiableList(remaining);
    }

    public boolean hasArrow(int from, int to) {
        return !labels[from][to].isEmptySet();
    }

    public Regex label(int from, int to) {
        return classes.written(labels[from][to]);
    }

    /** The label of the state's loop, starred; ε if it has none. */
    public Regex rounds(int state) {
        return classes.written(build.star(labels[state][state]));
    }

    /** The other states that have an arrow to this one, the start first. */
    public List<Integer> sources(int state) {
        build.budget.spend(10L + 2L * remaining.size());
        return IntStream.concat(IntStream.of(start()), remaining.stream().mapToInt(other -> other))
                .filter(from -> from != state && hasArrow(from, state))
                .boxed()
                .toList();
    }

    /** The other states to which this one has an arrow, the end last. */
    public List<Integer> targets(int state) {
        build.budget.spend(10L + 2L * remaining.size());
        return IntStream.concat(remaining.stream().mapToInt(other -> other), IntStream.of(end()))
                .filter(to -> to != state && hasArrow(state, to))
                .boxed()
                .toList();
    }

    public void remove(int state) {
        Expression loop = build.star(labels[state][state]);
        List<Integer> targets = targets(state);
        for (int from : sources(state)) {
            for (int to : targets) {
                labels[from][to] =
                        build.union(labels[from][to], build.concat(labels[from][state], loop, labels[state][to]));
            }
        }
        remaining.remove(Integer.valueOf(state));
    }

    /** The state whose removal adds least to the labels (Delgado and Morais, 2004). */
    public int cheapest() {
        return Collections.min(remaining, Comparator.comparingLong(this::growth));
    }

    private long growth(int state) {
        List<Integer> sources = sources(state);
        List<Integer> targets = targets(state);
        long in = sources.stream().mapToLong(from -> labels[from][state].cost).sum();
        long out = targets.stream().mapToLong(to -> labels[state][to].cost).sum();
        long loop = hasArrow(state, state) ? labels[state][state].cost : 0;
        return in * (targets.size() - 1)
                + out * (sources.size() - 1)
                + loop * ((long) sources.size() * targets.size() - 1);
    }

    /** Removes every state, the cheapest first, and gives the regex. */
    public Regex finish() {
        return classes.written(finish(0, new Random(0)));
    }

    /** Removes every state. Each is the cheapest, or with the probability {@code chance} any of those left. */
    Expression finish(double chance, Random random) {
        while (!remaining.isEmpty()) {
            remove(random.nextDouble() < chance ? remaining.get(random.nextInt(remaining.size())) : cheapest());
        }
        return labels[start()][end()];
    }
}
