package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.AccessLink;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.StaffRights;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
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
 * gives only a student's place, never one on the staff. With mail on, a place that has an address goes only to
 * someone who has shown that they read it.
 */
@ApplicationScoped
public class Enrolment implements StaffRights {
    private final Outbox outbox;

    Enrolment(Outbox outbox) {
        this.outbox = outbox;
    }

    @Override
    public boolean heldBy(long accountId) {
        return Member.count("accountId = ?1 and courseRole <> ?2", accountId, CourseRole.STUDENT) > 0;
    }

    static Member add(Course course, Account account, CourseRole role) {
        return add(course, account, role, personOf(account));
    }

    private static Member add(Course course, Account account, CourseRole role, Person person) {
        Member member = new Member();
        member.courseId = course.id;
        member.accountId = account.id;
        member.courseRole = role;
        member.identify(person);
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

    /** Whether the account is known by an address that it has confirmed, and not by the login that it chose. */
    boolean goesByAddress(Account account) {
        return outbox.enabled() && account.isBuiltIn();
    }

    /** Whether the code alone is not enough for the account, which must first follow a link in a {@link JoinMail}. */
    boolean needsJoinMail(long courseId, Account account) {
        return goesByAddress(account)
                && !account.hasConfirmedAddress()
                && Member.of(courseId, account.id).isEmpty();
    }

    /** The free places that are meant for this account, in current courses that it is not yet in. */
    List<Member> placesFor(Account account) {
        return placesFor(account, account.verifiedEmail);
    }

    private List<Member> placesFor(Account account, String address) {
        String free =
                "accountId is null and not removed and courseId in (select c.id from Course c where not c.archived)"
                        + " and courseId not in (select m.courseId from Member m where m.accountId = ?1) and ";
        if (goesByAddress(account)) {
            // A place with no address has nothing to confirm. Its username still claims it, and the log names who did.
            return address.isEmpty()
                    ? List.of()
                    : Member.list(
                            free
                                    + "courseRole = ?2 and (email = ?3 or username = ?3 or (email = '' and username = ?4 and locate('@', username) = 0))"
                                    + " order by case when email = ?3 or username = ?3 then 0 else 1 end, id",
                            account.id,
                            CourseRole.STUDENT,
                            address,
                            account.login);
        }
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
        if (needsJoinMail(courseId, account)) {
            throw addressFirst();
        }
        join(course, account, account.verifiedEmail);
    }

    static Refusal addressFirst() {
        return Refusal.invalid("Give your e-mail address first, and Nerode sends you a link that lets you join.");
    }

    /** The same for someone who has opened the link in a {@link JoinMail}. A refusal leaves the link unused. */
    @Transactional
    void joinByMail(long courseId, String token, Account account, boolean newAccount) {
        Course course = Course.locked(courseId);
        MailedLink link = JoinMail.open(token);
        if (!account.isBuiltIn()) {
            throw Refusal.invalid("You are signed in through your LMS. Open the course from there, or sign out first.");
        }
        if (!link.use()) {
            throw JoinMail.spent();
        }
        OutgoingMail mail = link.mail();
        join(course, account, mail.address);
        confirm(account, mail, newAccount);
    }

    /**
     * A link confirms an address only for an account that it creates, or whose login that address is. Otherwise someone
     * could pass on a link to their own mailbox, and then reset the password of whoever followed it.
     */
    private static void confirm(Account account, OutgoingMail mail, boolean newAccount) {
        if (newAccount
                || (account.isBuiltIn() && !account.hasConfirmedAddress() && account.login.equals(mail.address))) {
            Account.confirmAddress(account.id, mail.address);
        }
        OutgoingMail.update("accountId = ?1 where recipientKey = ?2", account.id, mail.recipientKey);
    }

    private void join(Course course, Account account, String address) {
        long courseId = course.id;
        Optional<Member> existing = Member.of(courseId, account.id);
        existing.ifPresent(Enrolment::refuseIfMerged);
        if (existing.filter(member -> member.removed).isPresent()) {
            throw Refusal.invalid("You were removed from this course. Ask its instructor to restore you.");
        }
        if (existing.isPresent() || takePlace(courseId, account, address)) {
            return;
        }
        if (course.rosterOnly) {
            throw notOnTheRoster(account, address);
        }
        // A later import matches members by their details, so an unconfirmed login must not be among them.
        Member member = add(
                course,
                account,
                CourseRole.STUDENT,
                goesByAddress(account) ? new Person(account.name, address, "", "", "") : personOf(account));
        member.log(
                account, "Joined by the code with the account " + account.label() + confirmed(account, address) + ".");
    }

    private String confirmed(Account account, String address) {
        return goesByAddress(account) ? " and the confirmed address " + address : "";
    }

    /** It reads the same whether the place is missing or taken, so that the code does not reveal who is in the class. */
    private Refusal notOnTheRoster(Account account, String address) {
        boolean byAddress = goesByAddress(account);
        return Refusal.invalid("This course admits only its roster, which has no free place for "
                + Text.quote(byAddress ? address : account.label())
                + ". Use the address" + (byAddress ? "" : " or username")
                + " that your university knows you by. If you have joined before, use"
                + " that account. Otherwise ask your instructor for a personal link.");
    }

    /** False if the course has no place for the account. */
    @Transactional
    boolean takePlace(long courseId, Account account) {
        Course.locked(courseId);
        return takePlace(courseId, account, account.verifiedEmail);
    }

    private boolean takePlace(long courseId, Account account, String address) {
        Optional<Member> place = placesFor(account, address).stream()
                .filter(free -> free.courseId == courseId)
                .findFirst();
        place.ifPresent(free -> occupy(free, account, confirmed(account, address) + ", which matches the roster"));
        return place.isPresent();
    }

    static Member invited(String token) {
        return Member.find("invitation = ?1 and accountId is null and not removed", Secrets.digest(token))
                .<Member>firstResultOptional()
                .or(() -> MailedLink.open(MailKind.INVITATION, token).flatMap(InvitationMail::placeOf))
                .filter(place -> !Course.withId(place.courseId).archived)
                .orElseThrow(AccessLink::spent);
    }

    @Transactional
    void acceptInvitation(long courseId, String token, Account account, boolean newAccount) {
        Course.locked(courseId);
        Member place = invited(token);
        Optional<Member> existing = Member.of(courseId, account.id);
        existing.ifPresent(Enrolment::refuseIfMerged);
        if (existing.isPresent()) {
            throw Refusal.invalid(
                    "You are already in this course, so this invitation was left unused. Its instructor can change your role.");
        }
        MailedLink.open(MailKind.INVITATION, token).ifPresent(link -> confirm(account, link.mail(), newAccount));
        occupy(place, account, ", by a personal link");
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
        MailedLink.revokeForMember(MailKind.INVITATION, place.id);
        if (place.courseRole.isStaff()) {
            AccessLink.revokeResets(account.id);
        }
        place.log(
                account,
                "Took the place of " + place.label() + ", as " + Markup.lower(place.courseRole) + ", with the account "
                        + account.label() + how + ".");
    }
}
