package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Library;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one browser has tried and solved. */
public record PracticeProgress(Library library, Map<String, Boolean> solvedByExercise) {

    public String status(Library.Entry entry) {
        Boolean solved = solvedByExercise.get(entry.id());
        return solved == null ? "new" : solved ? "solved" : "tried";
    }

    public boolean hasTried(Library.Entry entry) {
        return solvedByExercise.containsKey(entry.id());
    }

    public boolean isUntouched() {
        return solvedByExercise.isEmpty();
    }

    public long solved(List<Library.Entry> entries) {
        return entries.stream().filter(entry -> status(entry).equals("solved")).count();
    }

    /** The first exercise that is not solved yet. */
    public Optional<Library.Entry> next() {
        return library.entries().stream()
                .filter(entry -> !status(entry).equals("solved"))
                .findFirst();
    }
}
