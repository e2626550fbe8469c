package dev.nerode.server.lti.launch;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Courses;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.grades.ScoreOutbox;
import dev.nerode.server.lti.grades.Unlinking;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.LmsPeople;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ties an LMS's courses to those here, and lets their people in. */
@ApplicationScoped
public class LmsCourses {
    private static final String COPY = "copy-";

    /**
     * Which course a teacher says that their LMS course is. A link code decides, whatever else was chosen.
     *
     * @param course {@code new}, {@code code}, the id of a course that they teach, or that id after {@code copy-};
     *     absent once one is linked
     * @param firstDay when the first assignment of a copy is to open
     */
    record Choice(
            @FormField(tidy = true) Optional<String> course,
            @FormField(tidy = true) String code,
            @FormField(tidy = true) String zone,
            @FormField(tidy = true) String firstDay) {}

    /**
     * The courses that a teacher may link or copy.
     *
     * @param original the newest of their courses with the assignment that the launch's link names, or a copy of it
     * @param linkedBefore the course from which the LMS course was unlinked; then its links say nothing about a copy
     * @param namesAnAssignment whether the launch's link was made for some course here
     */
    public record Options(
            List<Course> taught, Optional<Course> original, Optional<Long> linkedBefore, boolean namesAnAssignment) {
        public List<Course> current() {
            return taught.stream().filter(course -> !course.archived).toList();
        }

        /** A deep link names no assignment, so then any course may be the one that the LMS course was copied from. */
        public List<Course> copyable() {
            return original.map(List::of).orElse(taught);
        }

        /** Empty if no choice is safe to make for them. */
        public String suggested() {
            return linkedBefore.isPresent()
                    ? ""
                    : original.map(course -> COPY + course.id).orElse("new");
        }

        public boolean wasLinked(Course course) {
            return linkedBefore.equals(Optional.of(course.id));
        }

        /** Courses made from one LMS course share its name, and differ in these two counts. */
        public long markedStudents(Course course) {
            return Member.count(
                    "from Member m where m.courseId = ?1 and m.courseRole = STUDENT and not m.removed and exists"
                            + " (select 1 from Mark k where k.memberId = m.id and " + Mark.HAS_POINTS + ")",
                    course.id);
        }

        public int assignments(Course course) {
            return Assignment.of(course.id).size();
        }

        public LocalDate today() {
            return LocalDate.now(copyable().get(0).time().zone());
        }
    }

    /** A launch's course, and its person's membership. */
    record Entry(LmsCourse course, Member member) {
        boolean isInstructor() {
            return member.courseRole == CourseRole.INSTRUCTOR;
        }
    }

    private final Courses courses;
    private final ScoreOutbox outbox;
    private final Unlinking unlinking;

    LmsCourses(Courses courses, ScoreOutbox outbox, Unlinking unlinking) {
        this.unlinking = unlinking;
        this.courses = courses;
        this.outbox = outbox;
    }

    @Transactional
    Account account(Launch launch) {
        return LmsPeople.account(launch.platformId(), launch.subject(), launch.claims());
    }

    Options options(Launch launch, Account instructor) {
        List<Course> taught = courses.of(instructor).stream()
                .filter(listing -> listing.member().instructs())
                .map(Courses.Listing::course)
                .toList();
        Optional<Long> linkedBefore = launch.knownCourse().map(course -> course.courseId);
        return new Options(
                taught,
                launch.namedAssignment().filter(id -> linkedBefore.isEmpty()).stream()
                        .flatMap(id ->
                                Assignment.relatives(
                                        id,
                                        taught.stream().map(course -> course.id).toList())
                                        .stream())
                        .map(assignment -> assignment.courseId)
                        .max(Comparator.naturalOrder())
                        .map(Course::withId),
                linkedBefore,
                launch.namedAssignment().isPresent());
    }

    /** An LMS's teacher may, unless an instructor lowered their role in the course that was linked before. */
    boolean mayConnect(Launch launch, Account account) {
        return launch.knownCourse()
                .flatMap(course -> Member.of(course.courseId, account.id))
                .filter(member -> member.highestRole != null && member.highestRole != CourseRole.INSTRUCTOR)
                .isEmpty();
    }

    /** Does nothing if the LMS course is linked already. */
    @Transactional
    void connect(Launch launch, Account instructor, Choice choice) {
        RowLock.PLATFORM.take(Platform.class, launch.platformId());
        if (launch.linkedCourse().isPresent()) {
            return;
        }
        if (!mayConnect(launch, instructor)) {
            throw new Refusal(403, "Not allowed", "Only the course's instructors in Nerode may link it.");
        }
        long courseId = chosen(launch, instructor, choice);
        LmsCourse course = launch.knownCourse().orElseGet(LmsCourse::new);
        if (course.unlinked) {
            unlinking.relink(course, courseId);
        }
        course.courseId = courseId;
        course.platformId = launch.platformId();
        course.deployment = launch.deployment();
        course.context = launch.context();
        launch.update(course);
        course.persist();
        LogEntry.write(
                course.courseId,
                instructor,
                "Linked the course to " + course.title + " in " + Platform.withId(course.platformId).name + ".");
    }

    private long chosen(Launch launch, Account instructor, Choice choice) {
        String which = choice.course().orElse("");
        if (which.equals("code") || !choice.code().isEmpty()) {
            return Long.parseLong(
                    OneTimeToken.use(OneTimeToken.Purpose.COURSE_CODE, choice.code())
                            .orElseThrow(
                                    () -> Refusal.invalid(
                                            "That code has been used, has expired or was mistyped. Make a new one on the course's LMS page in Nerode.")));
        }
        Options options = options(launch, instructor);
        if (which.startsWith(COPY)) {
            Course original = among(options.taught(), which.substring(COPY.length()));
            return keptForTheLms(
                    courses.copy(instructor, original, launch.courseTitle(), "", choice.firstDay(), false), instructor);
        }
        return which.equals("new")
                ? keptForTheLms(courses.create(instructor, launch.courseTitle(), "", choice.zone()), instructor)
                : among(options.current(), which).id;
    }

    private static Course among(List<Course> offered, String id) {
        return offered.stream()
                .filter(course -> String.valueOf(course.id).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("Choose a course."));
    }

    /** Its students come through the LMS, so it needs no join code. An LMS account's login is no one's username. */
    private static long keptForTheLms(Course created, Account instructor) {
        created.joinCode = null;
        Member.of(created.id, instructor.id).orElseThrow().username = "";
        return created.id;
    }

    /** Makes them a member, by the role that the launch gives. Empty if the LMS course is not linked yet. */
    @Transactional
    Optional<Entry> enter(Launch launch, Account account) {
        return launch.linkedCourse().map(course -> {
            Course.locked(course.courseId);
            launch.update(course.stillLinked());
            Member member = LmsPeople.launched(course, account, launch.role(), launch.claims());
            member.requireNotMerged();
            if (member.removed) {
                throw new Refusal(
                        403, "You were removed from this course", "Ask its instructor to restore you in Nerode.");
            }
            outbox.followLaunch(course, launch.resourceLink(), member.id);
            return new Entry(course, member);
        });
    }
}
