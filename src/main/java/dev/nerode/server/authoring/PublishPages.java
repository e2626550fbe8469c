package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Family;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.regrade.Regrade;
import dev.nerode.server.regrade.RegradePreview;
import dev.nerode.server.regrade.Regrades;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Publishing an exercise that students have answered: what it would change, and then how the regrade goes. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class PublishPages {
    /** The regrades that one publication began, an item each. */
    public record RegradeProgress(List<Regrade> regrades) {
        public int total() {
            return regrades.stream().mapToInt(regrade -> regrade.total).sum();
        }

        public int done() {
            return regrades.stream()
                    .mapToInt(regrade -> regrade.finished ? regrade.total : regrade.done)
                    .sum();
        }

        public boolean running() {
            return regrades.stream().anyMatch(regrade -> !regrade.finished && regrade.total > 0);
        }

        /** How many overrides on these items the answers have outgrown. */
        public long outdatedOverrides() {
            return Mark.count(
                    "itemId in ?1 and overrideOutdated",
                    regrades.stream().map(regrade -> regrade.itemId).toList());
        }

        public List<Regrade> failed() {
            return regrades.stream().filter(Regrade::failed).toList();
        }

        public boolean complete() {
            return total() > 0 && !running() && failed().isEmpty();
        }
    }

    private record PublishForm(
            @FormField(label = "The revision") int revision, boolean neverLower) {}

    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance publish(LibraryFile file, String title, List<RegradePreview> previews);

        static native TemplateInstance published(
                LibraryFile file, String title, List<Item> uses, RegradeProgress progress);
    }

    private final CurrentMember current;
    private final Form form;
    private final Regrades regrades;
    private final ExerciseVersions versions;

    PublishPages(CurrentMember current, Form form, Regrades regrades, ExerciseVersions versions) {
        this.current = current;
        this.form = form;
        this.regrades = regrades;
        this.versions = versions;
    }

    @GET
    @Path("library/{file}/publish")
    public Response consequences(@RestPath long file) {
        LibraryFile found = LibraryFile.exercise(current.course().id, file);
        Family family = ExerciseVersions.compile(
                LibraryFile.folder(LibraryFile.of(found.courseId)).text(found.path));
        return Pages.show(Templates.publish(found, family.title(), regrades.preview(found, family)));
    }

    @POST
    @Path("library/{file}/publish")
    public Response publish(@RestPath long file) {
        return form.handle(
                () -> {
                    PublishForm posted = form.as(PublishForm.class);
                    regrades.publish(current, file, posted.revision(), posted.neverLower());
                    return Pages.redirect(current.path() + "/library/" + file + "/published");
                },
                () -> consequences(file));
    }

    @GET
    @Path("library/{file}/published")
    public Response progress(@RestPath long file) {
        LibraryFile found = LibraryFile.exercise(current.course().id, file);
        long version = Optional.ofNullable(found.versionId).orElseThrow(Refusal::notFound);
        List<Item> uses = Regrades.uses(found);
        List<Regrade> all = Regrade.list(
                "versionId = ?1 and itemId in ?2",
                version,
                uses.stream().map(item -> item.id).toList());
        return Pages.show(Templates.published(found, versions.title(version), uses, new RegradeProgress(all)));
    }

    /** Leads to the regrade's progress, or to the gradebook if the exercise has left the library. */
    @POST
    @Path("assignments/{id}/items/{item}/regrade")
    public Response retry(@RestPath long id, @RestPath long item) {
        long versionId = Item.in(Assignment.in(current.course().id, id), item).versionId;
        regrades.retry(current, item);
        return Pages.redirect(LibraryFile.find("courseId = ?1 and versionId = ?2", current.course().id, versionId)
                .<LibraryFile>firstResultOptional()
                .map(file -> file.address() + "/published")
                .orElse(current.path() + "/gradebook"));
    }
}
