package dev.nerode.format.model;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One path of an automaton on a word: an accepting path if there is one, else one that reads as much as any can.
 *
 * @param symbolsRead how many of the word's symbols the path reads
 */
public record Run(int start, List<Arrow> arrows, int symbolsRead, boolean accepted) {

    public int end() {
        return arrows.isEmpty() ? start : arrows.get(arrows.size() - 1).to();
    }

    /** Breadth-first over pairs of state and place in the word, so the path has no needless ε moves. */
    public static Run of(NamedAutomaton automaton, String word, Budget budget) {
        Map<Integer, List<Arrow>> outgoing = automaton.arrows().stream().collect(Collectors.groupingBy(Arrow::from));
        List<Step> steps = new ArrayList<>();
        Numbering seen = new Numbering();
        for (int state : automaton.initialStates()) {
            seen.number(Numbering.pair(state, 0));
            steps.add(new Step(state, 0, null, null));
        }
        Step furthest = steps.get(0);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (step.offset == word.length()
                    && automaton.states().get(step.state).accepting()) {
                return step.run(automaton.alphabet(), word, true);
            }
            furthest = step.offset > furthest.offset ? step : furthest;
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
        return furthest.run(automaton.alphabet(), word, false);
    }

    private record Step(
            int state,
            int offset,
            @Nullable Step before,
            @Nullable Arrow arrow) {
        Run run(Alphabet alphabet, String word, boolean accepted) {
            Deque<Arrow> arrows = new ArrayDeque<>();
            Step step = this;
            while (step.before != null && step.arrow != null) {
                arrows.addFirst(step.arrow);
                step = step.before;
            }
            int read = Word.parse(alphabet, word.substring(0, offset)).length();
            return new Run(step.state, List.copyOf(arrows), read, accepted);
        }
    }
}
