package dev.nerode.server.lti.roster;

import dev.nerode.format.lms.Person;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import java.util.List;
import java.util.Optional;

/** Finds the unclaimed place on a course's roster that someone from the LMS may take. */
final class RosterPlaces {
    private RosterPlaces() {}

    /**
     * The only free place with their address or student number. A student never gets a place on the staff,
     * and nobody gets one with another student number. Where it is unclear, an instructor merges the two later.
     */
    static Optional<Member> of(long courseId, Person person, CourseRole role) {
        if (role == CourseRole.TESTER || person.fault().isPresent()) {
            return Optional.empty();
        }
        List<Member> places = Member.list(
                "courseId = ?1 and accountId is null and not removed"
                        + " and ((?2 <> '' and (email = ?2 or username = ?2)) or (studentNumber <> '' and studentNumber = ?3))",
                courseId,
                person.email(),
                person.studentNumber());
        return places.stream()
                .filter(place -> places.size() == 1 && (role.isStaff() || !place.courseRole.isStaff()))
                .filter(place -> !Doubles.numbersDiffer(person, place.person()))
                .findFirst();
    }
}
