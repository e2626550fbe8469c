package dev.nerode.format.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
    private static final Alphabet AB = Alphabet.of("ab");

    private static NamedAutomaton random(Random random, int size) {
        return new NamedAutomaton(
                AB,
                IntStream.range(0, size)
                        .mapToObj(state -> new State("q", state == 0, random.nextInt(4) == 0))
                        .toList(),
                IntStream.range(0, 3)
                        .mapToObj(arrow -> new Arrow(
                                random.nextInt(size), random.nextInt(5) == 0 ? "" : "a", random.nextInt(size)))
                        .toList());
    }

    private static NamedAutomaton renumbered(NamedAutomaton automaton, List<Integer> order) {
        return new NamedAutomaton(
                AB,
                order.stream().map(automaton.states()::get).toList(),
                automaton.arrows().stream()
                        .map(arrow -> new Arrow(order.indexOf(arrow.from()), arrow.label(), order.indexOf(arrow.to())))
                        .toList());
    }

    /** Tries every order of the states that begins with {@code order}. */
    private static boolean naively(NamedAutomaton first, NamedAutomaton second, List<Integer> order) {
        int size = first.states().size();
        if (order.size() == size) {
            NamedAutomaton moved = renumbered(first, order);
            return moved.states().equals(second.states())
                    && Set.copyOf(moved.arrows()).equals(Set.copyOf(second.arrows()));
        }
        return IntStream.range(0, size).filter(state -> !order.contains(state)).anyMatch(state -> {
            List<Integer> longer = new ArrayList<>(order);
            longer.add(state);
            return naively(first, second, longer);
        });
    }

    /** Rings of those lengths, in which every state looks the same to colour refinement. */
    private static NamedAutomaton rings(int... lengths) {
        List<Arrow> arrows = new ArrayList<>();
        for (int length : lengths) {
            int first = arrows.size();
            IntStream.range(0, length).forEach(i -> arrows.add(new Arrow(first + i, "a", first + (i + 1) % length)));
        }
        return new NamedAutomaton(AB, Collections.nCopies(arrows.size(), new State("q", true, true)), arrows);
    }

    @Test
    void agreesWithTryingEveryOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            int size = 1 + random.nextInt(5);
            NamedAutomaton first = random(random, size);
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(order, random);
            NamedAutomaton second = renumbered(round % 3 == 0 ? first : random(random, size), order);
            assertThat(Isomorphism.exists(first, second, Budget.standard()))
                    .as("%s and %s", first, second)
                    .isEqualTo(naively(first, second, List.of()));
        }
    }

    @Test
    void searchesWhereRefinementCannotTell() {
        assertThat(Isomorphism.exists(rings(6), rings(3, 3), Budget.standard())).isFalse();
        assertThat(Isomorphism.exists(rings(6, 3, 3), rings(3, 3, 6), Budget.standard()))
                .isTrue();
    }

    @Test
    void theBudgetEndsAHopelessSearch() {
        assertThatThrownBy(() -> Isomorphism.exists(
                        rings(3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3),
                        rings(3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 6),
                        Budget.of(1_000_000)))
                .isInstanceOf(OverBudgetException.class);
    }
}
