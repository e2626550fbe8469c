package dev.nerode.server.privacy;

import dev.nerode.format.text.Json;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.FailedSignIn;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.marks.Erasures;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Erases a person, whole or not at all, or deletes a course. */
@ApplicationScoped
public class Erasure {
    private final Erasures erasures;

    Erasure(Erasures erasures) {
        this.erasures = erasures;
    }

    public void ofAccount(long administratorId, long accountId, String typed, boolean withFreePlaces) {
        Set<Long> courseIds =
                QuarkusTransaction.requiringNew().call(() -> coursesOf(Footprint.of(Account.withId(accountId))));
        erasures.run(courseIds, locked -> {
            Account administrator = Account.withId(administratorId);
            if (!administrator.isAdministrator()) {
                throw new Refusal(403, "Not allowed", "Only administrators may do this.");
            }
            Account account = RowLock.ACCOUNT.take(Account.class, accountId).orElseThrow(Refusal::notFound);
            Footprint footprint = Footprint.of(account);
            footprint.obstacle(administrator).ifPresent(reason -> {
                throw Refusal.invalid("Nothing was erased.");
            });
            if (!courseIds.containsAll(coursesOf(footprint))) {
                throw Refusal.invalid(
                        "Nothing was erased, because they have just joined a course. Check the list again.");
            }
            requireTyped(footprint.confirmation(), typed, "erased");
            erase(footprint, withFreePlaces, administrator, locked);
        });
    }

    private static Set<Long> coursesOf(Footprint footprint) {
        return footprint.members(true).stream().map(member -> member.courseId).collect(Collectors.toSet());
    }

    private static void erase(
            Footprint footprint, boolean withFreePlaces, Account administrator, Erasures.Locked locked) {
        Account account = footprint.account();
        List<Member> members = footprint.members(withFreePlaces);
        Set<Long> emptied = footprint.memberships().stream()
                .filter(footprint::isAloneIn)
                .map(member -> member.courseId)
                .collect(Collectors.toSet());
        new LogMentions(Optional.of(account), members).erase();
        for (Member member : members) {
            if (member.mergedInto == null && !emptied.contains(member.courseId)) {
                LogEntry.write(
                        member.courseId,
                        administrator,
                        "Erased one " + Markup.lower(member.courseRole)
                                + ", with all their work, as the site's administrator.");
            }
        }
        LogEntry.write(null, administrator, "Erased the account with the number " + account.id + ".");
        forgetByName(account, members);
        locked.deleteMembers(members.stream().map(member -> member.id).toList());
        emptied.forEach(locked::deleteCourse);
        locked.deleteAccount(
                account.id,
                Stream.concat(
                                Stream.of(account.login, account.verifiedEmail),
                                members.stream().map(member -> member.email))
                        .toList());
    }

    /** These rows name a person without referring to their account. */
    private static void forgetByName(Account account, List<Member> members) {
        LibraryFile.update(
                "editor = 'Someone' where editor in ?1",
                members.stream().map(member -> member.name).toList());
        FailedSignIn.delete("bucket", Secrets.digest(account.login));
        if (account.lmsSubject != null) {
            OneTimeToken.delete(
                    "locate(?1, content) > 0",
                    Json.object().put("sub", account.lmsSubject).toString().replaceAll("^\\{|}$", ""));
        }
    }

    /** No administrator can find someone who has no account, so their course's instructor erases them. */
    void ofFreePlace(CurrentMember current, long memberId) {
        erasures.run(List.of(current.course().id), locked -> {
            Member place = Member.in(current.course().id, memberId);
            if (place.accountId != null || !place.removed) {
                throw Refusal.invalid("Only someone who never joined, and whom you have removed, can be erased here.");
            }
            List<Member> members = Member.list("id = ?1 or mergedInto = ?1", memberId);
            new LogMentions(Optional.empty(), members).erase();
            current.log("Erased one " + Markup.lower(place.courseRole) + " who never joined.");
            locked.deleteMembers(members.stream().map(member -> member.id).toList());
        });
    }

    void ofCourse(CurrentMember current, String typed) {
        Course course = current.course();
        requireArchived(course);
        requireTyped(course.title, typed, "deleted");
        erasures.deleteCourse(
                course.id,
                () -> requireArchived(Course.withId(course.id)),
                () -> LogEntry.write(null, current.account(), "Deleted the course " + course.titleWithTerm() + "."));
    }

    private static void requireArchived(Course course) {
        if (!course.archived) {
            throw Refusal.invalid("Only an archived course can be deleted. Archive it first, under Settings.");
        }
    }

    private static void requireTyped(String expected, String typed, String deed) {
        if (!Text.tidy(typed).equalsIgnoreCase(Text.tidy(expected))) {
            throw Refusal.invalid("Nothing was " + deed + ". To confirm, type " + Text.quote(expected) + ".");
        }
    }
}
