package dev.nerode.format.model;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An automaton as a person sees it. Every label is a word over the alphabet, run together, and no arrow occurs twice. */
public record NamedAutomaton(Alphabet alphabet, List<State> states, List<Arrow> arrows) {

    public NamedAutomaton {
        states = List.copyOf(states);
        arrows = List.copyOf(new LinkedHashSet<>(arrows));
    }

    /** Names the states q0, q1 and so on. */
    public static NamedAutomaton of(Nfa nfa) {
        Limit.STATES.check(nfa.stateCount());
        Limit.TRANSITIONS.check(nfa.moveCount());
        BitSet initial = nfa.initialStates();
        List<State> states = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        List<String> symbols = nfa.alphabet().symbols();
        for (int state = 0; state < nfa.stateCount(); state++) {
            states.add(new State("q" + state, initial.get(state), nfa.isAccepting(state)));
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                int label = nfa.label(move);
                arrows.add(new Arrow(state, label == Nfa.EPSILON ? "" : symbols.get(label), nfa.target(move)));
            }
        }
        return new NamedAutomaton(nfa.alphabet(), states, arrows);
    }

    /** For drawing only: a step's labels need not be words over the alphabet. */
    public static NamedAutomaton drawn(Step.Graph graph, Alphabet alphabet) {
        return new NamedAutomaton(
                alphabet,
                graph.nodes().stream()
                        .map(node -> new State(node.name(), node.initial(), node.accepting()))
                        .toList(),
                graph.edges().stream()
                        .map(edge -> new Arrow(edge.from(), edge.label(), edge.to()))
                        .toList());
    }

    /** State i here is state i of the result, which may have more: a dead state, or those inside long labels. */
    public FiniteAutomaton compile(Budget budget) {
        return nondeterminism().isEmpty() ? toDfa(budget) : toNfa(budget);
    }

    private Dfa toDfa(Budget budget) {
        int dead = states.size();
        budget.store(2L * (dead + 1) * alphabet.size());
        int[] moves = new int[(dead + 1) * alphabet.size()];
        Arrays.fill(moves, dead);
        for (Arrow arrow : arrows) {
            moves[arrow.from() * alphabet.size() + alphabet.indexOf(arrow.label())] = arrow.to();
        }
        BitSet accepting = new BitSet();
        IntStream.range(0, dead).filter(state -> states.get(state).accepting()).forEach(accepting::set);
        return Dfa.of(alphabet, dead + 1, initialStates().get(0), moves, accepting);
    }

    public Nfa toNfa(Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        nfa.addStates(states.size());
        initialStates().forEach(nfa::initial);
        IntStream.range(0, states.size())
                .filter(state -> states.get(state).accepting())
                .forEach(nfa::accepting);
        arrows.forEach(arrow -> nfa.path(arrow.from(), Word.parse(alphabet, arrow.label()), arrow.to()));
        return nfa.build();
    }

    public boolean readsSeveral(Arrow arrow) {
        return !arrow.label().isEmpty() && alphabet.indexOf(arrow.label()) < 0;
    }

    /** The same, with each label of several symbols replaced by a path through new states. */
    public NamedAutomaton spelledOut() {
        List<State> allStates = new ArrayList<>(states);
        List<Arrow> allArrows = new ArrayList<>();
        for (Arrow arrow : arrows) {
            List<String> symbols = Word.parse(alphabet, arrow.label()).symbols();
            int from = arrow.from();
            for (int i = 0; i + 1 < symbols.size(); i++) {
                Limit.STATES.check(allStates.size() + 1L);
                allArrows.add(new Arrow(from, symbols.get(i), allStates.size()));
                from = allStates.size();
                allStates.add(new State("m" + (from - states.size() + 1), false, false));
            }
            allArrows.add(new Arrow(from, symbols.isEmpty() ? "" : symbols.get(symbols.size() - 1), arrow.to()));
        }
        return new NamedAutomaton(alphabet, allStates, allArrows);
    }

    /**
     * Whether this DFA, whose language {@code minimal} has, is as small as can be. It may draw its dead state or not.
     */
    public boolean isMinimal(Dfa minimal) {
        Budget budget = Budget.standard();
        return states.size() <= minimal.stateCount()
                && Reachability.productive(toNfa(budget), budget).cardinality()
                        <= Reachability.productive(minimal.toNfa(budget), budget)
                                .cardinality();
    }

    public List<Integer> initialStates() {
        return IntStream.range(0, states.size())
                .filter(state -> states.get(state).initial())
                .boxed()
                .toList();
    }

    /** Why this is not a DFA, as a clause; empty if it is one. A missing move is no reason. */
    public Optional<String> nondeterminism() {
        int initialCount = initialStates().size();
        if (initialCount != 1) {
            return Optional.of("it has " + initialCount + " initial states");
        }
        Set<Long> moves = new HashSet<>();
        for (Arrow arrow : arrows) {
            String label = arrow.label();
            if (label.isEmpty()) {
                return Optional.of(describe(arrow) + " is an ε move");
            }
            if (readsSeveral(arrow)) {
                return Optional.of(describe(arrow) + " reads " + Text.quote(label) + ", which is several symbols");
            }
            if (!moves.add(moveKey(arrow.from(), label))) {
                return Optional.of(quoted(arrow.from()) + " has more than one arrow for " + Text.quote(label));
            }
        }
        return Optional.empty();
    }

    /** The first state and symbol without an arrow, as a clause. */
    public Optional<String> missingMove() {
        Set<Long> moves = arrows.stream()
                .filter(arrow -> !arrow.label().isEmpty())
                .map(arrow -> moveKey(arrow.from(), arrow.label()))
                .collect(Collectors.toSet());
        List<String> symbols = alphabet.symbols();
        for (int state = 0; state < states.size(); state++) {
            for (String symbol : symbols) {
                if (!moves.contains(moveKey(state, symbol))) {
                    return Optional.of(quoted(state) + " has no arrow for " + Text.quote(symbol));
                }
            }
        }
        return Optional.empty();
    }

    private long moveKey(int state, String label) {
        return (long) state * alphabet.size() + alphabet.symbolAt(label, 0);
    }

    private String describe(Arrow arrow) {
        return "the arrow from " + quoted(arrow.from()) + " to " + quoted(arrow.to());
    }

    private String quoted(int state) {
        return Text.quote(states.get(state).name());
    }
}
