package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Two DFAs side by side, and the emptiness search on the reachable pairs. */
public final class ProductConstruction extends Exploration<Long> {
    /** Which pairs accept. */
    public enum Operation {
        INTERSECTION("both states accept"),
        UNION("at least one state accepts"),
        DIFFERENCE("the first state accepts and the second does not"),
        SYMMETRIC_DIFFERENCE("exactly one state accepts");

        private final String rule;

        Operation(String rule) {
            this.rule = rule;
        }

        /** When a pair accepts, as a clause. */
        public String rule() {
            return rule;
        }

        public boolean accepts(boolean left, boolean right) {
            return switch (this) {
                case INTERSECTION -> left && right;
                case UNION -> left || right;
                case DIFFERENCE -> left && !right;
                case SYMMETRIC_DIFFERENCE -> left != right;
            };
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private final List<Machine> machines;
    private final Dfa left;
    private final Dfa right;
    private final Operation operation;

    private ProductConstruction(Machine left, Machine right, Operation operation, Board board) {
        super(left.alphabet(), board);
        this.machines = List.of(left, right);
        this.left = left.completed();
        this.right = right.completed();
        this.operation = operation;
    }

    /** Both are deterministic. */
    public static Machine of(Machine left, Machine right, Operation operation, Board board) {
        ProductConstruction product = new ProductConstruction(left, right, operation, board);
        board.illustrate(panels -> {
            panels.complete(Place.INPUT, left);
            panels.complete(Place.SECOND_INPUT, right);
        });
        Machine result = product.explore(
                Numbering.pair(product.left.initial(), product.right.initial()),
                "Pair",
                "Both automata begin in their initial states. For the " + operation.label() + ", a pair accepts if "
                        + operation.rule + "." + (board.isIllustrated() ? product.completion() : ""));
        product.search(result);
        return result;
    }

    /** Says where a dead state in an input's diagram comes from. */
    private String completion() {
        return left.stateCount() > machines.get(0).size()
                        || right.stateCount() > machines.get(1).size()
                ? " Missing arrows lead to an added dead state."
                : "";
    }

    /** The pairs were found breadth-first, so the first that accepts has the first word. */
    private void search(Machine result) {
        Map<Integer, Word> words = result.completed().firstWords(board.budget());
        List<List<String>> rows = new ArrayList<>();
        words.forEach((state, word) -> rows.add(Stream.concat(
                        Stream.of(heading(state), word.toString()),
                        Arrays.stream(Operation.values())
                                .map(other -> accepts(states.get(state), other) ? "accepts" : ""))
                .toList()));
        Function<Operation, Optional<Integer>> first = asked -> words.keySet().stream()
                .filter(state -> accepts(states.get(state), asked))
                .findFirst();
        Optional<Integer> found = first.apply(operation);
        board.illustrate(panels -> found.ifPresent(pair -> {
            panels.light(Place.RESULT, state -> state == pair);
            lightInput(states.get(pair), panels);
        }));
        board.add(
                "The emptiness search",
                found.map(state -> "The first accepting pair is " + Board.code(names.get(state))
                                        + ", so a shortest word of the " + operation.label() + " is "
                                        + Board.code(String.valueOf(words.get(state))) + ".")
                                .orElse("No reachable pair accepts, so the " + operation.label() + " is empty.")
                        + first.apply(Operation.SYMMETRIC_DIFFERENCE)
                                .map(state -> " The two languages differ, and the shortest counterexample is "
                                        + Board.code(String.valueOf(words.get(state))) + ".")
                                .orElse(" In no pair do the two disagree, so their languages are equal."),
                new Step.Table(
                        Stream.concat(
                                        Stream.of("Pair", "First word"),
                                        Arrays.stream(Operation.values()).map(Operation::label))
                                .toList(),
                        rows,
                        found.orElse(-1)),
                Board.graph(result));
    }

    private boolean accepts(long pair, Operation asked) {
        return asked.accepts(left.isAccepting(Numbering.first(pair)), right.isAccepting(Numbering.second(pair)));
    }

    @Override
    boolean accepts(Long pair) {
        return accepts(pair, operation);
    }

    @Override
    Long next(Long pair, int symbol) {
        return Numbering.pair(left.next(Numbering.first(pair), symbol), right.next(Numbering.second(pair), symbol));
    }

    @Override
    void lightInput(Long pair, Panels panels) {
        panels.light(Place.INPUT, state -> state == Numbering.first(pair));
        panels.light(Place.SECOND_INPUT, state -> state == Numbering.second(pair));
    }

    @Override
    String name(Long pair) {
        return "(" + machines.get(0).name(Numbering.first(pair)) + ","
                + machines.get(1).name(Numbering.second(pair)) + ")";
    }

    @Override
    String explain(Long from, int symbol, Long to) {
        return "On " + symbol(symbol) + " the two move to " + Board.code(name(to));
    }
}
