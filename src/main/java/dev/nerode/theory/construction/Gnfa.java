package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generalised NFA: at most one arrow between two states, with a regex on it. It has a new start and a new end. */
final class Gnfa {
    private static final int MOST_STATES = 300;

    final Algebra algebra;
    final int start;
    final int end;
    final List<String> names;

    /** The machine's own states that are still there. */
    final List<Integer> remaining;

    private final Term[][] arrows;
    private final Budget budget;

    Gnfa(Machine machine, Budget budget) {
        if (machine.size() > MOST_STATES) {
            throw new UnreadableException("This is over the limit of " + MOST_STATES + " states for making a regex.");
        }
        this.budget = budget;
        algebra = new Algebra(machine.alphabet(), budget);
        start = machine.size();
        end = start + 1;
        names = Stream.concat(machine.names().stream(), Stream.of(machine.freshName("start"), machine.freshName("end")))
                .toList();
        remaining = new ArrayList<>(IntStream.range(0, start).boxed().toList());
        arrows = new Term[end + 1][end + 1];
        Arrays.stream(arrows).forEach(row -> Arrays.fill(row, algebra.none));
        Nfa nfa = machine.nfa();
        remaining.forEach(state ->
                machine.moves(state).forEach(move -> add(state, algebra.label(nfa.label(move)), nfa.target(move))));
        nfa.initialStates().stream().forEach(state -> add(start, algebra.epsilon, state));
        nfa.acceptingStates().stream().forEach(state -> add(state, algebra.epsilon, end));
    }

    Term arrow(int from, int to) {
        return arrows[from][to];
    }

    boolean has(int from, int to) {
        return arrows[from][to].kind != Term.Kind.EMPTY_SET;
    }

    private void add(int from, Term term, int to) {
        arrows[from][to] = algebra.union(List.of(arrows[from][to], term));
    }

    /** The start, the remaining states and the end. */
    List<Integer> states() {
        return Stream.of(List.of(start), remaining, List.of(end))
                .flatMap(List::stream)
                .toList();
    }

    List<Integer> sources(int state) {
        return states().stream()
                .filter(other -> other != state && has(other, state))
                .toList();
    }

    List<Integer> targets(int state) {
        return states().stream()
                .filter(other -> other != state && has(state, other))
                .toList();
    }

    /** The state whose removal adds least to the regexes' sizes (Delgado and Morais, 2004). */
    int cheapest() {
        budget.spend(4L * remaining.size() * remaining.size());
        Map<Integer, Double> growth = remaining.stream().collect(Collectors.toMap(state -> state, state -> {
            List<Integer> in = sources(state);
            List<Integer> out = targets(state);
            return in.stream().mapToDouble(from -> arrows[from][state].size).sum() * (out.size() - 1)
                    + out.stream().mapToDouble(to -> arrows[state][to].size).sum() * (in.size() - 1)
                    + (has(state, state) ? arrows[state][state].size * (in.size() * out.size() - 1.0) : 0);
        }));
        return remaining.stream().min(Comparator.comparing(growth::get)).orElseThrow();
    }

    /** Folds a state's loop into the arrows that leave it. */
    void unloop(int state) {
        Term loops = algebra.star(arrows[state][state]);
        arrows[state][state] = algebra.none;
        targets(state).forEach(to -> arrows[state][to] = algebra.concat(List.of(loops, arrows[state][to])));
    }

    /** Replaces the arrow into a state that has no loop by arrows that go past it. */
    void bypass(int from, int state) {
        Term in = arrows[from][state];
        arrows[from][state] = algebra.none;
        targets(state).forEach(to -> add(from, algebra.concat(List.of(in, arrows[state][to])), to));
    }

    void drop(int state) {
        remaining.remove(Integer.valueOf(state));
    }

    Regex result() {
        return algebra.result(arrows[start][end]);
    }

    Optional<Step.Graph> graph() {
        List<Integer> states = states();
        return states.size() > Board.MOST_DRAWN
                ? Optional.empty()
                : Optional.of(new Step.Graph(
                        states.stream()
                                .map(state -> new Step.Node(names.get(state), state == start, state == end))
                                .toList(),
                        states.stream()
                                .flatMap(from -> states.stream()
                                        .filter(to -> has(from, to))
                                        .map(to -> new Step.Edge(
                                                states.indexOf(from),
                                                algebra.show(arrows[from][to]),
                                                states.indexOf(to))))
                                .toList()));
    }
}
