package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Homomorphism;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Quotients;
import dev.nerode.theory.automata.Rearrangements;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.regex.Dialect;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** Compiles the operations on languages, which need their operands as finite automata. */
record Operations(Scope scope, Dialect dialect, Operands operands, Budget budget) {

    /** Gives an automaton that agrees with a condition on the words that matter. */
    @FunctionalInterface
    interface Operands {
        FiniteAutomaton compile(Condition condition, Scope scope, CareSet care);
    }

    /** An operand matters on the words from which the operation can make one that matters. */
    FiniteAutomaton compile(Condition condition, CareSet care) {
        if (condition instanceof Condition.Unary unary) {
            return unary(unary, care);
        } else if (condition instanceof Condition.Binary binary) {
            return binary(binary, care);
        } else if (condition instanceof Condition.Power power) {
            return RegularOperations.power(nfa(power.base(), care, Quotients::factors), power.exponent(), budget);
        } else if (condition instanceof Condition.Edited edited) {
            return edited(edited, care);
        } else if (condition instanceof Condition.Pattern pattern) {
            return new PatternCompiler(pattern, scope, budget).compile(operands, care);
        }
        return mapped((Condition.Mapped) condition);
    }

    private Nfa nfa(Condition operand, CareSet care, BiFunction<Nfa, Budget, FiniteAutomaton> sources) {
        return operands.compile(operand, scope, care.map(words -> sources.apply(words.toNfa(budget), budget)))
                .toNfa(budget);
    }

    private Nfa nfa(Condition operand) {
        return operands.compile(operand, scope, CareSet.all(scope.alphabet(), budget))
                .toNfa(budget);
    }

    private FiniteAutomaton unary(Condition.Unary unary, CareSet care) {
        Condition operand = unary.operand();
        return switch (unary.operation()) {
            case STAR -> RegularOperations.star(nfa(operand, care, Quotients::factors), budget);
            case PLUS -> RegularOperations.plus(nfa(operand, care, Quotients::factors), budget);
            case REVERSE -> RegularOperations.reverse(nfa(operand, care, RegularOperations::reverse), budget);
            case ROTATIONS -> Rearrangements.rotations(nfa(operand, care, Rearrangements::rotations), budget);
            case PREFIXES -> Quotients.prefixes(nfa(operand), budget);
            case SUFFIXES -> Quotients.suffixes(nfa(operand), budget);
            case FACTORS -> Quotients.factors(nfa(operand), budget);
            case SUBWORDS -> Quotients.subwords(nfa(operand), budget);
            case HALF -> Rearrangements.firstHalves(nfa(operand), budget);
            case SQRT -> Rearrangements.squareRoot(nfa(operand), budget);
        };
    }

    private FiniteAutomaton binary(Condition.Binary binary, CareSet care) {
        Condition left = binary.left();
        Condition right = binary.right();
        return switch (binary.operation()) {
            case CONCAT ->
                RegularOperations.concat(
                        nfa(left, care, Quotients::prefixes), nfa(right, care, Quotients::suffixes), budget);
            case SHUFFLE ->
                Rearrangements.shuffle(
                        nfa(left, care, Quotients::subwords), nfa(right, care, Quotients::subwords), budget);
            case LEFT_QUOTIENT -> Quotients.leftQuotient(nfa(left), nfa(right), budget);
            case RIGHT_QUOTIENT -> Quotients.rightQuotient(nfa(left), nfa(right), budget);
            case LEFT_RESIDUAL -> Quotients.leftResidual(nfa(left), nfa(right), budget);
            case RIGHT_RESIDUAL -> Quotients.rightResidual(nfa(left), nfa(right), budget);
        };
    }

    private Nfa edited(Condition.Edited edited, CareSet care) {
        int only = edited.symbol().map(scope::symbol).orElse(-1);
        IntPredicate symbols = symbol -> only < 0 || symbol == only;
        return edited.insertion()
                ? Rearrangements.insertions(nfa(edited.operand(), care, Quotients::subwords), symbols, budget)
                : Rearrangements.deletions(
                        nfa(edited.operand(), care, (words, steps) -> Rearrangements.insertions(words, symbols, steps)),
                        symbols,
                        budget);
    }

    /** A symbol without a replacement stays itself. */
    private FiniteAutomaton mapped(Condition.Mapped mapped) {
        Scope inner = new Scope(scope.text(), operandAlphabet(mapped));
        Scope from = mapped.inverse() ? scope : inner;
        Scope to = mapped.inverse() ? inner : scope;
        Map<String, Literal> images = new HashMap<>();
        for (Condition.Replacement replacement : mapped.replacements()) {
            if (images.put(from.alphabet().symbol(from.symbol(replacement.symbol())), replacement.image()) != null) {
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
        FiniteAutomaton operand = operands.compile(mapped.operand(), inner, CareSet.all(inner.alphabet(), budget));
        return mapped.inverse()
                ? Minimisation.minimise(homomorphism.preimage(operand, budget), budget)
                : homomorphism.image(operand.toNfa(budget), budget);
    }

    /** The outer alphabet, unless the mapping leads out of it: then what the mapping and the operand mention. */
    private Alphabet operandAlphabet(Condition.Mapped mapped) {
        Alphabet outer = scope.alphabet();
        ConditionSymbols mentioned = new ConditionSymbols(outer, dialect);
        Set<String> unmapped = new HashSet<>(outer.symbols());
        for (Condition.Replacement replacement : mapped.replacements()) {
            mentioned.add((mapped.inverse() ? replacement.image() : replacement.symbol()).text());
            unmapped.remove(replacement.symbol().text());
        }
        if (outer.symbols().containsAll(mentioned.symbols())) {
            return outer;
        }
        mentioned.collect(mapped.operand());
        if (mapped.inverse()) {
            unmapped.forEach(mentioned::add);
        }
        return Alphabet.ofSymbols(mentioned.symbols());
    }
}
