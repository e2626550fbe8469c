package dev.nerode.server.course;

import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.server.account.KeycloakAccounts;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Importing students from a file or a Keycloak group: first a preview, then all of it or nothing. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class RosterPages {

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance roster();

        static native TemplateInstance rosterPreview(
                Roster roster, List<String> sections, Optional<RosterFile> file, String group, String seen);
    }

    /**
     * @param group the path of a Keycloak group, which is absent when the students come from a file
     * @param groupIsSection whether its members form a section with its name
     * @param confirm the digest of the entries that the preview showed, which is empty before any preview
     * @param leaveOut the origin of each student whom the instructor chose not to import
     * @param rosterOnly whether to admit only the roster from now on; without it, that setting stays as it is
     */
    record Import(
            Optional<String> group,
            boolean groupIsSection,
            String confirm,
            List<String> leaveOut,
            boolean rosterOnly) {}

    private final CurrentMember current;
    private final Form form;
    private final KeycloakAccounts keycloak;
    private final KeycloakGroups groups;
    private final Admissions admissions;
    private final Placements placements;

    RosterPages(
            CurrentMember current,
            Form form,
            KeycloakAccounts keycloak,
            KeycloakGroups groups,
            Admissions admissions,
            Placements placements) {
        this.placements = placements;
        this.admissions = admissions;
        this.current = current;
        this.form = form;
        this.keycloak = keycloak;
        this.groups = groups;
    }

    @GET
    @Path("roster")
    public Response page() {
        return Pages.show(Templates.roster());
    }

    @POST
    @Path("roster")
    public Response importRoster() {
        return form.handle(
                () -> {
                    Optional<String> path = form.as(Import.class).group();
                    if (path.isPresent() && keycloak.enabled()) {
                        String group = Fields.required("The group", path.get(), 500);
                        return previewOrApply(
                                groups.members(group, form.as(Import.class).groupIsSection()),
                                List.of(),
                                Optional.empty(),
                                group);
                    }
                    RosterFile file = new RosterFile(UploadedSheet.posted(form, PeopleSheet::hasKeys));
                    return previewOrApply(file.students(), file.sheet().faults(), Optional.of(file), "");
                },
                this::page);
    }

    /** Imports only what the preview showed: if the entries have changed since, it shows them again. */
    private Response previewOrApply(
            List<Roster.Entry> entries, List<String> faults, Optional<RosterFile> file, String group) {
        String seen = Secrets.digest(entries.toString());
        Import posted = form.as(Import.class);
        boolean switched = file.filter(roster -> roster.upload().switched()).isPresent();
        Set<String> leftOut = switched ? Set.of() : Set.copyOf(posted.leaveOut());
        Map<Long, String> sections = new HashMap<>();
        Response reply = QuarkusTransaction.requiringNew().call(() -> {
            Roster roster = Roster.plan(Course.locked(current.course().id).id, entries, faults, leftOut);
            if (switched || !posted.confirm().equals(seen) || !roster.faults().isEmpty()) {
                return Pages.show(Templates.rosterPreview(roster, roster.sections(), file, group, seen));
            }
            sections.putAll(roster.apply(current));
            if (posted.rosterOnly()) {
                admissions.setRosterOnly(true);
            }
            return Pages.saved(current.path() + "/people");
        });
        placements.place(current.course().id, current.account().id, sections, Placements.Source.INSTRUCTOR);
        return reply;
    }
}
