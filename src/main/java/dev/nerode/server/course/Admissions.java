package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.lms.Directory;
import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** An instructor's decisions about whom the roster admits, and who holds its places. Each is logged. */
@RequestScoped
public class Admissions {
    /** A free place, and the path of its personal link. */
    record Invitation(Member place, String path) {}

    private final CurrentMember current;
    private final People people;

    Admissions(CurrentMember current, People people) {
        this.current = current;
        this.people = people;
    }

    @Transactional
    void setRosterOnly(boolean rosterOnly) {
        Course course = Course.locked(current.course().id);
        if (course.rosterOnly != rosterOnly) {
            course.rosterOnly = rosterOnly;
            current.log(
                    rosterOnly ? "Set the course to admit only its roster." : "Opened the course beyond its roster.");
        }
    }

    @Transactional
    void putOnRoster(long memberId) {
        Member member = people.locked(memberId);
        if (!member.onRoster) {
            member.onRoster = true;
            current.log(member, "Put " + member.label() + " on the roster.");
        }
    }

    /**
     * Frees a claimed place for its owner. The claimant keeps the member's row, so their answers and marks stay theirs,
     * and as a removed member their account can take no place in the course. The roster's details move to a new row.
     */
    @Transactional
    Invitation giveBack(long memberId) {
        Member claimant = people.locked(memberId);
        if (!claimant.isClaimedPlace()) {
            throw Refusal.invalid("Only a student's place on the roster that someone has taken can be given back.");
        }
        Account account = Account.withId(requireNonNull(claimant.accountId));
        Member place = new Member();
        place.courseId = claimant.courseId;
        place.onRoster = true;
        place.identify(claimant.person());
        place.keycloakId = claimant.keycloakId.equals(account.keycloakId) ? "" : claimant.keycloakId;
        place.persist();
        // Free places that were merged into this one hold more of the owner's keys.
        Member.update(
                "mergedInto = ?1 where courseId = ?2 and mergedInto = ?3 and accountId is null",
                place.id,
                place.courseId,
                claimant.id);
        claimant.identify(ownDetails(account, place));
        claimant.keycloakId = "";
        claimant.onRoster = false;
        current.log(
                claimant,
                "Gave back the place of " + place.label() + ", which the account " + account.label() + " held.");
        if (!claimant.removed) {
            people.setRemoved(memberId, true);
        }
        return new Invitation(place, People.invite(place));
    }

    /** A login that is the owner's address is left out, or every later import would match both members. */
    private static Person ownDetails(Account account, Member place) {
        Person own = Enrolment.personOf(account);
        boolean borrowed =
                !new Directory<>(List.of(place), Member::person).matching(own).isEmpty();
        return account.fromLms() || borrowed ? new Person(account.name, "", "", "", "") : own;
    }
}
