package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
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
import dev.nerode.server.regrade.Regrade;
import dev.nerode.server.regrade.RegradePreview;
import dev.nerode.server.regrade.Regrades;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Writing an exercise, and publishing it. */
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

    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance studio(Studio studio);

        static native TemplateInstance preview(StudioPreview preview, TableField drawing);

        static native TemplateInstance publish(LibraryFile file, String title, List<RegradePreview> previews);

        static native TemplateInstance published(
                LibraryFile file, String title, List<Item> uses, int done, int total, boolean running);
    }

    private final CurrentMember current;
    private final Form form;
    private final CourseLibrary files;
    private final Regrades regrades;
    private final ExerciseVersions versions;
    private final Library library;

    StudioPages(
            CurrentMember current,
            Form form,
            CourseLibrary files,
            Regrades regrades,
            ExerciseVersions versions,
            Library library) {
        this.current = current;
        this.form = form;
        this.files = files;
        this.regrades = regrades;
        this.versions = versions;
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
        return !form.has("do")
                ? again.get()
                : form.handle(
                        () -> saved(files.create(
                                        current,
                                        Fields.required("A problem set", form.raw("set"), 200),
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
        int revision = Fields.whole("The revision", form.text("revision"));
        StudioForm posted = posted(found);
        if (!form.has("do")) {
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

    /** Saving never fails on a fault in the exercise. Publishing goes on only without one, and asks first if students have answered. */
    private Response saved(long id) {
        LibraryFile file = QuarkusTransaction.requiringNew().call(() -> LibraryFile.exercise(current.course().id, id));
        if (!form.text("do").equals("publish")) {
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
                        StudioForm.of(text(Optional.of(file), file.content), form.has("as-text"))));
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

    @GET
    @Path("library/{file}/publish")
    public Response consequences(@RestPath long file) {
        LibraryFile found = LibraryFile.exercise(current.course().id, file);
        Family family = ExerciseVersions.compile(text(Optional.of(found), found.content));
        List<RegradePreview> previews = Regrades.uses(found).stream()
                .map(item -> RegradePreview.of(item, family))
                .toList();
        return Pages.show(Templates.publish(found, family.title(), previews));
    }

    @POST
    @Path("library/{file}/publish")
    public Response publish(@RestPath long file) {
        return form.handle(
                () -> {
                    regrades.publish(
                            current,
                            file,
                            Fields.whole("The revision", form.text("revision")),
                            form.has("never-lower"));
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
        return Pages.show(Templates.published(
                found,
                versions.title(version),
                uses,
                all.stream()
                        .mapToInt(regrade -> regrade.finished ? regrade.total : regrade.done)
                        .sum(),
                all.stream().mapToInt(regrade -> regrade.total).sum(),
                all.stream().anyMatch(regrade -> !regrade.finished && regrade.total > 0)));
    }

    @POST
    @Path("assignments/{id}/items/{item}/studio")
    public Response editItem(@RestPath long id, @RestPath long item) {
        return Pages.redirect(files.adopt(current, Item.in(Assignment.in(current.course().id, id), item).versionId)
                .address());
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
                form.text("variant").matches("\\d{1,4}") ? Integer.parseInt(form.text("variant")) : 0,
                form.raw("trial"));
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
