package dev.nerode.server.library;

import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.ExerciseText;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;

/** An exercise's file at one moment. It never changes, so a submission can always be read as it was graded. */
@Entity
public class ExerciseVersion extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String title = "";
    public String yaml = "";
    public String files = "{}";
    public Instant createdAt = Instant.now();

    /** Its place among its exercise's versions, from 1. Pages show this, and the API the id. */
    public int ordinal = 1;

    public static int ordinalOf(long id) {
        return ExerciseVersion.<ExerciseVersion>findById(id).ordinal;
    }

    public ExerciseText text() {
        return new ExerciseText(
                yaml,
                Json.parse(files)
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, file -> file.getValue().asText())));
    }
}
