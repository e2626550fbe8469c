package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.HashingTurn;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.SignUpForm;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Lists the user's courses, creates one, and joins one by its code, an invitation or a place on its roster. */
@Path("/")
@Access(Access.Who.SIGNED_IN)
public class CourseListPages {

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance list(
                List<Courses.Listing> courses, List<Courses.Listing> offers, List<Member> merged, List<String> zones);

        static native TemplateInstance code();

        static native TemplateInstance join(
                Course course, CourseRole role, Person person, boolean loginTaken, String path);
    }

    private record Newcomer(long courseId, SignUpForm signUp) {}

    private final CurrentUser user;
    private final Form form;
    private final HashingTurn hashing;
    private final Courses courses;
    private final Enrolment enrolment;
    private final KeycloakAccounts keycloak;

    CourseListPages(
            CurrentUser user,
            Form form,
            HashingTurn hashing,
            Courses courses,
            Enrolment enrolment,
            KeycloakAccounts keycloak) {
        this.user = user;
        this.form = form;
        this.hashing = hashing;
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
                            false,
                            "/join?code=" + course.joinCode));
                },
                () -> joinPage(""));
    }

    @POST
    @Path("join")
    @Access(Access.Who.ANYONE)
    @Blocking
    public CompletionStage<Response> join(@RestQuery @DefaultValue("") String code) {
        return enter(() -> withCode(code).id, enrolment::joinByCode, () -> joinPage(code));
    }

    @GET
    @Path("invitation/{token}")
    @Access(Access.Who.ANYONE)
    public Response invitation(@RestPath String token) {
        Member place = Enrolment.invited(token);
        boolean loginTaken = Account.withLogin(place.person().key()).isPresent();
        return Pages.show(Templates.join(
                Course.withId(place.courseId), place.courseRole, place.person(), loginTaken, "/invitation/" + token));
    }

    @POST
    @Path("invitation/{token}")
    @Access(Access.Who.ANYONE)
    @Blocking
    public CompletionStage<Response> accept(@RestPath String token) {
        return enter(
                () -> Enrolment.invited(token).courseId,
                (courseId, account) -> enrolment.acceptInvitation(courseId, token, account),
                () -> invitation(token));
    }

    private static Course withCode(String code) {
        return Course.withCode(code)
                .orElseThrow(() -> Refusal.invalid(
                        "No course has the code " + Text.quote(code) + ". Check it with your instructor."));
    }

    /**
     * Admits the user to the course that {@code findCourse} gives. The course is looked up when the request arrives, so
     * a code that is switched off while a new account waits for its hash still admits it.
     */
    private CompletionStage<Response> enter(
            LongSupplier findCourse, BiConsumer<Long, Account> admit, Supplier<Response> page) {
        if (user.signedIn()) {
            return CompletableFuture.completedFuture(form.handle(
                    () -> {
                        long courseId = findCourse.getAsLong();
                        admit.accept(courseId, user.account());
                        return Pages.redirect("/courses/" + courseId);
                    },
                    page));
        }
        return hashing.handle(
                () -> {
                    long courseId = findCourse.getAsLong();
                    keycloak.requireDisabled();
                    return new Newcomer(courseId, SignUpForm.posted(form));
                },
                newcomer -> signUp(newcomer.courseId(), newcomer.signUp().hashed(), admit),
                page);
    }

    /** Someone without an account gets the account and the course together, or neither. */
    private Response signUp(long courseId, NewAccount request, BiConsumer<Long, Account> admit) {
        QuarkusTransaction.requiringNew().run(() -> {
            Course.locked(courseId);
            Account account = request.create(SiteRole.STUDENT);
            admit.accept(courseId, account);
            user.signIn(account, null);
        });
        return Pages.redirect("/courses/" + courseId);
    }
}
