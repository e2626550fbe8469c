package dev.nerode.server.course;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.web.Refusal;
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
    private View view = View.OWN;
    private @Nullable StudentScope scope;

    /** How a member of staff sees the course. */
    enum View {
        OWN,
        /** As a student, until they choose to go back. */
        STUDENTS,
        /** As a student, because of a {@link SwitchedRole}. Only another launch takes them back. */
        LIMITED
    }

    /** For work that is done in a member's name without a request. */
    public static CurrentMember of(Course course, Account account) {
        CurrentMember current = new CurrentMember();
        current.take(course, Member.of(course.id, account.id).orElseThrow(), account, View.OWN);
        return current;
    }

    /** For a page outside the course, which has read the membership itself. */
    public static CurrentMember of(Course course, Member member, Account account) {
        CurrentMember current = new CurrentMember();
        current.take(course, member, account, member.viewingAsStudent ? View.STUDENTS : View.OWN);
        return current;
    }

    void take(Course entered, Member as, Account who, View seen) {
        account = who;
        course = entered;
        member = as;
        scope = null;
        view = as.courseRole.isStaff() ? seen : View.OWN;
    }

    public Course course() {
        return requireNonNull(course);
    }

    public Account account() {
        return requireNonNull(account);
    }

    public Member member() {
        return requireNonNull(member);
    }

    /** Whether a member of staff is viewing the course as a student. */
    public boolean pretending() {
        return view != View.OWN;
    }

    public boolean limited() {
        return view == View.LIMITED;
    }

    public boolean tester() {
        return member().courseRole == CourseRole.TESTER;
    }

    public boolean staff() {
        return !pretending() && member().courseRole.isStaff();
    }

    public boolean instructor() {
        return !pretending() && member().courseRole == CourseRole.INSTRUCTOR;
    }

    /** The students whom a member of staff may see. Only an assistant can be limited to some sections. */
    public StudentScope scope() {
        if (scope == null) {
            scope = member().courseRole == CourseRole.ASSISTANT
                    ? StudentScope.of(SectionAssistant.sectionsOf(member().id))
                    : StudentScope.ALL;
        }
        return scope;
    }

    /** A member whose work staff want to see or change. To a limited assistant, other sections do not exist. */
    public Member student(long memberId) {
        if (memberId != member().id && !scope().includes(memberId)) {
            throw Refusal.notFound();
        }
        return Member.in(course().id, memberId);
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
        LogEntry.write(course().id, account(), description);
    }

    /** The same for a change that concerns one member. */
    public void log(Member about, String description) {
        about.log(account(), description);
    }
}
