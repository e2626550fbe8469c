package dev.nerode.server.privacy;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Member;
import dev.nerode.server.marks.Submission;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where one account is in the courses.
 *
 * @param memberships its own, present or not
 * @param merged the members whose work was merged into those, and whose rows still have the person's details
 * @param freePlaces the places on rosters that have its address, and that nobody has taken
 */
public record Footprint(Account account, List<Member> memberships, List<Member> merged, List<Member> freePlaces) {
    static Footprint of(Account account) {
        List<Member> own = Member.list("accountId = ?1 order by id", account.id);
        List<Member> free = Member.list(
                "accountId is null and mergedInto is null and ((email <> '' and email in (?1, ?2)) or (keycloakId <> '' and keycloakId = ?3)) order by id",
                account.login,
                account.verifiedEmail,
                Objects.toString(account.keycloakId, ""));
        return new Footprint(account, own, mergedInto(own), free);
    }

    private static List<Member> mergedInto(List<Member> members) {
        return Member.list(
                "mergedInto in ?1 order by id",
                members.stream().map(member -> member.id).toList());
    }

    List<Member> members(boolean withFreePlaces) {
        return Stream.of(
                        memberships,
                        merged,
                        withFreePlaces ? freePlaces : List.<Member>of(),
                        withFreePlaces ? mergedInto(freePlaces) : List.<Member>of())
                .flatMap(List::stream)
                .toList();
    }

    /** What an administrator must type. */
    public String confirmation() {
        return account.fromLms() ? account.name : account.login;
    }

    public Course courseOf(Member member) {
        return Course.withId(member.courseId);
    }

    public long answersOf(Member member) {
        return Submission.count("memberId", member.id);
    }

    /** A course that has nobody else goes with the account. */
    public boolean isAloneIn(Member member) {
        return Member.count(
                        "courseId = ?1 and id <> ?2 and (mergedInto is null or mergedInto <> ?2)",
                        member.courseId,
                        member.id)
                == 0;
    }

    /** Why it cannot be erased yet. */
    public Optional<String> obstacle(Account administrator) {
        if (account.id == administrator.id) {
            return Optional.of("This is your own account. Another administrator must erase it.");
        }
        List<String> orphans = memberships.stream()
                .filter(member -> member.isTheOnlyInstructor() && !isAloneIn(member))
                .map(member -> courseOf(member).title)
                .toList();
        return orphans.isEmpty()
                ? Optional.empty()
                : Optional.of(account.name + " is the only instructor of " + Sentences.listed(orphans, "and")
                        + ". They must first make someone else an instructor there, or archive and delete the course.");
    }
}
