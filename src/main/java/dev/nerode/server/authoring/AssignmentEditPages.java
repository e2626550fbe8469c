package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Library;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Assignments;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.Catalogue;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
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
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;

/** Where an instructor sets up an assignment. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class AssignmentEditPages {
    private static final int DEFAULT_DAYS = 7;

    public record Line(Item item, String title, boolean openForPractice) {}

    @CheckedTemplate(basePath = "assignment")
    static class Templates {
        static native TemplateInstance create(Assignment assignment);

        static native TemplateInstance edit(Assignment assignment, List<Line> lines, List<Catalogue.ProblemSet> sets);
    }

    private final CurrentMember current;
    private final Form form;
    private final Assignments assignments;
    private final ExerciseVersions versions;
    private final Library library;

    private final Catalogue catalogue;

    AssignmentEditPages(
            CurrentMember current,
            Form form,
            Assignments assignments,
            ExerciseVersions versions,
            Library library,
            Catalogue catalogue) {
        this.catalogue = catalogue;
        this.current = current;
        this.form = form;
        this.assignments = assignments;
        this.versions = versions;
        this.library = library;
    }

    @GET
    @Path("new-assignment")
    public Response blank() {
        Assignment suggestion = new Assignment();
        suggestion.opensAt = Instant.now();
        suggestion.dueAt = current.time()
                .end("The due time", LocalDate.now(current.time().zone()).plusDays(DEFAULT_DAYS) + "T23:59");
        return Pages.show(Templates.create(suggestion));
    }

    @POST
    @Path("new-assignment")
    public Response create() {
        return form.handle(
                () -> Pages.redirect(
                        assignments
                                        .create(current.course().id, Settings.posted(form, current.time()))
                                        .path() + "/edit"),
                this::blank);
    }

    @GET
    @Path("assignments/{id}/edit")
    public Response edit(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        List<Line> lines = assignment.items().stream()
                .map(item -> new Line(
                        item,
                        versions.title(item.versionId),
                        library.practice()
                                .twinOf(versions.family(item.versionId))
                                .isPresent()))
                .toList();
        return Pages.show(Templates.edit(assignment, lines, catalogue.sets()));
    }

    @POST
    @Path("assignments/{id}/edit")
    public Response save(@RestPath long id) {
        return change(id, assignment -> assignments.update(current, id, Settings.posted(form, current.time())));
    }

    @POST
    @Path("assignments/{id}/items")
    public Response add(@RestPath long id) {
        return change(id, assignment -> {
            if (!form.has("exercise")) {
                throw Refusal.invalid("Choose an exercise to add.");
            }
            QuarkusTransaction.requiringNew().run(() -> {
                Course.locked(current.course().id);
                form.all("exercise").forEach(key -> assignments.add(assignment, catalogue.versionOf(key), null));
            });
        });
    }

    /** The list of exercises is one form, so that moving one does not lose the points typed beside another. */
    @POST
    @Path("assignments/{id}/arrangement")
    public Response arrange(@RestPath long id) {
        return change(id, assignment -> {
            Map<Long, BigDecimal> points = new HashMap<>();
            long moved = 0;
            long removed = 0;
            for (Item item : assignment.items()) {
                if (form.has("points-" + item.id)) {
                    points.put(item.id, Fields.number("The points", form.text("points-" + item.id)));
                }
                moved = (form.text("up") + form.text("down")).equals(String.valueOf(item.id)) ? item.id : moved;
                removed = form.text("remove").equals(String.valueOf(item.id)) ? item.id : removed;
            }
            assignments.arrange(current, id, points, moved, form.has("up") ? -1 : 1);
            if (removed != 0) {
                assignments.removeItem(current, id, removed);
            }
        });
    }

    @POST
    @Path("assignments/{id}/release")
    public Response release(@RestPath long id) {
        return change(
                id,
                assignment ->
                        assignments.release(current, id, form.text("released").equals("true")));
    }

    @POST
    @Path("assignments/{id}/deletion")
    public Response delete(@RestPath long id) {
        return form.handle(
                () -> {
                    assignments.delete(current, id);
                    return Pages.saved(current.path());
                },
                () -> edit(id));
    }

    private Response change(long id, Consumer<Assignment> action) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return form.handle(
                () -> {
                    action.accept(assignment);
                    return Pages.saved(assignment.path() + "/edit");
                },
                () -> edit(id));
    }
}
