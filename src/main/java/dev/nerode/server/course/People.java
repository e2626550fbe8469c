package dev.nerode.server.course;

import dev.nerode.format.lms.Directory;
import dev.nerode.format.lms.Person;
import dev.nerode.server.account.AccessLink;
import dev.nerode.server.account.Account;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** An instructor's changes to who is in the course. Each is logged. */
@RequestScoped
public class People {
    private final CurrentMember current;
    private final Event<MemberChanged> changed;

    People(CurrentMember current, Event<MemberChanged> changed) {
        this.current = current;
        this.changed = changed;
    }

    @Transactional
    void add(Person person, CourseRole role) {
        long courseId = Course.locked(current.course().id).id;
        Directory<Member> members = new Directory<>(Member.all(courseId), Member::person);
        check(person, members.matching(person));
        Member place = new Member();
        place.courseId = courseId;
        place.courseRole = role;
        place.onRoster = true;
        place.identify(person);
        place.persist();
        current.log(place, "Added " + place.label() + " as " + Markup.lower(role) + ".");
    }

    @Transactional
    void update(long memberId, Person person, CourseRole role) {
        Member member = locked(memberId);
        // Someone from an LMS may have no address, or the same one as another member, and can still get another role.
        if (!person.equals(member.person())) {
            List<Member> others = new Directory<>(Member.all(member.courseId), Member::person)
                    .matching(person).stream()
                            .filter(other -> other.id != memberId)
                            .toList();
            check(person, others);
            current.log(
                    member,
                    "Changed the details of " + member.label() + " to " + person.name() + " (" + person.key() + ").");
            member.identify(person);
        }
        if (member.courseRole != role) {
            requireAnotherInstructor(member);
            current.log(
                    member,
                    "Changed " + member.label() + " from " + Markup.lower(member.courseRole) + " to "
                            + Markup.lower(role) + ".");
            member.courseRole = role;
            member.highestRole = role;
            changed.fire(new MemberChanged(memberId));
            // Links that were handed out for the old role must not open the new one.
            member.invitation = null;
            Optional.ofNullable(member.accountId).ifPresent(AccessLink::revokeResets);
        }
    }

    private static void check(Person person, List<Member> namesakes) {
        person.fault().ifPresent(fault -> {
            throw Refusal.invalid(fault);
        });
        if (!namesakes.isEmpty()) {
            throw Refusal.invalid(namesakes.get(0).label() + " already has that address, username or number.");
        }
    }

    @Transactional
    void setRemoved(long memberId, boolean removed) {
        Member member = locked(memberId);
        if (removed) {
            requireAnotherInstructor(member);
        }
        member.removed = removed;
        changed.fire(new MemberChanged(memberId));
        current.log(
                member,
                (removed ? "Removed " : "Restored ") + member.label() + ", " + Markup.lower(member.courseRole) + ".");
    }

    Member locked(long memberId) {
        return Member.in(Course.locked(current.course().id).id, memberId);
    }

    private static void requireAnotherInstructor(Member member) {
        if (member.isTheOnlyInstructor()) {
            throw Refusal.invalid("A course needs an instructor. Make someone else one first.");
        }
    }

    /** The path of a new link for a free place; any earlier link for it ends. Needs a transaction. */
    static String invite(Member place) {
        String token = Secrets.newToken();
        place.invitation = Secrets.digest(token);
        return "/invitation/" + token;
    }

    /** The account of a student, provided that it has no right, anywhere, beyond a student's. */
    static Optional<Account> resettable(Member member) {
        return Optional.ofNullable(member.accountId)
                .filter(id -> !member.removed
                        && Member.count("accountId = ?1 and courseRole <> ?2", id, CourseRole.STUDENT) == 0)
                .map(Account::withId)
                .filter(account -> !account.createsCourses() && account.keycloakId == null && !account.fromLms());
    }
}
