package dev.nerode.server.course;

import dev.nerode.server.store.StorableText;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One page of a list of people, after a search among them. Pages are numbered from 1. */
public record MemberPage(List<Member> members, String search, int number, int count) {
    private static final int SIZE = 200;

    private static final String MATCHING =
            "courseId = ?1 and locate(lower(?2), lower(concat(name, ' ', email, ' ', username, ' ', studentNumber))) > 0";

    public static MemberPage ofStudents(long courseId, @Nullable String search, int number) {
        return of(" and courseRole = STUDENT and not removed order by lower(name), id", courseId, search, number);
    }

    /** Staff first, and those who were removed last. */
    static MemberPage ofEveryone(long courseId, @Nullable String search, int number) {
        return of(
                " and mergedInto is null order by removed, case courseRole when INSTRUCTOR then 0 when ASSISTANT then 1 else 2 end, lower(name), id",
                courseId,
                search,
                number);
    }

    private static MemberPage of(String rest, long courseId, @Nullable String search, int number) {
        String sought = StorableText.of(Objects.toString(search, "").strip());
        PanacheQuery<Member> found =
                Member.<Member>find(MATCHING + rest, courseId, sought).page(0, SIZE);
        int count = found.pageCount();
        int shown = Math.max(1, Math.min(number, count));
        return new MemberPage(found.page(shown - 1, SIZE).list(), sought, shown, count);
    }
}
