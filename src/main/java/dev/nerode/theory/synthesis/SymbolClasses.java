package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The symbols of an alphabet, grouped so that an automaton treats those of a class alike. Expressions are over the
 * classes, so that the digits, say, cost the search no more than one symbol does.
 */
final class SymbolClasses {
    private final Alphabet alphabet;
    private final int[] classOf;
    private final int count;
    private final int[] sizes;

    /** Throws {@link OverBudgetException} if there are more than 64 classes. */
    SymbolClasses(Nfa nfa, Budget budget) {
        alphabet = nfa.alphabet();
        budget.store(2L * nfa.moveCount() + alphabet.size());
        List<List<Integer>> arrows = new ArrayList<>();
        alphabet.symbols().forEach(symbol -> arrows.add(new ArrayList<>()));
        for (int state = 0; state < nfa.stateCount(); state++) {
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (nfa.label(move) != Nfa.EPSILON) {
                    arrows.get(nfa.label(move)).addAll(List.of(state, nfa.target(move)));
                }
            }
        }
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        classOf = arrows.stream()
                .mapToInt(those -> numbers.computeIfAbsent(those, absent -> numbers.size()))
                .toArray();
        count = numbers.size();
        if (count > Long.SIZE) {
            throw new OverBudgetException();
        }
        sizes = new int[count];
        Arrays.stream(classOf).forEach(number -> sizes[number]++);
    }

    int count() {
        return count;
    }

    /** How many symbols some classes have. */
    int members(long classes) {
        int members = 0;
        for (long rest = classes; rest != 0; rest &= rest - 1) {
            members += sizes[Long.numberOfTrailingZeros(rest)];
        }
        return members;
    }

    Expression label(int label, Expressions build) {
        return label == Nfa.EPSILON ? Expressions.EMPTY_WORD : build.symbols(1L << classOf[label]);
    }

    /** The same DFA with a symbol for each class. */
    Dfa merged(Dfa dfa, Budget budget) {
        int[] members = new int[count];
        IntStream.range(0, classOf.length).forEach(symbol -> members[classOf[symbol]] = symbol);
        return Dfa.explore(
                Alphabet.unnamed(count),
                dfa.initial(),
                (state, symbol) -> dfa.next((int) state, members[symbol]),
                state -> dfa.isAccepting((int) state),
                budget);
    }

    /** Each symbol stands for its whole class. That keeps the language of a regex for the automaton's own language. */
    Expression read(Regex regex, Expressions build) {
        if (regex instanceof Regex.Union union) {
            return build.union(
                    union.options().stream().map(part -> read(part, build)).toList());
        } else if (regex instanceof Regex.Concat concat) {
            return build.concat(
                    concat.parts().stream().map(part -> read(part, build)).toList());
        } else if (regex instanceof Regex.Repeat repeat) {
            Expression body = read(repeat.body(), build);
            build.budget.store(Math.max(repeat.min(), repeat.max()));
            List<Expression> copies = new ArrayList<>(Collections.nCopies(repeat.min(), body));
            copies.addAll(
                    repeat.max() == Regex.Repeat.UNBOUNDED
                            ? List.of(build.star(body))
                            : Collections.nCopies(
                                    repeat.max() - repeat.min(), build.union(Expressions.EMPTY_WORD, body)));
            return build.concat(copies);
        } else if (regex instanceof Regex.Symbol symbol) {
            return label(alphabet.indexOf(symbol.text()), build);
        }
        return regex instanceof Regex.AnySymbol
                ? build.anySymbol()
                : regex instanceof Regex.EmptyWord ? Expressions.EMPTY_WORD : Expressions.EMPTY_SET;
    }

    /** With no operators but union, product and star, and with Σ for the whole alphabet. */
    Regex written(Expression expression) {
        List<Regex> parts = expression.parts.stream().map(this::written).toList();
        return switch (expression.kind) {
            case EMPTY_WORD, CONCAT -> Regex.concat(parts);
            case STAR -> Regex.star(parts.get(0));
            case UNION ->
                Regex.union(parts.stream()
                        .flatMap(part -> (part instanceof Regex.Union union ? union.options() : List.of(part)).stream())
                        .toList());
            case SYMBOLS -> {
                List<Regex> members = IntStream.range(0, classOf.length)
                        .filter(symbol -> (expression.symbols >>> classOf[symbol] & 1) != 0)
                        .<Regex>mapToObj(symbol -> new Regex.Symbol(alphabet.symbol(symbol)))
                        .toList();
                yield members.size() > 1 && members.size() == classOf.length ? Regex.ANY_SYMBOL : Regex.union(members);
            }
        };
    }
}
