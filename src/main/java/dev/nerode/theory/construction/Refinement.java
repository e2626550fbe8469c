package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Figure.Place;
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
    private static final String CAPTION = "The minimal DFA";

    private final Machine machine;
    private final Dfa dfa;
    private final Board board;
    /** It begins each class's name. A slide shows classes beside states, so there it is one that no state has. */
    private final String letter;

    private final Map<Integer, Word> words;

    /** The reachable states, in the order of their first words. Classes are numbered in that order too. */
    private final List<Integer> states;

    private int[] classOf;
    private int classes;

    /**
     * The number in each class's name. On slides a class keeps it, and so its colour, when a part splits off. Elsewhere
     * it is the class's own number.
     */
    private int[] labels = {};

    private Refinement(Machine machine, Board board) {
        this.machine = machine;
        this.dfa = machine.completed();
        this.board = board;
        this.letter = board.isIllustrated() ? ShortNames.letterBeside(machine.names(), "CKP") : "C";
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
        board.illustrate(panels -> {
            if (words.containsKey(machine.size())) {
                panels.complete(Place.INPUT, machine);
            }
            panels.light(Place.INPUT, lost::get);
            panels.begin(Place.RESULT, CAPTION);
        });
        board.add(
                "The reachable states",
                (lost.isEmpty()
                                ? "Every state can be reached."
                                : "No word leads to " + Board.code(machine.named(lost))
                                        + (board.isIllustrated()
                                                ? ", which therefore gets no class."
                                                : ", so they go."))
                        + (words.containsKey(machine.size())
                                ? " Missing arrows lead to a new state, " + Board.code(machine.name(machine.size()))
                                        + "."
                                : ""),
                Optional.empty(),
                Board.graph(machine));
        take(numbered(dfa, states, state -> List.of(dfa.isAccepting(state) ? 1 : 0)));
        show(
                "Round 0",
                classes > 1
                        ? "The empty word separates the accepting states from the others."
                        : (dfa.isAccepting(dfa.initial()) ? "Every" : "No")
                                + " reachable state accepts, so all begin in one class.");
        for (int round = 1, before = 0; classes > before; round++) {
            before = classes;
            int[] earlier = classOf;
            take(nextRound(dfa, states, classOf));
            List<Split> splits = Split.between(dfa, members(), earlier);
            board.illustrate(panels -> splits.forEach(split -> split.highlight(machine, panels)));
            show(
                    "Round " + round,
                    classes == before
                            ? "No class splits, so these are the states of the minimal DFA."
                            : "States stay together only if each symbol led them into the same class. There are now "
                                    + classes + " classes." + Split.explain(splits, machine, dfa));
        }
        return quotient();
    }

    /** The states of each class. */
    private List<List<Integer>> members() {
        return List.copyOf(states.stream()
                .collect(Collectors.groupingBy(state -> classOf[state], TreeMap::new, Collectors.toList()))
                .values());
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
        int[] earlier = classOf;
        int[] earlierLabels = labels;
        classOf = round;
        classes = 1 + IntStream.of(round).max().orElseThrow();
        labels = IntStream.range(0, classes).toArray();
        if (board.isIllustrated() && earlierLabels.length > 0) {
            BitSet inherited = new BitSet();
            int unused = earlierLabels.length;
            for (List<Integer> group : members()) {
                int parent = earlier[group.get(0)];
                labels[classOf[group.get(0)]] = inherited.get(parent) ? unused++ : earlierLabels[parent];
                inherited.set(parent);
            }
        }
    }

    /** The classes stand where the minimal DFA will, as yet without arrows. */
    private void illustrate(Panels panels) {
        List<Step.Node> nodes = members().stream()
                .map(group -> group.get(0))
                .map(state -> new Step.Node(name(classOf[state]), state == dfa.initial(), dfa.isAccepting(state)))
                .toList();
        panels.classify(Place.INPUT, letter, state -> words.containsKey(state) ? labels[classOf[state]] : -1);
        panels.redraw(
                Place.RESULT, Optional.of(new Step.Graph(nodes, List.of())).filter(any -> classes <= Board.MOST_DRAWN));
        panels.classify(Place.RESULT, letter, number -> labels[number]);
    }

    private void show(String title, String text) {
        List<Integer> sorted = states.stream()
                .sorted(Comparator.comparingInt(state -> labels[classOf[state]]))
                .toList();
        board.illustrate(this::illustrate);
        board.add(
                title,
                text,
                new Step.Table(
                        Stream.concat(Stream.of("Class", "State"), dfa.alphabet().symbols().stream())
                                .toList(),
                        sorted.stream()
                                .map(state -> Stream.concat(
                                                Stream.of(name(classOf[state]), machine.name(state)),
                                                successors(state).mapToObj(this::name))
                                        .toList())
                                .toList(),
                        -1,
                        Step.Table.Kind.PLAIN,
                        sorted.stream().map(state -> labels[classOf[state]]).toList()),
                Board.graph(machine));
    }

    private String name(int number) {
        return letter + labels[number];
    }

    private Machine quotient() {
        List<List<Integer>> members = members();
        Dfa minimal = Dfa.explore(
                dfa.alphabet(),
                0,
                (number, symbol) -> classOf[dfa.next(members.get((int) number).get(0), symbol)],
                number -> dfa.isAccepting(members.get((int) number).get(0)),
                board.budget());
        Machine result = new Machine(
                minimal.toNfa(board.budget()),
                IntStream.range(0, classes).mapToObj(this::name).toList());
        List<String> first = members.stream()
                .map(group -> String.valueOf(words.get(group.get(0))))
                .toList();
        board.illustrate(panels -> {
            panels.draw(Place.RESULT, CAPTION, result);
            panels.classify(Place.RESULT, letter, number -> labels[number]);
        });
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
                        -1,
                        Step.Table.Kind.PLAIN,
                        IntStream.of(labels).boxed().toList()),
                Board.graph(result));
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
                Board.graph(result));
        return result;
    }
}
