package dev.nerode.server.lti.launch;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.grades.LmsLink;
import dev.nerode.server.lti.grades.ScoreOutbox;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.marks.Ledger;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** Ties the links in an LMS course to assignments here. */
@ApplicationScoped
public class LmsLinks {
    private final ScoreOutbox outbox;
    private final Ledger ledger;

    LmsLinks(ScoreOutbox outbox, Ledger ledger) {
        this.outbox = outbox;
        this.ledger = ledger;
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
                () -> destination(launch, course.stillLinked(), chosen).map(found -> {
                    if (found.isNew()) {
                        store(launch, course, found);
                    }
                    return found.assignment();
                }));
    }

    private void store(Launch launch, LmsCourse course, Destination found) {
        LmsLink link = found.link();
        boolean anotherColumn = !link.columnUrl.equals(found.column());
        if (anotherColumn || link.assignmentId != found.assignment().id) {
            link.sentDueAt = null;
        }
        link.lmsCourseId = course.id;
        link.resourceLink = launch.resourceLink();
        link.title = Claims.line(launch.lti("resource_link").path("title"), 200);
        link.assignmentId = found.assignment().id;
        link.columnUrl = found.column();
        link.overruled = found.overruled();
        link.state = LmsLink.State.ACTIVE;
        link.persist();
        outbox.backfill(link, anotherColumn);
    }

    /** Where a launch leads, beside the link as it is stored. */
    private record Destination(LmsLink link, Assignment assignment, String column, String overruled) {
        boolean isNew() {
            return link.assignmentId != assignment.id
                    || !link.columnUrl.equals(column)
                    || !link.overruled.equals(overruled)
                    || link.state != LmsLink.State.ACTIVE;
        }
    }

    private static Optional<Destination> destination(Launch launch, LmsCourse course, OptionalLong chosen) {
        Optional<LmsLink> known = LmsLink.find(
                        "lmsCourseId = ?1 and resourceLink = ?2", course.id, launch.resourceLink())
                .firstResultOptional();
        LmsLink link = known.orElseGet(LmsLink::new);
        if (link.state == LmsLink.State.UNLINKED && chosen.isEmpty()) {
            return Optional.empty();
        }
        boolean overruled = chosen.isPresent() || link.overruled.equals(launch.selection());
        Function<Long, Optional<Assignment>> inThisCourse =
                id -> Assignment.<Assignment>findByIdOptional(id).filter(found -> found.courseId == course.courseId);
        Optional<Assignment> assignment = chosen.isPresent()
                ? Optional.of(Assignment.in(course.courseId, chosen.getAsLong()))
                : launch.namedAssignment()
                        .filter(id -> !overruled)
                        .flatMap(inThisCourse)
                        .or(() -> known.flatMap(stored -> inThisCourse.apply(stored.assignmentId)))
                        .or(() -> launch.namedAssignment().flatMap(id -> counterpart(id, course.courseId)));
        String column = LmsCourse.fresh(
                Claims.text(launch.grades().path("lineitem")),
                link.state == LmsLink.State.RETIRED ? "" : link.columnUrl);
        return assignment.map(found -> new Destination(link, found, column, overruled ? launch.selection() : ""));
    }

    /**
     * A link in a copied LMS course still names the assignment of an earlier term. Its counterpart is the course's only
     * copy of that one, or else its only assignment with that title.
     */
    private static Optional<Assignment> counterpart(long named, long courseId) {
        return only(Assignment.relatives(named, List.of(courseId)))
                .or(() -> Assignment.<Assignment>findByIdOptional(named)
                        .flatMap(original ->
                                only(Assignment.list("courseId = ?1 and title = ?2", courseId, original.title))));
    }

    private static Optional<Assignment> only(List<Assignment> found) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
