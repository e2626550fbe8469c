package dev.nerode.theory.language;

import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Product;
import java.util.List;

/** Two machines run side by side. It is decided as soon as the states that are decided settle the rule. */
final class ProductMachine extends Machine {
    static final Product.Rule BOTH = (p, q) -> p && q;
    static final Product.Rule EITHER = (p, q) -> p || q;

    private final Machine left;
    private final Machine right;
    private final Product.Rule rule;

    ProductMachine(Machine left, Machine right, Product.Rule rule) {
        super(left.alphabet, left.budget);
        this.left = left;
        this.right = right;
        this.rule = rule;
    }

    /** Of one or more machines, by an associative rule. It halves the list, so that a long one does not nest deeply. */
    static Machine of(List<Machine> machines, Product.Rule rule) {
        int half = machines.size() / 2;
        return half == 0
                ? machines.get(0)
                : new ProductMachine(
                        of(machines.subList(0, half), rule), of(machines.subList(half, machines.size()), rule), rule);
    }

    static Machine complement(Machine machine) {
        return new ProductMachine(machine, machine, (p, q) -> !p && !q);
    }

    @Override
    long start() {
        return keyOf(left.initial(), right.initial());
    }

    @Override
    long step(long key, int letter) {
        return keyOf(left.next(Numbering.first(key), letter), right.next(Numbering.second(key), letter));
    }

    private long keyOf(int first, int second) {
        boolean p = left.accepts(first);
        boolean q = right.accepts(second);
        boolean otherP = isDecided(first) ? p : !p;
        boolean otherQ = isDecided(second) ? q : !q;
        boolean verdict = rule.accepts(p, q);
        boolean settled = rule.accepts(otherP, q) == verdict
                && rule.accepts(p, otherQ) == verdict
                && rule.accepts(otherP, otherQ) == verdict;
        return settled ? decided(verdict) : Numbering.pair(first, second);
    }

    @Override
    boolean holds(long key) {
        return rule.accepts(left.accepts(Numbering.first(key)), right.accepts(Numbering.second(key)));
    }

    /** A rule that is monotone in both sides keeps their order or reverses it. Any other rule has none. */
    @Override
    boolean keyImplies(long first, long second) {
        if (rule.accepts(true, true) == rule.accepts(false, false)) {
            return false;
        }
        long less = rule.accepts(true, true) ? first : second;
        long more = rule.accepts(true, true) ? second : first;
        return left.implies(Numbering.first(less), Numbering.first(more))
                && right.implies(Numbering.second(less), Numbering.second(more));
    }
}
