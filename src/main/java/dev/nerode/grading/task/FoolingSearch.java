package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.fooling.FoolingSet;
import dev.nerode.theory.language.LinearForm;
import dev.nerode.theory.language.WordPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches for a fooling set whose family and suffix each have one power, such as {@code a b^i} and {@code c^{i+1}},
 * the simplest first. A few small i and j rule out nearly all, and the rest go to the decision procedure.
 */
final class FoolingSearch {
    private static final int LARGEST_SIZE = 6;
    private static final int LONGEST_BASE = 3;
    private static final int MOST_BASES = 90;
    private static final int MOST_ENDS = 7;
    private static final long STEPS_PER_PROOF = 10_000_000;

    /** The pairs i and j that are tried. They begin at 2, since a family may have to leave out its first words. */
    private static final List<List<Integer>> SAMPLES =
            List.of(List.of(2, 3), List.of(3, 4), List.of(2, 4), List.of(4, 5), List.of(5, 9));

    /** {@code size} says how much it adds to the size of a word. */
    private record Exponent(String text, int timesI, int timesJ, int constant, int size) {}

    private static final List<Exponent> EXPONENTS = List.of(
            new Exponent("i", 1, 0, 0, 0),
            new Exponent("j", 0, 1, 0, 1),
            new Exponent("{i+1}", 1, 0, 1, 1),
            new Exponent("{2i}", 2, 0, 0, 1),
            new Exponent("{j+1}", 0, 1, 1, 2),
            new Exponent("{j+2}", 0, 1, 2, 2),
            new Exponent("{2j}", 0, 2, 0, 2),
            new Exponent("{3i}", 3, 0, 0, 2),
            new Exponent("{2i+1}", 2, 0, 1, 3),
            new Exponent("{i+2}", 1, 0, 2, 3),
            new Exponent("{j+3}", 0, 1, 3, 3),
            new Exponent("{j-i}", -1, 1, 0, 3));

    private record Shape(Word before, Word base, Exponent exponent, Word after) {
        int size() {
            return 2 * before.length() + base.length() - 1 + exponent.size() + 2 * after.length();
        }

        int copies(int i, int j) {
            return exponent.timesI() * i + exponent.timesJ() * j + exponent.constant();
        }

        Word word(int i, int j) {
            return before.then(base.power(copies(i, j))).then(after);
        }

        WordPattern pattern(int i, int j) {
            WordPattern.Block power = new WordPattern.Block(base, new LinearForm(Map.of(), copies(i, j)));
            return WordPattern.of(before).then(new WordPattern(List.of(power))).then(WordPattern.of(after));
        }
    }

    private final AnyLanguage language;
    private final Budget budget;
    private final Map<Word, Boolean> members = new HashMap<>();

    FoolingSearch(AnyLanguage language, Budget budget) {
        this.language = language;
        this.budget = budget;
    }

    Optional<Source> find() {
        List<List<Shape>> shapes = shapesBySize();
        for (int size = 0; size <= LARGEST_SIZE; size++) {
            for (int first = 0; first <= size; first++) {
                for (Shape family : shapes.get(first)) {
                    Optional<Source> found =
                            family.exponent().timesJ() != 0 || family.exponent().constant() != 0
                                    ? Optional.empty()
                                    : shapes.get(size - first).stream()
                                            .filter(suffix -> separatesSamples(family, suffix))
                                            .flatMap(suffix -> proved(family, suffix).stream())
                                            .findFirst();
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private List<List<Shape>> shapesBySize() {
        List<Word> words = Shortlex.first(Dfa.allWords(language.alphabet(), budget), MOST_BASES, budget);
        List<Word> ends = words.stream()
                .filter(word -> word.length() <= 1)
                .limit(MOST_ENDS)
                .toList();
        List<List<Shape>> shapes = new ArrayList<>();
        IntStream.rangeClosed(0, LARGEST_SIZE).forEach(size -> shapes.add(new ArrayList<>()));
        for (Word base : words.stream().filter(FoolingSearch::isBase).toList()) {
            for (Exponent exponent : EXPONENTS) {
                budget.store(8L * ends.size() * ends.size());
                ends.stream()
                        .flatMap(before -> ends.stream().map(after -> new Shape(before, base, exponent, after)))
                        .filter(shape -> shape.size() <= LARGEST_SIZE)
                        .filter(shape ->
                                !shape.before().equals(base) && !shape.after().equals(base))
                        .forEach(shape -> shapes.get(shape.size()).add(shape));
            }
        }
        return shapes;
    }

    /** A word that repeats one symbol is left to the exponent. */
    private static boolean isBase(Word word) {
        return word.length() == 1
                || (word.length() > 1
                        && word.length() <= LONGEST_BASE
                        && !word.equals(word.part(0, 1).power(word.length())));
    }

    private boolean separatesSamples(Shape family, Shape suffix) {
        return SAMPLES.stream()
                .allMatch(pair ->
                        isMember(family, pair.get(0), suffix, pair) != isMember(family, pair.get(1), suffix, pair));
    }

    private boolean isMember(Shape family, int index, Shape suffix, List<Integer> pair) {
        Word word = family.word(index, 0).then(suffix.word(pair.get(0), pair.get(1)));
        budget.spend(20L + 2L * word.length());
        return members.computeIfAbsent(word, unknown -> {
            budget.store(20L + word.length());
            return language.symbolic()
                    .contains(family.pattern(index, 0).then(suffix.pattern(pair.get(0), pair.get(1))), budget);
        });
    }

    private Optional<Source> proved(Shape family, Shape suffix) {
        FoolingSet set = new FoolingSetReader(language.alphabet()).read(text(family), text(suffix));
        return budget.attempt(STEPS_PER_PROOF, share -> set.check(language.symbolic(), share))
                .flatMap(FoolingSearch::range)
                .map(range -> Fields.of("family", text(family) + range, "suffix", text(suffix)));
    }

    /** What the family must end with to be a proof. Empty if it is none from any start. */
    private static Optional<String> range(FoolingSet.Outcome outcome) {
        if (outcome instanceof FoolingSet.Failed failed && failed.goodStart().isPresent()) {
            return Optional.of(", i >= " + failed.goodStart().getAsLong());
        }
        return outcome instanceof FoolingSet.Proved ? Optional.of("") : Optional.empty();
    }

    private String text(Shape shape) {
        String base = shape.base().text();
        String group =
                language.alphabet().uses('(') || language.alphabet().uses(')') ? "{" + base + "}" : "(" + base + ")";
        return (shape.before().text() + " " + (base.length() == 1 ? base : group) + "^"
                        + shape.exponent().text() + " " + shape.after().text())
                .strip();
    }
}
