package dev.nerode.server.submission;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.AssignmentVisibility;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is due in all of the user's current courses, for the first pages. One query reads it, whatever their number.
 * Only an assignment that is still open to this user after the class's close needs more, to learn whether its results
 * are out.
 */
@Named
@RequestScoped
public class DueNext {
    private static final int SHOWN = 4;

    /** It drops what has closed for the class, and leaves it to {@link Terms} when other dates end. */
    private static final String QUERY = """
            select c, m, a, d, x, e, t,
                (select count(*) from Item i where i.assignmentId = a.id),
                (select count(*) from Item i join Mark k on k.itemId = i.id and k.memberId = m.id
                    where i.assignmentId = a.id and k.solved),
                (select count(*) from Item i where i.assignmentId = a.id and exists
                    (select 1 from Submission s where s.memberId = m.id and s.itemId = i.id and s.verdict <> 'unreadable'))
            from Member m
                join Course c on c.id = m.courseId
                join Assignment a on a.courseId = c.id
                %s
                left join Sitting t on t.assignmentId = a.id and t.memberId = m.id
            where m.accountId = ?1 and not m.removed and not c.archived and not a.draft
                and (coalesce(a.lateUntil, a.dueAt) >= ?2 or d.id is not null or x.id is not null or e.id is not null)
            order by a.id""".formatted(Allowances.joinedFor("m.id"));

    private record Row(
            Course course,
            Member member,
            Assignment assignment,
            @Nullable SectionDates sectionDates,
            @Nullable Accommodation accommodation,
            @Nullable Extension extension,
            @Nullable Sitting sitting,
            Long exercises,
            Long solved,
            Long answered) {}

    private final CurrentUser user;
    private @Nullable List<DueAssignment> all;

    DueNext(CurrentUser user) {
        this.user = user;
    }

    public List<DueAssignment> first() {
        return all().stream().limit(SHOWN).toList();
    }

    public List<DueAssignment> rest() {
        return all().stream().skip(SHOWN).toList();
    }

    /** A running clock comes first, and what is solved last. Otherwise the nearest deadline does. */
    private List<DueAssignment> all() {
        if (all == null) {
            all = rows().stream()
                    .filter(row -> row.exercises() > 0)
                    .flatMap(row -> due(row).stream())
                    .sorted(Comparator.comparing(DueAssignment::done)
                            .thenComparing(due -> !due.terms().isRunning())
                            .thenComparing(DueAssignment::deadline))
                    .toList();
        }
        return all;
    }

    private List<Row> rows() {
        return user.signedIn()
                ? Assignment.getEntityManager()
                        .createQuery(QUERY, Row.class)
                        .setParameter(1, user.account().id)
                        .setParameter(2, Instant.now())
                        .getResultList()
                : List.of();
    }

    private Optional<DueAssignment> due(Row row) {
        Assignment assignment = row.assignment();
        Terms terms = Terms.of(
                        assignment,
                        new Allowances(row.sectionDates(), row.accommodation(), row.extension()),
                        row.course().time())
                .with(Optional.ofNullable(row.sitting()));
        if (terms.isOver()) {
            return Optional.empty();
        }
        CurrentMember member = CurrentMember.of(row.course(), row.member(), user.account());
        AssignmentVisibility visible = AssignmentVisibility.of(member, assignment, terms);
        boolean working = !member.staff() && visible.exercises();
        String progress;
        if (working) {
            progress = visible.results()
                    ? row.solved() + " of " + row.exercises() + " solved"
                    : row.answered() + " of " + row.exercises() + " answered";
        } else if (member.staff()) {
            progress = Sentences.counted(row.exercises(), "exercise");
        } else {
            progress = terms.hasOpened() ? "Not started" : "Not open yet";
        }
        return Optional.of(new DueAssignment(
                row.course(),
                assignment,
                terms,
                member.staff() || terms.hasOpened(),
                progress,
                working && visible.results() && row.solved().equals(row.exercises())));
    }
}
