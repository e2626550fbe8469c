package dev.nerode.grading.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.grading.task.Given;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an exercise file gives: its variants, equally hard unless it says otherwise. Without parameters there is one. */
public final class Family {
    private final List<Exercise> variants;
    private final String selection;
    private final int droppedForSize;
    private final Function<Variant, Exercise> compile;
    private final Map<Variant, Optional<Exercise>> known = new ConcurrentHashMap<>();

    /**
     * Drops the degenerate and the doubles. Without {@code unequalSizes}, it keeps only the largest group whose minimal
     * DFAs have one size.
     */
    Family(List<Exercise> all, Function<Variant, Exercise> compile, boolean unequalSizes) {
        this.compile = compile;
        all.forEach(exercise -> known.put(exercise.variant(), Optional.of(exercise)));
        if (all.get(0).variant().equals(Variant.NONE)) {
            variants = all;
            selection = "";
            droppedForSize = 0;
            return;
        }
        List<Exercise> proper =
                all.stream().filter(exercise -> exercise.task().size() > 1).toList();
        Set<Object> seen = new HashSet<>();
        List<Exercise> distinct = proper.stream()
                .filter(exercise -> seen.add(List.of(
                        exercise.task().essence(),
                        exercise.given().stream().map(Given::text).toList())))
                .toList();
        variants = unequalSizes ? distinct : mostOfOneSize(distinct);
        droppedForSize = distinct.size() - variants.size();
        selection = variants.size() + " of " + all.size() + " variants are kept. Dropped: "
                + (all.size() - proper.size()) + " empty, universal or too large, " + (proper.size() - distinct.size())
                + " doubles, " + droppedForSize + " of another size.";
    }

    private static List<Exercise> mostOfOneSize(List<Exercise> exercises) {
        return exercises.stream()
                .collect(Collectors.groupingBy(exercise -> exercise.task().size()))
                .values()
                .stream()
                .max(Comparator.<List<Exercise>>comparingInt(List::size)
                        .thenComparing(group -> group.get(0).task().size()))
                .orElse(List.of());
    }

    /** How many more variants {@code unequalSizes} would keep. */
    public int droppedForSize() {
        return droppedForSize;
    }

    public List<Exercise> variants() {
        return variants;
    }

    public Exercise first() {
        return variants.get(0);
    }

    public boolean varies() {
        return !selection.isEmpty();
    }

    /** What was kept and dropped, as a sentence; empty without parameters. */
    public String selection() {
        return selection;
    }

    /** The same for every variant: a parameter in it shows as an ellipsis. */
    public String title() {
        return first().familyTitle();
    }

    /**
     * Recognises a family with the same task and language as one of these variants, in any form. One that asks for
     * another form still says whether an answer's language is right.
     */
    public Predicate<Family> twins() {
        Set<Object> asked = variants.stream()
                .filter(exercise -> exercise.task().size() > 0)
                .map(exercise -> exercise.task().essence())
                .collect(Collectors.toSet());
        return other -> other.first().task().getClass() == first().task().getClass()
                && other.variants.stream()
                        .anyMatch(exercise -> asked.contains(exercise.task().essence()));
    }

    /**
     * Recognises a family whose solution would help to answer one of these variants: a twin, one with the same language
     * in any task, or one in the same words.
     */
    public Predicate<Family> sharesASolution() {
        Set<Object> own = statements().collect(Collectors.toSet());
        return twins().or(other -> other.statements().anyMatch(own::contains));
    }

    private Stream<Object> statements() {
        return variants.stream()
                .flatMap(exercise -> Stream.concat(
                        exercise.minimalDfa().stream(),
                        Stream.of(List.of(
                                exercise.prompt(),
                                exercise.given().stream().map(Given::text).toList()))));
    }

    /** By rendezvous hashing, so that adding or dropping a variant moves nobody else. */
    public Exercise drawnFor(String student) {
        return variants.size() == 1
                ? first()
                : variants.stream()
                        .max(Comparator.comparing(exercise -> UUID.nameUUIDFromBytes(
                                (student + exercise.variant().key()).getBytes(UTF_8))))
                        .orElseThrow();
    }

    /**
     * Also for values that are not kept or not listed, since a student may have worked on them. Empty if they do not
     * fit.
     */
    public Optional<Exercise> with(Variant variant) {
        return known.computeIfAbsent(variant, wanted -> {
            try {
                return wanted.values()
                                .keySet()
                                .equals(first().variant().values().keySet())
                        ? Optional.of(compile.apply(wanted))
                        : Optional.empty();
            } catch (UnsoundFileException e) {
                return Optional.empty();
            }
        });
    }
}
