package dev.nerode.server.course;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Lists the user's courses, creates one, and takes a place on a roster. */
@Path("/")
@Access(Access.Who.SIGNED_IN)
public class CourseListPages {

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance list(
                List<Courses.Listing> courses, List<Courses.Listing> offers, List<Member> merged, List<String> zones);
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
            // Roster places are taken without asking: Keycloak vouches for the user, and no instructor can reset their
            // password.
            QuarkusTransaction.requiringNew()
                    .call(() -> enrolment.placesFor(account))
                    .forEach(place -> enrolment.takePlace(place.courseId, account));
        }
        return Pages.show(Templates.list(
                courses.of(account),
                Courses.listings(enrolment.placesFor(account)),
                enrolment.mergedAway(account),
                CourseTime.zones()));
    }

    @POST
    @Path("courses")
    @Access(Access.Who.COURSE_CREATOR)
    public Response create() {
        return form.handle(
                () -> {
                    CourseForm posted = form.as(CourseForm.class);
                    return Pages.redirect(courses.create(user.account(), posted.title(), posted.term(), posted.zone())
                            .path());
                },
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
}
