package dev.nerode.server.lti.roster;

import dev.nerode.format.lms.Person;
import dev.nerode.server.course.Member;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells whether someone from the LMS may be a student whom a course already has under another account or place. A
 * course that admits only its roster then makes no second member for them. It is used under the course's lock.
 */
final class Doubles {
    /** A platform has one account for each person, so only members from elsewhere can be doubles of its students. */
    private static final String FROM_ELSEWHERE = " and m.courseRole = STUDENT and not exists"
            + " (select 1 from Account a where a.id = m.accountId and a.platformId = ?2)";

    /** Which of the two keys that an LMS gives are known for a person. */
    private record Keys(boolean address, boolean number) {
        static Keys of(Person person) {
            return new Keys(
                    !person.email().isEmpty() || person.username().contains("@"),
                    !person.studentNumber().isEmpty());
        }

        boolean canBeComparedWith(Keys other) {
            return (address && other.address) || (number && other.number);
        }
    }

    private final LmsCourse course;
    private final List<Keys> kindsOfKeys;
    private final Map<String, List<Person>> byName;

    /** Reads the roster's students who do not come from this platform, once. */
    Doubles(LmsCourse course) {
        this.course = course;
        List<Person> others = Member.<Member>list(
                        "from Member m where m.courseId = ?1 and m.onRoster and not m.removed" + FROM_ELSEWHERE,
                        course.courseId,
                        course.platformId)
                .stream()
                .map(Member::person)
                .toList();
        kindsOfKeys = others.stream().map(Keys::of).distinct().toList();
        byName = others.stream().collect(Collectors.groupingBy(Person::comparableName));
    }

    /** True also where nothing tells them from another student: no kind of key in common, or the same name. */
    boolean mayInclude(Person person) {
        return !sharingAKey(course, person).isEmpty()
                || kindsOfKeys.stream().anyMatch(keys -> !keys.canBeComparedWith(Keys.of(person)))
                || byName.getOrDefault(person.comparableName(), List.of()).stream()
                        .anyMatch(other -> !numbersDiffer(person, other));
    }

    /** The students from elsewhere with that address or number, apart from any who were removed and are not on the roster. */
    static List<Member> sharingAKey(LmsCourse course, Person person) {
        return Member.<Member>list(
                        "from Member m where m.courseId = ?1" + FROM_ELSEWHERE
                                + " and ((?3 <> '' and (m.email = ?3 or m.username = ?3)) or (?4 <> '' and m.studentNumber = ?4))",
                        course.courseId,
                        course.platformId,
                        person.email(),
                        person.studentNumber())
                .stream()
                .filter(member -> !numbersDiffer(person, member.person()))
                .map(Member::successor)
                .filter(member -> member.onRoster || !member.removed)
                .toList();
    }

    static boolean numbersDiffer(Person one, Person other) {
        return !one.studentNumber().isEmpty()
                && !other.studentNumber().isEmpty()
                && !one.studentNumber().equals(other.studentNumber());
    }
}
