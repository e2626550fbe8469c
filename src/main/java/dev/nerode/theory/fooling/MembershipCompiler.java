package dev.nerode.theory.fooling;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.fooling.ParametricWord.Cut;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.language.Literal;
import dev.nerode.theory.language.Piece;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.WordPattern;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a condition into a {@link Membership}. Comparisons, patterns and connectives become arithmetic. Any other part is
 * run as a DFA if it has one, and is otherwise taken apart by cutting the word.
 */
record MembershipCompiler(String text, Alphabet alphabet, Dialect dialect, Budget budget) {
    Membership compile(Condition condition) {
        return compile(condition, false)
                .orElseThrow(() -> new UnreadableException(
                        "A fooling set cannot be checked for this condition. Beside regular conditions, it may use"
                                + " `pattern`, `length`, `count` of a word, `concat`, `reverse`, and quantifiers over"
                                + " prefixes, suffixes and factors."));
    }

    /** Directly {@code inQuantifier}, a part may speak of what surrounds the piece, and then has no DFA of its own. */
    private Optional<Membership> compile(Condition condition, boolean inQuantifier) {
        if (condition instanceof Condition.Pattern pattern) {
            return pattern(pattern);
        } else if (condition instanceof Condition.Beside beside) {
            return compile(beside.operand(), false)
                    .map(operand -> context ->
                            operand.holds(context.about(beside.after() ? context.after() : context.before())));
        } else if (condition instanceof Condition.All) {
            return Optional.of(context -> context.arithmetic().truth(true));
        } else if (condition instanceof Condition.Comparison comparison) {
            return comparison(comparison);
        }
        Optional<Membership> connected;
        if (condition instanceof Condition.Not not) {
            connected = compile(not.operand(), inQuantifier)
                    .map(operand -> context -> operand.holds(context).not());
        } else if (condition instanceof Condition.Joined joined) {
            connected = joined(joined, inQuantifier);
        } else {
            return regular(condition).or(() -> byCutting(condition));
        }
        return inQuantifier ? connected : connected.or(() -> regular(condition));
    }

    private Optional<Membership> regular(Condition condition) {
        return dfa(condition).map(Membership::of);
    }

    private Optional<Dfa> dfa(Condition condition) {
        return budget.attempt(
                        budget.remaining() / 2,
                        share -> ConditionCompiler.compile(condition, text, alphabet, dialect, share)
                                .map(automaton -> Minimisation.minimise(automaton, share)))
                .flatMap(dfa -> dfa);
    }

    private Optional<Membership> joined(Condition.Joined joined, boolean inQuantifier) {
        List<Membership> operands = new ArrayList<>();
        for (Condition operand : joined.operands()) {
            Optional<Membership> compiled = compile(operand, inQuantifier);
            if (compiled.isEmpty()) {
                return compiled;
            }
            operands.add(compiled.get());
        }
        return Optional.of(context -> {
            Solutions right = operands.get(operands.size() - 1).holds(context);
            for (int index = operands.size() - 2; index >= 0; index--) {
                Solutions left = operands.get(index).holds(context);
                right = switch (joined.connective()) {
                    case AND -> left.and(right);
                    case XOR -> left.xor(right);
                    case OR -> left.or(right);
                    case IMPLIES -> left.implies(right);
                    case IFF -> left.xor(right).not();
                };
            }
            return right;
        });
    }

    private Optional<Membership> comparison(Condition.Comparison comparison) {
        List<Quantity> parts = Quantity.difference(comparison.left(), comparison.right())
                .parts()
                .toList();
        if (!parts.stream().allMatch(Comparisons::isLinear)) {
            return parts.contains(new Quantity.Position()) ? Optional.empty() : regular(comparison);
        }
        Map<Literal, Comparisons.Factor> factors = new HashMap<>();
        for (Quantity part : parts) {
            if (part instanceof Quantity.Count count) {
                Dfa ending = dfa(new Condition.Occurs(Condition.Placement.ENDS, count.factor()))
                        .orElseThrow(OverBudgetException::new);
                factors.put(
                        count.factor(),
                        new Comparisons.Factor(Shortlex.first(ending, 1, budget).get(0), ending));
            }
        }
        return Optional.of(context -> Comparisons.solve(comparison, factors, context));
    }

    private Optional<Membership> pattern(Condition.Pattern pattern) {
        WordPattern blocks;
        try {
            blocks = WordPattern.parse(pattern.pattern().text(), alphabet).withoutSubtraction();
            blocks.requireVariablesOf(pattern.constraints());
        } catch (UnreadableException e) {
            throw UnreadableException.at(text, pattern.pattern().span(), "this pattern cannot be read. " + e.reason());
        }
        return compile(pattern.constraints(), true).map(constraints -> context -> {
            Arithmetic arithmetic = context.arithmetic();
            Map<Character, LinearTerm> values = new LinkedHashMap<>();
            blocks.variables().forEach(variable -> values.put(variable.name(), arithmetic.variable()));
            return context.text()
                    .sameAs(ParametricWord.of(blocks, values), arithmetic)
                    .and(constraints.holds(context.with(values)))
                    .forSome(values.values());
        });
    }

    private Optional<Membership> byCutting(Condition condition) {
        if (condition instanceof Condition.Quantified quantified) {
            return quantified(quantified);
        } else if (condition instanceof Condition.Unary unary
                && unary.operation() == Condition.UnaryOperation.REVERSE) {
            return compile(unary.operand(), false)
                    .map(operand -> context ->
                            operand.holds(context.about(context.text().reversed())));
        } else if (condition instanceof Condition.Binary binary
                && binary.operation() == Condition.BinaryOperation.CONCAT) {
            return compile(binary.left(), false)
                    .flatMap(left -> compile(binary.right(), false)
                            .map(right -> context -> forSomeCut(
                                    context.text(),
                                    context,
                                    cut -> left.holds(context.about(cut.before()))
                                            .and(right.holds(context.about(cut.after()))))));
        }
        return Optional.empty();
    }

    /** Each quantifier asks whether there is a piece of some kind: an example, or an exception. */
    private Optional<Membership> quantified(Condition.Quantified quantified) {
        Piece.Kind kind = quantified.piece().kind();
        if (kind != Piece.Kind.PREFIX && kind != Piece.Kind.SUFFIX && kind != Piece.Kind.FACTOR) {
            return Optional.empty();
        }
        Condition sought = Condition.allOf(
                quantified.piece().where().orElseGet(Condition.All::new),
                quantified.quantifier() == Condition.Quantifier.EVERY
                        ? new Condition.Not(quantified.body())
                        : quantified.body());
        return compile(sought, true).map(piece -> context -> {
            Solutions found = forSomeCut(context.text(), context, cut -> switch (kind) {
                case PREFIX -> piece.holds(context.about(ParametricWord.EMPTY, cut.before(), cut.after()));
                case SUFFIX -> piece.holds(context.about(cut.before(), cut.after(), ParametricWord.EMPTY));
                default ->
                    forSomeCut(
                            cut.after(),
                            context,
                            end -> piece.holds(context.about(cut.before(), end.before(), end.after())));
            });
            return quantified.quantifier() == Condition.Quantifier.SOME ? found : found.not();
        });
    }

    private static Solutions forSomeCut(ParametricWord word, Context context, Function<Cut, Solutions> test) {
        Arithmetic arithmetic = context.arithmetic();
        LinearTerm copies = arithmetic.variable();
        return word.cuts(copies, arithmetic).whereForSome(List.of(copies), test, arithmetic);
    }
}
