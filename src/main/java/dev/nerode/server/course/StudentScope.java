package dev.nerode.server.course;

import dev.nerode.server.store.Names;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Which of a course's students a list covers: all of them, those of some sections, or those of none.
 *
 * @param sectionIds empty, in a narrowed scope, for the students who have no section
 */
public record StudentScope(boolean narrowed, List<Long> sectionIds) {
    public static final StudentScope ALL = new StudentScope(false, List.of());
    static final StudentScope WITHOUT_A_SECTION = new StudentScope(true, List.of());

    private static final String NAME = Names.plainIn("m.name");

    /** With no section, it is the whole course. */
    static StudentScope of(List<Long> sectionIds) {
        return new StudentScope(!sectionIds.isEmpty(), sectionIds);
    }

    /** A condition for a query in which {@code memberId} is a member's id. It holds no text but ours. */
    public String covers(String memberId) {
        if (!narrowed) {
            return "1 = 1";
        }
        String placed = "(select placed.memberId from SectionStudent placed";
        return sectionIds.isEmpty()
                ? memberId + " not in " + placed + ")"
                : memberId + " in " + placed + " where placed.sectionId in ("
                        + sectionIds.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "))";
    }

    /** The same for a list that has staff too. {@code member} is the query's name for the member. */
    String coversAmongAll(String member) {
        return narrowed ? member + ".courseRole = STUDENT and " + covers(member + ".id") : "1 = 1";
    }

    public boolean includes(long memberId) {
        return !narrowed || Member.count("from Member m where m.id = ?1 and " + covers("m.id"), memberId) > 0;
    }

    /** The present students, by name. */
    public List<Member> students(long courseId) {
        return Member.list(present() + " order by " + NAME + ", m.id", courseId);
    }

    public long count(long courseId) {
        return Member.count(present(), courseId);
    }

    /** The next students by name. Unlike an offset, this skips nobody when the roster changes meanwhile. */
    public List<Member> studentsAfter(long courseId, String name, long id, int most) {
        return Member.<Member>find(
                        present()
                                + " and (" + NAME + ", m.id) > (" + Names.plainIn("?2") + ", ?3)"
                                + " order by " + NAME + ", m.id",
                        courseId,
                        name,
                        id)
                .range(0, most - 1)
                .list();
    }

    private String present() {
        return "from Member m where m.courseId = ?1 and m.courseRole = STUDENT and not m.removed and " + covers("m.id");
    }
}
