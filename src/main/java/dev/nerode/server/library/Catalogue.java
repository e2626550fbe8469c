package dev.nerode.server.library;

import static java.util.Objects.requireNonNull;

import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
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

/** The exercises that an instructor can choose from in a course: its own, those of their other courses, and the site's. */
@RequestScoped
public class Catalogue {
    /**
     * An exercise on a shelf.
     *
     * @param key {@code file:ID} or the id of one of the site's
     * @param family empty for a draft
     */
    public record Card(String key, String title, Optional<Family> family, Optional<LibraryFile> own, boolean changed) {
        public List<String> topics() {
            return family.map(known -> known.first().topics()).orElse(List.of());
        }

        public String forms() {
            return family.map(known -> known.first().task().summary()).orElse("");
        }
    }

    /** {@code origin} is empty for this course's. */
    public record Shelf(String slug, String title, String origin, boolean ofTheSite, List<Card> cards) {}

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

    public List<Shelf> shelves() {
        List<Shelf> shelves = new ArrayList<>(shelves(current.course(), ""));
        otherCourses().forEach(course -> shelves.addAll(shelves(course, (course.title + " " + course.term).strip())));
        for (Library.ProblemSet set : library.sets()) {
            shelves.add(new Shelf(
                    set.slug(),
                    set.title(),
                    set.practice() ? "Open for practice" : "On this site",
                    true,
                    set.entries().stream()
                            .map(entry -> new Card(
                                    entry.id(),
                                    entry.family().title(),
                                    Optional.of(entry.family()),
                                    Optional.empty(),
                                    false))
                            .toList()));
        }
        return shelves;
    }

    /** Each word of {@code text} must occur. A set's title counts as a topic of its exercises. Empty criteria match all. */
    public List<Shelf> search(String text, String topic, String form) {
        return shelves().stream()
                .map(shelf -> new Shelf(
                        shelf.slug(),
                        shelf.title(),
                        shelf.origin(),
                        shelf.ofTheSite(),
                        shelf.cards().stream()
                                .filter(card -> topic.isEmpty()
                                        || shelf.title().equals(topic)
                                        || card.topics().contains(topic))
                                .filter(card -> form.isEmpty()
                                        || card.family().stream()
                                                .flatMap(family -> family.first().rules().forms().stream())
                                                .anyMatch(
                                                        allowed -> allowed.id().equals(form)))
                                .filter(card -> mentions(
                                        shelf.title() + " " + card.title() + " " + card.topics() + " "
                                                + card.family()
                                                        .map(family ->
                                                                family.first().prompt())
                                                        .orElse(""),
                                        text))
                                .toList()))
                .filter(shelf -> !shelf.cards().isEmpty())
                .toList();
    }

    private static boolean mentions(String whole, String words) {
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(whole.toLowerCase(Locale.ROOT)::contains);
    }

    public ExerciseText text(String key) {
        return key.startsWith(FILE)
                ? ExerciseVersion.<ExerciseVersion>findById(versionOf(key)).text()
                : library.find(key).orElseThrow(Refusal::notFound).text();
    }

    /** Needs a transaction. */
    public long versionOf(String key) {
        if (!key.startsWith(FILE)) {
            return versions.store(text(key)).id;
        }
        return LibraryFile.<LibraryFile>findByIdOptional(
                        key.matches(FILE + "\\d{1,18}") ? Long.parseLong(key.substring(FILE.length())) : 0)
                .filter(file -> file.courseId == current.course().id
                        || otherCourses().stream().anyMatch(course -> course.id == file.courseId))
                .map(file -> file.versionId)
                .orElseThrow(Refusal::notFound);
    }

    private List<Course> otherCourses() {
        return courses.of(user.account()).stream()
                .filter(listing -> listing.member().courseRole == CourseRole.INSTRUCTOR
                        && listing.course().id != current.course().id)
                .map(Courses.Listing::course)
                .toList();
    }

    private List<Shelf> shelves(Course course, String origin) {
        List<LibraryFile> files = LibraryFile.of(course.id);
        SetFolder folder = LibraryFile.folder(files);
        Map<String, LibraryFile> byPath = files.stream().collect(Collectors.toMap(file -> file.path, file -> file));
        return folder.sets().stream()
                .map(set -> new Shelf(
                        set,
                        folder.title(set),
                        origin,
                        false,
                        folder.exercises(set).stream()
                                .map(path -> requireNonNull(byPath.get(path)))
                                .filter(file -> origin.isEmpty() || file.versionId != null)
                                .map(file -> card(file, folder, origin.isEmpty()))
                                .toList()))
                .filter(shelf -> !shelf.cards().isEmpty())
                .toList();
    }

    private Card card(LibraryFile file, SetFolder folder, boolean own) {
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
        return new Card(FILE + file.id, title, family, Optional.of(file).filter(found -> own), changed);
    }
}
