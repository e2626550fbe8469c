package dev.nerode.grading.similarity;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The wrong languages that lie near the right one, on which students come independently. */
final class Slips {
    /** The nearest are found first, so running out loses only those that are least likely. */
    private static final long STEPS = 30_000_000;

    private final Dfa right;
    private final Map<Language, Integer> distances = new HashMap<>();

    Slips(Dfa right, Budget budget) {
        this.right = right;
        budget.attempt(STEPS, this::explore);
    }

    /** 0 for a misreading of the question, 1 or 2 for that many slips in its DFA, and empty for any other. */
    OptionalInt distanceTo(Language language) {
        Integer distance = distances.get(language);
        return distance == null ? OptionalInt.empty() : OptionalInt.of(distance);
    }

    private boolean explore(Budget budget) {
        misreadings(budget).forEach(misread -> distances.putIfAbsent(Language.of(misread, budget), 0));
        List<Dfa> near = slipsIn(right, budget);
        near.forEach(slip -> distances.putIfAbsent(Language.of(slip, budget), 1));
        for (Dfa first : near) {
            slipsIn(first, budget).forEach(slip -> distances.putIfAbsent(Language.of(slip, budget), 2));
        }
        return true;
    }

    /** The opposite, the mirror image, swapped symbols, the empty word, and "starts", "ends" or "contains" mixed up. */
    private List<FiniteAutomaton> misreadings(Budget budget) {
        int symbols = right.alphabet().size();
        int fresh = right.stateCount();
        return List.of(
                right.complement(),
                RegularOperations.reverse(right.toNfa(budget), budget),
                changed(
                        right,
                        (state, symbol) -> right.next((int) state, symbols - 1 - symbol),
                        right::isAccepting,
                        budget),
                Dfa.explore(
                        right.alphabet(),
                        fresh,
                        (state, symbol) -> right.next(state == fresh ? right.initial() : (int) state, symbol),
                        state -> state == fresh ? !right.isAccepting(right.initial()) : right.isAccepting((int) state),
                        budget),
                changed(right, this::stayingOnceAccepted, right::isAccepting, budget),
                aroundFirstWord(true, false, budget),
                aroundFirstWord(false, true, budget),
                aroundFirstWord(true, true, budget),
                aroundFirstWord(false, false, budget));
    }

    private long stayingOnceAccepted(long state, int symbol) {
        return right.isAccepting((int) state) ? state : right.next((int) state, symbol);
    }

    /** The first word of the language, with anything before it, after it, both or neither. */
    private Nfa aroundFirstWord(boolean before, boolean after, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(right.alphabet(), budget);
        int start = nfa.addState();
        int end = nfa.addState();
        nfa.initial(start);
        nfa.accepting(end);
        right.firstWords(budget).entrySet().stream()
                .filter(reached -> right.isAccepting(reached.getKey()))
                .findFirst()
                .ifPresent(reached -> nfa.path(start, reached.getValue(), end));
        if (before) {
            nfa.moveOnAnySymbol(start, start);
        }
        if (after) {
            nfa.moveOnAnySymbol(end, end);
        }
        return nfa.build();
    }

    /** Another initial or accepting state, one state's acceptance changed, or one arrow redirected or left out. */
    private static List<Dfa> slipsIn(Dfa dfa, Budget budget) {
        int dead = dfa.stateCount();
        List<Dfa> slips = new ArrayList<>();
        IntStream.range(0, dead).forEach(from -> {
            slips.add(dfa.startingAt(from));
            slips.add(dfa.accepting(state -> state == from));
            slips.add(dfa.accepting(state -> dfa.isAccepting(state) != (state == from)));
            IntStream.range(0, dfa.alphabet().size())
                    .forEach(on -> IntStream.rangeClosed(0, dead)
                            .filter(to -> to != dfa.next(from, on))
                            .forEach(to -> slips.add(changed(
                                    dfa,
                                    (state, symbol) -> state == dead
                                            ? dead
                                            : state == from && symbol == on ? to : dfa.next((int) state, symbol),
                                    state -> state != dead && dfa.isAccepting(state),
                                    budget))));
        });
        return slips;
    }

    private static Dfa changed(Dfa dfa, Dfa.Step step, IntPredicate accepts, Budget budget) {
        return Dfa.explore(dfa.alphabet(), dfa.initial(), step, state -> accepts.test((int) state), budget);
    }
}
