package dev.nerode.server.marks;

import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.web.Refusal;
import java.time.ZoneId;
import java.util.Optional;

/**
 * All that decides whether an answer is taken, and what it is worth. One statement reads it, since round trips to the
 * database cost more than grading does.
 *
 * @param earlier the submission that an earlier copy of this very request stored
 */
record SubmissionContext(
        Item item, Terms terms, CourseTime time, Mark mark, Optional<MistakeNote> note, Optional<Submission> earlier) {
    private static final String QUERY = """
            select i, a, e, k, n, s.id, c.timeZone, t, d, x from Item i
            join Assignment a on a.id = i.assignmentId
            join Course c on c.id = a.courseId
            %s
            left join Sitting t on t.assignmentId = a.id and t.memberId = :member
            left join Mark k on k.memberId = :member and k.itemId = i.id
            left join MistakeNote n on n.itemId = i.id and n.mistake = :mistake
            left join Submission s on s.memberId = :member and s.itemId = i.id and s.onceKey = :onceKey
            where i.id = :item""".formatted(Allowances.joinedFor(":member"));

    /** Needs the member's lock. */
    static SubmissionContext of(long memberId, long itemId, String onceKey, String mistake) {
        Object[] row = Item.getEntityManager()
                .createQuery(QUERY, Object[].class)
                .setParameter("member", memberId)
                .setParameter("item", itemId)
                .setParameter("onceKey", onceKey)
                .setParameter("mistake", mistake)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
        CourseTime time = new CourseTime(ZoneId.of((String) row[6]));
        return new SubmissionContext(
                (Item) row[0],
                Terms.of(
                                (Assignment) row[1],
                                new Allowances((SectionDates) row[8], (Accommodation) row[9], (Extension) row[2]),
                                time)
                        .with(Optional.ofNullable((Sitting) row[7])),
                time,
                row[3] == null ? Mark.blank(memberId, itemId) : (Mark) row[3],
                Optional.ofNullable((MistakeNote) row[4]),
                Optional.ofNullable(row[5]).map(id -> Submission.<Submission>findById(id)));
    }
}
