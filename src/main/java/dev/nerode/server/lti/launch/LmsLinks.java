package dev.nerode.server.lti.launch;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Courses;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.grades.LmsLink;
import dev.nerode.server.lti.grades.ScoreOutbox;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.LmsPeople;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Ties an LMS's courses and links to those here. */
@ApplicationScoped
public class LmsLinks {
    /** The custom parameter by which a link names its assignment. */
    static final String PARAMETER = "nerode_assignment";

    private final Courses courses;
    private final ScoreOutbox outbox;
    private final Ledger ledger;

    LmsLinks(Courses courses, ScoreOutbox outbox, Ledger ledger) {
        this.courses = courses;
        this.outbox = outbox;
        this.ledger = ledger;
    }

    @Transactional
    Account account(Launch launch) {
        return LmsPeople.account(launch.platformId(), launch.subject(), launch.claims());
    }

    /** To a course that they teach, to the one whose code they have, or else to a new one. */
    @Transactional
    void connect(Launch launch, Account instructor, String choice, String code, String zone) {
        RowLock.PLATFORM.take(Platform.class, launch.platformId());
        if (launch.linkedCourse().isPresent()) {
            return;
        }
        LmsCourse course = new LmsCourse();
        course.courseId = switch (choice) {
            case "new" -> courses.create(instructor, launch.courseTitle(), "", zone).id;
            case "code" ->
                Long.parseLong(
                        OneTimeToken.use(OneTimeToken.Purpose.COURSE_CODE, code)
                                .orElseThrow(
                                        () -> Refusal.invalid(
                                                "That code has been used, has expired or was mistyped. Make a new one on the course's LMS page in Nerode.")));
            default ->
                taught(instructor).stream()
                        .filter(own -> String.valueOf(own.id).equals(choice))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("Choose a course."))
                        .id;
        };
        course.platformId = launch.platformId();
        course.deployment = launch.deployment();
        course.context = launch.context();
        launch.update(course);
        course.persist();
        if (choice.equals("new")) {
            Course created = Course.withId(course.courseId);
            created.joinCode = null;
            Member.of(created.id, instructor.id).orElseThrow().username = "";
        }
        LogEntry.write(
                course.courseId,
                instructor,
                "Linked the course to " + course.title + " in " + Platform.withId(course.platformId).name + ".");
    }

    List<Course> taught(Account instructor) {
        return courses.of(instructor).stream()
                .filter(listing -> listing.member().courseRole == CourseRole.INSTRUCTOR && !listing.course().archived)
                .map(Courses.Listing::course)
                .toList();
    }

    /** Makes them a member with the role that the launch gives. Empty if the LMS course is not linked yet. */
    @Transactional
    Optional<LmsCourse> enter(Launch launch, Account account) {
        return launch.linkedCourse().map(course -> {
            Course.locked(course.courseId);
            launch.update(course);
            if (LmsPeople.member(course, account, launch.role(), launch.claims(), true).removed) {
                throw new Refusal(
                        403, "You were removed from this course", "Ask its instructor to restore you in Nerode.");
            }
            return course;
        });
    }

    /**
     * The assignment that the launch's link opens: the one that an instructor has just {@code chosen}, or else the one
     * that it names or had.
     */
    Optional<Assignment> open(Launch launch, LmsCourse course, OptionalLong chosen) {
        Optional<Destination> seen = QuarkusTransaction.requiringNew().call(() -> destination(launch, course, chosen));
        if (seen.filter(Destination::isNew).isEmpty()) {
            return seen.map(Destination::assignment);
        }
        // A mark that changes at this moment must reach the new link, either by the backfill or by its own change.
        return ledger.whileLocked(
                course.courseId,
                () -> destination(launch, course, chosen).map(found -> {
                    if (found.isNew()) {
                        LmsLink link = found.link();
                        link.lmsCourseId = course.id;
                        link.resourceLink = launch.resourceLink();
                        link.assignmentId = found.assignment().id;
                        link.columnUrl = found.column();
                        link.persist();
                        outbox.backfill(link);
                    }
                    return found.assignment();
                }));
    }

    /** Where a launch leads, beside the link as it is stored. */
    private record Destination(LmsLink link, Assignment assignment, String column) {
        boolean isNew() {
            return link.assignmentId != assignment.id || !link.columnUrl.equals(column);
        }
    }

    private static Optional<Destination> destination(Launch launch, LmsCourse course, OptionalLong chosen) {
        Optional<LmsLink> known = LmsLink.find(
                        "lmsCourseId = ?1 and resourceLink = ?2", course.id, launch.resourceLink())
                .firstResultOptional();
        String named = launch.lti("custom").path(PARAMETER).asText();
        Optional<Assignment> original =
                named.matches("\\d{1,18}") ? Assignment.findByIdOptional(Long.parseLong(named)) : Optional.empty();
        Optional<Assignment> assignment = chosen.isPresent()
                ? Optional.of(Assignment.in(course.courseId, chosen.getAsLong()))
                : original.filter(found -> found.courseId == course.courseId)
                        .or(() -> known.map(link -> Assignment.<Assignment>findById(link.assignmentId)))
                        .or(() -> original.flatMap(found -> namesake(found, course)));
        LmsLink link = known.orElseGet(LmsLink::new);
        String column = LmsCourse.fresh(Claims.text(launch.grades().path("lineitem")), link.columnUrl);
        return assignment.map(found -> new Destination(link, found, column));
    }

    /** A course that was copied in the LMS keeps the old ids, and one that was copied here keeps the titles. */
    private static Optional<Assignment> namesake(Assignment original, LmsCourse course) {
        List<Assignment> same = Assignment.list("courseId = ?1 and title = ?2", course.courseId, original.title);
        return same.size() == 1 ? Optional.of(same.get(0)) : Optional.empty();
    }
}
