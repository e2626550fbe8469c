package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which of two members stays in a merge, and what becomes of their details. The ledger moves their work.
 *
 * @param whyThisOne the rule that decided who stays; empty if the instructor may choose
 */
public record MemberMerge(Member stays, Member leaves, Optional<String> whyThisOne) {
    /** The rules that decide who stays, the strongest first. */
    private enum Precedence {
        LMS("The LMS's account stays, since launches and the marks sent to the LMS go by it."),
        ACCOUNT("A member who has joined stays, and a free place does not."),
        PRESENT("A member who is in the course stays, and a removed one does not."),
        ONESELF("You are signed in with this account, so it stays.");

        private final String explanation;

        Precedence(String explanation) {
            this.explanation = explanation;
        }

        boolean favours(Member member, CurrentMember current) {
            return switch (this) {
                case LMS ->
                    member.accountId != null && Account.withId(member.accountId).fromLms();
                case ACCOUNT -> member.accountId != null;
                case PRESENT -> !member.removed;
                case ONESELF -> member.id == current.member().id;
            };
        }
    }

    /** The {@code preferred} member stays unless a rule favours the other. */
    public static MemberMerge of(CurrentMember current, long preferred, long other) {
        Member first = Member.in(current.course().id, preferred);
        Member second = Member.in(current.course().id, other);
        if (preferred == other) {
            throw Refusal.invalid("A member cannot be merged with themselves. Choose another one.");
        }
        for (Precedence rule : Precedence.values()) {
            boolean forFirst = rule.favours(first, current);
            if (forFirst != rule.favours(second, current)) {
                return new MemberMerge(
                        forFirst ? first : second, forFirst ? second : first, Optional.of(rule.explanation));
            }
        }
        return new MemberMerge(first, second, Optional.empty());
    }

    /**
     * Why these two cannot be merged as they are. With one role, no trial by staff becomes a mark and nobody gains a
     * right. The one who stays is present, and has an account if the other has, so the course keeps an instructor.
     */
    public Optional<String> obstacle(CurrentMember current) {
        if (stays.courseRole != leaves.courseRole) {
            return Optional.of("Their roles differ: " + Markup.lower(stays.courseRole) + " and "
                    + Markup.lower(leaves.courseRole) + ". If they are one person, give both the same role first.");
        }
        if (stays.removed) {
            return Optional.of("The member who would stay was removed from the course. Restore them first.");
        }
        return leaves.id == current.member().id
                ? Optional.of("This would end the access that you are using. Open the course from the LMS, and merge"
                        + " the two from there.")
                : Optional.empty();
    }

    /** The details of the member who stays, with their gaps filled from the other's. */
    public Person result() {
        return stays.person().completedBy(leaves.person());
    }

    /** Needs the locks of the course and of both members. */
    public void apply() {
        stays.identify(result());
        stays.keycloakId = stays.keycloakId.isEmpty() ? leaves.keycloakId : stays.keycloakId;
        stays.onRoster |= leaves.onRoster;
        stays.highestRole = Stream.of(stays.highestRole, leaves.highestRole)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        // A limit on either account stays, as the lower of their roles does.
        SectionAssistant.limit(
                stays.id,
                Stream.of(stays, leaves)
                        .flatMap(member -> SectionAssistant.sectionsOf(member.id).stream())
                        .toList());
        SectionAssistant.limit(leaves.id, List.of());
        LogEntry.update("memberId = ?1 where memberId = ?2", stays.id, leaves.id);
        Member.update("mergedInto = ?1 where courseId = ?2 and mergedInto = ?3", stays.id, stays.courseId, leaves.id);
        leaves.mergedInto = stays.id;
        leaves.removed = true;
        leaves.invitation = null;
    }
}
