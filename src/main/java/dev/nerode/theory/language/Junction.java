package dev.nerode.theory.language;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.RegularOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one {@code and} or {@code or}. The operands that have an automaton come first. The others are then compiled
 * again, for just the words that those leave undecided, until no more of them gets one.
 */
final class Junction {
    @FunctionalInterface
    interface Operands {
        Machine compile(Condition operand, boolean marked, CareSet care);
    }

    private final Condition.Joined joined;
    private final boolean conjunction;
    private final Operands operands;
    private final Budget budget;
    /** The operands that have an automaton, joined. */
    private @Nullable FiniteAutomaton known;

    Junction(Condition.Joined joined, Operands operands, Budget budget) {
        this.joined = joined;
        this.conjunction = joined.connective() == Condition.Connective.AND;
        this.operands = operands;
        this.budget = budget;
    }

    private static List<Condition> flattened(Condition.Joined outer) {
        List<Condition> all = new ArrayList<>();
        for (Condition operand : outer.operands()) {
            all.addAll(
                    operand instanceof Condition.Joined inner && inner.connective() == outer.connective()
                            ? flattened(inner)
                            : List.of(operand));
        }
        return all;
    }

    Machine compile(boolean marked, CareSet care) {
        List<Condition> waiting = flattened(joined);
        while (true) {
            CareSet undecided = known == null ? care : care.where(known, conjunction);
            List<Condition> refused = new ArrayList<>();
            List<Condition> left = new ArrayList<>();
            List<Machine> infinite = new ArrayList<>();
            UnboundedException refusal = null;
            for (Condition operand : waiting) {
                try {
                    Machine machine = operands.compile(operand, marked, undecided);
                    if (machine.finite().isPresent()) {
                        join(machine.finite().orElseThrow());
                    } else {
                        left.add(operand);
                        infinite.add(machine);
                    }
                } catch (UnboundedException e) {
                    refusal = e;
                    refused.add(operand);
                }
            }
            boolean stuck = left.size() + refused.size() == waiting.size();
            if (refusal == null && (stuck || left.isEmpty())) {
                return product(infinite);
            }
            if (refusal != null && stuck) {
                if (infinite.isEmpty()) {
                    throw refusal;
                }
                // An operation needs its operand's automaton, which a quantifier that bounds itself may yet allow.
                join(undecided.close(ProductMachine.of(infinite, rule())));
                left.clear();
            }
            waiting = Stream.concat(left.stream(), refused.stream()).toList();
        }
    }

    /** DFAs stay DFAs and are minimised; NFAs are not determinised. */
    private void join(FiniteAutomaton operand) {
        known = known == null ? operand : joined(known, operand);
    }

    private FiniteAutomaton joined(FiniteAutomaton left, FiniteAutomaton right) {
        if (left instanceof Dfa && right instanceof Dfa) {
            return Minimisation.minimise(Product.of(left, right, rule(), budget), budget);
        }
        return conjunction
                ? Product.intersection(left.toNfa(budget), right.toNfa(budget), budget)
                : RegularOperations.union(left.toNfa(budget), right.toNfa(budget), budget);
    }

    private Product.Rule rule() {
        return conjunction ? ProductMachine.BOTH : ProductMachine.EITHER;
    }

    private Machine product(List<Machine> infinite) {
        List<Machine> machines = new ArrayList<>(infinite);
        if (known != null) {
            machines.add(new FiniteMachine(known, budget));
        }
        return ProductMachine.of(machines, rule());
    }
}
