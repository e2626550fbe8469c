package dev.nerode.server.course;

import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page on which an instructor invites those who have not joined, and sees what became of each mail. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class InvitationPages {
    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance invitations(
                Overview page, Optional<Letter> sample, Optional<Invitations.Outcome> outcome);
    }

    /** The free places, in the order in which the page lists them. */
    public record Overview(List<Invitee> invitees) {
        public long lackingMail() {
            return count(Invitee::lacksMail);
        }

        public long mailable() {
            return count(Invitee::canBeMailed);
        }

        public long waiting() {
            return count(invitee -> invitee.state() == Invitee.State.WAITING);
        }

        public long withoutAddress() {
            return count(invitee -> invitee.state() == Invitee.State.NO_ADDRESS);
        }

        /** As in "2 failed, 298 sent". */
        public String summary() {
            return invitees.stream()
                    .collect(Collectors.groupingBy(Invitee::state, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(state -> state.getValue() + " " + state.getKey().label)
                    .collect(Collectors.joining(", "));
        }

        private long count(Predicate<Invitee> counted) {
            return invitees.stream().filter(counted).count();
        }
    }

    enum Recipients {
        NEW,
        ALL
    }

    /** One place if {@code member} names it, and otherwise a group. */
    record Mailing(@FormField(label = "Whom to mail") Optional<Recipients> to, Optional<String> member) {
        boolean includes(Invitee invitee) {
            return member.map(id -> id.equals(String.valueOf(invitee.place().id)))
                    .orElse(to.equals(Optional.of(Recipients.ALL)) || invitee.lacksMail());
        }
    }

    record Pasted(String assistants) {}

    private final CurrentMember current;
    private final Form form;
    private final Invitations invitations;
    private final Outbox outbox;
    private final SectionFilter sections;

    InvitationPages(CurrentMember current, Form form, Invitations invitations, Outbox outbox, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.form = form;
        this.invitations = invitations;
        this.outbox = outbox;
    }

    /** The numbers are those of the {@link Invitations.Outcome} that led here. */
    @GET
    @Path("invitations")
    public Response page(@RestQuery @Nullable Integer added, @RestQuery int queued, @RestQuery int held) {
        List<Invitee> invitees = new ArrayList<>(Invitee.in(current.course().id, sections.scope()));
        if (outbox.enabled()) {
            invitees.sort(Comparator.comparing(Invitee::state));
        }
        return Pages.show(Templates.invitations(
                new Overview(invitees),
                invitees.stream()
                        .findFirst()
                        .map(first -> InvitationMail.letter(
                                current.course(), first.place(), current.account().name, "(their personal link)")),
                Optional.ofNullable(added).map(count -> new Invitations.Outcome(count, queued, held))));
    }

    @POST
    @Path("invitations/mail")
    public Response mail() {
        outbox.requireEnabled();
        return report(invitations.mail(form.as(Mailing.class)::includes));
    }

    @POST
    @Path("invitations/assistants")
    public Response addAssistants() {
        return form.handle(
                () -> report(invitations.addAssistants(
                        AddressList.read(form.as(Pasted.class).assistants()))),
                () -> page(null, 0, 0));
    }

    @POST
    @Path("invitations/links")
    public Response links() {
        return Pages.download("personal-links.csv", Pages.CSV, invitations.links(true));
    }

    /** The students' links alone, for scripts. */
    @POST
    @Path("invitations")
    public Response studentsLinks() {
        return Pages.download("invitations.csv", Pages.CSV, invitations.links(false));
    }

    private Response report(Invitations.Outcome outcome) {
        return Pages.redirect(sections.link(
                "/invitations?added=" + outcome.added() + "&queued=" + outcome.queued() + "&held=" + outcome.held()));
    }
}
