package dev.nerode.server.privacy;

import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** Erases someone who was on a roster and never joined. Their page under People has the confirmation. */
@Path("/courses/{course}/people/{member}/erasure")
@Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
public class FreePlaceErasureRoute {
    private final CurrentMember current;
    private final Erasure erasure;

    FreePlaceErasureRoute(CurrentMember current, Erasure erasure) {
        this.current = current;
        this.erasure = erasure;
    }

    @POST
    public Response erase(@RestPath long member) {
        erasure.ofFreePlace(current, member);
        return Pages.saved(current.path() + "/people");
    }
}
