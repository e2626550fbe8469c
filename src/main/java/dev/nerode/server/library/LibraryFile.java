package dev.nerode.server.library;

import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file of a course's own problem sets. The items that use an exercise are those of the course that have its version.
 */
@Entity
public class LibraryFile extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long courseId;
    public String path = "";
    public String content = "";

    /** Rises with each change, so that a form can tell that someone else has saved since. */
    public int revision;

    /** What was last published; null for a draft, and for a file that is no exercise. */
    public @Nullable Long versionId;

    /** The name of whoever saved it last. */
    public String editor = "";

    public static List<LibraryFile> of(long courseId) {
        return list("courseId = ?1 order by path", courseId);
    }

    public static SetFolder folder(List<LibraryFile> files) {
        return new SetFolder(files.stream().collect(Collectors.toMap(file -> file.path, file -> file.content)));
    }

    public static LibraryFile exercise(long courseId, long id) {
        return LibraryFile.find("courseId = ?1 and id = ?2", courseId, id)
                .<LibraryFile>firstResultOptional()
                .filter(file -> SetFolder.isExercise(file.path))
                .orElseThrow(Refusal::notFound);
    }

    public String address() {
        return "/courses/" + courseId + "/library/" + id;
    }
}
