package dev.nerode.server.assignment;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.ExamClosure;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SwitchedRole;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The guards and closures that bind this request's user, read once for the request. */
@Named("restrictions")
@RequestScoped
public class ToolRestrictions implements ExamClosure {
    private final CurrentUser user;
    private final SwitchedRole switchedRole;
    private @Nullable List<ToolRestriction> binding;

    ToolRestrictions(CurrentUser user, SwitchedRole switchedRole) {
        this.user = user;
        this.switchedRole = switchedRole;
    }

    /** Every one that is in force or coming, whomever it binds. It names courses, so it is for administrators. */
    public List<ToolRestriction> all() {
        return ToolRestriction.notOver();
    }

    @Override
    public Optional<String> closedUntil() {
        return binding().stream()
                .flatMap(exam -> exam
                        .closureEnd()
                        .map(end -> Map.entry(end, exam.course().time()))
                        .stream())
                .max(Map.Entry.comparingByKey())
                .map(last -> last.getValue().show(last.getKey()));
    }

    public boolean guards() {
        return !binding().isEmpty();
    }

    /** The ids of the exercise versions that the tools must not solve for this user. */
    public List<Long> guardedVersions() {
        return versions(binding());
    }

    /** The ids of the exercise versions that someone can still answer for marks, whatever the tools are set to. */
    public List<Long> assignedVersions() {
        return versions(inForce(ToolRestriction.notOver(List.of(Tools.values()))));
    }

    private static List<Long> versions(List<ToolRestriction> restrictions) {
        List<Long> assignments =
                restrictions.stream().map(found -> found.assignment().id).toList();
        return assignments.isEmpty()
                ? List.of()
                : Item.<Item>list("assignmentId in ?1", assignments).stream()
                        .map(item -> item.versionId)
                        .distinct()
                        .toList();
    }

    private List<ToolRestriction> binding() {
        if (binding == null) {
            binding = inForce(ToolRestriction.notOver());
        }
        return binding;
    }

    private List<ToolRestriction> inForce(List<ToolRestriction> notOver) {
        return notOver.stream()
                .filter(found -> found.assignment().hasOpened() && !isExemptIn(found.course().id))
                .toList();
    }

    /** The course's own staff are, and so is anyone who may create courses and is not a student in this one. */
    private boolean isExemptIn(long courseId) {
        if (!user.signedIn()) {
            return false;
        }
        Optional<Member> member = Member.of(courseId, user.account().id);
        boolean staff = member.filter(own -> own.courseRole.isStaff() && !own.removed && !switchedRole.limits(own))
                .isPresent();
        boolean student = member.map(Member::successor)
                .filter(own -> own.courseRole == CourseRole.STUDENT && !own.removed)
                .isPresent();
        return staff || (user.account().createsCourses() && !student);
    }
}
