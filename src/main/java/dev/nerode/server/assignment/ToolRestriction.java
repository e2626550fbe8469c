package dev.nerode.server.assignment;

import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An assignment that guards or closes the site's tools. It is worked out from the assignment's dates at each request,
 * so it begins and ends on every node at once, with no job.
 */
public record ToolRestriction(Assignment assignment, Course course) {
    /**
     * Nobody's time ends later than the latest due time, with the late window and the most that anyone has been added.
     * The two hours of slack cover a change of the clocks, and {@link Assignment#lastEnd} then decides.
     */
    private static final String MAY_NOT_BE_OVER = """
            select a, c from Assignment a join Course c on c.id = a.courseId
            where a.tools in :tools and not a.draft and not c.archived
                and (coalesce(a.lateUntil, a.dueAt) >= :now or timestampadd(
                    minute,
                    120 + timestampdiff(minute, a.dueAt, coalesce(a.lateUntil, a.dueAt))
                        + (select coalesce(max(e.extraMinutes), 0) from Extension e where e.assignmentId = a.id)
                        + (select coalesce(max(x.extraDays), 0) * 1440
                                + cast(coalesce(max(x.timeFactor), 1) * 100 - 100 as Integer)
                                    * coalesce(a.durationMinutes, 2880) / 100
                            from Accommodation x join Member m on m.id = x.memberId where m.courseId = c.id),
                    greatest(
                        a.dueAt,
                        coalesce((select max(e.dueAt) from Extension e where e.assignmentId = a.id), a.dueAt),
                        coalesce((select max(d.dueAt) from SectionDates d where d.assignmentId = a.id), a.dueAt))) >= :now)
            order by a.opensAt, a.id""";

    /** Those in force or coming. While there is none, this is one query. */
    static List<ToolRestriction> notOver() {
        return notOver(List.of(Tools.GUARDED, Tools.CLOSED));
    }

    /** Even an assignment with open tools restricts one thing: the solutions that practice shows. */
    static List<ToolRestriction> notOver(List<Tools> tools) {
        Instant now = Instant.now();
        return Assignment.getEntityManager()
                .createQuery(MAY_NOT_BE_OVER, Object[].class)
                .setParameter("now", now)
                .setParameter("tools", tools)
                .getResultList()
                .stream()
                .map(row -> new ToolRestriction((Assignment) row[0], (Course) row[1]))
                .filter(found ->
                        !found.classClose().isBefore(now) || !found.end().isBefore(now))
                .toList();
    }

    private Instant classClose() {
        return assignment.classTerms().closesAt();
    }

    /** When the guard ends. A closure acts as a guard until then too. */
    public Instant end() {
        return assignment.lastEnd();
    }

    /**
     * When the closure ends, as far as is known now; empty if there is none, or none at present. A later sitting, such
     * as a resit next week, closes the tools only while that student's clock runs. Between two sections' sittings
     * they are only guarded.
     */
    public Optional<Instant> closureEnd() {
        if (assignment.tools != Tools.CLOSED) {
            return Optional.empty();
        }
        Instant begunBy = Collections.max(List.of(Instant.now(), assignment.firstOpening()));
        List<Instant> ends =
                new ArrayList<>(List.of(assignment.opensAt.isAfter(begunBy) ? Instant.EPOCH : classClose()));
        for (Terms terms : Stream.concat(assignment.groupTerms().stream(), assignment.individualTerms().stream())
                .toList()) {
            if (!terms.opensAt().isAfter(begunBy)
                    && !terms.endsAt().isAfter(terms.opensAt().plus(Tools.LONGEST_CLOSURE))) {
                ends.add(terms.endsAt());
            }
            terms.startedAt()
                    .ifPresent(start ->
                            ends.add(Collections.min(List.of(terms.endsAt(), start.plus(Tools.LONGEST_CLOSURE)))));
        }
        return Optional.of(Collections.max(ends)).filter(end -> !end.isBefore(Instant.now()));
    }

    /** What it does and when, for the administrator. */
    public String effect() {
        String from = assignment.hasOpened() ? "" : " from " + course.time().show(assignment.firstOpening());
        Instant end = end();
        String until = " until " + course.time().show(end);
        return closureEnd()
                .map(closed -> "Closed" + from + " until " + course.time().show(closed)
                        + (closed.isBefore(end) ? ", then guarded" + until : ""))
                .orElse("Guarded" + from + until);
    }

    public Optional<Account> chosenBy() {
        return Optional.ofNullable(assignment.toolsChosenBy).map(Account::withId);
    }
}
