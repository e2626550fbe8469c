package dev.nerode.server.marks;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Secrets;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that merging two members would do. It holds values and no entities, so its text is what the digest covers.
 *
 * @param result the details that the member who stays will have
 * @param whyThisOne the rule that decided who stays; empty if the instructor may choose
 * @param obstacle why they cannot be merged as they are
 * @param moves a sentence that counts the work that moves
 */
public record MergePreview(
        Side stays,
        Side leaves,
        Person result,
        Optional<String> whyThisOne,
        Optional<String> obstacle,
        String moves,
        List<Section> assignments) {
    /** One of the two members. A free place has no {@code signIn}. */
    public record Side(
            long id, Person person, CourseRole role, boolean removed, Optional<String> signIn, boolean fromLms) {
        static Side of(Member member) {
            Optional<Account> account = Optional.ofNullable(member.accountId).map(Account::withId);
            return new Side(
                    member.id,
                    member.person(),
                    member.courseRole,
                    member.removed,
                    account.map(Account::signsInAs),
                    account.filter(Account::fromLms).isPresent());
        }

        String label() {
            return person.name() + " (" + signIn.orElse("not joined") + ")";
        }
    }

    /** An assignment on which either has work or an extension. */
    public record Section(String title, String path, Optional<String> extension, List<Line> lines) {}

    /**
     * Each member's mark for one exercise, and the one mark after the merge.
     *
     * @param override a sentence about the override that stands, if either has one
     * @param remarks sentences about their attempts and variants
     */
    public record Line(
            String title,
            BigDecimal outOf,
            Optional<BigDecimal> stays,
            Optional<BigDecimal> leaves,
            Optional<BigDecimal> after,
            Optional<String> override,
            List<String> remarks) {
        /** Whether either of them has another mark now. */
        boolean changes() {
            return Stream.of(stays, leaves)
                    .flatMap(Optional::stream)
                    .anyMatch(before ->
                            after.filter(mark -> mark.compareTo(before) == 0).isEmpty());
        }

        /** Whether either of them has more now. */
        public boolean falls() {
            return Stream.of(stays, leaves)
                    .flatMap(Optional::stream)
                    .anyMatch(before -> before.compareTo(after.orElse(BigDecimal.ZERO)) > 0);
        }
    }

    public long falling() {
        return assignments.stream()
                .flatMap(section -> section.lines().stream())
                .filter(Line::falls)
                .count();
    }

    /** The details that the member who stays takes from the other, as a list in a sentence. */
    public String gains() {
        Person own = stays.person();
        return Stream.of(
                        gain("name", own.name(), result.name()),
                        gain("address", own.email(), result.email()),
                        gain("username", own.username(), result.username()),
                        gain("student number", own.studentNumber(), result.studentNumber()),
                        gain("Canvas id", own.canvasId(), result.canvasId()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> gain(String detail, String before, String after) {
        return before.equals(after) ? Optional.empty() : Optional.of("the " + detail + " " + after);
    }

    public String digest() {
        return Secrets.digest(toString());
    }
}
