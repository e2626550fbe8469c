package dev.nerode.grading.solution;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the cheapest few traits that together hold of exactly the words of a language. Each must hold of all its words.
 * The search picks some that rule out every stray word met so far, and a comparison of automata then either proves the
 * choice or gives one more stray word.
 */
final class Conjunctions {
    private static final int MOST_TRAITS = 4;
    private static final int MOST_COST = 56;

    private final List<Trait> traits;
    private final Budget budget;

    /** For each trait, a bit for each stray word of which it is false. */
    private final long[] excluded;

    private List<Trait> best = List.of();
    private int bestCost;

    private Conjunctions(List<Trait> traits, Budget budget) {
        this.traits = traits;
        this.budget = budget;
        this.excluded = new long[traits.size()];
    }

    /** An empty list stands for all words. */
    static Optional<List<Trait>> describing(Dfa language, List<Trait> candidates, Budget budget) {
        List<Trait> holding = candidates.stream()
                .filter(trait -> Equivalence.isIncluded(language, trait.words(), budget))
                .sorted(Comparator.comparingInt(Trait::cost))
                .toList();
        return new Conjunctions(holding, budget).search(language);
    }

    private Optional<List<Trait>> search(Dfa language) {
        for (int strays = 0; strays < Long.SIZE; strays++) {
            Dfa all = Dfa.allWords(language.alphabet(), budget);
            for (Trait trait : best) {
                all = Product.of(all, trait.words(), (left, right) -> left && right, budget);
            }
            Optional<Word> stray = Equivalence.counterexample(all, language, budget);
            if (stray.isEmpty()) {
                return Optional.of(best);
            }
            for (int i = 0; i < traits.size(); i++) {
                excluded[i] |= traits.get(i).words().accepts(stray.get(), budget) ? 0 : 1L << strays;
            }
            bestCost = MOST_COST + 1;
            cover(-1L >>> (Long.SIZE - 1 - strays), new ArrayList<>(), 0);
            if (bestCost > MOST_COST) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Branches on the traits that rule out the first stray word that is left. */
    private void cover(long strays, List<Trait> chosen, int cost) {
        if (strays == 0) {
            best = List.copyOf(chosen);
            bestCost = cost;
            return;
        }
        budget.spend(traits.size());
        for (int i = 0; i < traits.size() && chosen.size() < MOST_TRAITS; i++) {
            if ((excluded[i] & Long.lowestOneBit(strays)) != 0
                    && cost + traits.get(i).cost() < bestCost) {
                chosen.add(traits.get(i));
                cover(strays & ~excluded[i], chosen, cost + traits.get(i).cost());
                chosen.remove(chosen.size() - 1);
            }
        }
    }
}
