package dev.nerode.server.course;

import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
public class Course extends PanacheEntityBase {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String title = "";
    public String term = "";
    public String timeZone = "UTC";
    /** Null while joining by code is switched off. */
    public @Nullable String joinCode;

    public boolean archived;

    /** Whether a roster was ever imported or fetched. A few students who were added one by one are no roster. */
    public boolean hasRoster;

    /** Whether a new student needs a place on the roster. Those who are in the course already stay. */
    public boolean rosterOnly;

    /** Whether a launch puts its student in the section that the LMS names. */
    public boolean sectionsFromLms;

    public static Course withId(long id) {
        return Course.<Course>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    /** Changes to who is in a course take this lock, so that nobody is added twice and an instructor always remains. */
    public static Course locked(long id) {
        return RowLock.COURSE.take(Course.class, id).orElseThrow(Refusal::notFound);
    }

    /** Finds the current course with that join code, however the code was spaced or capitalised. */
    static Optional<Course> withCode(String typed) {
        String code = typed.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return code.length() != 8
                ? Optional.empty()
                : find("joinCode = ?1 and not archived", hyphenated(code)).firstResultOptional();
    }

    void renewCode() {
        joinCode = hyphenated(Secrets.newCode(8));
    }

    private static String hyphenated(String code) {
        return code.substring(0, 4) + "-" + code.substring(4);
    }

    void describe(@Nullable String newTitle, @Nullable String newTerm, @Nullable String zone) {
        title = Fields.required("A title", newTitle, 200);
        term = Fields.optional("The term", newTerm, 100);
        timeZone = Fields.required("A time zone", zone, 64);
        if (!ZoneId.getAvailableZoneIds().contains(timeZone)) {
            throw Refusal.invalid(Text.quote(timeZone) + " is not a time zone. Name one such as `Europe/Paris`.");
        }
    }

    /** Whether the students who are not on the roster are pointed out to the instructor. */
    public boolean flagsStudents() {
        return hasRoster || rosterOnly;
    }

    public void requireNotArchived() {
        if (archived) {
            throw new Refusal(409, "This course is archived", "It can be read, but not changed.");
        }
    }

    public String titleWithTerm() {
        return term.isEmpty() ? title : title + ", " + term;
    }

    public CourseTime time() {
        return new CourseTime(ZoneId.of(timeZone));
    }

    public String path() {
        return "/courses/" + id;
    }
}
