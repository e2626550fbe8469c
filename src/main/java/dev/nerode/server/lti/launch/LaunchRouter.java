package dev.nerode.server.lti.launch;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.grades.LmsLink;
import dev.nerode.server.lti.registration.JwtSigner;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.web.ContentPolicy;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        static native TemplateInstance course(String ticket, String title, List<Course> taught, List<String> zones);

        static native TemplateInstance assignments(
                String ticket, Course course, List<Assignment> assignments, boolean deepLinking, boolean several);

        static native TemplateInstance returning(String address, String jwt);
    }

    /**
     * What an instructor chose on the page that {@link #ask} showed.
     *
     * @param course the id of the course to link, or {@code new} or {@code code}; absent once one is linked
     * @param open whether to go to the course's own page
     * @param done whether {@code assignments}, which holds ids, is their final choice
     */
    record Choice(
            String ticket,
            @FormField(tidy = true) Optional<String> course,
            @FormField(tidy = true) String code,
            @FormField(tidy = true) String zone,
            boolean open,
            boolean done,
            @FormField(name = "assignment") List<String> assignments) {}

    private final Form form;
    private final CurrentUser user;
    private final Cookies cookies;
    private final Site site;
    private final LmsLinks links;
    private final JwtSigner signer;
    private final LmsClient lmsClient;

    LaunchRouter(
            Form form,
            CurrentUser user,
            Cookies cookies,
            Site site,
            LmsLinks links,
            JwtSigner signer,
            LmsClient lmsClient) {
        this.form = form;
        this.user = user;
        this.cookies = cookies;
        this.site = site;
        this.links = links;
        this.signer = signer;
        this.lmsClient = lmsClient;
    }

    Response begin(Launch launch) {
        CourseRole role = launch.role();
        if (launch.isDeepLinking() && role != CourseRole.INSTRUCTOR) {
            throw new Refusal(403, "Not allowed", "Only the course's instructors may choose assignments.");
        }
        Account account = links.account(launch);
        Optional<LmsCourse> course = links.enter(launch, account);
        Optional<Assignment> assignment = course.filter(found -> !launch.isDeepLinking())
                .flatMap(found -> links.open(launch, found, OptionalLong.empty()));
        if (assignment.isPresent()) {
            return enter(account, assignment.get().path());
        }
        if (role == CourseRole.INSTRUCTOR) {
            return ask(
                    OneTimeToken.issue(
                            OneTimeToken.Purpose.LAUNCH, launch.toJson().toString()),
                    launch,
                    account,
                    course);
        }
        return enter(
                account,
                "/courses/"
                        + course.orElseThrow(() -> new Refusal(
                                        409,
                                        "This course is not set up yet",
                                        "Your instructor must open this link once. Please try again after that."))
                                .courseId);
    }

    private Response enter(Account account, String path) {
        user.signIn(account, null);
        if (cookies.inAFrame()) {
            cookies.set(ContentPolicy.LAUNCHED, Secrets.newToken(), Duration.ofDays(365));
        }
        return Pages.redirect(path);
    }

    private Response ask(String ticket, Launch launch, Account account, Optional<LmsCourse> course) {
        return Pages.show(course.map(linked -> Templates.assignments(
                        ticket,
                        Course.withId(linked.courseId),
                        Assignment.of(linked.courseId),
                        launch.isDeepLinking(),
                        takesSeveral(launch)))
                .orElseGet(() ->
                        Templates.course(ticket, launch.courseTitle(), links.taught(account), CourseTime.zones())));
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
        Account account = links.account(launch);
        Supplier<Response> again = () -> ask(ticket, launch, account, links.enter(launch, account));
        return form.handle(
                () -> {
                    choice.course()
                            .ifPresent(which -> links.connect(launch, account, which, choice.code(), choice.zone()));
                    Optional<LmsCourse> course = links.enter(launch, account);
                    if (course.isPresent() && choice.open()) {
                        return enter(account, "/courses/" + course.get().courseId);
                    }
                    if (course.isEmpty() || !choice.done()) {
                        return course.filter(found -> !launch.isDeepLinking())
                                .flatMap(found -> links.open(launch, found, OptionalLong.empty()))
                                .map(found -> enter(account, found.path()))
                                .orElseGet(again);
                    }
                    List<Assignment> chosen = Assignment.of(course.get().courseId).stream()
                            .filter(assignment -> choice.assignments().contains(String.valueOf(assignment.id)))
                            .toList();
                    if (chosen.isEmpty() || (chosen.size() > 1 && !takesSeveral(launch))) {
                        throw Refusal.invalid("Choose an assignment.");
                    }
                    Response done = launch.isDeepLinking()
                            ? deepLinkingResponse(launch, chosen)
                            : enter(
                                    account,
                                    links.open(launch, course.get(), OptionalLong.of(chosen.get(0).id))
                                            .orElseThrow()
                                            .path());
                    OneTimeToken.use(OneTimeToken.Purpose.LAUNCH, ticket);
                    return done;
                },
                again);
    }

    private Response deepLinkingResponse(Launch launch, List<Assignment> chosen) {
        Platform platform = Platform.withId(launch.platformId());
        Map<String, Object> claims = new HashMap<>(Map.of(
                "nonce",
                Secrets.newToken(),
                Claims.LTI + "message_type",
                "LtiDeepLinkingResponse",
                Claims.LTI + "version",
                "1.3.0",
                Claims.LTI + "deployment_id",
                launch.deployment(),
                Claims.DEEP_LINKING + "content_items",
                chosen.stream().map(this::contentItem).toList()));
        if (launch.deepLinking().hasNonNull("data")) {
            claims.put(
                    Claims.DEEP_LINKING + "data",
                    launch.deepLinking().path("data").asText());
        }
        return Pages.show(Templates.returning(
                lmsClient
                        .wellFormed(
                                "The LMS's return address",
                                launch.deepLinking()
                                        .path("deep_link_return_url")
                                        .asText())
                        .toString(),
                signer.sign(platform, platform.issuer, claims)));
    }

    /**
     * Without a line item, Moodle makes no grade column. The LMS rescales, so an assignment that is still empty gets
     * 100.
     */
    private Map<String, Object> contentItem(Assignment assignment) {
        double points = Item.total(assignment.items()).doubleValue();
        return Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assignment.title,
                "url",
                site.address() + "/lti/launch",
                "custom",
                Map.of(LmsLinks.PARAMETER, String.valueOf(assignment.id)),
                "lineItem",
                Map.of(
                        "scoreMaximum",
                        points > 0 ? points : 100,
                        "label",
                        assignment.title,
                        "resourceId",
                        LmsLink.resourceId(assignment.id)));
    }
}
