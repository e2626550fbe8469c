package dev.nerode.server.marks;

import dev.nerode.server.account.Account;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Member;
import dev.nerode.server.store.RowLock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Deletes for good all that belongs to some members, or to a course. It is plain SQL, since the rows lie in the tables of
 * every package. {@code ErasureTest} walks the schema, and fails on a table that is missing here.
 */
@ApplicationScoped
public class Erasures {
    /** The tables with a {@code member_id}, each before any that it refers to. Others follow by a cascade. */
    private static final List<String> OF_A_MEMBER = List.of(
            "delivery",
            "lms_member",
            "notice",
            "receipt",
            "saved_work",
            "sitting",
            "extension",
            "accommodation",
            "section_student",
            "section_assistant",
            "submission",
            "mark",
            "log_entry");

    /** Each takes the course's id. An assignment's and an item's other rows follow by a cascade. */
    private static final List<String> OF_A_COURSE = List.of(
            "lms_link where lms_course_id in (select id from lms_course where course_id = ?1)",
            "lms_member where lms_course_id in (select id from lms_course where course_id = ?1)",
            "lms_course where course_id = ?1",
            "item where assignment_id in (select id from assignment where course_id = ?1)",
            "assignment where course_id = ?1",
            "course_section where course_id = ?1",
            "library_file where course_id = ?1",
            "log_entry where course_id = ?1",
            "course where id = ?1");

    private static final List<String> USERS_OF_A_VERSION =
            List.of("item", "library_file", "submission", "earlier_grade", "regrade");

    private static final int STUDENTS_AT_ONCE = 50;

    /** What an erasure can do once it holds its locks. */
    public final class Locked {
        private Locked() {}

        /** Needs their course's lock. One member at a time keeps each statement short. */
        public void deleteMembers(List<Long> ids) {
            // Each native statement would check every entity that is held.
            entities.flush();
            entities.clear();
            for (long id : ids) {
                OF_A_MEMBER.forEach(table -> execute("delete from " + table + " where member_id = ?1", id));
                execute("delete from member where id = ?1", id);
            }
        }

        public void deleteCourse(long courseId) {
            deleteCourse(courseId, versionsOf(courseId));
        }

        private void deleteCourse(long courseId, Set<Long> versions) {
            deleteMembers(Member.<Member>list("courseId", courseId).stream()
                    .map(member -> member.id)
                    .toList());
            execute("delete from draft where page like ?1", "/courses/" + courseId + "/%");
            execute("delete from ticket where purpose = 'COURSE_CODE' and content = ?1", String.valueOf(courseId));
            OF_A_COURSE.forEach(rows -> execute("delete from " + rows, courseId));
            // A copy of the course shares its versions, so only those that nothing else uses go.
            for (String table : USERS_OF_A_VERSION) {
                if (!versions.isEmpty()) {
                    ids("select distinct version_id from " + table + " where version_id in (?1)", List.copyOf(versions))
                            .forEach(versions::remove);
                }
            }
            versions.forEach(id -> execute("delete from exercise_version where id = ?1", id));
        }

        private Set<Long> versionsOf(long courseId) {
            String items =
                    "(select i.id from item i join assignment a on a.id = i.assignment_id where a.course_id = ?1)";
            return new HashSet<>(ids(
                    "select version_id from item where id in " + items
                            + " union select version_id from regrade where item_id in " + items
                            + " union select version_id from submission where item_id in " + items
                            + " union select g.version_id from earlier_grade g join submission s on s.id = g.submission_id where s.item_id in "
                            + items
                            + " union select version_id from library_file where course_id = ?1 and version_id is not null",
                    courseId));
        }

        /**
         * Its memberships must be gone. Its practice, drafts and mail follow by a cascade, except for mail that went to one of
         * its addresses before there was an account or a place.
         */
        public void deleteAccount(long accountId, List<String> addresses) {
            execute(
                    "delete from outgoing_mail where account_id is null and member_id is null and address in (?1)",
                    addresses);
            execute("update assignment set tools_chosen_by = null where tools_chosen_by = ?1", accountId);
            execute("delete from ticket where purpose = 'INVITATION' and content = ?1", String.valueOf(accountId));
            List.of("browser_session", "access_link", "personal_token")
                    .forEach(table -> execute("delete from " + table + " where account_id = ?1", accountId));
            execute("delete from account where id = ?1", accountId);
        }
    }

    private final Ledger ledger;
    private final EntityManager entities;

    Erasures(Ledger ledger, EntityManager entities) {
        this.ledger = ledger;
        this.entities = entities;
    }

    /**
     * Runs an erasure in one transaction, in which no mark of those courses can change and no administrator can lose
     * their role.
     */
    public void run(Collection<Long> courseIds, Consumer<Locked> erasure) {
        ledger.transaction(() -> {
            Account.lockedAdministrators();
            new TreeSet<>(courseIds).forEach(Course::locked);
            RowLock.MEMBERS.take(Member.<Member>find("courseId in ?1", courseIds));
            erasure.accept(new Locked());
            return courseIds;
        });
    }

    /**
     * Deletes a course's students a few at a time, and then the rest. On H2 one long transaction would keep every other
     * course from writing. If it is cut off, the course is still there, and can be deleted again.
     *
     * @param check runs under the locks before each step, and refuses if the course must stay after all
     * @param report runs in the last step's transaction
     */
    public void deleteCourse(long courseId, Runnable check, Runnable report) {
        Set<Long> versions = ledger.transaction(() -> new Locked().versionsOf(courseId));
        List<Long> students = ledger.transaction(
                () -> ids("select id from member where course_id = ?1 and course_role = 'STUDENT'", courseId));
        for (int from = 0; from < students.size(); from += STUDENTS_AT_ONCE) {
            List<Long> batch = students.subList(from, Math.min(students.size(), from + STUDENTS_AT_ONCE));
            run(List.of(courseId), locked -> {
                check.run();
                locked.deleteMembers(batch);
            });
        }
        run(List.of(courseId), locked -> {
            check.run();
            report.run();
            locked.deleteCourse(courseId, versions);
        });
    }

    private void execute(String statement, Object parameter) {
        entities.createNativeQuery(statement).setParameter(1, parameter).executeUpdate();
    }

    private List<Long> ids(String query, Object parameter) {
        List<?> rows = entities.createNativeQuery(query, Long.class)
                .setParameter(1, parameter)
                .getResultList();
        return rows.stream().map(Long.class::cast).toList();
    }
}
