package dev.nerode.server.lti.launch;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.SwitchedRole;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.roster.LmsSections;
import dev.nerode.server.web.ContentPolicy;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * Decides where a verified launch leads. While an instructor chooses a course or an assignment, the page holds a
 * one-time token for the launch, its ticket, so the choice needs no cookie.
 */
@RequestScoped
public class LaunchRouter {
    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance course(
                String ticket, String title, LmsCourses.Options options, List<String> zones);

        static native TemplateInstance assignments(
                String ticket, Course course, List<DeepLinking.Offer> offers, boolean deepLinking, boolean several);
    }

    /**
     * What an instructor chose on the page that {@link #ask} showed, besides any {@link LmsCourses.Choice}.
     *
     * @param open whether to go to the course's own page
     * @param done whether {@code assignments}, which holds ids, is their final choice
     */
    record Choice(
            String ticket,
            boolean open,
            boolean done,
            @FormField(name = "assignment") List<String> assignments) {}

    private final Form form;
    private final CurrentUser user;
    private final Cookies cookies;
    private final LmsCourses courses;
    private final LmsLinks links;
    private final DeepLinking deepLinking;
    private final SwitchedRole switchedRole;
    private final LmsSections sections;

    LaunchRouter(
            Form form,
            CurrentUser user,
            Cookies cookies,
            LmsCourses courses,
            LmsLinks links,
            DeepLinking deepLinking,
            SwitchedRole switchedRole,
            LmsSections sections) {
        this.sections = sections;
        this.switchedRole = switchedRole;
        this.form = form;
        this.user = user;
        this.cookies = cookies;
        this.courses = courses;
        this.links = links;
        this.deepLinking = deepLinking;
    }

    Response begin(Launch launch) {
        boolean teacher = launch.role() == CourseRole.INSTRUCTOR;
        if (launch.isDeepLinking() && !teacher) {
            throw onlyForInstructors();
        }
        Account account = courses.account(launch);
        Optional<LmsCourses.Entry> entry = courses.enter(launch, account);
        entry.ifPresent(found -> sections.followLaunch(found.course(), found.member(), account, launch.lti("custom")));
        Optional<Response> opened = entry.flatMap(found -> openLink(launch, account, found));
        if (opened.isPresent()) {
            return opened.get();
        }
        if (teacher && entry.map(LmsCourses.Entry::isInstructor).orElseGet(() -> courses.mayConnect(launch, account))) {
            return ask(
                    OneTimeToken.issue(
                            OneTimeToken.Purpose.LAUNCH, launch.toJson().toString()),
                    launch,
                    account,
                    entry);
        }
        if (launch.isDeepLinking()) {
            throw onlyForInstructors();
        }
        return enterCourse(
                account,
                entry.orElseThrow(() -> new Refusal(
                        409,
                        "This course is not set up yet",
                        "Your instructor must open this link once. Please try again after that.")));
    }

    private static Refusal onlyForInstructors() {
        return new Refusal(403, "Not allowed", "Only the course's instructors in Nerode may choose assignments.");
    }

    private Optional<Response> openLink(Launch launch, Account account, LmsCourses.Entry entry) {
        return launch.isDeepLinking()
                ? Optional.empty()
                : links.open(launch, entry.course(), OptionalLong.empty())
                        .map(assignment -> enter(account, entry, assignment.path()));
    }

    private Response enterCourse(Account account, LmsCourses.Entry entry) {
        return enter(account, entry, "/courses/" + entry.course().courseId);
    }

    private Response enter(Account account, LmsCourses.Entry entry, String path) {
        if (!switchedRole.beginStudentView(entry.member())) {
            user.signIn(account, null);
        }
        if (cookies.inAFrame()) {
            cookies.set(ContentPolicy.LAUNCHED, Secrets.newToken(), Duration.ofDays(365));
        }
        return Pages.redirect(path);
    }

    private Response ask(String ticket, Launch launch, Account account, Optional<LmsCourses.Entry> entry) {
        return Pages.show(entry.map(found -> Templates.assignments(
                        ticket,
                        Course.withId(found.course().courseId),
                        Assignment.of(found.course().courseId).stream()
                                .map(assignment -> DeepLinking.Offer.of(launch, assignment))
                                .toList(),
                        launch.isDeepLinking(),
                        takesSeveral(launch)))
                .orElseGet(() -> Templates.course(
                        ticket, launch.courseTitle(), courses.options(launch, account), CourseTime.zones())));
    }

    private static boolean takesSeveral(Launch launch) {
        return launch.deepLinking().path("accept_multiple").asBoolean();
    }

    /** Carries on with a launch that waited for the posted {@link Choice}. */
    Response resume(boolean fromOurPage) {
        Choice choice = form.as(Choice.class);
        String ticket = choice.ticket();
        Launch launch = Launch.parse(OneTimeToken.peek(OneTimeToken.Purpose.LAUNCH, ticket)
                .filter(found -> fromOurPage)
                .orElseThrow(() -> Launch.refused("It has been used already, or took too long.")));
        Account account = courses.account(launch);
        Supplier<Response> again = () -> ask(ticket, launch, account, courses.enter(launch, account));
        return form.handle(
                () -> {
                    courses.connect(launch, account, form.as(LmsCourses.Choice.class));
                    return courses.enter(launch, account)
                            .flatMap(entry -> carryOut(choice, launch, account, entry))
                            .orElseGet(again);
                },
                again);
    }

    /** Empty if the instructor has yet to choose. */
    private Optional<Response> carryOut(Choice choice, Launch launch, Account account, LmsCourses.Entry entry) {
        if (choice.open()) {
            return Optional.of(enterCourse(account, entry));
        }
        if (!choice.done()) {
            return openLink(launch, account, entry);
        }
        if (!entry.isInstructor()) {
            throw onlyForInstructors();
        }
        List<Assignment> chosen = Assignment.of(entry.course().courseId).stream()
                .filter(assignment -> choice.assignments().contains(String.valueOf(assignment.id)))
                .toList();
        if (chosen.isEmpty() || (chosen.size() > 1 && !takesSeveral(launch))) {
            throw Refusal.invalid("Choose an assignment.");
        }
        Response done = launch.isDeepLinking()
                ? deepLinking.respond(launch, chosen)
                : enter(
                        account,
                        entry,
                        links.open(launch, entry.course(), OptionalLong.of(chosen.get(0).id))
                                .orElseThrow()
                                .path());
        OneTimeToken.use(OneTimeToken.Purpose.LAUNCH, choice.ticket());
        return Optional.of(done);
    }
}
