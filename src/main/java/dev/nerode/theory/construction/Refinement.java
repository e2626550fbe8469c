package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Minimises a DFA in rounds (Moore, 1956). Quadratic, but it is what one does by hand. */
public final class Refinement {
    private final Machine machine;
    private final Dfa dfa;
    private final Board board;
    private final Map<Integer, Word> words;

    /** The reachable states, in the order of their first words. Classes are numbered in that order too. */
    private final List<Integer> states;

    private int[] classOf;
    private int classes;

    private Refinement(Machine machine, Board board) {
        this.machine = machine;
        this.dfa = machine.completed();
        this.board = board;
        this.words = dfa.firstWords(board.budget());
        this.states = List.copyOf(words.keySet());
        this.classOf = new int[dfa.stateCount()];
    }

    /** {@code machine} is deterministic. */
    public static Machine of(Machine machine, Board board) {
        return new Refinement(machine, board).run();
    }

    private Machine run() {
        BitSet lost = new BitSet();
        IntStream.range(0, machine.size())
                .filter(state -> !words.containsKey(state))
                .forEach(lost::set);
        board.add(
                "The reachable states",
                (lost.isEmpty()
                                ? "Every state can be reached."
                                : "No word leads to " + Board.code(machine.named(lost)) + ", so they go.")
                        + (words.containsKey(machine.size())
                                ? " Missing arrows lead to a new state, " + Board.code(machine.name(machine.size()))
                                        + "."
                                : ""),
                Optional.empty(),
                Board.graph(machine, lost::get));
        take(numbered(dfa, states, state -> List.of(dfa.isAccepting(state) ? 1 : 0)));
        show("Round 0", "The empty word separates the accepting states from the others.");
        for (int round = 1, before = 0; classes > before; round++) {
            before = classes;
            take(nextRound(dfa, states, classOf));
            show(
                    "Round " + round,
                    classes == before
                            ? "No class splits, so these are the states of the minimal DFA."
                            : "States stay together only if each symbol led them into the same class. There are now "
                                    + classes + " classes.");
        }
        return quotient();
    }

    private IntStream successors(int state) {
        return IntStream.range(0, dfa.alphabet().size()).map(symbol -> classOf[dfa.next(state, symbol)]);
    }

    /** The class of each of {@code states} one round later. Their moves must stay among them. */
    public static int[] nextRound(Dfa dfa, List<Integer> states, int[] classOf) {
        return numbered(
                dfa,
                states,
                state -> IntStream.range(-1, dfa.alphabet().size())
                        .mapToObj(symbol -> classOf[symbol < 0 ? state : dfa.next(state, symbol)])
                        .toList());
    }

    private static int[] numbered(Dfa dfa, List<Integer> states, IntFunction<List<Integer>> signature) {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        int[] finer = new int[dfa.stateCount()];
        states.forEach(
                state -> finer[state] = numbers.computeIfAbsent(signature.apply(state), absent -> numbers.size()));
        return finer;
    }

    private void take(int[] round) {
        classOf = round;
        classes = 1 + IntStream.of(round).max().orElseThrow();
    }

    private void show(String title, String text) {
        board.add(
                title,
                text,
                new Step.Table(
                        Stream.concat(Stream.of("Class", "State"), dfa.alphabet().symbols().stream())
                                .toList(),
                        states.stream()
                                .sorted(Comparator.comparingInt(state -> classOf[state]))
                                .map(state -> Stream.concat(
                                                Stream.of(name(classOf[state]), machine.name(state)),
                                                successors(state).mapToObj(Refinement::name))
                                        .toList())
                                .toList(),
                        -1),
                Board.graph(machine, state -> false));
    }

    private static String name(int number) {
        return "C" + number;
    }

    private Machine quotient() {
        List<List<Integer>> members = List.copyOf(states.stream()
                .collect(Collectors.groupingBy(state -> classOf[state], TreeMap::new, Collectors.toList()))
                .values());
        Dfa minimal = Dfa.explore(
                dfa.alphabet(),
                0,
                (number, symbol) -> classOf[dfa.next(members.get((int) number).get(0), symbol)],
                number -> dfa.isAccepting(members.get((int) number).get(0)),
                board.budget());
        Machine result = new Machine(
                minimal.toNfa(board.budget()),
                IntStream.range(0, classes).mapToObj(Refinement::name).toList());
        List<String> first = members.stream()
                .map(group -> String.valueOf(words.get(group.get(0))))
                .toList();
        board.add(
                "The classes",
                "Each class becomes one state. The shortest word that leads to it stands for its Myhill–Nerode class.",
                new Step.Table(
                        List.of("Class", "States", "Shortest word"),
                        IntStream.range(0, classes)
                                .mapToObj(number -> List.of(
                                        name(number),
                                        members.get(number).stream()
                                                .map(machine::name)
                                                .collect(Collectors.joining(", ")),
                                        first.get(number)))
                                .toList(),
                        -1),
                Board.graph(result, state -> false));
        board.budget().spend(20L * classes * classes);
        List<List<String>> rows = IntStream.range(1, classes)
                .mapToObj(p -> Board.row(
                        name(p) + ": " + first.get(p),
                        IntStream.range(0, classes - 1)
                                .mapToObj(q -> q >= p
                                        ? ""
                                        : Equivalence.counterexample(
                                                        minimal.startingAt(p), minimal.startingAt(q), board.budget())
                                                .orElseThrow()
                                                .toString())))
                .toList();
        board.add(
                "Why no fewer will do",
                classes == 1
                        ? "There is only one class."
                        : "Each cell has a suffix that puts one of its two words in the language and not the other.",
                new Step.Table(
                        Board.row(
                                "Class", IntStream.range(0, classes - 1).mapToObj(q -> name(q) + ": " + first.get(q))),
                        rows,
                        -1),
                Board.graph(result, state -> false));
        return result;
    }
}
