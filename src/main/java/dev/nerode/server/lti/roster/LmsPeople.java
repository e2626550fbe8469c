package dev.nerode.server.lti.roster;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import java.util.Locale;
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
        account.name = Stream.of(
                        Claims.line(about.path("name"), 200),
                        (Claims.line(about.path("given_name"), 99) + " " + Claims.line(about.path("family_name"), 99))
                                .strip(),
                        account.name,
                        "LMS user " + Text.truncated(subject, 40))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
        account.persist();
        return account;
    }

    /**
     * Creates or updates the account's membership, and needs the course's lock. Only a launch changes an existing role,
     * because Moodle's roster lists non-editing teachers as learners.
     */
    public static Member member(
            LmsCourse course, Account account, CourseRole role, JsonNode about, boolean fromLaunch) {
        Optional<Member> known = Member.of(course.courseId, account.id);
        Member member = known.orElseGet(Member::new);
        member.courseId = course.courseId;
        member.accountId = account.id;
        member.name = account.name;
        Person person = new Person(
                account.name,
                Claims.line(about.path("email"), 254),
                "",
                Claims.line(
                        about.has("lis_person_sourcedid")
                                ? about.path("lis_person_sourcedid")
                                : about.path(Claims.LTI + "lis").path("person_sourcedid"),
                        254),
                "");
        if (person.fault().isEmpty()) {
            member.email = LmsCourse.fresh(person.email(), member.email);
            member.studentNumber = LmsCourse.fresh(person.studentNumber(), member.studentNumber);
        }
        if (member.courseRole != role && (fromLaunch || known.isEmpty())) {
            member.courseRole = role;
            LogEntry.write(course.courseId, account, "Became " + Markup.lower(role) + ", by their role in the LMS.");
        }
        member.persist();
        if (LmsMember.count("lmsCourseId = ?1 and memberId = ?2", course.id, member.id) == 0) {
            LmsMember presence = new LmsMember();
            presence.lmsCourseId = course.id;
            presence.memberId = member.id;
            presence.persist();
        }
        return member;
    }
}
