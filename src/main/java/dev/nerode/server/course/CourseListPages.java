package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** One's courses, and the ways into a new one. */
@Path("/")
@Access(Access.Who.SIGNED_IN)
public class CourseListPages {

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance list(
                List<Courses.Listing> courses, List<Courses.Listing> offers, List<String> zones);

        static native TemplateInstance code();

        static native TemplateInstance join(Course course, CourseRole role, Person person, String path);
    }

    private final CurrentUser user;
    private final Form form;
    private final Courses courses;
    private final Enrolment enrolment;
    private final KeycloakAccounts keycloak;

    CourseListPages(CurrentUser user, Form form, Courses courses, Enrolment enrolment, KeycloakAccounts keycloak) {
        this.user = user;
        this.form = form;
        this.courses = courses;
        this.enrolment = enrolment;
        this.keycloak = keycloak;
    }

    @GET
    @Path("courses")
    public Response list() {
        Account account = user.account();
        if (keycloak.enabled()) {
            // Keycloak vouches for who this is and no instructor can reset them, so there is nothing to ask.
            QuarkusTransaction.requiringNew()
                    .call(() -> enrolment.placesFor(account))
                    .forEach(place -> enrolment.takePlace(place.courseId, account));
        }
        return Pages.show(Templates.list(
                courses.of(account), Courses.listings(enrolment.placesFor(account)), CourseTime.zones()));
    }

    @POST
    @Path("courses")
    @Access(Access.Who.COURSE_CREATOR)
    public Response create() {
        return form.handle(
                () -> Pages.redirect(
                        courses.create(user.account(), form.raw("title"), form.raw("term"), form.raw("zone"))
                                .path()),
                this::list);
    }

    @POST
    @Path("places/{courseId}")
    public Response takePlace(@RestPath long courseId) {
        if (!enrolment.takePlace(courseId, user.account())) {
            throw Refusal.notFound();
        }
        return Pages.redirect("/courses/" + courseId);
    }

    @GET
    @Path("join")
    @Access(Access.Who.ANYONE)
    public Response joinPage(@RestQuery @DefaultValue("") String code) {
        if (code.isBlank()) {
            return Pages.show(Templates.code());
        }
        return form.handle(
                () -> {
                    Course course = withCode(code);
                    return Pages.show(Templates.join(
                            course,
                            CourseRole.STUDENT,
                            new Person("", "", "", "", ""),
                            "/join?code=" + course.joinCode));
                },
                () -> joinPage(""));
    }

    @POST
    @Path("join")
    @Access(Access.Who.ANYONE)
    public Response join(@RestQuery @DefaultValue("") String code) {
        return form.handle(
                () -> {
                    Course course = withCode(code);
                    return enter(course.id, account -> enrolment.joinByCode(course.id, account));
                },
                () -> joinPage(code));
    }

    @GET
    @Path("invitation/{token}")
    @Access(Access.Who.ANYONE)
    public Response invitation(@RestPath String token) {
        Member place = Enrolment.invited(token);
        return Pages.show(Templates.join(
                Course.withId(place.courseId), place.courseRole, place.person(), "/invitation/" + token));
    }

    @POST
    @Path("invitation/{token}")
    @Access(Access.Who.ANYONE)
    public Response accept(@RestPath String token) {
        long courseId = Enrolment.invited(token).courseId;
        return form.handle(
                () -> enter(courseId, account -> enrolment.acceptInvitation(courseId, token, account)),
                () -> invitation(token));
    }

    private static Course withCode(String code) {
        return Course.withCode(code)
                .orElseThrow(() -> Refusal.invalid(
                        "No course has the code " + Text.quote(code) + ". Check it with your instructor."));
    }

    /** A stranger gets an account and the course together, or neither. */
    private Response enter(long courseId, Consumer<Account> admit) {
        if (user.signedIn()) {
            admit.accept(user.account());
        } else {
            keycloak.requireDisabled();
            NewAccount request = NewAccount.posted(form);
            QuarkusTransaction.requiringNew().run(() -> {
                Course.locked(courseId);
                Account account = request.create(SiteRole.STUDENT);
                admit.accept(account);
                user.signIn(account, null);
            });
        }
        return Pages.redirect("/courses/" + courseId);
    }
}
