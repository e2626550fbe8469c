package dev.nerode.theory.construction;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Figure.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the words do to the states of a DFA. Up to nⁿ elements. The result is the DFA on those elements. */
public final class TransitionMonoid extends Exploration<List<Integer>> {
    private final Machine machine;
    private final Dfa dfa;
    private final Map<List<Integer>, Word> words = new HashMap<>();

    private TransitionMonoid(Machine machine, Board board) {
        super(machine.alphabet(), board);
        this.machine = machine;
        this.dfa = machine.completed();
    }

    /** {@code machine} is deterministic. */
    public static Machine of(Machine machine, Board board) {
        TransitionMonoid monoid = new TransitionMonoid(machine, board);
        List<Integer> identity =
                IntStream.range(0, monoid.dfa.stateCount()).boxed().toList();
        monoid.words.put(identity, Word.of(machine.alphabet()));
        board.illustrate(panels -> panels.complete(Place.INPUT, machine));
        Machine result = monoid.explore(
                identity,
                "Element",
                "An element says where a word takes each of the states " + Board.code(monoid.mapping(identity))
                        + ", and is named by its first such word. `ε` leaves them where they are.");
        monoid.multiply(result);
        return result;
    }

    private void multiply(Machine result) {
        board.budget().spend(60L * states.size() * states.size());
        Dfa elements = result.completed();
        board.illustrate(
                panels -> panels.explain(names, states.stream().map(this::name).toList()));
        board.add(
                "The table",
                (states.size() == 1 ? "There is one element" : "There are " + states.size() + " elements")
                        + ". A cell is what the word of its row does, followed by the word of its column.",
                new Step.Table(
                        Board.row("·", names.stream()),
                        IntStream.range(0, states.size())
                                .mapToObj(left -> Board.row(
                                        names.get(left),
                                        states.stream()
                                                .map(right -> names.get(elements.startingAt(left)
                                                        .stateAfter(requireNonNull(words.get(right)))))))
                                .toList(),
                        -1),
                Board.graph(machine));
    }

    private String mapping(List<Integer> element) {
        return element.stream().map(machine::name).collect(Collectors.joining(" ", "[", "]"));
    }

    @Override
    List<Integer> next(List<Integer> element, int symbol) {
        board.budget().store(4L * element.size());
        List<Integer> next =
                element.stream().map(state -> dfa.next(state, symbol)).toList();
        words.putIfAbsent(next, requireNonNull(words.get(element)).then(Word.of(alphabet, symbol)));
        return next;
    }

    @Override
    boolean accepts(List<Integer> element) {
        return dfa.isAccepting(element.get(dfa.initial()));
    }

    @Override
    void lightInput(List<Integer> element, Panels panels) {
        panels.light(Place.INPUT, state -> state == element.get(dfa.initial()));
    }

    @Override
    String name(List<Integer> element) {
        return String.valueOf(words.get(element));
    }

    @Override
    String heading(int state) {
        return super.heading(state) + " = " + mapping(states.get(state));
    }

    @Override
    String explain(List<Integer> from, int symbol, List<Integer> to) {
        return "Followed by " + symbol(symbol) + " it gives " + Board.code(mapping(to));
    }

    @Override
    String sameAs(int state, boolean isNew) {
        return isNew ? super.sameAs(state, true) : ", as " + Board.code(names.get(state)) + " does";
    }
}
