package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The course of this request and the user's membership of it, once the {@link AccessFilter} has let them in. */
@Named("current")
@RequestScoped
public class CurrentMember {
    private @Nullable Account account;
    private @Nullable Course course;
    private @Nullable Member member;
    private boolean pretending;

    /** For work that is done in a member's name without a request. */
    public static CurrentMember of(Course course, Account account) {
        CurrentMember current = new CurrentMember();
        current.take(course, Member.of(course.id, account.id).orElseThrow(), account, false);
        return current;
    }

    void take(Course entered, Member as, Account who, boolean onAPage) {
        account = who;
        course = entered;
        member = as;
        pretending = onAPage && as.viewingAsStudent && as.courseRole.isStaff();
    }

    public Course course() {
        return requireNonNull(course);
    }

    public Member member() {
        return requireNonNull(member);
    }

    /** Whether a member of staff is viewing the course as a student. */
    public boolean pretending() {
        return pretending;
    }

    public boolean staff() {
        return !pretending && member().courseRole.isStaff();
    }

    public boolean instructor() {
        return !pretending && member().courseRole == CourseRole.INSTRUCTOR;
    }

    /** Whether to offer the instructor's controls. */
    public boolean editing() {
        return instructor() && !course().archived;
    }

    public CourseTime time() {
        return course().time();
    }

    public String path() {
        return course().path();
    }

    /** Writes to the course's log, and needs the transaction of the change that it describes. */
    public void log(String description) {
        LogEntry.write(course().id, requireNonNull(account), description);
    }
}
