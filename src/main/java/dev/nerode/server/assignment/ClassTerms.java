package dev.nerode.server.assignment;

import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.Member;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The terms of everyone in a class on one assignment, read in a few queries whatever its size. */
public record ClassTerms(
        Assignment assignment, Map<Long, Extension> extensions, Map<Long, Sitting> sittings, CourseTime time) {
    public static ClassTerms of(Assignment assignment) {
        return new ClassTerms(
                assignment,
                Extension.<Extension>list("assignmentId", assignment.id).stream()
                        .collect(Collectors.toMap(extension -> extension.memberId, extension -> extension)),
                Sitting.<Sitting>list("assignmentId", assignment.id).stream()
                        .collect(Collectors.toMap(sitting -> sitting.memberId, sitting -> sitting)),
                Course.withId(assignment.courseId).time());
    }

    public Terms forMember(long memberId) {
        return Terms.of(assignment, Optional.ofNullable(extensions.get(memberId)), time)
                .with(Optional.ofNullable(sittings.get(memberId)));
    }

    /** The students whose time is not over, by name. */
    public List<Member> stillAnswering() {
        return Member.students(assignment.courseId).stream()
                .filter(student -> !forMember(student.id).isOver())
                .toList();
    }
}
