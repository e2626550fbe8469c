package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A person in a course, with the names by which an LMS knows them. A member who has no account yet is a free place on
 * the roster, which an account can take.
 */
@Entity
public class Member extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long courseId;
    public @Nullable Long accountId;

    @Enumerated(EnumType.STRING)
    public CourseRole courseRole = CourseRole.STUDENT;

    public String name = "";
    public String email = "";
    public String username = "";
    public String studentNumber = "";
    public String canvasId = "";
    public String keycloakId = "";
    /** The digest of the token in the invitation link for this free place. */
    public @Nullable String invitation;
    /** A removed member has no rights, but keeps their work. */
    public boolean removed;

    public boolean viewingAsStudent;

    public static Optional<Member> of(long courseId, long accountId) {
        return find("courseId = ?1 and accountId = ?2", courseId, accountId).firstResultOptional();
    }

    public static Member in(long courseId, long id) {
        return Member.find("courseId = ?1 and id = ?2", courseId, id)
                .<Member>firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    public static List<Member> all(long courseId) {
        return list("courseId = ?1 order by lower(name), id", courseId);
    }

    public static List<Member> students(long courseId) {
        return list(
                "courseId = ?1 and courseRole = ?2 and not removed order by lower(name), id",
                courseId,
                CourseRole.STUDENT);
    }

    /** The next students by name. Unlike an offset, this skips nobody when the roster changes meanwhile. */
    public static List<Member> studentsAfter(long courseId, String name, long id, int most) {
        return Member.find(
                        "courseId = ?1 and courseRole = ?2 and not removed"
                                + " and (lower(name) > lower(?3) or (lower(name) = lower(?3) and id > ?4)) order by lower(name), id",
                        courseId,
                        CourseRole.STUDENT,
                        name,
                        id)
                .range(0, most - 1)
                .list();
    }

    public Person person() {
        return new Person(name, email, username, studentNumber, canvasId);
    }

    void identify(Person person) {
        name = person.name();
        email = person.email();
        username = person.username();
        studentNumber = person.studentNumber();
        canvasId = person.canvasId();
    }

    /** Name and key, for the log and wherever two people may share a name. */
    public String label() {
        return name + " (" + person().key() + ")";
    }
}
