package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.server.answer.TableField;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.CourseLibrary;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.regrade.Regrades;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The studio, where an instructor writes an exercise beside its live preview. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class StudioPages {
    /**
     * What the studio's page shows.
     *
     * @param revision that of the file which the form began from
     * @param overtaken whether someone else has saved since, so that saving again replaces their text
     */
    public record Studio(
            Optional<LibraryFile> file,
            int revision,
            boolean overtaken,
            StudioForm form,
            StudioPreview preview,
            List<String> sets) {}

    /**
     * The fields around the exercise itself.
     *
     * @param action the button that saves or publishes; the others only show the page again
     * @param revision that of the file which the form began from
     * @param variant which one the preview shows, from 0
     * @param trial an answer for the preview to grade
     */
    private record Controls(
            @FormField(name = "do", tidy = true) Optional<String> action,
            String set,
            @FormField(tidy = true) String revision,
            boolean asText,
            @FormField(tidy = true) String variant,
            String trial) {
        int variantNumber() {
            return variant.matches("\\d{1,4}") ? Integer.parseInt(variant) : 0;
        }
    }

    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance studio(Studio studio);

        static native TemplateInstance preview(StudioPreview preview, TableField drawing);
    }

    private final CurrentMember current;
    private final Form form;
    private final CourseLibrary files;
    private final Regrades regrades;
    private final Library library;

    StudioPages(CurrentMember current, Form form, CourseLibrary files, Regrades regrades, Library library) {
        this.current = current;
        this.form = form;
        this.files = files;
        this.regrades = regrades;
        this.library = library;
    }

    @GET
    @Path("studio")
    public Response blank() {
        return page(Optional.empty(), 0, false, StudioForm.of(new ExerciseText(StudioForm.BLANK, Map.of()), false));
    }

    @POST
    @Path("studio")
    public Response create() {
        StudioForm posted = posted(Optional.empty());
        Supplier<Response> again = () -> page(Optional.empty(), 0, false, posted);
        return controls().action().isEmpty()
                ? again.get()
                : form.handle(
                        () -> saved(files.create(
                                        current,
                                        Fields.required(
                                                "A problem set", controls().set(), 200),
                                        new ExerciseText(posted.yaml(), Map.of()))
                                .id),
                        again);
    }

    @GET
    @Path("library/{file}")
    public Response edit(@RestPath long file) {
        Optional<LibraryFile> found = Optional.of(LibraryFile.exercise(current.course().id, file));
        return page(found, found.get().revision, false, StudioForm.of(text(found, found.get().content), false));
    }

    @POST
    @Path("library/{file}")
    public Response save(@RestPath long file) {
        Optional<LibraryFile> found = Optional.of(LibraryFile.exercise(current.course().id, file));
        int revision = Fields.whole("The revision", controls().revision());
        StudioForm posted = posted(found);
        if (controls().action().isEmpty()) {
            return page(found, revision, false, posted);
        }
        return form.handle(
                () -> files.save(current, file, revision, posted.yaml())
                        ? saved(file)
                        : Response.fromResponse(page(found, found.get().revision, true, posted))
                                .status(409)
                                .build(),
                () -> page(found, revision, false, posted));
    }

    /**
     * Saving never fails on a fault in the exercise. Publishing goes on only without one, and asks first if students
     * have answered.
     */
    private Response saved(long id) {
        LibraryFile file = QuarkusTransaction.requiringNew().call(() -> LibraryFile.exercise(current.course().id, id));
        if (!controls().action().orElse("").equals("publish")) {
            return Pages.saved(file.address());
        }
        return form.handle(
                () -> {
                    ExerciseVersions.compile(text(Optional.of(file), file.content));
                    if (Regrades.uses(file).stream()
                            .anyMatch(item -> Submission.count("itemId = ?1 and not trial", item.id) > 0)) {
                        return Pages.redirect(file.address() + "/publish");
                    }
                    regrades.publish(current, id, file.revision, false);
                    return Pages.redirect(file.address() + "/published");
                },
                () -> page(
                        Optional.of(file),
                        file.revision,
                        false,
                        StudioForm.of(
                                text(Optional.of(file), file.content),
                                controls().asText())));
    }

    @POST
    @Path("studio/preview")
    @Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
    public Response preview(@RestQuery long file) {
        Optional<LibraryFile> found =
                file == 0 ? Optional.empty() : Optional.of(LibraryFile.exercise(current.course().id, file));
        StudioForm posted = posted(found);
        return Pages.show(
                Templates.preview(preview(found, posted), posted.target().drawing()));
    }

    @POST
    @Path("assignments/{id}/items/{item}/studio")
    public Response editItem(@RestPath long id, @RestPath long item) {
        return Pages.redirect(files.adopt(current, Item.in(Assignment.in(current.course().id, id), item).versionId)
                .address());
    }

    private Controls controls() {
        return form.as(Controls.class);
    }

    private StudioForm posted(Optional<LibraryFile> file) {
        return StudioForm.posted(form, yaml -> text(file, yaml));
    }

    private ExerciseText text(Optional<LibraryFile> file, String yaml) {
        return file.map(found ->
                        LibraryFile.folder(LibraryFile.of(found.courseId)).text(found.path, yaml))
                .orElseGet(() -> new ExerciseText(yaml, Map.of()));
    }

    private StudioPreview preview(Optional<LibraryFile> file, StudioForm studio) {
        return StudioPreview.of(
                text(file, studio.yaml()),
                studio.asText(),
                library.practice(),
                controls().variantNumber(),
                controls().trial());
    }

    private Response page(Optional<LibraryFile> file, int revision, boolean overtaken, StudioForm studio) {
        SetFolder folder = LibraryFile.folder(LibraryFile.of(current.course().id));
        return Pages.show(Templates.studio(new Studio(
                file,
                revision,
                overtaken,
                studio,
                preview(file, studio),
                folder.sets().stream().map(folder::title).toList())));
    }
}
