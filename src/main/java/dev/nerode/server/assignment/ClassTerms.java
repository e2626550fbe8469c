package dev.nerode.server.assignment;

import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.Member;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The terms of everyone in a class on one assignment, read in two queries whatever its size. */
public record ClassTerms(
        Assignment assignment, Map<Long, Allowances> allowances, Map<Long, Sitting> sittings, CourseTime time) {
    private static final String SET_APART =
            "select m.id, d, x, e from Assignment a join Member m on m.courseId = a.courseId"
                    + Allowances.joinedFor("m.id")
                    + "where a.id = ?1 and (d.id is not null or x.id is not null or e.id is not null)";

    private record Row(
            Long memberId,
            @Nullable SectionDates dates,
            @Nullable Accommodation accommodation,
            @Nullable Extension extension) {}

    public static ClassTerms of(Assignment assignment) {
        return of(assignment, "");
    }

    /** Right only for the present students. */
    static ClassTerms ofStudents(Assignment assignment) {
        return of(assignment, " and m.courseRole = STUDENT and not m.removed");
    }

    private static ClassTerms of(Assignment assignment, String condition) {
        List<Sitting> sittings = assignment.needsStart() ? Sitting.list("assignmentId", assignment.id) : List.of();
        return new ClassTerms(
                assignment,
                Assignment.getEntityManager()
                        .createQuery(SET_APART + condition, Row.class)
                        .setParameter(1, assignment.id)
                        .getResultList()
                        .stream()
                        .collect(Collectors.toMap(
                                Row::memberId,
                                row -> new Allowances(row.dates(), row.accommodation(), row.extension()))),
                sittings.stream().collect(Collectors.toMap(sitting -> sitting.memberId, sitting -> sitting)),
                Course.withId(assignment.courseId).time());
    }

    public Terms forMember(long memberId) {
        return Terms.of(assignment, allowances.getOrDefault(memberId, Allowances.NONE), time)
                .with(Optional.ofNullable(sittings.get(memberId)));
    }

    /** The students whose time is not over, by name. */
    public List<Member> stillAnswering() {
        return Member.students(assignment.courseId).stream()
                .filter(student -> !forMember(student.id).isOver())
                .toList();
    }
}
