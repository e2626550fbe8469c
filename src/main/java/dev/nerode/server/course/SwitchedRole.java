package dev.nerode.server.course;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * What a member of staff may do once the LMS launches them as a student. Moodle's "Switch role to" looks just like a
 * real demotion, so their role stays, and only sign-ins and tokens from after that launch lose its rights. A launch as
 * staff ends it.
 */
@RequestScoped
public class SwitchedRole {
    private static final String COOKIE = "nerode-student-view";

    private final CurrentUser user;
    private final Cookies cookies;

    SwitchedRole(CurrentUser user, Cookies cookies) {
        this.user = user;
        this.cookies = cookies;
    }

    /** Whether this request's sign-in or token has only a student's rights. */
    public boolean limits(Member member) {
        return member.courseRole.isStaff() && member.studentSince != null && !user.signedInBefore(member.studentSince);
    }

    /**
     * If this browser is signed in with the member's staff rights, shows it the student's view and returns true. It can
     * then keep that sign-in, which its other windows share.
     */
    public boolean beginStudentView(Member member) {
        boolean keeps = member.studentSince != null
                && user.signedIn()
                && Objects.equals(member.accountId, user.account().id)
                && !limits(member);
        if (keeps) {
            cookies.set(COOKIE, launchOf(member), Duration.ofDays(1));
        }
        return keeps;
    }

    boolean inStudentView(Member member) {
        return member.studentSince != null && cookies.tokenOfThisWindow(COOKIE).equals(Optional.of(launchOf(member)));
    }

    void endStudentView() {
        cookies.set(COOKIE, "", Duration.ZERO);
    }

    private static String launchOf(Member member) {
        return Secrets.digest(member.id + " " + member.studentSince);
    }
}
