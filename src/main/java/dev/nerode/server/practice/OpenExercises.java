package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Library;
import dev.nerode.server.assignment.ToolRestrictions;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.RequestScoped;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The practice exercises that this request may use: all but the twins of those that an assignment guards. */
@RequestScoped
class OpenExercises {
    private final Library practice;
    private final ToolRestrictions restrictions;
    private final ExerciseVersions versions;
    private @Nullable Set<String> setAside;

    OpenExercises(Library library, ToolRestrictions restrictions, ExerciseVersions versions) {
        this.practice = library.practice();
        this.restrictions = restrictions;
        this.versions = versions;
    }

    Library library() {
        return practice.without(setAside());
    }

    /** The ids of the exercises that are hidden. */
    Set<String> setAside() {
        if (setAside == null) {
            setAside = restrictions.guardedVersions().stream()
                    .flatMap(version -> practice.twinsOf(versions.family(version)).stream())
                    .map(Library.Entry::id)
                    .collect(Collectors.toSet());
        }
        return setAside;
    }

    /** Whether an assignment that is still open has an exercise for which this one's solution would earn marks. */
    boolean isAssigned(Library.Entry entry) {
        return restrictions.assignedVersions().stream()
                .map(versions::family)
                .anyMatch(entry.family().sharesASolution());
    }

    /** Refuses an unknown set. One whose exercises are all set aside still exists. */
    String slug(String set) {
        return practice.sets().stream()
                .map(Library.ProblemSet::slug)
                .filter(set::equals)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** Refuses an exercise that is unknown or set aside. */
    Library.Entry entry(String id) {
        Library.Entry entry = practice.find(id).orElseThrow(Refusal::notFound);
        if (setAside().contains(id)) {
            throw new Refusal(
                    403,
                    "This exercise is set aside",
                    "A course on this site has set one like it in an assignment. It comes back when that closes,"
                            + " and your earlier attempts are kept.");
        }
        return entry;
    }
}
