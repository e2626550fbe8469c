package dev.nerode.server.library;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFile;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseCopied;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Changes to a course's own problem sets. Each takes the course's lock, and updates each set's list of exercises. */
@ApplicationScoped
public class CourseLibrary {
    private final ExerciseVersions versions;

    CourseLibrary(ExerciseVersions versions) {
        this.versions = versions;
    }

    /** A new draft, named after its title, in the set of that title. */
    @Transactional
    public LibraryFile create(CurrentMember current, String setTitle, ExerciseText text) {
        SetFolder folder = locked(current);
        String set = folder.sets().stream()
                .filter(slug -> folder.title(slug).equalsIgnoreCase(setTitle))
                .findFirst()
                .orElse(SetFile.slug(setTitle));
        String stem = set + "/"
                + SetFile.slug(YamlText.values(text.yaml())
                        .map(values -> values.path("title").asText())
                        .orElse(""));
        String path = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + (i == 1 ? "" : "-" + i) + ".yaml")
                .filter(free -> SetFolder.isExercise(free)
                        && !free.endsWith("/" + SetFile.INDEX)
                        && !folder.files().containsKey(free))
                .findFirst()
                .orElseThrow();
        Map<String, Supplier<String>> incoming = new HashMap<>(Map.of(path, text::yaml));
        text.files()
                .forEach((named, content) ->
                        SetFolder.resolve(path, named).ifPresent(beside -> incoming.put(beside, () -> content)));
        Map<String, String> files = merged(folder, SetFolder.arrange(incoming), false);
        files.putIfAbsent(
                set + "/" + SetFile.NAME,
                YamlText.with("", "title", Json.object().textNode(setTitle)));
        return requireNonNull(write(current, new SetFolder(files)).get(path));
    }

    /** The file for a version that an assignment uses. One that came from elsewhere is copied in. */
    @Transactional
    public LibraryFile adopt(CurrentMember current, long versionId) {
        Course.locked(current.course().id);
        return LibraryFile.find("courseId = ?1 and versionId = ?2", current.course().id, versionId)
                .<LibraryFile>firstResultOptional()
                .orElseGet(() -> {
                    LibraryFile file = create(
                            current,
                            "My exercises",
                            ExerciseVersion.<ExerciseVersion>findById(versionId).text());
                    file.versionId = versionId;
                    return file;
                });
    }

    /** False, and nothing is saved, if the file has changed since {@code revision}. */
    @Transactional
    public boolean save(CurrentMember current, long id, int revision, String yaml) {
        LibraryFile file = LibraryFile.exercise(Course.locked(current.course().id).id, id);
        boolean upToDate = file.revision == revision || file.content.equals(yaml);
        if (upToDate) {
            change(current, file, yaml);
        }
        return upToDate;
    }

    @Transactional
    public void delete(CurrentMember current, long id) {
        Map<String, String> files = new HashMap<>(locked(current).files());
        String path = LibraryFile.exercise(current.course().id, id).path;
        files.remove(path);
        write(current, new SetFolder(files));
        current.log("Deleted " + path + " from the library.");
    }

    /**
     * Imports all of {@code incoming} or nothing, and returns the number of sound exercises in it. A new exercise is
     * published; a changed one is not, since that may move marks.
     */
    @Transactional
    public int importSets(CurrentMember current, SetFolder incoming, boolean replace, boolean faultyAsDrafts) {
        Library sound = Library.of(faultyAsDrafts ? withoutFaulty(incoming) : incoming);
        Map<String, LibraryFile> files = write(current, new SetFolder(merged(locked(current), incoming, replace)));
        for (Library.Entry entry : sound.entries()) {
            LibraryFile file = requireNonNull(files.get(entry.id() + ".yaml"));
            file.versionId = file.versionId == null ? versions.store(entry.text()).id : file.versionId;
        }
        return sound.entries().size();
    }

    private static SetFolder withoutFaulty(SetFolder folder) {
        Map<String, String> files = new HashMap<>(folder.files());
        for (String path : folder.sets().stream()
                .flatMap(set -> folder.exercises(set).stream())
                .toList()) {
            try {
                folder.text(path).compile();
            } catch (UnsoundFileException e) {
                files.remove(path);
            }
        }
        return new SetFolder(files).relisted();
    }

    private static Map<String, String> merged(SetFolder folder, SetFolder incoming, boolean replace) {
        List<String> clashes = incoming.files().keySet().stream()
                .filter(path -> !path.equals(SetFile.INDEX)
                        && folder.files().containsKey(path)
                        && !Objects.equals(
                                folder.files().get(path), incoming.files().get(path)))
                .map(Text::quote)
                .limit(10)
                .toList();
        if (!replace && !clashes.isEmpty()) {
            throw Refusal.invalid("Nothing was changed, because the library has another "
                    + Sentences.listed(clashes, "and") + ". Import with “Replace files that differ”, or rename yours.");
        }
        Map<String, String> files = new HashMap<>(folder.files());
        files.putAll(incoming.files());
        return files;
    }

    private static SetFolder locked(CurrentMember current) {
        return LibraryFile.folder(LibraryFile.of(Course.locked(current.course().id).id));
    }

    private static Map<String, LibraryFile> write(CurrentMember current, SetFolder folder) {
        Map<String, String> wanted = folder.relisted().files();
        Map<String, LibraryFile> files = new HashMap<>();
        for (LibraryFile file : LibraryFile.of(current.course().id)) {
            if (wanted.containsKey(file.path)) {
                files.put(file.path, file);
            } else {
                file.delete();
            }
        }
        wanted.forEach((path, content) -> {
            LibraryFile file = files.computeIfAbsent(path, absent -> new LibraryFile());
            file.courseId = current.course().id;
            file.path = path;
            change(current, file, content);
            file.persist();
        });
        return files;
    }

    private static void change(CurrentMember current, LibraryFile file, String content) {
        Limit.UPLOAD_BYTES.check(content.length());
        if (!file.content.equals(content)) {
            file.content = StorableText.of(content);
            file.revision++;
            file.editor = current.member().name;
        }
    }

    void copy(@Observes CourseCopied event) {
        for (LibraryFile original : LibraryFile.of(event.original().id)) {
            LibraryFile copy = new LibraryFile();
            copy.courseId = event.copy().id;
            copy.path = original.path;
            copy.content = original.content;
            copy.versionId = original.versionId;
            copy.editor = original.editor;
            copy.persist();
        }
    }
}
