package dev.nerode.server.course;

import dev.nerode.server.account.LinkPage;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** The buttons under People that decide whom the roster admits, and who holds its places. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class AdmissionPages {
    enum Admitted {
        ROSTER,
        ANYONE
    }

    record Admission(@FormField(label = "Who is admitted") Optional<Admitted> admit) {}

    private final CurrentMember current;
    private final Form form;
    private final Admissions admissions;
    private final LinkPage linkPage;
    private final Placements placements;

    AdmissionPages(CurrentMember current, Form form, Admissions admissions, LinkPage linkPage, Placements placements) {
        this.placements = placements;
        this.current = current;
        this.form = form;
        this.admissions = admissions;
        this.linkPage = linkPage;
    }

    @POST
    @Path("admission")
    public Response admit() {
        form.as(Admission.class).admit().ifPresent(who -> admissions.setRosterOnly(who == Admitted.ROSTER));
        return Pages.saved(listPath());
    }

    @POST
    @Path("people/{member}/roster")
    public Response putOnRoster(@RestPath long member) {
        admissions.putOnRoster(member);
        return Pages.saved(listPath());
    }

    /** Shows the owner's personal link at once, since the claimant's account may have the owner's address as its login. */
    @POST
    @Path("people/{member}/give-back")
    public Response giveBack(@RestPath long member) {
        Admissions.Invitation invitation = admissions.giveBack(member);
        placements.handOver(current.course().id, member, invitation.place().id);
        return linkPage.show(
                "The place of " + invitation.place().name + " is free again",
                "Whoever opens it first joins the course as "
                        + invitation.place().label() + ", with any other account or a new one.",
                invitation.path(),
                listPath());
    }

    private String listPath() {
        return current.path() + "/people";
    }
}
