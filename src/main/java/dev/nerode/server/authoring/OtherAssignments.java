package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Family;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.Tools;
import dev.nerode.server.library.ExerciseVersions;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/**
 * The course's other assignments that students can open before one is over. No guard covers them, so a twin there gives
 * away its verdicts, the student's earlier answers and any released solution.
 */
record OtherAssignments(List<Other> others) {
    record Other(String title, List<Family> exercises) {}

    /** There are none for an assignment that keeps nothing from students. */
    static OtherAssignments of(Assignment assignment, ExerciseVersions versions) {
        if (assignment.tools == Tools.OPEN && assignment.results == Results.IMMEDIATE && !assignment.needsStart()) {
            return new OtherAssignments(List.of());
        }
        Instant end = assignment.lastEnd();
        return new OtherAssignments(Assignment.of(assignment.courseId).stream()
                .filter(other -> other.id != assignment.id
                        && !other.draft
                        && other.firstOpening().isBefore(end))
                .map(other -> new Other(
                        other.title,
                        other.items().stream()
                                .map(item -> versions.family(item.versionId))
                                .toList()))
                .toList());
    }

    /** The titles of those that have a twin of the exercise. */
    List<String> withTwinOf(Family exercise) {
        Predicate<Family> isTwin = exercise.twins();
        return others.stream()
                .filter(other -> other.exercises().stream().anyMatch(isTwin))
                .map(Other::title)
                .toList();
    }
}
