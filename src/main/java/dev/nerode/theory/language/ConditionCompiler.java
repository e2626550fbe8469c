package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Homomorphism;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Quotients;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Turns a condition into an automaton. DFAs stay DFAs and are minimised as they are combined. An NFA is determinised
 * only where negation demands it, so {@code at(-31) == "a"} costs 32 states and not 2³¹.
 */
public final class ConditionCompiler {
    private final Scope scope;
    private final Alphabet alphabet;
    private final Dialect dialect;
    private final Notes notes;
    private final Budget budget;

    private ConditionCompiler(Scope scope, Dialect dialect, Notes notes, Budget budget) {
        this.scope = scope;
        this.alphabet = scope.alphabet();
        this.dialect = dialect;
        this.notes = notes;
        this.budget = budget;
    }

    /** {@code dialect} is that of any {@code regex("…")} inside. */
    public static FiniteAutomaton compile(String text, Alphabet alphabet, Dialect dialect, Notes notes, Budget budget) {
        return new ConditionCompiler(new Scope(text, alphabet), dialect, notes, budget)
                .compile(ConditionParser.parse(text));
    }

    /** For a condition that was built and not typed, so that a fault has no place. */
    public static FiniteAutomaton compile(Condition condition, Alphabet alphabet, Dialect dialect, Budget budget) {
        return new ConditionCompiler(new Scope("", alphabet), dialect, new Notes(), budget).compile(condition);
    }

    private FiniteAutomaton compile(Condition condition) {
        if (condition instanceof Condition.Occurs occurs) {
            return occurs(occurs.placement(), scope.word(occurs.word()));
        } else if (condition instanceof Condition.Comparison comparison) {
            return comparison(comparison);
        } else if (condition instanceof Condition.At at) {
            return at(at);
        } else if (condition instanceof Condition.Words words) {
            return RegularOperations.words(
                    alphabet, words.words().stream().map(scope::word).toList(), budget);
        } else if (condition instanceof Condition.Matches matches) {
            return regex(matches.regex());
        } else if (condition instanceof Condition.Not not) {
            return complement(compile(not.operand()));
        } else if (condition instanceof Condition.Joined joined) {
            return joined(joined);
        } else if (condition instanceof Condition.Unary unary) {
            return unary(unary.operation(), nfa(unary.operand()));
        } else if (condition instanceof Condition.Binary binary) {
            return binary(binary.operation(), nfa(binary.left()), nfa(binary.right()));
        } else if (condition instanceof Condition.Power power) {
            return RegularOperations.power(nfa(power.base()), power.exponent(), budget);
        } else if (condition instanceof Condition.Mapped mapped) {
            return mapped(mapped);
        }
        return Dfa.explore(alphabet, 0, (state, symbol) -> 0, state -> true, budget);
    }

    private Nfa nfa(Condition condition) {
        return compile(condition).toNfa(budget);
    }

    /** A state is how much of the word has been matched, or -1 once a prefix has failed. */
    private Dfa occurs(Condition.Placement placement, Word word) {
        int whole = word.length();
        int[] matcher = Counter.matcher(word, alphabet.size(), budget);
        Dfa.Step slide = (matched, symbol) -> matcher[(int) matched * alphabet.size() + symbol];
        Dfa.Step step = (matched, symbol) -> {
            if (placement != Condition.Placement.ENDS && (matched == whole || matched < 0)) {
                return matched;
            }
            return switch (placement) {
                case CONTAINS, ENDS -> slide.next(matched, symbol);
                case STARTS -> word.symbolAt((int) matched) == symbol ? matched + 1 : -1;
                case SUBWORD -> word.symbolAt((int) matched) == symbol ? matched + 1 : matched;
            };
        };
        return Dfa.explore(alphabet, 0, step, matched -> matched == whole, budget);
    }

    private Dfa comparison(Condition.Comparison comparison) {
        long ceiling = 1
                + Math.max(
                        Quantity.bound(comparison.left()).orElse(0),
                        Quantity.bound(comparison.right()).orElse(0));
        Counter left = Counter.of(comparison.left(), ceiling, scope, budget);
        Counter right = Counter.of(comparison.right(), ceiling, scope, budget);
        Dfa dfa = Dfa.explore(
                alphabet,
                Numbering.pair(left.initial(), right.initial()),
                (pair, symbol) -> Numbering.pair(
                        left.next(Numbering.first(pair), symbol), right.next(Numbering.second(pair), symbol)),
                pair -> comparison
                        .relation()
                        .holds(left.value(Numbering.first(pair)), right.value(Numbering.second(pair))),
                budget);
        return Minimisation.minimise(dfa, budget);
    }

    private FiniteAutomaton at(Condition.At at) {
        int wanted = scope.word(at.symbol()).symbolAt(0);
        int distance = Math.abs(at.position());
        Nfa.Builder builder = new Nfa.Builder(alphabet, budget);
        builder.addStates(distance + 1);
        builder.initial(0);
        builder.accepting(distance);
        builder.moveOnAnySymbol(distance, distance);
        for (int state = 0; state + 1 < distance; state++) {
            builder.moveOnAnySymbol(state, state + 1);
        }
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            if ((symbol == wanted) == at.equal()) {
                builder.move(distance - 1, symbol, distance);
            }
        }
        Nfa fromStart = builder.build();
        return at.position() > 0 ? fromStart.toDfa(budget) : RegularOperations.reverse(fromStart, budget);
    }

    private Nfa regex(Literal literal) {
        try {
            return RegexCompiler.compile(RegexParser.parse(literal.text(), dialect, alphabet, notes), alphabet, budget);
        } catch (UnreadableException e) {
            throw scope.fault(literal.span(), "this regex cannot be read. " + e.reason());
        }
    }

    private Dfa complement(FiniteAutomaton language) {
        return Minimisation.minimise(language, budget).complement();
    }

    private FiniteAutomaton joined(Condition.Joined joined) {
        List<Condition> operands = joined.operands();
        FiniteAutomaton right = compile(operands.get(operands.size() - 1));
        for (int i = operands.size() - 2; i >= 0; i--) {
            FiniteAutomaton left = compile(operands.get(i));
            right = switch (joined.connective()) {
                case AND -> and(left, right);
                case XOR -> product(left, right, (p, q) -> p != q);
                case OR -> or(left, right);
                case IMPLIES -> or(complement(left), right);
            };
        }
        return right;
    }

    private FiniteAutomaton and(FiniteAutomaton left, FiniteAutomaton right) {
        return left instanceof Dfa && right instanceof Dfa
                ? product(left, right, (p, q) -> p && q)
                : Product.intersection(left.toNfa(budget), right.toNfa(budget), budget);
    }

    private FiniteAutomaton or(FiniteAutomaton left, FiniteAutomaton right) {
        return left instanceof Dfa && right instanceof Dfa
                ? product(left, right, (p, q) -> p || q)
                : RegularOperations.union(left.toNfa(budget), right.toNfa(budget), budget);
    }

    private Dfa product(FiniteAutomaton left, FiniteAutomaton right, Product.Rule rule) {
        return Minimisation.minimise(Product.of(left, right, rule, budget), budget);
    }

    private Nfa unary(Condition.UnaryOperation operation, Nfa operand) {
        return switch (operation) {
            case STAR -> RegularOperations.star(operand, budget);
            case PLUS -> RegularOperations.plus(operand, budget);
            case REVERSE -> RegularOperations.reverse(operand, budget);
            case PREFIXES -> Quotients.prefixes(operand, budget);
            case SUFFIXES -> Quotients.suffixes(operand, budget);
            case FACTORS -> Quotients.factors(operand, budget);
            case SUBWORDS -> Quotients.subwords(operand, budget);
        };
    }

    private FiniteAutomaton binary(Condition.BinaryOperation operation, Nfa left, Nfa right) {
        return switch (operation) {
            case CONCAT -> RegularOperations.concat(left, right, budget);
            case LEFT_QUOTIENT -> Quotients.leftQuotient(left, right, budget);
            case RIGHT_QUOTIENT -> Quotients.rightQuotient(left, right, budget);
            case LEFT_RESIDUAL -> Quotients.leftResidual(left, right, budget);
            case RIGHT_RESIDUAL -> Quotients.rightResidual(left, right, budget);
        };
    }

    /** A symbol without a replacement stays itself. */
    private FiniteAutomaton mapped(Condition.Mapped mapped) {
        Scope inner = new Scope(scope.text(), operandAlphabet(mapped));
        Scope from = mapped.inverse() ? scope : inner;
        Scope to = mapped.inverse() ? inner : scope;
        Map<String, Literal> images = new HashMap<>();
        for (Condition.Replacement replacement : mapped.replacements()) {
            if (images.put(from.word(replacement.symbol()).text(), replacement.image()) != null) {
                throw scope.fault(replacement.symbol().span(), "this symbol already has a replacement.");
            }
        }
        Span mapping = mapped.replacements().get(0).symbol().span();
        Homomorphism homomorphism = new Homomorphism(
                from.alphabet(),
                to.alphabet(),
                from.alphabet().symbols().stream()
                        .map(symbol -> to.word(images.getOrDefault(symbol, new Literal(symbol, mapping))))
                        .toList());
        FiniteAutomaton operand = new ConditionCompiler(inner, dialect, notes, budget).compile(mapped.operand());
        return mapped.inverse()
                ? Minimisation.minimise(homomorphism.preimage(operand, budget), budget)
                : homomorphism.image(operand.toNfa(budget), budget);
    }

    /** The outer alphabet, unless the mapping leads out of it: then what the mapping and the operand mention. */
    private Alphabet operandAlphabet(Condition.Mapped mapped) {
        Set<Integer> symbols = new TreeSet<>();
        Set<Integer> unmapped = alphabet.text().codePoints().boxed().collect(Collectors.toCollection(HashSet::new));
        for (Condition.Replacement replacement : mapped.replacements()) {
            (mapped.inverse() ? replacement.image() : replacement.symbol())
                    .text()
                    .codePoints()
                    .forEach(symbols::add);
            unmapped.remove(replacement.symbol().text().codePointAt(0));
        }
        if (symbols.stream().allMatch(alphabet::contains)) {
            return alphabet;
        }
        symbols.addAll(ConditionSymbols.of(mapped.operand(), dialect));
        if (mapped.inverse()) {
            symbols.addAll(unmapped);
        }
        return Alphabet.of(symbols);
    }
}
