package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.HashingTurn;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.account.NewAccount;
import dev.nerode.server.account.SignUpForm;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.mail.MailAddress;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.Outbox;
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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Joins a course by its code, by the link that the code mails, or by a personal link. Opening a link spends nothing. */
@Path("/")
@Access(Access.Who.ANYONE)
public class JoinPages {
    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance code();

        static native TemplateInstance join(
                Course course, CourseRole role, Person person, boolean loginTaken, String path, Way way);

        static native TemplateInstance joinMail(Course course, String suggested, String sentTo);
    }

    /** How the visitor came to the page that asks them to join. */
    public enum Way {
        CODE,
        /** By the code, with an account that has confirmed an address. */
        CODE_AND_ADDRESS,
        JOIN_MAIL,
        PERSONAL_LINK
    }

    record Address(String address) {
        Address {
            address = MailAddress.typed(address);
        }
    }

    private record Newcomer(long courseId, SignUpForm signUp) {}

    /** Lets an account into a course, or refuses it. */
    private interface Admission {
        void admit(long courseId, Account account, boolean newAccount);
    }

    private final CurrentUser user;
    private final Form form;
    private final HashingTurn hashing;
    private final Enrolment enrolment;
    private final KeycloakAccounts keycloak;
    private final Outbox outbox;
    private final JoinMail joinMail;

    JoinPages(
            CurrentUser user,
            Form form,
            HashingTurn hashing,
            Enrolment enrolment,
            KeycloakAccounts keycloak,
            Outbox outbox,
            JoinMail joinMail) {
        this.user = user;
        this.form = form;
        this.hashing = hashing;
        this.enrolment = enrolment;
        this.keycloak = keycloak;
        this.outbox = outbox;
        this.joinMail = joinMail;
    }

    @GET
    @Path("join")
    public Response joinPage(@RestQuery @DefaultValue("") String code) {
        if (code.isBlank()) {
            return Pages.show(Templates.code());
        }
        return form.handle(() -> codePage(withCode(code)), () -> joinPage(""));
    }

    private Response codePage(Course course) {
        if (needsJoinMail(course)) {
            return Pages.show(
                    Templates.joinMail(course, user.signedIn() ? user.account().mailAddress() : "", ""));
        }
        boolean confirmed = user.signedIn()
                && enrolment.goesByAddress(user.account())
                && user.account().hasConfirmedAddress();
        return Pages.show(Templates.join(
                course,
                CourseRole.STUDENT,
                known(confirmed ? user.account().verifiedEmail : ""),
                false,
                "/join?code=" + course.joinCode,
                confirmed ? Way.CODE_AND_ADDRESS : Way.CODE));
    }

    private boolean needsJoinMail(Course course) {
        return user.signedIn()
                ? enrolment.needsJoinMail(course.id, user.account())
                : outbox.enabled() && !keycloak.enabled();
    }

    @POST
    @Path("join")
    @Blocking
    public CompletionStage<Response> join(@RestQuery @DefaultValue("") String code) {
        return enter(
                () -> {
                    Course course = withCode(code);
                    if (needsJoinMail(course)) {
                        throw Enrolment.addressFirst();
                    }
                    return course.id;
                },
                (courseId, account, newAccount) -> enrolment.joinByCode(courseId, account),
                () -> joinPage(code));
    }

    /** The reply is the same whether or not the address has an account or a place. */
    @POST
    @Path("join-mail")
    public Response mailLink(@RestQuery @DefaultValue("") String code) {
        keycloak.requireDisabled();
        outbox.requireEnabled();
        Course course = withCode(code);
        return form.handle(
                () -> {
                    String address = form.as(Address.class).address();
                    joinMail.request(course.id, address, user.signedIn() ? user.account().id : null);
                    return Pages.show(Templates.joinMail(course, address, address));
                },
                () -> Pages.show(Templates.joinMail(course, "", "")));
    }

    @GET
    @Path("join/{token}")
    public Response mailedLink(@RestPath String token) {
        keycloak.requireDisabled();
        outbox.requireEnabled();
        MailedLink link = JoinMail.open(token);
        String address = link.mail().address;
        return Pages.show(Templates.join(
                JoinMail.courseOf(link),
                CourseRole.STUDENT,
                known(address),
                Account.withLogin(address).isPresent(),
                "/join/" + token,
                Way.JOIN_MAIL));
    }

    @POST
    @Path("join/{token}")
    @Blocking
    public CompletionStage<Response> useMailedLink(@RestPath String token) {
        keycloak.requireDisabled();
        outbox.requireEnabled();
        return enter(
                () -> JoinMail.courseOf(JoinMail.open(token)).id,
                (courseId, account, newAccount) -> enrolment.joinByMail(courseId, token, account, newAccount),
                () -> mailedLink(token));
    }

    private static Person known(String address) {
        return new Person("", address, "", "", "");
    }

    @GET
    @Path("invitation/{token}")
    public Response invitation(@RestPath String token) {
        Member place = Enrolment.invited(token);
        boolean loginTaken = Account.withLogin(place.person().key()).isPresent();
        return Pages.show(Templates.join(
                Course.withId(place.courseId),
                place.courseRole,
                place.person(),
                loginTaken,
                "/invitation/" + token,
                Way.PERSONAL_LINK));
    }

    @POST
    @Path("invitation/{token}")
    @Blocking
    public CompletionStage<Response> accept(@RestPath String token) {
        return enter(
                () -> Enrolment.invited(token).courseId,
                (courseId, account, newAccount) -> enrolment.acceptInvitation(courseId, token, account, newAccount),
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
    private CompletionStage<Response> enter(LongSupplier findCourse, Admission admission, Supplier<Response> page) {
        if (user.signedIn()) {
            return CompletableFuture.completedFuture(form.handle(
                    () -> {
                        long courseId = findCourse.getAsLong();
                        admission.admit(courseId, user.account(), false);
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
                newcomer -> signUp(newcomer.courseId(), newcomer.signUp().hashed(), admission),
                page);
    }

    /** Someone without an account gets the account and the course together, or neither. */
    private Response signUp(long courseId, NewAccount request, Admission admission) {
        QuarkusTransaction.requiringNew().run(() -> {
            Course.locked(courseId);
            Account account = request.create(SiteRole.STUDENT);
            admission.admit(courseId, account, true);
            user.signIn(account, null);
        });
        return Pages.redirect("/courses/" + courseId);
    }
}
