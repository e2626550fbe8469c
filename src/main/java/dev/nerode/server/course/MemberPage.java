package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.store.Names;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Text;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list of people, after a search among them. Pages are numbered from 1.
 *
 * @param sort the value of {@code ?sort=}, which its links and forms keep
 */
public record MemberPage(List<Member> members, String search, String sort, int number, int count) {
    /** Orders the members {@code m} by role, from the instructors down, and then by name. */
    static final String STAFF_FIRST =
            "case m.courseRole when INSTRUCTOR then 0 when ASSISTANT then 1 else 2 end, " + Names.plainIn("m.name");

    private static final int SIZE = 200;
    private static final String MATCHING = "from Member m where m.courseId = ?1"
            + " and (locate(lower(?2), lower(concat(m.name, ' ', m.email, ' ', m.username, ' ', m.studentNumber))) > 0"
            + " or locate(" + Names.plainIn("?2") + ", " + Names.plainIn("m.name") + ") > 0) and ";

    /** An order of the members {@code m}. {@code clause} is ours, and never a user's text. */
    public record Order(String sort, String clause) {}

    public static MemberPage ofStudents(
            long courseId, StudentScope scope, Order order, @Nullable String search, int number) {
        return of(
                "m.courseRole = STUDENT and not m.removed and " + scope.covers("m.id"),
                order,
                courseId,
                search,
                number);
    }

    /** Staff first, and those who were removed last. A section has only its students. */
    static MemberPage ofEveryone(long courseId, StudentScope scope, @Nullable String search, int number) {
        return of(
                "m.mergedInto is null and " + scope.coversAmongAll("m"),
                new Order("", "m.removed, " + STAFF_FIRST),
                courseId,
                search,
                number);
    }

    private static MemberPage of(String condition, Order order, long courseId, @Nullable String search, int number) {
        String sought = StorableText.of(Text.tidy(Objects.toString(search, "")));
        int count = (int) Math.max(1, (Member.count(MATCHING + condition, courseId, sought) + SIZE - 1) / SIZE);
        int shown = Math.max(1, Math.min(number, count));
        return new MemberPage(
                Member.<Member>find(MATCHING + condition + " order by " + order.clause() + ", m.id", courseId, sought)
                        .page(shown - 1, SIZE)
                        .list(),
                sought,
                order.sort(),
                shown,
                count);
    }

    /** What the menu of sections keeps in its addresses. */
    public String kept() {
        return sort.isEmpty() ? "" : "sort=" + sort + "&";
    }

    /** The query of the same list in another order. */
    public String sortedBy(String other) {
        return "?sort=" + other + (search.isEmpty() ? "" : "&search=" + URLEncoder.encode(search, UTF_8));
    }
}
