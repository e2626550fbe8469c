package dev.nerode.server.lti.roster;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Refusal;

/** Whom a course that admits only its roster lets in from an LMS. It needs the course's lock. */
final class LmsAdmission {
    private LmsAdmission() {}

    /** Staff and the test student always come in. So does a member, and a student for whom a place is free. */
    static boolean admits(LmsCourse course, Account account, CourseRole role, Person person) {
        return role != CourseRole.STUDENT
                || !Course.withId(course.courseId).rosterOnly
                || Member.of(course.courseId, account.id).isPresent()
                || (RosterPlaces.of(course.courseId, person, role).isPresent() && !hasJoined(course, person));
    }

    private static boolean hasJoined(LmsCourse course, Person person) {
        return Doubles.sharingAKey(course, person).stream().anyMatch(member -> member.accountId != null);
    }

    static Refusal refusal(LmsCourse course, Person person) {
        return hasJoined(course, person)
                ? new Refusal(
                        403,
                        "You are in this course with another account",
                        "This course admits each student once, and another account has joined with your address or"
                                + " student number. Sign in to Nerode with that account. If it is not yours, or you"
                                + " cannot use it, ask your instructor to give your place back.")
                : new Refusal(
                        403,
                        "You are not on this course's roster",
                        "This course admits only its roster. Ask your instructor to fetch the roster from the LMS, or"
                                + " to add you under People with the address that the LMS has for you. Then open this"
                                + " link again.");
    }
}
