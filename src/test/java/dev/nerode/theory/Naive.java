package dev.nerode.theory;

import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.regex.Regex;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slow, obvious definitions to hold the engine against. */
public final class Naive {
    private Naive() {}

    public static boolean accepts(Nfa nfa, String word) {
        Set<Integer> states = close(nfa, nfa.initialStates().stream().boxed().collect(Collectors.toSet()));
        for (int c : word.codePoints().toArray()) {
            states = close(nfa, step(nfa, states, nfa.alphabet().indexOf(c)));
        }
        return states.stream().anyMatch(nfa::isAccepting);
    }

    private static Set<Integer> step(Nfa nfa, Set<Integer> states, int label) {
        return states.stream()
                .flatMap(state -> IntStream.range(nfa.firstMove(state), nfa.endOfMoves(state))
                        .boxed())
                .filter(move -> nfa.label(move) == label)
                .map(nfa::target)
                .collect(Collectors.toSet());
    }

    private static Set<Integer> close(Nfa nfa, Set<Integer> states) {
        Set<Integer> more = new HashSet<>(states);
        return more.addAll(step(nfa, states, Nfa.EPSILON)) ? close(nfa, more) : states;
    }

    public static boolean matches(Regex regex, String word) {
        return ends(regex, word, Set.of(0)).contains(word.length());
    }

    /** The offsets at which a match can end if it begins at one of {@code starts}. */
    private static Set<Integer> ends(Regex regex, String word, Set<Integer> starts) {
        Set<Integer> ends = new HashSet<>();
        if (regex instanceof Regex.Union union) {
            union.options().forEach(option -> ends.addAll(ends(option, word, starts)));
        } else if (regex instanceof Regex.Concat concat) {
            Set<Integer> reached = starts;
            for (Regex part : concat.parts()) {
                reached = ends(part, word, reached);
            }
            return reached;
        } else if (regex instanceof Regex.Repeat repeat) {
            Set<Integer> reached = starts;
            for (int copies = 0; copies <= (repeat.max() < 0 ? repeat.min() + word.length() : repeat.max()); copies++) {
                ends.addAll(copies >= repeat.min() ? reached : Set.of());
                reached = reached.isEmpty() ? reached : ends(repeat.body(), word, reached);
            }
        } else if (regex instanceof Regex.EmptyWord) {
            return starts;
        } else if (!(regex instanceof Regex.EmptySet)) {
            starts.stream()
                    .filter(at -> at < word.length())
                    .filter(at -> !(regex instanceof Regex.Symbol symbol) || word.startsWith(symbol.text(), at))
                    .forEach(at -> ends.add(at + 1));
        }
        return ends;
    }

    /** The same automaton in dk.brics, an engine that shares no code with ours. */
    public static Automaton inBrics(Nfa nfa) {
        Automaton automaton = new Automaton();
        List<dk.brics.automaton.State> states = Stream.generate(dk.brics.automaton.State::new)
                .limit(nfa.stateCount())
                .toList();
        List<StatePair> epsilons = new ArrayList<>();
        nfa.initialStates().stream()
                .forEach(state -> epsilons.add(new StatePair(automaton.getInitialState(), states.get(state))));
        for (int state = 0; state < nfa.stateCount(); state++) {
            states.get(state).setAccept(nfa.isAccepting(state));
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (nfa.label(move) == Nfa.EPSILON) {
                    epsilons.add(new StatePair(states.get(state), states.get(nfa.target(move))));
                } else {
                    states.get(state)
                            .addTransition(new Transition(
                                    nfa.alphabet().symbol(nfa.label(move)).charAt(0), states.get(nfa.target(move))));
                }
            }
        }
        automaton.setDeterministic(false);
        automaton.addEpsilons(epsilons);
        return automaton;
    }
}
