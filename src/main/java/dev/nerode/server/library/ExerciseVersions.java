package dev.nerode.server.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import io.quarkus.cache.CacheResult;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Collectors;

/** Stores exercises, and compiles each version once. */
@ApplicationScoped
public class ExerciseVersions {
    @CacheResult(cacheName = "exercises")
    public Family family(long versionId) {
        return ExerciseVersion.<ExerciseVersion>findById(versionId).text().compile();
    }

    public String title(long versionId) {
        return family(versionId).title();
    }

    /** The variant with that key if the version has it, and else the one that {@code student} draws. */
    public Exercise exercise(long versionId, String variant, String student) {
        Family family = family(versionId);
        return family.with(Variant.withKey(variant)).orElseGet(() -> family.drawnFor(student));
    }

    /** Refuses an unsound exercise with its faults. */
    public static Family compile(ExerciseText text) {
        Limit.UPLOAD_BYTES.check(text.yaml().length());
        try {
            return text.compile();
        } catch (UnsoundFileException e) {
            throw Refusal.invalid(e.faults().stream()
                    .limit(10)
                    .map(fault -> "Line " + fault.line() + ": " + fault.message())
                    .collect(Collectors.joining(" ", "The exercise cannot be used. ", "")));
        }
    }

    /** Needs a transaction. */
    public ExerciseVersion store(ExerciseText text) {
        ExerciseVersion version = new ExerciseVersion();
        version.yaml = StorableText.of(text.yaml());
        ObjectNode files = Json.object();
        text.files().forEach(files::put);
        version.files = files.toString();
        version.title = StorableText.of(compile(version.text()).title());
        version.persist();
        return version;
    }
}
