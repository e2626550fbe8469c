package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.Features;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.ForgeryGuard;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jspecify.annotations.Nullable;

/**
 * Enforces each route's {@link Access}. Someone who is not in a course gets 404 for it, so its existence stays hidden.
 */
public class AccessFilter {
    private static final Set<String> READING = Set.of("GET", "HEAD");

    private final CurrentUser user;
    private final CurrentMember current;
    private final Features features;
    private final Cookies cookies;
    private final ForgeryGuard forgeryGuard;
    private final SwitchedRole switchedRole;

    AccessFilter(
            CurrentUser user,
            CurrentMember current,
            ForgeryGuard forgeryGuard,
            Features features,
            Cookies cookies,
            SwitchedRole switchedRole) {
        this.switchedRole = switchedRole;
        this.cookies = cookies;
        this.features = features;
        this.forgeryGuard = forgeryGuard;
        this.user = user;
        this.current = current;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    @WithFormRead
    public Optional<Response> admit(ContainerRequestContext request, ResourceInfo route, RoutingContext routing) {
        Access access = route.getResourceMethod().getAnnotation(Access.class);
        access = access != null ? access : route.getResourceClass().getAnnotation(Access.class);
        if (access == null) {
            throw forbidden("This address is closed.");
        }
        forgeryGuard.check(request);
        user.identify();
        boolean api = Refusal.isApi(routing.normalizedPath());
        boolean reading = READING.contains(request.getMethod());
        if (access.value() != Access.Who.ANYONE && !user.signedIn()) {
            if (api) {
                routing.response().putHeader("WWW-Authenticate", "Bearer");
                throw new Refusal(
                        401, "A token is needed", "Send a valid token in the header `Authorization: Bearer …`.");
            }
            if (cookies.inAFrame()) {
                throw new Refusal(
                        401,
                        "You are signed out",
                        "Open this assignment again from your course in the LMS. What you drew or typed is kept in this browser.");
            }
            if (reading) {
                return Optional.of(Pages.redirect(
                        "/sign-in?next=" + URLEncoder.encode(routing.request().uri(), UTF_8)));
            }
            throw new Refusal(
                    401,
                    "You are signed out",
                    "Nothing was saved yet. Sign in again in a new tab, then reload this page to send it again.");
        }
        for (Feature feature : access.needs()) {
            features.require(feature);
        }
        switch (access.value()) {
            case ANYONE, SIGNED_IN -> {}
            case COURSE_CREATOR -> require(user.account().createsCourses(), "Only instructors may create courses.");
            case ADMINISTRATOR -> require(user.account().isAdministrator(), "Only administrators may do this.");
            case MEMBER, STAFF, INSTRUCTOR ->
                enter(request.getUriInfo().getPathParameters().getFirst("course"), access, api, reading);
        }
        return Optional.empty();
    }

    private void enter(@Nullable String courseId, Access access, boolean api, boolean reading) {
        Object[] row = Optional.ofNullable(courseId)
                .filter(id -> id.matches("\\d{1,18}"))
                .flatMap(id -> Member.getEntityManager()
                        .createQuery(
                                "select c, m from Member m join Course c on c.id = m.courseId where m.courseId = ?1 and m.accountId = ?2"
                                        + " and (not m.removed or m.mergedInto is not null)",
                                Object[].class)
                        .setParameter(1, Long.parseLong(id))
                        .setParameter(2, user.account().id)
                        .getResultList()
                        .stream()
                        .findFirst())
                .orElseThrow(Refusal::notFound);
        Member member = (Member) row[1];
        member.requireNotMerged();
        current.take((Course) row[0], member, user.account(), view(member, access, api));
        String hint = current.limited()
                ? " The LMS opened Nerode for you as a student: return to your own role there, and open a link again."
                : current.pretending()
                        ? " You are viewing the course as a student: leave that view on its first page."
                        : "";
        require(access.value() != Access.Who.STAFF || current.staff(), "Only the course's staff may do this." + hint);
        require(
                access.value() != Access.Who.INSTRUCTOR || current.instructor(),
                "Only the course's instructors may do this." + hint);
        if (!reading && !access.evenIfArchived()) {
            current.course().requireNotArchived();
        }
    }

    /** A browser that switched roles keeps the staff's own pages, since another of its windows may be on one. */
    private CurrentMember.View view(Member member, Access access, boolean api) {
        if (switchedRole.limits(member)) {
            return CurrentMember.View.LIMITED;
        }
        boolean switched = access.value() == Access.Who.MEMBER && switchedRole.inStudentView(member);
        return !api && (member.viewingAsStudent || switched) ? CurrentMember.View.STUDENTS : CurrentMember.View.OWN;
    }

    private static void require(boolean allowed, String otherwise) {
        if (!allowed) {
            throw forbidden(otherwise);
        }
    }

    private static Refusal forbidden(String detail) {
        return new Refusal(403, "Not allowed", detail);
    }
}
