package dev.nerode.format.model;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One path of an automaton on a word: an accepting path if there is one, else one that reads as much as any can. Of
 * those, it is one that ends nearest to an accepting state, and so not one that idles in a loop or falls into a trap.
 *
 * @param symbolsRead how many of the word's symbols the path reads
 * @param possibleEnds the states in which the paths that read as much can end
 */
public record Run(int start, List<Arrow> arrows, int symbolsRead, boolean accepted, Set<Integer> possibleEnds) {

    public int end() {
        return arrows.isEmpty() ? start : arrows.get(arrows.size() - 1).to();
    }

    /**
     * Breadth-first over pairs of state and place in the word, so the path has no needless ε moves. The automaton must
     * have an initial state.
     */
    public static Run of(NamedAutomaton automaton, String typed, Budget budget) {
        String word = Word.parse(automaton.alphabet(), typed).text();
        Map<Integer, List<Arrow>> outgoing = automaton.arrows().stream().collect(Collectors.groupingBy(Arrow::from));
        List<Step> steps = new ArrayList<>();
        Numbering seen = new Numbering();
        for (int state : automaton.initialStates()) {
            seen.number(Numbering.pair(state, 0));
            steps.add(new Step(state, 0, null, null));
        }
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            for (Arrow arrow : outgoing.getOrDefault(step.state, List.of())) {
                budget.spend(1L + arrow.label().length());
                int offset = step.offset + arrow.label().length();
                if (word.startsWith(arrow.label(), step.offset)
                        && seen.number(Numbering.pair(arrow.to(), offset)) == steps.size()) {
                    budget.store(8L + Numbering.INTS_PER_KEY);
                    steps.add(new Step(arrow.to(), offset, step, arrow));
                }
            }
        }
        int offset = steps.stream().mapToInt(Step::offset).max().orElseThrow();
        List<Step> furthest =
                steps.stream().filter(step -> step.offset == offset).toList();
        int[] distances = distancesToAcceptance(automaton, budget);
        Step last = Collections.min(
                furthest,
                Comparator.comparingInt((Step step) -> distances[step.state])
                        .thenComparing(
                                step -> !automaton.states().get(step.state).accepting()));
        Deque<Arrow> arrows = new ArrayDeque<>();
        Step first = last;
        while (first.before != null && first.arrow != null) {
            arrows.addFirst(first.arrow);
            first = first.before;
        }
        return new Run(
                first.state,
                List.copyOf(arrows),
                Word.parse(automaton.alphabet(), word.substring(0, offset)).length(),
                offset == word.length() && automaton.states().get(last.state).accepting(),
                furthest.stream().map(Step::state).collect(Collectors.toUnmodifiableSet()));
    }

    /** For each state, the fewest arrows other than ε moves that lead from it to an accepting state. */
    private static int[] distancesToAcceptance(NamedAutomaton automaton, Budget budget) {
        Map<Integer, List<Arrow>> incoming = automaton.arrows().stream().collect(Collectors.groupingBy(Arrow::to));
        int[] distances = new int[automaton.states().size()];
        Arrays.setAll(distances, state -> automaton.states().get(state).accepting() ? 0 : Integer.MAX_VALUE);
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.range(0, distances.length)
                .filter(state -> distances[state] == 0)
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.removeFirst();
            for (Arrow arrow : incoming.getOrDefault(state, List.of())) {
                budget.spend(1);
                boolean isFree = arrow.label().isEmpty();
                int distance = distances[state] + (isFree ? 0 : 1);
                if (distance < distances[arrow.from()]) {
                    distances[arrow.from()] = distance;
                    if (isFree) {
                        pending.addFirst(arrow.from());
                    } else {
                        pending.addLast(arrow.from());
                    }
                }
            }
        }
        return distances;
    }

    private record Step(
            int state,
            int offset,
            @Nullable Step before,
            @Nullable Arrow arrow) {}
}
