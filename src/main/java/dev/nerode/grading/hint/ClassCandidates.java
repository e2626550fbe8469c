package dev.nerode.grading.hint;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The traits, and the pairs of traits, that many sample mistakes have and no sample word that is judged rightly. They
 * are ranked by the share of the mistakes that they cover, less their cost. Nothing here is proved yet.
 */
final class ClassCandidates {
    /** One point of cost outweighs this many hundredths of the mistakes. */
    private static final int PRICE = 5;

    /** A class with fewer hundredths of the mistakes than this would point away from the rest. */
    private static final int LEAST_SHARE = 12;

    /** So a class that is hard to take in must cover more. */
    private static final int LEAST_SCORE = -10;

    private static final int NEGATION_COST = 1;
    private static final int PAIR_COST = 2;
    private static final int MOST_PAIRED = 300;
    private static final int STEPS_PER_TRAIT = 8;

    /** A trait, or its negation if it is not to hold. */
    record Part(Trait trait, boolean holds) {}

    record Candidate(List<Part> parts, int score) {
        boolean isMetBy(Set<Trait> traits) {
            return parts.stream().allMatch(part -> traits.contains(part.trait()) == part.holds());
        }
    }

    /** The sample words that meet a part, as bits. */
    private static final class Column {
        private final Part part;
        private final int cost;
        private final long[] mistakes;
        private final long[] right;

        Column(Part part, int cost, long[] mistakes, long[] right) {
            this.part = part;
            this.cost = cost;
            this.mistakes = mistakes;
            this.right = right;
        }
    }

    private final List<Word> mistakes;
    private final List<Word> right;
    private final SymbolSets sets;
    private final Budget budget;
    private final Map<Trait, Column> columns = new LinkedHashMap<>();
    /** The mistakes that do not repeat an earlier one. */
    private final long[] distinct;

    private ClassCandidates(List<Word> mistakes, List<Word> right, SymbolSets sets, Budget budget) {
        this.mistakes = mistakes;
        this.right = right;
        this.sets = sets;
        this.budget = budget;
        distinct = bits(mistakes.size());
    }

    /** The best first. */
    static List<Candidate> of(List<Word> mistakes, List<Word> right, SymbolSets sets, Budget budget) {
        return new ClassCandidates(mistakes, right, sets, budget).ranked();
    }

    private List<Candidate> ranked() {
        List<Candidate> candidates = new ArrayList<>();
        List<Column> tooWide = new ArrayList<>();
        for (Column column : columns()) {
            if (common(column.right, column.right) > 0) {
                tooWide.add(column);
            } else {
                candidates.add(new Candidate(List.of(column.part), score(column, column, column.cost)));
            }
        }
        List<Column> paired = tooWide.stream()
                .sorted(Comparator.comparingInt(column -> -score(column, column, column.cost)))
                .limit(MOST_PAIRED)
                .sorted(Comparator.comparing(column -> column.part.trait().kind()))
                .toList();
        for (int i = 0; i < paired.size(); i++) {
            Column first = paired.get(i);
            budget.spend(2L * (paired.size() - i));
            for (Column second : paired.subList(i + 1, paired.size())) {
                int cost = first.cost + second.cost + PAIR_COST;
                if (common(first.right, second.right) == 0 && coverEnough(first, second, cost)) {
                    budget.store(STEPS_PER_TRAIT);
                    candidates.add(new Candidate(List.of(first.part, second.part), score(first, second, cost)));
                }
            }
        }
        candidates.sort(Comparator.comparingInt(candidate -> -candidate.score()));
        return candidates;
    }

    /** Those of the traits and their negations that cover enough mistakes, and leave out some right word. */
    private List<Column> columns() {
        Set<Word> seen = new HashSet<>();
        List<Column> ofWord = List.of();
        for (int i = 0; i < mistakes.size(); i++) {
            if (seen.add(mistakes.get(i))) {
                set(distinct, i);
            }
            if (i == 0 || !mistakes.get(i).equals(mistakes.get(i - 1))) {
                ofWord = columnsOf(mistakes.get(i));
            }
            for (Column column : ofWord) {
                set(column.mistakes, i);
            }
        }
        for (int i = 0; i < right.size(); i++) {
            for (Column column : columnsOf(right.get(i))) {
                set(column.right, i);
            }
        }
        List<Column> all = new ArrayList<>(columns.values());
        for (Column column : columns.values()) {
            if (column.part.trait().canBeNegated()) {
                all.add(new Column(
                        new Part(column.part.trait(), false),
                        column.cost + NEGATION_COST,
                        flipped(column.mistakes, mistakes.size()),
                        flipped(column.right, right.size())));
            }
        }
        all.removeIf(column -> !coverEnough(column, column, column.cost)
                || (!right.isEmpty() && common(column.right, column.right) == right.size()));
        return all;
    }

    private List<Column> columnsOf(Word word) {
        List<Column> found = new ArrayList<>();
        Trait.of(word, sets, trait -> found.add(columns.computeIfAbsent(trait, this::emptyColumn)));
        budget.spend((long) STEPS_PER_TRAIT * found.size());
        return found;
    }

    private Column emptyColumn(Trait trait) {
        budget.store(STEPS_PER_TRAIT);
        return new Column(new Part(trait, true), trait.cost(), bits(mistakes.size()), bits(right.size()));
    }

    private boolean coverEnough(Column first, Column second, int cost) {
        int words = 0;
        for (int i = 0; i < distinct.length; i++) {
            words += Long.bitCount(first.mistakes[i] & second.mistakes[i] & distinct[i]);
        }
        return words >= 2 && score(first, second, 0) >= LEAST_SHARE && score(first, second, cost) >= LEAST_SCORE;
    }

    private int score(Column first, Column second, int cost) {
        return 100 * common(first.mistakes, second.mistakes) / mistakes.size() - PRICE * cost;
    }

    private static long[] bits(int size) {
        return new long[(size + Long.SIZE - 1) / Long.SIZE];
    }

    private static void set(long[] bits, int index) {
        bits[index / Long.SIZE] |= 1L << index;
    }

    private static long[] flipped(long[] bits, int size) {
        long[] others = new long[bits.length];
        for (int i = 0; i < bits.length; i++) {
            int used = Math.min(Long.SIZE, size - i * Long.SIZE);
            others[i] = ~bits[i] & (-1L >>> (Long.SIZE - used));
        }
        return others;
    }

    private static int common(long[] first, long[] second) {
        int count = 0;
        for (int i = 0; i < first.length; i++) {
            count += Long.bitCount(first[i] & second[i]);
        }
        return count;
    }
}
