package dev.nerode.server.course;

import dev.nerode.server.store.Names;
import java.util.List;

/**
 * How a course's current students compare with its roster.
 *
 * @param listed how many are on the roster, whether they have joined or not
 * @param flagged how many are not on it; 0 in a course that has no roster
 * @param firstFlagged the first few of those, by name
 */
public record RosterStatus(long listed, long flagged, List<Member> firstFlagged) {
    private static final int MOST_SHOWN = 10;
    private static final String STUDENTS = "courseId = ?1 and courseRole = STUDENT and not removed and onRoster = ?2";

    static RosterStatus of(Course course) {
        long listed = Member.count(STUDENTS, course.id, true);
        if (!course.flagsStudents()) {
            return new RosterStatus(listed, 0, List.of());
        }
        return new RosterStatus(
                listed,
                Member.count(STUDENTS, course.id, false),
                Member.find(STUDENTS + " order by " + Names.plainIn("name") + ", id", course.id, false)
                        .range(0, MOST_SHOWN - 1)
                        .list());
    }
}
