package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;

/**
 * Compiles one comparison of sums, without {@code abs} or {@code count(at(i))}. The sum becomes a {@link Counter}, and
 * a term stops growing once the others can no longer make up for it.
 */
final class ComparisonCompiler {
    /** What finding out that a counter has finitely many states may cost. */
    private static final long SEARCH_STEPS = 1_000_000;

    /** A quantity with its factor, or all the numerals of one base, which make a single numeral. */
    private record Term(Quantity quantity, long factor, Range range) {}

    private final Scope scope;
    private final boolean marked;
    private final Function<Piece, Machine> pieces;
    private final Growth growth;
    private final Budget budget;
    private final LinearForm difference;
    /** Cleared when a counter turns out to need states without a bound. */
    private boolean finite = true;

    /** A finite set of words has none longer than its DFA has states, so counters may grow that much more. */
    private long careStates = 1;

    /** {@code pieces} gives the machine that accepts a marked text if its piece is one of those. */
    ComparisonCompiler(
            LinearForm difference,
            Scope scope,
            boolean marked,
            Function<Piece, Machine> pieces,
            Growth growth,
            Budget budget) {
        this.difference = difference;
        this.scope = scope;
        this.marked = marked;
        this.pieces = pieces;
        this.growth = growth;
        this.budget = budget;
    }

    /** Agrees with the comparison of the difference with 0 on the words of {@code care}. */
    Machine compile(Relation relation, CareSet care) {
        growth.allowFor(difference.constant());
        Alphabet alphabet = marked ? Zone.marked(scope.alphabet()) : scope.alphabet();
        List<Term> terms = terms(difference);
        Range whole = sum(terms, -1);
        List<Counter> counters = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            counters.add(saturating(terms.get(i), sum(terms, i)));
        }
        Counter counter = total(counters, difference.constant());
        if (whole.hasLeast()
                || whole.hasMost()
                || terms.stream().filter(term -> !term.range().isFinite()).count() == 1) {
            // No two terms can go on making up for each other.
            Machine machine = new ComparisonMachine(counter, relation, state -> whole, gains -> {}, alphabet, budget);
            return finite ? new FiniteMachine(machine.minimal(), budget) : machine;
        }
        careStates = care.dfa().stateCount();
        return onGraph(new CounterGraph(counter, care.machine()), relation);
    }

    /** Terms pull both ways, so it depends on the words that matter how far the sum can still move. */
    private Machine onGraph(CounterGraph graph, Relation relation) {
        IntFunction<Range> future = state -> state == Machine.REJECT ? Range.EMPTY : Range.ALL;
        boolean bounded = false;
        if (isFinite(graph)) {
            Range[] futures = graph.futures();
            future = state -> futures[state];
            bounded = graph.isBounded(futures);
        }
        Machine machine = new ComparisonMachine(
                graph.counter(), relation, future, bounded ? gains -> {} : this::checkGrowth, graph.alphabet, budget);
        return bounded ? new FiniteMachine(machine.minimal(), budget) : machine;
    }

    private boolean isFinite(CounterGraph graph) {
        try {
            return graph.search(finite ? Long.MAX_VALUE : SEARCH_STEPS);
        } catch (UnboundedException e) {
            return false;
        }
    }

    private void checkGrowth(long value) {
        long largestFactor = difference.factors().values().stream()
                .mapToLong(Math::abs)
                .max()
                .orElse(1);
        if (growth.isBeyond(value / largestFactor / careStates)) {
            throw unbounded();
        }
    }

    private UnboundedException unbounded() {
        return new UnboundedException(new LinearForm(difference.factors(), 0));
    }

    private List<Term> terms(LinearForm form) {
        List<Term> terms = new ArrayList<>();
        Map<Integer, List<Quantity.Term>> numerals = new TreeMap<>();
        form.factors().forEach((quantity, factor) -> {
            if (quantity instanceof Quantity.Value value) {
                numerals.computeIfAbsent(value.base(), base -> new ArrayList<>())
                        .add(new Quantity.Term(factor, value));
            } else {
                Range range = quantity instanceof Quantity.Remainder remainder
                        ? new Range(0, remainder.modulus() - 1)
                        : Range.NATURAL;
                terms.add(new Term(quantity, factor, range.times(factor)));
            }
        });
        for (List<Quantity.Term> ofOneBase : numerals.values()) {
            Quantity.Sum numeral = new Quantity.Sum(ofOneBase);
            long[] digits = digits(numeral);
            Range range = new Range(
                    Arrays.stream(digits).anyMatch(digit -> digit < 0) ? Long.MIN_VALUE : 0,
                    Arrays.stream(digits).anyMatch(digit -> digit > 0) ? Long.MAX_VALUE : 0);
            terms.add(new Term(numeral, 1, range));
        }
        return terms;
    }

    /** What the constant and the terms, but for the one at {@code without}, can add up to. */
    private Range sum(List<Term> terms, int without) {
        budget.spend(terms.size());
        Range sum = Range.of(difference.constant());
        for (int i = 0; i < terms.size(); i++) {
            sum = i == without ? sum : sum.plus(terms.get(i).range());
        }
        return sum;
    }

    /** Halves the list, so that a long sum does not nest deeply. */
    private Counter total(List<Counter> counters, long constant) {
        if (counters.size() > 1) {
            int half = counters.size() / 2;
            return total(counters.subList(0, half), constant)
                    .plus(total(counters.subList(half, counters.size()), 0), budget);
        }
        return counters.isEmpty() ? Counter.constant(constant) : counters.get(0).plus(constant);
    }

    /** {@code others} is what the rest of the difference can be. Beyond that, the term's size no longer matters. */
    private Counter saturating(Term term, Range others) {
        if (term.quantity() instanceof Quantity.Sum numeral) {
            // From the size of the largest digit on, a numeral never shrinks or changes its sign.
            long steady =
                    1 + Arrays.stream(digits(numeral)).map(Math::abs).max().orElse(0);
            long most = others.hasLeast() ? Math.max(steady, 1 - others.least()) : Long.MAX_VALUE;
            long least = others.hasMost() ? Math.min(-steady, -1 - others.most()) : Long.MIN_VALUE;
            finite &= (others.hasLeast() || term.range().hasMost())
                    && (others.hasMost() || term.range().hasLeast());
            return counter(
                    term,
                    value -> {
                        if (Math.abs(value) >= Counter.LARGEST_NUMERAL
                                && !(value > 0 ? others.hasLeast() : others.hasMost())) {
                            throw unbounded();
                        }
                        return Math.max(least, Math.min(most, value));
                    },
                    false);
        }
        Range against = term.factor() > 0 ? others : others.times(-1);
        if (against.hasLeast()) {
            long ceiling = Math.max(1, 1 - against.least());
            return counter(term, value -> Math.min(value, ceiling), isExistence(term));
        }
        finite &= !(term.quantity() instanceof Quantity.CountPieces);
        return counter(
                term,
                value -> {
                    // A word has quadratically many pieces.
                    checkGrowth(value / careStates);
                    return value;
                },
                false);
    }

    /** A lone count that is compared with 0 only says whether there is such a piece. */
    private boolean isExistence(Term term) {
        return difference.factors().size() == 1
                && difference.constant() == 0
                && term.quantity() instanceof Quantity.CountPieces;
    }

    /** {@code reduce} applies to the numbers that the counter keeps in its states. */
    private Counter counter(Term term, LongUnaryOperator reduce, boolean existence) {
        Quantity quantity = term.quantity();
        if (quantity instanceof Quantity.Remainder remainder) {
            LinearForm dividend = LinearForm.of(remainder.dividend());
            long modulus = remainder.modulus();
            List<Counter> counters = terms(dividend).stream()
                    .map(part -> counter(part, value -> Math.floorMod(value, modulus), false))
                    .toList();
            return total(counters, dividend.constant()).modulo(modulus, budget).times(term.factor());
        }
        int symbolCount = scope.alphabet().size();
        Counter counter;
        if (quantity instanceof Quantity.Sum numeral) {
            counter = Counter.numeral(value(numeral.terms().get(0)).base(), digits(numeral), reduce);
        } else if (quantity instanceof Quantity.CountPieces count) {
            Machine body = pieces.apply(count.piece());
            finite &= body.finite().isPresent();
            counter = PieceCounter.of(body, reduce, existence);
        } else if (quantity instanceof Quantity.Count count) {
            counter = Counter.occurrences(scope.word(count.factor()), symbolCount, budget);
        } else if (quantity instanceof Quantity.Variable variable) {
            counter = Counter.occurrences(letterOf(variable), symbolCount, budget);
        } else {
            counter = Counter.length().plus(quantity instanceof Quantity.Position ? 1 : 0);
        }
        Zone zone = quantity instanceof Quantity.Position ? Zone.BEFORE : Zone.PIECE;
        return (marked ? counter.within(zone, symbolCount) : counter).times(term.factor());
    }

    private Word letterOf(Quantity.Variable variable) {
        int letter = scope.variables().indexOf(variable);
        if (letter < 0) {
            throw new UnreadableException("The pattern has no variable " + Text.quote(variable.name()) + ".");
        }
        return Word.of(scope.alphabet(), letter);
    }

    /** The digit of each symbol in a sum of numerals of one base. */
    private long[] digits(Quantity.Sum numeral) {
        long[] digits = new long[scope.alphabet().size()];
        for (Quantity.Term term : numeral.terms()) {
            int[] own = scope.digits(value(term));
            Arrays.setAll(digits, symbol -> digits[symbol] + term.factor() * own[symbol]);
        }
        return digits;
    }

    private static Quantity.Value value(Quantity.Term term) {
        return (Quantity.Value) term.quantity();
    }
}
