package dev.nerode.theory.pumping;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Plays against someone who claims that a language is not regular. It looks at the exponents up to {@link #HORIZON}.
 */
public record Splitter(PatternLanguage language, int length) {
    public static final int HORIZON = 30;

    private static final int LARGEST_TOTAL = 40;

    /** The split that the fewest exponents break; among those, the one that holds out longest. */
    public Split hardest(Word word, Budget budget) {
        Map<Split, List<Integer>> breaking = new LinkedHashMap<>();
        Split.all(word, length)
                .forEach(split -> breaking.put(
                        split, breakingExponents(split, budget).boxed().toList()));
        return breaking.entrySet().stream()
                .min(Comparator.comparingInt((Map.Entry<Split, List<Integer>> entry) ->
                                entry.getValue().size())
                        .thenComparingInt(entry -> entry.getValue().isEmpty()
                                ? 0
                                : -entry.getValue().get(0)))
                .orElseThrow()
                .getKey();
    }

    /** Lazily, from 0 up. */
    public IntStream breakingExponents(Split split, Budget budget) {
        return IntStream.rangeClosed(0, HORIZON).filter(exponent -> !language.contains(split.pumped(exponent), budget));
    }

    /** A word with small exponents that wins against every split. */
    public Optional<Word> winningWord(Budget budget) {
        for (int total = 0; total <= LARGEST_TOTAL; total++) {
            Optional<Word> found = language.wordsWith(total, budget)
                    .filter(word -> word.length() >= length)
                    .filter(word -> Split.all(word, length).stream()
                            .allMatch(split ->
                                    breakingExponents(split, budget).findFirst().isPresent()))
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
