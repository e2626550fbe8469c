package dev.nerode.server.lti.grades;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.store.Names;
import jakarta.persistence.TypedQuery;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How far a course's marks have got in the LMS. Removed members, staff and links that are not active count for nothing.
 *
 * @param outsiders the students who are in no linked LMS course
 * @param switched the staff whom the LMS last launched as students
 */
public record LmsReport(
        List<LinkedCourse> sections,
        List<Column> columns,
        List<Trouble> troubles,
        List<Member> outsiders,
        List<Member> switched) {
    private static final int LISTED = 200;
    private static final int NAMED = 10;
    private static final String DELIVERIES = " from Delivery d, LmsLink l, LmsCourse c, Assignment a, Member m"
            + " where l.id = d.linkId and c.id = l.lmsCourseId and a.id = l.assignmentId and m.id = d.memberId"
            + " and c.courseId = ?1 and " + ScoreOutbox.RECEIVING;

    /** A linked LMS course, with the links in it that have been opened. */
    public record LinkedCourse(LmsCourse course, List<Link> links) {
        /** The titles of the assignments whose marks go into several of this course's columns. */
        public String repeated() {
            return links.stream()
                    .filter(link -> !link.retired() && !link.link().columnUrl.isEmpty())
                    .collect(Collectors.groupingBy(link -> link.assignment().id))
                    .values()
                    .stream()
                    .filter(same -> same.stream()
                                    .map(link -> link.link().columnUrl)
                                    .distinct()
                                    .count()
                            > 1)
                    .map(same -> same.get(0).assignment().title)
                    .sorted()
                    .collect(Collectors.joining(", "));
        }
    }

    public record Link(LmsLink link, Assignment assignment) {
        public String title() {
            return link.title.isEmpty() ? assignment.title : link.title;
        }

        public boolean retired() {
            return link.state == LmsLink.State.RETIRED;
        }
    }

    /** An assignment's deliveries by status, over all of its links. */
    public record Column(Assignment assignment, List<Link> links, Map<Delivery.Status, Long> counts) {
        public boolean linked() {
            return links.stream().anyMatch(link -> !link.retired());
        }

        public long count(String status) {
            return counts.getOrDefault(Delivery.Status.valueOf(status), 0L);
        }
    }

    /** A delivery that is waiting or was refused, or that the LMS does not show. */
    public record Trouble(Delivery delivery, Member student, Assignment assignment, LmsCourse course) {}

    static LmsReport of(long courseId, StudentScope scope) {
        String deliveries = DELIVERIES + " and " + scope.covers("m.id");
        List<Link> links = select(
                        Link.class,
                        "select l, a from LmsLink l, LmsCourse c, Assignment a where c.id = l.lmsCourseId"
                                + " and a.id = l.assignmentId and c.courseId = ?1 and a.courseId = ?1 and not c.unlinked"
                                + " and l.state <> UNLINKED order by a.dueAt, l.id",
                        courseId)
                .getResultList();
        Map<Long, Map<Delivery.Status, Long>> counts = new HashMap<>();
        for (Object[] row : select(
                        Object[].class,
                        "select a.id, d.status, count(*)" + deliveries + " group by a.id, d.status",
                        courseId)
                .getResultList()) {
            counts.computeIfAbsent((Long) row[0], id -> new EnumMap<>(Delivery.Status.class))
                    .put((Delivery.Status) row[1], (Long) row[2]);
        }
        return new LmsReport(
                LmsCourse.linkedTo(courseId).stream()
                        .map(course -> new LinkedCourse(
                                course,
                                links.stream()
                                        .filter(found -> found.link().lmsCourseId == course.id)
                                        .toList()))
                        .toList(),
                Assignment.of(courseId).stream()
                        .map(assignment -> new Column(
                                assignment,
                                links.stream()
                                        .filter(found -> found.assignment().id == assignment.id)
                                        .toList(),
                                counts.getOrDefault(assignment.id, Map.of())))
                        .toList(),
                select(
                                Trouble.class,
                                "select d, m, a, c" + deliveries + " and d.status in (REFUSED, DIFFERENT, WAITING)"
                                        + " order by case when d.status = WAITING then 1 else 0 end, d.failures desc, d.id",
                                courseId)
                        .setMaxResults(LISTED)
                        .getResultList(),
                Member.list(
                        "from Member m where m.courseId = ?1 and m.courseRole = STUDENT and not m.removed"
                                + " and not exists (select 1 from LmsMember x, LmsCourse c"
                                + " where x.memberId = m.id and c.id = x.lmsCourseId and not c.unlinked) and "
                                + scope.covers("m.id") + " order by " + Names.plainIn("m.name"),
                        courseId),
                Member.list(
                        "courseId = ?1 and studentSince is not null and courseRole in (ASSISTANT, INSTRUCTOR) and not removed order by "
                                + Names.plainIn("name"),
                        courseId));
    }

    private static <T> TypedQuery<T> select(Class<T> type, String query, long courseId) {
        return Delivery.getEntityManager().createQuery(query, type).setParameter(1, courseId);
    }

    /** Only Moodle is known to keep a teacher's own grade over a score. */
    public boolean resendingOverwrites() {
        return sections.stream().anyMatch(section -> !section.course().isMoodle());
    }

    /** The titles of the assignments whose marks reach another section's gradebook, but not this one's. */
    public String missingFrom(LinkedCourse section) {
        return columns.stream()
                .filter(column -> column.linked()
                        && column.links().stream()
                                .noneMatch(link -> !link.retired() && link.link().lmsCourseId == section.course().id))
                .map(column -> column.assignment().title)
                .collect(Collectors.joining(", "));
    }

    public String outsidersInWords() {
        return Sentences.firstFew(outsiders.stream().map(member -> member.name).toList(), NAMED);
    }

    public long unconfirmed() {
        return columns.stream().mapToLong(column -> column.count("UNCONFIRMED")).sum();
    }
}
