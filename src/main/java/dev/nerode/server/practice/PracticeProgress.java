package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one account or guest has tried and solved, and where they left off. */
public final class PracticeProgress {
    enum Stage {
        DRAFTED,
        TRIED,
        SOLVED
    }

    /** When someone last got that far with a variant of an exercise. */
    record Work(String exercise, String variant, Instant at, Stage stage) {}

    /** An exercise to go on with, and the address of its variant. */
    public record Next(Library.Entry entry, String path) {}

    private static final Comparator<Work> BY_TIME = Comparator.comparing(Work::at);

    private final Library library;
    private final Map<String, List<Work>> byExercise;

    PracticeProgress(Library library, List<Work> work) {
        this.library = library;
        this.byExercise = work.stream().collect(Collectors.groupingBy(Work::exercise));
    }

    /** The address of a variant's page, to which its form is sent. Variants are numbered from 1. */
    static String path(Library.Entry entry, Exercise exercise) {
        return path(entry, exercise, "");
    }

    static String solutionPath(Library.Entry entry, Exercise exercise) {
        return path(entry, exercise, "/solution");
    }

    private static String path(Library.Entry entry, Exercise exercise, String part) {
        List<Exercise> variants = entry.family().variants();
        int index = variants.stream().map(Exercise::variant).toList().indexOf(exercise.variant());
        return "/practice/" + entry.id() + part + (variants.size() > 1 ? "?variant=" + (index + 1) : "");
    }

    public Library library() {
        return library;
    }

    public String status(Library.Entry entry) {
        return isSolved(entry) ? "solved" : hasTried(entry) ? "tried" : "new";
    }

    public boolean hasTried(Library.Entry entry) {
        return work(entry).anyMatch(work -> work.stage() != Stage.DRAFTED);
    }

    public boolean isUntouched() {
        return byExercise.isEmpty();
    }

    public long solved(List<Library.Entry> entries) {
        return entries.stream().filter(this::isSolved).count();
    }

    /** The variant that they last worked on. If they have solved that, the next exercise that they have not. */
    public Optional<Next> next() {
        List<Library.Entry> entries = library.entries();
        Optional<Work> last = entries.stream().flatMap(this::work).max(BY_TIME);
        int place = last.map(
                        work -> entries.stream().map(Library.Entry::id).toList().indexOf(work.exercise()))
                .orElse(-1);
        if (place >= 0) {
            Library.Entry entry = entries.get(place);
            Optional<Exercise> unsolved = lastVariant(entry)
                    .filter(variant -> work(entry, variant).noneMatch(work -> work.stage() == Stage.SOLVED));
            if (unsolved.isPresent()) {
                return Optional.of(new Next(entry, path(entry, unsolved.get())));
            }
        }
        return IntStream.rangeClosed(1, entries.size())
                .mapToObj(step -> entries.get((place + step) % entries.size()))
                .filter(entry -> !isSolved(entry))
                .findFirst()
                .map(entry -> new Next(entry, "/practice/" + entry.id()));
    }

    /** Empty if they have not worked on the exercise, or if it no longer lists that variant. */
    Optional<Exercise> lastVariant(Library.Entry entry) {
        return work(entry)
                .max(BY_TIME)
                .flatMap(last -> entry.family().variants().stream()
                        .filter(exercise -> exercise.variant().key().equals(last.variant()))
                        .findFirst());
    }

    /** The next variant after this one that they have not answered, or simply the next if they have answered all. */
    Exercise variantAfter(Library.Entry entry, Exercise exercise) {
        List<Exercise> variants = entry.family().variants();
        int own = variants.stream().map(Exercise::variant).toList().indexOf(exercise.variant());
        return IntStream.range(1, variants.size())
                .mapToObj(step -> variants.get((own + step) % variants.size()))
                .filter(variant -> work(entry, variant).allMatch(work -> work.stage() == Stage.DRAFTED))
                .findFirst()
                .orElse(variants.get((own + 1) % variants.size()));
    }

    private boolean isSolved(Library.Entry entry) {
        return work(entry).anyMatch(work -> work.stage() == Stage.SOLVED);
    }

    private Stream<Work> work(Library.Entry entry) {
        return byExercise.getOrDefault(entry.id(), List.of()).stream();
    }

    private Stream<Work> work(Library.Entry entry, Exercise variant) {
        return work(entry)
                .filter(work -> work.variant().equals(variant.variant().key()));
    }
}
