package dev.nerode.server.lti.roster;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.lms.Person;
import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Accounts and members for the people whom an LMS vouches for. Everything here needs a transaction. */
public final class LmsPeople {
    private LmsPeople() {}

    /**
     * Creates or updates the subject's account. {@code about} is a launch's claims or a roster's entry, and may lack a
     * name.
     */
    public static Account account(long platformId, String subject, JsonNode about) {
        // No built-in login may have a colon, so none can take this one.
        String login = "lms:" + platformId + ":" + Secrets.digest(subject).toLowerCase(Locale.ROOT);
        Account account = Account.withLogin(login)
                .or(() -> {
                    RowLock.PLATFORM.take(Platform.class, platformId);
                    return Account.withLogin(login);
                })
                .orElseGet(Account::new);
        account.login = login;
        account.platformId = platformId;
        account.lmsSubject = subject;
        account.name = Stream.of(name(about), account.name, "LMS user " + Text.truncated(subject, 40))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
        account.persist();
        return account;
    }

    private static String name(JsonNode about) {
        String whole = Claims.line(about.path("name"), 200);
        return whole.isEmpty()
                ? (Claims.line(about.path("given_name"), 99) + " " + Claims.line(about.path("family_name"), 99)).strip()
                : whole;
    }

    /** Creates or updates the membership of someone who has just launched, and needs the course's lock. Refuses a student whom the course does not admit. */
    public static Member launched(LmsCourse course, Account account, CourseRole role, JsonNode claims) {
        Person person = person(account, claims);
        if (!LmsAdmission.admits(course, account, role, person)) {
            throw LmsAdmission.refusal(course, person);
        }
        Member member = listed(course, account, role, claims);
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        // Canvas has a test student instead of a switch of roles, so there a demotion is real.
        if (role == CourseRole.STUDENT && member.courseRole.isStaff() && !course.isCanvas()) {
            if (member.studentSince == null) {
                member.studentSince = now;
                member.log(account, "Came from the LMS as a student, and kept their role here.");
            }
        } else {
            member.studentSince = null;
            giveRole(member, account, role);
        }
        LmsMember.launched(course.id, member.id, now);
        return member;
    }

    /**
     * The same for someone on the LMS's roster. It changes no role that a member has, because Moodle's roster lists
     * non-editing teachers as learners.
     */
    static Member listed(LmsCourse course, Account account, CourseRole role, JsonNode about) {
        Person person = person(account, about);
        Optional<Member> known = Member.of(course.courseId, account.id);
        Optional<Member> place = known.isPresent() ? Optional.empty() : RosterPlaces.of(course.courseId, person, role);
        place.ifPresent(free -> take(free, account));
        Member member = known.or(() -> place).orElseGet(Member::new);
        member.courseId = course.courseId;
        member.accountId = account.id;
        if (member.name.isEmpty() || !name(about).isEmpty()) {
            member.name = account.name;
        }
        if (person.fault().isEmpty() && !member.removed) {
            member.email = LmsCourse.fresh(person.email(), member.email);
            member.studentNumber = LmsCourse.fresh(person.studentNumber(), member.studentNumber);
        }
        boolean mayHaveMarks = member.isPersistent();
        member.persist();
        if (known.isEmpty() && place.isEmpty()) {
            member.log(
                    account,
                    "Joined from the LMS as " + member.label() + ", with the account " + account.label() + ".");
        }
        if (known.isEmpty()) {
            giveRole(member, account, role);
        }
        if (LmsMember.count("lmsCourseId = ?1 and memberId = ?2", course.id, member.id) == 0) {
            LmsMember presence = new LmsMember();
            presence.lmsCourseId = course.id;
            presence.memberId = member.id;
            presence.behind = mayHaveMarks;
            presence.persistAndFlush();
        }
        return member;
    }

    /**
     * Makes an LMS course's students members of the course that it is now linked to, whose lock it needs. Returns each
     * one's new member id by their old one. Staff come by their next launch, and a course that admits only its roster takes only those whom a launch would bring in.
     */
    public static Map<Long, Long> moveStudents(LmsCourse course) {
        List<Member> students = Member.list(
                "courseRole = STUDENT and not removed and id in (select x.memberId from LmsMember x where x.lmsCourseId = ?1)",
                course.id);
        LmsMember.delete("lmsCourseId", course.id);
        Map<Long, Long> moved = new HashMap<>();
        for (Member student : students) {
            JsonNode about =
                    Json.object().put("email", student.email).put("lis_person_sourcedid", student.studentNumber);
            Account account = Account.withId(requireNonNull(student.accountId));
            if (LmsAdmission.admits(course, account, CourseRole.STUDENT, person(account, about))) {
                moved.put(student.id, listed(course, account, CourseRole.STUDENT, about).id);
            }
        }
        return moved;
    }

    static Person person(Account account, JsonNode about) {
        JsonNode number = about.has("lis_person_sourcedid")
                ? about.path("lis_person_sourcedid")
                : about.path(Claims.LTI + "lis").path("person_sourcedid");
        return new Person(account.name, Claims.line(about.path("email"), 254), "", Claims.line(number, 254), "");
    }

    private static void take(Member place, Account account) {
        place.invitation = null;
        if (place.courseRole.isStaff()) {
            place.highestRole = place.courseRole;
        }
        place.log(
                account,
                "Took the place of " + place.label() + ", coming from the LMS, with the account " + account.label()
                        + ".");
    }

    private static void giveRole(Member member, Account account, CourseRole inTheLms) {
        CourseRole role = Collections.min(List.of(inTheLms, Objects.requireNonNullElse(member.highestRole, inTheLms)));
        if (member.courseRole != role) {
            member.courseRole = role;
            member.log(account, "Became " + Markup.lower(role) + ", by their role in the LMS.");
            LmsMember.fallBehind(member.id);
        }
    }
}
