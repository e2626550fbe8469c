package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.AccessLink;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * How an account comes into a course. Nobody is put into one against their will, since an instructor can reset the
 * passwords of their students. Anyone can choose any built-in login, so a login that matches the roster
 * gives only a student's place, never one on the staff.
 */
@ApplicationScoped
public class Enrolment {

    static Member add(Course course, Account account, CourseRole role) {
        Member member = new Member();
        member.courseId = course.id;
        member.accountId = account.id;
        member.courseRole = role;
        member.identify(personOf(account));
        member.keycloakId = Objects.toString(account.keycloakId, "");
        member.persist();
        return member;
    }

    /** What a built-in or Keycloak account says about its owner. */
    static Person personOf(Account account) {
        boolean isEmail = account.login.contains("@");
        String email = isEmail && account.verifiedEmail.isEmpty() ? account.login : account.verifiedEmail;
        return new Person(account.name, email, isEmail ? "" : account.login, "", "");
    }

    /** The free places that are meant for this account, in current courses that it is not yet in. */
    List<Member> placesFor(Account account) {
        String free =
                "accountId is null and not removed and courseId in (select c.id from Course c where not c.archived)"
                        + " and courseId not in (select m.courseId from Member m where m.accountId = ?1) and ";
        if (account.keycloakId == null) {
            return Member.list(
                    free + "courseRole = ?2 and (email = ?3 or username = ?3)",
                    account.id,
                    CourseRole.STUDENT,
                    account.login);
        }
        return Member.list(
                free
                        + "(keycloakId = ?2 or (keycloakId = '' and ((email <> '' and email = ?3) or (courseRole = ?4 and username = ?5))))",
                account.id,
                account.keycloakId,
                account.verifiedEmail,
                CourseRole.STUDENT,
                account.login);
    }

    /** Takes the account's place on the roster if it has one, and otherwise adds it as a student or refuses it. */
    @Transactional
    public void joinByCode(long courseId, Account account) {
        Course course = Course.locked(courseId);
        Optional<Member> existing = Member.of(courseId, account.id);
        existing.ifPresent(Enrolment::refuseIfMerged);
        if (existing.filter(member -> member.removed).isPresent()) {
            throw Refusal.invalid("You were removed from this course. Ask its instructor to restore you.");
        }
        if (existing.isPresent() || takePlace(courseId, account)) {
            return;
        }
        if (course.rosterOnly) {
            throw notOnTheRoster(account);
        }
        add(course, account, CourseRole.STUDENT);
        LogEntry.write(courseId, account, "Joined by the code with the account " + account.label() + ".");
    }

    /** It reads the same whether the place is missing or taken, so that the code does not reveal who is in the class. */
    private static Refusal notOnTheRoster(Account account) {
        return Refusal.invalid("This course admits only its roster, which has no free place for "
                + Text.quote(account.label())
                + ". Use the address or username that your university knows you by. If you have joined before, use"
                + " that account. Otherwise ask your instructor for a personal link.");
    }

    /** False if the course has no place for the account. */
    @Transactional
    boolean takePlace(long courseId, Account account) {
        Course.locked(courseId);
        Optional<Member> place = placesFor(account).stream()
                .filter(free -> free.courseId == courseId)
                .findFirst();
        place.ifPresent(free -> occupy(free, account, "which matches the roster"));
        return place.isPresent();
    }

    static Member invited(String token) {
        return Member.find("invitation = ?1 and accountId is null and not removed", Secrets.digest(token))
                .<Member>firstResultOptional()
                .filter(place -> !Course.withId(place.courseId).archived)
                .orElseThrow(AccessLink::spent);
    }

    @Transactional
    void acceptInvitation(long courseId, String token, Account account) {
        Course.locked(courseId);
        Member place = invited(token);
        Optional<Member> existing = Member.of(courseId, account.id);
        existing.ifPresent(Enrolment::refuseIfMerged);
        if (existing.isPresent()) {
            throw Refusal.invalid(
                    "You are already in this course, so this invitation was left unused. Its instructor can change your role.");
        }
        occupy(place, account, "by a personal link");
    }

    private static void refuseIfMerged(Member member) {
        if (member.mergedInto != null) {
            throw Refusal.invalid(member.whereTheWorkIs());
        }
    }

    /** The account's memberships that were merged into another account's, in current courses. */
    List<Member> mergedAway(Account account) {
        return Member.list(
                "accountId = ?1 and mergedInto is not null"
                        + " and courseId in (select c.id from Course c where not c.archived) order by id",
                account.id);
    }

    private static void occupy(Member place, Account account, String how) {
        place.accountId = account.id;
        place.invitation = null;
        if (place.courseRole.isStaff()) {
            AccessLink.revokeResets(account.id);
        }
        LogEntry.write(
                place.courseId,
                account,
                "Took the place of " + place.label() + ", as " + Markup.lower(place.courseRole) + ", with the account "
                        + account.label() + ", " + how + ".");
    }
}
