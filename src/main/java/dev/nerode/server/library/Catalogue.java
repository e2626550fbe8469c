package dev.nerode.server.library;

import static java.util.Objects.requireNonNull;

import dev.nerode.grading.exercise.Difficulty;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Courses;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The exercises that an instructor can choose from in a course: its own, those of their other courses, and the site's.
 */
@RequestScoped
public class Catalogue {
    /**
     * An exercise as the catalogue lists it.
     *
     * @param key {@code file:ID} for a course's exercise, or else the id of one of the site's
     * @param family empty for a draft
     * @param own its file, if it belongs to this course
     * @param changed whether that file has changes that are not published
     */
    public record Entry(String key, String title, Optional<Family> family, Optional<LibraryFile> own, boolean changed) {
        public boolean isDraft() {
            return family.isEmpty();
        }

        public boolean varies() {
            return family.filter(Family::varies).isPresent();
        }

        public List<String> topics() {
            return family.map(known -> known.first().topics()).orElse(List.of());
        }

        public String difficulty() {
            return family.flatMap(known -> known.first().difficulty())
                    .map(Difficulty::id)
                    .orElse("");
        }

        /** Below the course's own path. */
        public String previewPath() {
            return Catalogue.previewPath(key);
        }

        public String forms() {
            return family.map(known -> known.first().task().summary()).orElse("");
        }
    }

    /** {@code origin} says where the set comes from, and is empty for a set of this course. */
    public record ProblemSet(String slug, String title, String origin, boolean ofTheSite, List<Entry> entries) {
        public boolean ofThisCourse() {
            return origin.isEmpty();
        }

        /** A set of another course is downloaded from that course. */
        public boolean downloadable() {
            return ofTheSite || ofThisCourse();
        }
    }

    private static final String FILE = "file:";

    private final CurrentMember current;
    private final CurrentUser user;
    private final Courses courses;
    private final Library library;
    private final ExerciseVersions versions;

    Catalogue(CurrentMember current, CurrentUser user, Courses courses, Library library, ExerciseVersions versions) {
        this.current = current;
        this.user = user;
        this.courses = courses;
        this.library = library;
        this.versions = versions;
    }

    public List<ProblemSet> sets() {
        List<ProblemSet> sets = new ArrayList<>(sets(current.course(), ""));
        otherCourses().forEach(course -> sets.addAll(sets(course, (course.title + " " + course.term).strip())));
        for (Library.ProblemSet set : library.sets()) {
            sets.add(new ProblemSet(
                    set.slug(),
                    set.title(),
                    set.practice() ? "Open for practice" : "On this site",
                    true,
                    set.entries().stream()
                            .map(entry -> new Entry(
                                    entry.id(),
                                    entry.family().title(),
                                    Optional.of(entry.family()),
                                    Optional.empty(),
                                    false))
                            .toList()));
        }
        return sets;
    }

    /**
     * Each word of {@code text} must occur. A set's title counts as a topic of its exercises. Empty criteria match all.
     */
    public List<ProblemSet> search(String text, String topic, String form, String difficulty) {
        return sets().stream()
                .map(set -> new ProblemSet(
                        set.slug(),
                        set.title(),
                        set.origin(),
                        set.ofTheSite(),
                        set.entries().stream()
                                .filter(entry -> topic.isEmpty()
                                        || set.title().equals(topic)
                                        || entry.topics().contains(topic))
                                .filter(entry -> difficulty.isEmpty()
                                        || entry.difficulty().equals(difficulty))
                                .filter(entry -> form.isEmpty()
                                        || entry.family().stream()
                                                .flatMap(family -> family.first().rules().forms().stream())
                                                .anyMatch(
                                                        allowed -> allowed.id().equals(form)))
                                .filter(entry -> mentions(
                                        set.title() + " " + entry.title() + " " + entry.topics() + " "
                                                + entry.family()
                                                        .map(family ->
                                                                family.first().prompt())
                                                        .orElse(""),
                                        text))
                                .toList()))
                .filter(set -> !set.entries().isEmpty())
                .toList();
    }

    private static boolean mentions(String whole, String words) {
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(whole.toLowerCase(Locale.ROOT)::contains);
    }

    public static String keyOf(long fileId) {
        return FILE + fileId;
    }

    public static String previewPath(String key) {
        return "/library-preview/" + (key.startsWith(FILE) ? key.substring(FILE.length()) : key);
    }

    /** The published version. Refuses a draft, and a file of a course that the user does not teach. */
    public Family family(String key) {
        return key.startsWith(FILE)
                ? versions.family(versionOf(key))
                : library.find(key).orElseThrow(Refusal::notFound).family();
    }

    public ExerciseText text(String key) {
        return key.startsWith(FILE)
                ? ExerciseVersion.<ExerciseVersion>findById(versionOf(key)).text()
                : library.find(key).orElseThrow(Refusal::notFound).text();
    }

    /** The id of the entry's published version, which is stored first if it is the site's. Needs a transaction. */
    public long versionOf(String key) {
        if (!key.startsWith(FILE)) {
            return versions.store(text(key)).id;
        }
        return file(key)
                .filter(file -> file.courseId == current.course().id
                        || otherCourses().stream().anyMatch(course -> course.id == file.courseId))
                .map(file -> file.versionId)
                .orElseThrow(Refusal::notFound);
    }

    /** The entry's file, if it is in this course's library. */
    public Optional<LibraryFile> own(String key) {
        return file(key).filter(file -> file.courseId == current.course().id);
    }

    private static Optional<LibraryFile> file(String key) {
        return key.matches(FILE + "\\d{1,18}")
                ? LibraryFile.findByIdOptional(Long.parseLong(key.substring(FILE.length())))
                : Optional.empty();
    }

    private List<Course> otherCourses() {
        return courses.of(user.account()).stream()
                .filter(listing -> listing.member().instructs() && listing.course().id != current.course().id)
                .map(Courses.Listing::course)
                .toList();
    }

    private List<ProblemSet> sets(Course course, String origin) {
        List<LibraryFile> files = LibraryFile.of(course.id);
        SetFolder folder = LibraryFile.folder(files);
        Map<String, LibraryFile> byPath = files.stream().collect(Collectors.toMap(file -> file.path, file -> file));
        return folder.sets().stream()
                .map(set -> new ProblemSet(
                        set,
                        folder.title(set),
                        origin,
                        false,
                        folder.exercises(set).stream()
                                .map(path -> requireNonNull(byPath.get(path)))
                                .filter(file -> origin.isEmpty() || file.versionId != null)
                                .map(file -> entry(file, folder, origin.isEmpty()))
                                .toList()))
                .filter(set -> !set.entries().isEmpty())
                .toList();
    }

    private Entry entry(LibraryFile file, SetFolder folder, boolean own) {
        Optional<Family> family = Optional.ofNullable(file.versionId).map(versions::family);
        String title = family.map(Family::title)
                .or(() -> YamlText.values(file.content)
                        .map(values -> values.path("title").asText())
                        .filter(text -> !text.isBlank()))
                .orElse(file.path);
        boolean changed = own
                && family.isPresent()
                && !ExerciseVersion.<ExerciseVersion>findById(file.versionId)
                        .text()
                        .equals(folder.text(file.path));
        return new Entry(keyOf(file.id), title, family, Optional.of(file).filter(found -> own), changed);
    }
}
