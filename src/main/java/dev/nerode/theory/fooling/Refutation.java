package dev.nerode.theory.fooling;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.LazyDfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Difference;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.Relation;
import dev.nerode.theory.language.WordPattern;
import dev.nerode.theory.regex.Dialect;
import java.util.Optional;

/** Finds a word that an automaton gets wrong, for a language that {@code proof} shows not to be regular. */
public record Refutation(Condition condition, Dialect dialect, SymbolicLanguage language, FoolingSet proof) {
    /** The word is the first that is wrong, unless the language's short words are too costly to compile. */
    public Difference of(FiniteAutomaton answer, Budget budget) {
        return budget.attempt(budget.remaining() / 4, share -> amongShortWords(answer, share))
                .flatMap(found -> found)
                .orElseGet(() -> byPigeonholes(answer, budget));
    }

    /** The words up to a length form a finite language. That length is doubled until they show a difference. */
    private Optional<Difference> amongShortWords(FiniteAutomaton answer, Budget budget) {
        for (int longest = 4; ; longest *= 2) {
            Condition isShort =
                    new Condition.Comparison(new Quantity.Length(), Relation.AT_MOST, new Quantity.Constant(longest));
            Optional<FiniteAutomaton> wanted =
                    ConditionCompiler.compile(Condition.allOf(condition, isShort), answer.alphabet(), dialect, budget);
            if (wanted.isEmpty()) {
                return Optional.empty();
            }
            FiniteAutomaton shortWords = ConditionCompiler.compile(isShort, answer.alphabet(), dialect, budget)
                    .orElseThrow();
            Dfa given = Product.of(answer, shortWords, (accepted, fits) -> accepted && fits, budget);
            Optional<Difference> difference = Equivalence.compare(wanted.get(), given, budget);
            if (difference.isPresent()) {
                return difference.map(found -> only(found.counterexample(), answer, budget));
            }
        }
    }

    /** Two words of the family must reach one state. Their suffix separates them, so one of the two is misjudged. */
    private Difference byPigeonholes(FiniteAutomaton answer, Budget budget) {
        LazyDfa dfa = answer.onDemand(budget);
        Numbering reached = new Numbering();
        for (long j = proof.start(); ; j++) {
            Word word = proof.word(j).word(answer.alphabet(), budget);
            int state = dfa.initial();
            for (int at = 0; at < word.length(); at++) {
                state = dfa.next(state, word.symbolAt(at));
            }
            long i = proof.start() + reached.number(state);
            if (i < j) {
                WordPattern first = proof.word(i).then(proof.suffix(i, j));
                WordPattern second = proof.word(j).then(proof.suffix(i, j));
                boolean firstIsWrong = answer.accepts(first.word(answer.alphabet(), budget), budget)
                        != language.contains(first, budget);
                return only((firstIsWrong ? first : second).word(answer.alphabet(), budget), answer, budget);
            }
        }
    }

    private static Difference only(Word wrong, FiniteAutomaton answer, Budget budget) {
        return answer.accepts(wrong, budget)
                ? new Difference(wrong, Optional.empty(), Optional.of(wrong), false)
                : new Difference(wrong, Optional.of(wrong), Optional.empty(), false);
    }
}
