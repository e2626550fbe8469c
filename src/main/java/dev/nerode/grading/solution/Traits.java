package dev.nerode.grading.solution;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.Condition.Placement;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.language.English;
import dev.nerode.theory.language.Literal;
import dev.nerode.theory.language.Piece;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.Relation;
import dev.nerode.theory.regex.Dialect;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the states of a DFA might remember: the parts of the target's condition, and the usual prefixes and counts. */
final class Traits {
    private static final long STEPS_PER_TRAIT = 100_000;
    private static final int LONGEST_WORD = 6;
    private static final int LONGEST_PHRASE = 130;
    private static final int LARGEST_NUMBER = 6;
    private static final int MOST_COUNTED = 4;
    private static final int PLAIN = 10;
    private static final String ALIVE = "can still be accepted";

    private final Dfa dfa;
    /** The words that begin an accepted word. */
    private final Dfa alive;

    private final Alphabet alphabet;
    private final String text;
    private final Dialect dialect;
    private final Budget budget;

    /** The cheapest trait for each language. */
    private final Map<Dfa, Trait> traits = new LinkedHashMap<>();

    private Traits(Dfa dfa, String text, Dialect dialect, Budget budget) {
        this.dfa = dfa;
        this.alphabet = dfa.alphabet();
        this.text = text;
        this.dialect = dialect;
        this.budget = budget;
        BitSet productive = Reachability.productive(dfa.toNfa(budget), budget);
        this.alive = Minimisation.minimise(dfa.accepting(productive::get), budget);
    }

    /** With their negations. The likeliest are built first, and the rest are left out once the budget is spent. */
    static List<Trait> of(Dfa dfa, Optional<String> condition, Dialect dialect, Budget budget) {
        Traits all = new Traits(dfa, condition.orElse(""), dialect, budget);
        Collection<Word> firstWords = dfa.firstWords(budget).values();
        all.addFates();
        condition.map(ConditionParser::parse).ifPresent(target -> {
            all.addParts(target);
            all.addBalances(target);
        });
        all.addWords(firstWords);
        all.addCounts();
        return List.copyOf(all.traits.values());
    }

    private void addFates() {
        add(new Trait(alive, ALIVE, "can no longer be accepted", PLAIN + 5));
        add(new Trait(Minimisation.minimise(dfa, budget), "are in the language", "are not in the language", 4 * PLAIN));
    }

    private void addParts(Condition condition) {
        if (condition instanceof Condition.Not not) {
            addParts(not.operand());
        } else if (condition instanceof Condition.Joined joined) {
            joined.operands().forEach(this::addParts);
        } else if (condition instanceof Condition.Comparison comparison) {
            add(condition, costOf(condition));
            Quantity.difference(comparison.left(), comparison.right()).parts().forEach(this::addValuesOf);
        } else {
            add(condition, costOf(condition));
        }
    }

    /** The target's own words are the likeliest to be what a state is for, unless they are long. */
    private static int costOf(Condition part) {
        return part instanceof Condition.Occurs
                ? PLAIN - 2
                : Math.max(PLAIN + 1, English.of(part).length() / 3);
    }

    /**
     * A difference of counts is not regular by itself, but may be among the words that can still be accepted, as where
     * every prefix keeps it within bounds.
     */
    private void addBalances(Condition target) {
        Condition prefixes = new Condition.Unary(Condition.UnaryOperation.PREFIXES, target);
        List<Quantity> sums = sums(target)
                .filter(sum -> sum.parts().noneMatch(Quantity.Position.class::isInstance))
                .distinct()
                .toList();
        if (sums.isEmpty() || !compiled(prefixes).equals(Optional.of(alive))) {
            return;
        }
        for (Quantity sum : sums) {
            for (int value = -LARGEST_NUMBER; value <= LARGEST_NUMBER; value++) {
                Condition balance = compared(sum, Relation.EQUAL, value);
                String phrase = ALIVE + " and " + phrase(balance);
                compiled(Condition.allOf(prefixes, balance))
                        .filter(words -> phrase.length() <= LONGEST_PHRASE)
                        .ifPresent(words -> add(new Trait(words, phrase, "", 2 * PLAIN + 4)));
            }
        }
    }

    private static Stream<Quantity> sums(Condition condition) {
        if (condition instanceof Condition.Joined joined) {
            return joined.operands().stream().flatMap(Traits::sums);
        } else if (condition instanceof Condition.Quantified quantified
                && quantified.piece().kind() == Piece.Kind.PREFIX) {
            return sums(quantified.body());
        }
        if (!(condition instanceof Condition.Comparison comparison)) {
            return Stream.empty();
        }
        List<Quantity> sides = List.of(comparison.left(), comparison.right());
        return sides.stream().anyMatch(side -> side instanceof Quantity.Constant || side instanceof Quantity.Remainder)
                ? sides.stream().flatMap(Quantity::parts).filter(Quantity.Sum.class::isInstance)
                : Stream.of(Quantity.difference(comparison.left(), comparison.right()));
    }

    private void addValuesOf(Quantity quantity) {
        if (quantity instanceof Quantity.Remainder remainder) {
            // A minimal DFA may merge remainders, and so count modulo a divisor.
            LongStream.concat(LongStream.rangeClosed(2, dfa.stateCount()), LongStream.of(remainder.modulus()))
                    .filter(modulus -> remainder.modulus() % modulus == 0)
                    .distinct()
                    .forEach(modulus -> addRemainders(remainder.dividend(), modulus, PLAIN - 1));
        } else if (quantity instanceof Quantity.Count
                || quantity instanceof Quantity.CountPieces
                || quantity instanceof Quantity.Value) {
            addSmallValues(quantity, PLAIN);
        }
    }

    private void addRemainders(Quantity dividend, long modulus, int cost) {
        for (int value = 0; value < Math.min(modulus, StateMeanings.MOST_STATES); value++) {
            add(compared(new Quantity.Remainder(dividend, modulus), Relation.EQUAL, value), cost);
        }
    }

    private void addSmallValues(Quantity quantity, int cost) {
        for (int value = 0; value <= Math.min(LARGEST_NUMBER, dfa.stateCount()); value++) {
            add(compared(quantity, Relation.EQUAL, value), cost + 2);
            add(compared(quantity, Relation.AT_LEAST, value + 1), cost + 2);
        }
    }

    /** A state's first word shows what it may be waiting for, so its parts are the prefixes and suffixes to try. */
    private void addWords(Collection<Word> firstWords) {
        Set<Word> factors = new LinkedHashSet<>();
        for (int length = 1; length <= LONGEST_WORD; length++) {
            for (Word word : firstWords) {
                for (int from = 0; from + length <= word.length(); from++) {
                    factors.add(word.part(from, from + length));
                }
            }
        }
        for (int first = 0; first < Math.min(alphabet.size(), MOST_COUNTED); first++) {
            factors.add(Word.of(alphabet, first));
            for (int second = 0; second < Math.min(alphabet.size(), MOST_COUNTED); second++) {
                factors.add(Word.of(alphabet, first, second));
            }
        }
        compiled(compared(new Quantity.Length(), Relation.EQUAL, 0))
                .ifPresent(empty -> add(new Trait(empty, "are empty", "are not empty", PLAIN - 3)));
        for (Word factor : factors) {
            Literal word = literal(factor.text());
            add(new Condition.Occurs(Placement.ENDS, word), PLAIN + factor.length() / 2);
            add(new Condition.Occurs(Placement.CONTAINS, word), PLAIN + factor.length() / 2);
            add(new Condition.Occurs(Placement.STARTS, word), PLAIN + factor.length() / 2);
            add(new Condition.Occurs(Placement.SUBWORD, word), 2 * PLAIN);
        }
    }

    private void addCounts() {
        Map<Quantity, Integer> quantities = new LinkedHashMap<>(Map.of(new Quantity.Length(), PLAIN));
        for (int symbol = 0; symbol < Math.min(alphabet.size(), MOST_COUNTED); symbol++) {
            Literal word = literal(alphabet.symbol(symbol));
            quantities.put(new Quantity.Count(word), PLAIN);
            for (int position : List.of(2, 3, -2, -3, -4)) {
                add(new Condition.At(position, true, word), PLAIN + 4);
            }
            addLastRun(symbol);
        }
        if (alphabet.symbols().equals(List.of("0", "1"))) {
            quantities.put(new Quantity.Value(2, 0, literal("2")), 3 * PLAIN);
        }
        quantities.forEach((quantity, cost) -> {
            addSmallValues(quantity, cost);
            for (int modulus = 2; modulus <= Math.min(LARGEST_NUMBER, dfa.stateCount()); modulus++) {
                addRemainders(quantity, modulus, cost + modulus);
            }
        });
    }

    private void addLastRun(int symbol) {
        String run = "with a run of " + Text.quote(alphabet.symbol(symbol)) + " whose length is odd";
        budget.attempt(
                        STEPS_PER_TRAIT,
                        share -> Minimisation.minimise(
                                Dfa.explore(
                                        alphabet,
                                        0,
                                        (odd, read) -> read == symbol ? 1 - odd : 0,
                                        odd -> odd == 1,
                                        share),
                                share))
                .ifPresent(words -> add(new Trait(words, "end " + run, "do not end " + run, 2 * PLAIN + 6)));
    }

    private static Condition compared(Quantity quantity, Relation relation, int value) {
        return new Condition.Comparison(quantity, relation, new Quantity.Constant(value));
    }

    private static Literal literal(String text) {
        return new Literal(text, new Span(0, 0));
    }

    private void add(Condition condition, int cost) {
        String phrase = phrase(condition);
        if (phrase.length() <= LONGEST_PHRASE) {
            compiled(condition)
                    .ifPresent(words -> add(new Trait(words, phrase, phrase(new Condition.Not(condition)), cost)));
        }
    }

    /** As {@link English} has it, but shorter where a table would say the same in every row. */
    private static String phrase(Condition condition) {
        return English.of(condition)
                .replaceAll("(?<=number of )occurrences of (`[^`]`)", "$1s")
                .replaceAll(
                        "the symbols of (`[^`]++`) in that order, not necessarily side by side",
                        "$1 as a scattered subword");
    }

    /** Empty for a part of the target that is not regular by itself, or that is too large. */
    private Optional<Dfa> compiled(Condition condition) {
        try {
            return budget.attempt(
                            STEPS_PER_TRAIT,
                            share -> ConditionCompiler.compile(condition, text, alphabet, dialect, share)
                                    .map(language -> Minimisation.minimise(language, share)))
                    .flatMap(words -> words);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** The complement of a minimal DFA is minimal and numbered alike, so equal languages have equal keys. */
    private void add(Trait trait) {
        if (trait.words().stateCount() > 1) {
            for (Trait side : trait.denial().isEmpty() ? List.of(trait) : List.of(trait, trait.negated())) {
                traits.merge(side.words(), side, (old, next) -> next.cost() < old.cost() ? next : old);
            }
        }
    }
}
