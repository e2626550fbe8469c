package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/**
 * Turns a condition into an automaton, exactly or not at all. An NFA is determinised only where negation demands it, so
 * {@code at(-31) == "a"} costs 32 states and not 2³¹.
 *
 * <p>A part whose counters have no bound of their own becomes an infinite {@link Machine}. The parts around it may still
 * bound them: through the {@link CareSet} that they hand down, or by deciding the verdict while the counters are small.
 */
public final class ConditionCompiler {
    private final Scope scope;
    private final Dialect dialect;
    private final Notes notes;
    private final Growth growth;
    private final Budget budget;

    private ConditionCompiler(Scope scope, Dialect dialect, Notes notes, Growth growth, Budget budget) {
        this.scope = scope;
        this.dialect = dialect;
        this.notes = notes;
        this.growth = growth;
        this.budget = budget;
    }

    /** {@code dialect} is that of any {@code regex("…")} inside. */
    public static FiniteAutomaton compile(String text, Alphabet alphabet, Dialect dialect, Notes notes, Budget budget) {
        try {
            return compile(ConditionParser.parse(text), new Scope(text, alphabet), dialect, notes, budget);
        } catch (UnboundedException e) {
            throw e.refusal();
        }
    }

    /** For a condition that was built and not typed. Empty if a counter has no bound, so it may not be regular. */
    public static Optional<FiniteAutomaton> compile(
            Condition condition, Alphabet alphabet, Dialect dialect, Budget budget) {
        return compile(condition, "", alphabet, dialect, budget);
    }

    /** The same for a condition, or a part of one, that was parsed from {@code text}. */
    public static Optional<FiniteAutomaton> compile(
            Condition condition, String text, Alphabet alphabet, Dialect dialect, Budget budget) {
        try {
            return Optional.of(compile(condition, new Scope(text, alphabet), dialect, new Notes(), budget));
        } catch (UnboundedException e) {
            return Optional.empty();
        }
    }

    private static FiniteAutomaton compile(
            Condition condition, Scope scope, Dialect dialect, Notes notes, Budget budget) {
        try {
            return new ConditionCompiler(scope, dialect, notes, new Growth(), budget)
                    .automaton(condition, scope, CareSet.all(scope.alphabet(), budget));
        } catch (ArithmeticException e) {
            throw new OverBudgetException();
        }
    }

    /** Agrees with {@code condition} on the words of {@code care}, which are over the alphabet of {@code inner}. */
    private FiniteAutomaton automaton(Condition condition, Scope inner, CareSet care) {
        return care.close(new ConditionCompiler(inner, dialect, notes, growth, budget).compile(condition, false, care));
    }

    /** If {@code marked}, the machine reads a text in which a piece is marked, and the condition speaks of that piece. */
    private Machine compile(Condition condition, boolean marked, CareSet care) {
        budget.spend(10);
        if (marked && condition instanceof Condition.Beside beside) {
            return within(beside.after() ? Zone.AFTER : Zone.BEFORE, beside.operand(), care);
        } else if (marked && !Expansion.looksOutside(condition)) {
            return within(Zone.PIECE, condition, care);
        }
        Optional<Condition> expanded = new Expansion(scope).of(condition);
        if (expanded.isPresent()) {
            Machine machine = compile(expanded.get(), marked, care);
            return machine.finite().isPresent()
                    ? machine
                    : mirrored(condition, care).orElse(machine);
        } else if (condition instanceof Condition.Comparison comparison) {
            return comparison(comparison, marked, care);
        } else if (condition instanceof Condition.Not not) {
            Machine operand = compile(not.operand(), marked, care);
            return operand.finite()
                    .map(language ->
                            machine(Minimisation.minimise(language, budget).complement()))
                    .orElseGet(() -> ProductMachine.complement(operand));
        } else if (condition instanceof Condition.Joined joined) {
            return joined.connective() == Condition.Connective.AND || joined.connective() == Condition.Connective.OR
                    ? new Junction(joined, this::compile, budget).compile(marked, care)
                    : parity(joined, marked, care);
        }
        Optional<FiniteAutomaton> atom = new Atoms(scope, dialect, notes, budget).compile(condition);
        return machine(
                atom.isPresent()
                        ? atom.get()
                        : new Operations(scope, dialect, this::automaton, budget).compile(condition, care));
    }

    private Optional<Machine> mirrored(Condition condition, CareSet care) {
        try {
            return new Mirror(scope).of(condition).map(mirror -> compile(mirror, false, care));
        } catch (UnboundedException e) {
            return Optional.empty();
        }
    }

    private Machine within(Zone zone, Condition condition, CareSet care) {
        return zone.restrict(compile(condition, false, contents(zone, care)));
    }

    private CareSet contents(Zone zone, CareSet markedTexts) {
        return markedTexts.map(texts -> zone.contents(texts, scope.alphabet(), budget));
    }

    private Machine comparison(Condition.Comparison comparison, boolean marked, CareSet care) {
        CareSet markedTexts = (marked ? contents(Zone.PIECE, care) : care)
                .map(texts -> Zone.unmarking(scope.alphabet()).preimage(texts, budget));
        return new ComparisonCompiler(
                        LinearForm.of(Quantity.difference(comparison.left(), comparison.right())),
                        scope,
                        marked,
                        piece -> compile(new Expansion(scope).of(piece), true, markedTexts),
                        growth,
                        budget)
                .compile(comparison.relation(), care);
    }

    /** Of {@code xor} or {@code iff}, where no operand settles another. */
    private Machine parity(Condition.Joined joined, boolean marked, CareSet care) {
        Product.Rule rule = (p, q) -> (p == q) == (joined.connective() == Condition.Connective.IFF);
        List<Machine> operands = joined.operands().stream()
                .map(operand -> compile(operand, marked, care))
                .toList();
        return operands.stream().allMatch(operand -> operand.finite().isPresent())
                ? machine(operands.stream()
                        .map(care::close)
                        .reduce((left, right) -> Minimisation.minimise(Product.of(left, right, rule, budget), budget))
                        .orElseThrow())
                : ProductMachine.of(operands, rule);
    }

    private Machine machine(FiniteAutomaton automaton) {
        return new FiniteMachine(automaton, budget);
    }
}
