package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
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

    /** The role that an instructor last gave this member. No launch from an LMS raises them above it. */
    @Enumerated(EnumType.STRING)
    public @Nullable CourseRole highestRole;

    /** Since when the LMS has launched this member of staff as a student. See {@link SwitchedRole}. */
    public @Nullable Instant studentSince;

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

    /** Whether an instructor or the LMS's roster named this person. One who only joined or launched is not on it. */
    public boolean onRoster;

    public boolean viewingAsStudent;

    /**
     * The member who has this one's work since a merge, and who is never merged themselves. A merged member stays
     * removed. Their row keeps their account from joining again, and remembers the keys that they had.
     */
    public @Nullable Long mergedInto;

    public static Optional<Member> of(long courseId, long accountId) {
        return find("courseId = ?1 and accountId = ?2", courseId, accountId).firstResultOptional();
    }

    /** Refuses a merged member, so that nobody can restore one or give them a mark. */
    public static Member in(long courseId, long id) {
        Member member = Member.find("courseId = ?1 and id = ?2", courseId, id)
                .<Member>firstResultOptional()
                .orElseThrow(Refusal::notFound);
        if (member.mergedInto != null) {
            throw new Refusal(
                    404,
                    "This member was merged",
                    "The work of " + member.name + " now belongs to "
                            + member.successor().label() + ".");
        }
        return member;
    }

    /** Those who were removed are included, and those who were merged are not. */
    public static List<Member> all(long courseId) {
        return list("courseId = ?1 and mergedInto is null order by " + Names.plainIn("name") + ", id", courseId);
    }

    static List<Member> merged(long courseId) {
        return list("courseId = ?1 and mergedInto is not null order by id", courseId);
    }

    public static List<Member> students(long courseId) {
        return StudentScope.ALL.students(courseId);
    }

    /** The member who has this one's work, which is this one unless they were merged. */
    public Member successor() {
        return mergedInto == null ? this : Member.findById(mergedInto);
    }

    /** A merged member's account may not enter the course by any way. */
    public void requireNotMerged() {
        if (mergedInto != null) {
            throw new Refusal(403, "Use your other account", whereTheWorkIs());
        }
    }

    /** Tells the account of a merged member where its work is. */
    public String whereTheWorkIs() {
        Account other = Account.withId(requireNonNull(successor().accountId));
        return "You were in " + Course.withId(courseId).title
                + " twice, so an instructor moved all your work to your other account. "
                + (other.fromLms()
                        ? "Open the course from the LMS, as " + other.name + "."
                        : "Sign in as " + other.login + ".");
    }

    /** Whether they are an instructor, and the LMS has not launched them as a student since. */
    public boolean instructs() {
        return courseRole == CourseRole.INSTRUCTOR && studentSince == null;
    }

    /** Whether this is a current student of a course with a roster, who is not on it. */
    public boolean isFlaggedIn(Course course) {
        return course.flagsStudents() && courseRole == CourseRole.STUDENT && !removed && !onRoster;
    }

    /** Whether this is a student's place on the roster that an account has taken. */
    public boolean isClaimedPlace() {
        return courseRole == CourseRole.STUDENT && onRoster && accountId != null;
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
        String key = person().key();
        return key.isEmpty() ? name : name + " (" + key + ")";
    }

    /** Writes an entry about this member to the course's log. It is shown with their section, and erased with them. */
    public void log(Account actor, String description) {
        LogEntry.write(courseId, actor, description).memberId = id;
    }

    /** A course needs an instructor, so this member cannot leave it or lose the role. */
    public boolean isTheOnlyInstructor() {
        return courseRole == CourseRole.INSTRUCTOR
                && !removed
                && count(
                                "courseId = ?1 and courseRole = INSTRUCTOR and not removed and accountId is not null and id <> ?2",
                                courseId,
                                id)
                        == 0;
    }
}
