package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Tools;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.Catalogue;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.AssignmentChanges;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Where an instructor sets up an assignment. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class AssignmentEditPages {

    /**
     * One exercise, with its warnings. Each is empty if there is nothing to say.
     *
     * @param solvedBy how the site's tools would solve it, if they are open
     * @param alsoIn the other assignments that have its twin
     */
    public record Line(Item item, String title, String solvedBy, String alsoIn) {}

    private record AdditionForm(
            @FormField(name = "exercise") List<String> keys) {
        AdditionForm {
            if (keys.isEmpty()) {
                throw Refusal.invalid("Choose an exercise to add.");
            }
        }
    }

    /** The points are by the item's id, and the button that was pressed has an item's id as its value. */
    private record ArrangementForm(
            @FormField(name = "points-", label = "The points")
            Map<String, BigDecimal> points,

            @FormField(tidy = true) String up,
            @FormField(tidy = true) String down,
            @FormField(tidy = true) String remove) {}

    /** An old copy of the page must not take back time that staff have added since. */
    private record TimesShown(Optional<String> timesShown) {}

    private record DraftForm(@FormField(tidy = true) String draft) {}

    @CheckedTemplate(basePath = "assignment")
    static class Templates {
        static native TemplateInstance create(Settings settings, Preset preset, Preset[] presets);

        static native TemplateInstance edit(
                Assignment assignment,
                Settings settings,
                String times,
                List<Line> lines,
                List<Catalogue.ProblemSet> sets);
    }

    private final CurrentMember current;
    private final Form form;
    private final AssignmentChanges assignments;
    private final ExerciseVersions versions;
    private final Library library;

    private final Catalogue catalogue;

    AssignmentEditPages(
            CurrentMember current,
            Form form,
            AssignmentChanges assignments,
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
    public Response blank(@RestQuery @DefaultValue("practice") String preset) {
        Preset chosen = Fields.choice("The preset", Preset.class, preset);
        return Pages.show(Templates.create(chosen.settings(current.time()), chosen, Preset.values()));
    }

    @POST
    @Path("new-assignment")
    public Response create(@RestQuery @DefaultValue("practice") String preset) {
        return form.handle(
                () -> Pages.redirect(assignments
                                .create(current, form.as(SettingsForm.class).in(current.time()))
                                .path() + "/edit"),
                () -> blank(preset));
    }

    @GET
    @Path("assignments/{id}/edit")
    public Response edit(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        OtherAssignments others = OtherAssignments.of(assignment, versions);
        List<Line> lines = assignment.items().stream()
                .map(item -> new Line(
                        item,
                        versions.title(item.versionId),
                        assignment.tools == Tools.OPEN
                                ? String.join(", and ", SolvingTools.of(versions.family(item.versionId), library))
                                : "",
                        String.join(", ", others.withTwinOf(versions.family(item.versionId)))))
                .toList();
        return Pages.show(
                Templates.edit(assignment, Settings.of(assignment), timesOf(assignment), lines, catalogue.sets()));
    }

    @POST
    @Path("assignments/{id}/edit")
    public Response save(@RestPath long id) {
        return change(id, assignment -> {
            if (form.as(TimesShown.class)
                    .timesShown()
                    .filter(shown -> !shown.equals(timesOf(assignment)))
                    .isPresent()) {
                throw Refusal.invalid(
                        "Nothing was saved, because the times changed after you opened this page. It is now due "
                                + current.time().show(assignment.dueAt)
                                + (assignment.durationMinutes == null
                                        ? ""
                                        : ", with " + Sentences.counted(assignment.durationMinutes, "minute")
                                                + " allowed")
                                + ". Check the times below, and save again.");
            }
            assignments.update(current, id, form.as(SettingsForm.class).in(current.time()), form::hasComponent);
        });
    }

    private static String timesOf(Assignment assignment) {
        return assignment.dueAt + " " + assignment.durationMinutes;
    }

    @POST
    @Path("assignments/{id}/draft")
    public Response setDraft(@RestPath long id) {
        return change(
                id,
                assignment -> assignments.setDraft(
                        current, id, form.as(DraftForm.class).draft().equals("true")));
    }

    @POST
    @Path("assignments/{id}/items")
    public Response add(@RestPath long id) {
        return change(
                id,
                assignment -> assignments.add(
                        current,
                        id,
                        form.as(AdditionForm.class).keys().stream()
                                .map(this::version)
                                .toList(),
                        null));
    }

    /**
     * One of the site's exercises is compiled and stored now, so that this holds no lock. A course's own is only looked
     * up.
     */
    private LongSupplier version(String key) {
        if (library.find(key).isEmpty()) {
            return () -> catalogue.versionOf(key);
        }
        return assignments.compiled(QuarkusTransaction.requiringNew().call(() -> catalogue.versionOf(key)));
    }

    /** The list of exercises is one form, so that moving one does not lose the points typed beside another. */
    @POST
    @Path("assignments/{id}/arrangement")
    public Response arrange(@RestPath long id) {
        return change(id, assignment -> {
            ArrangementForm posted = form.as(ArrangementForm.class);
            Map<Long, BigDecimal> points = new HashMap<>();
            long moved = 0;
            long removed = 0;
            for (Item item : assignment.items()) {
                String itemId = String.valueOf(item.id);
                Optional.ofNullable(posted.points().get(itemId)).ifPresent(typed -> points.put(item.id, typed));
                moved = itemId.equals(posted.up() + posted.down()) ? item.id : moved;
                removed = itemId.equals(posted.remove()) ? item.id : removed;
            }
            assignments.arrange(current, id, points, moved, posted.up().isEmpty() ? 1 : -1);
            if (removed != 0) {
                assignments.removeItem(current, id, removed);
            }
        });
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
