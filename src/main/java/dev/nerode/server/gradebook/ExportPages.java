package dev.nerode.server.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.lms.FilledExport;
import dev.nerode.format.lms.FreshExport;
import dev.nerode.format.lms.GradeColumn;
import dev.nerode.format.lms.GradeFile;
import dev.nerode.format.lms.Lms;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.UploadedSheet;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Secrets;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Marks as a file for an LMS. A preview always comes first, and says who is in it and who is not. */
@Path("/courses/{course}")
@Access(value = Access.Who.STAFF, evenIfArchived = true)
public class ExportPages {

    /** An assignment, and the column of the uploaded export that its marks go into. */
    public record Mapping(Gradebook.Column from, Optional<GradeColumn> to) {
        public boolean goesTo(GradeColumn column) {
            return to.equals(Optional.of(column));
        }

        public String remark() {
            String ours = Spreadsheet.number(from.points());
            return to.map(column -> column.points()
                            .map(Spreadsheet::number)
                            .map(theirs -> theirs.equals(ours)
                                    ? ""
                                    : "Marks out of " + ours + " are scaled to " + theirs + ".")
                            .orElse("The file gives no maximum. Check that the column is out of " + ours + "."))
                    .orElse("");
        }
    }

    private record FreshForm(
            @FormField(name = "assignment") List<String> assignments,
            @FormField(label = "The LMS") Lms lms,
            @FormField(tidy = true) String missing,
            boolean download) {}

    /**
     * The choices on the preview of a filled-in export.
     *
     * @param into the index of each assignment's column, by the assignment's id
     * @param download the digest of the preview that the instructor saw
     */
    private record FilledForm(
            @FormField(name = "into-", tidy = true) Map<String, String> into,
            @FormField(tidy = true) String missing,
            String download) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance export(List<Assignment> assignments, Lms[] systems);

        static native TemplateInstance fresh(GradeFile file, List<String> warnings, List<Assignment> chosen);

        static native TemplateInstance filled(
                GradeFile file,
                List<String> warnings,
                UploadedSheet upload,
                List<GradeColumn> columns,
                List<Mapping> mappings,
                String seen);
    }

    private final CurrentMember current;
    private final Form form;

    ExportPages(CurrentMember current, Form form) {
        this.current = current;
        this.form = form;
    }

    @GET
    @Path("export")
    public Response page() {
        return Pages.show(Templates.export(Assignment.of(current.course().id), Lms.values()));
    }

    @GET
    @Path("marks.csv")
    public Response plain() {
        long courseId = current.course().id;
        List<Assignment> assignments = Assignment.of(courseId);
        StreamingOutput rows = out -> {
            // With the mark, Excel reads accented names as UTF-8. Files for an LMS must not have it.
            out.write(("\uFEFF" + Gradebook.of(assignments, List.of()).sheet().plainCsv()).getBytes(UTF_8));
            for (Gradebook batch : Gradebook.inBatches(courseId, assignments)) {
                out.write(batch.sheet().plainRows().getBytes(UTF_8));
            }
        };
        return Pages.download("marks.csv", Pages.CSV, rows);
    }

    @POST
    @Path("export")
    public Response fresh() {
        return form.handle(
                () -> {
                    FreshForm posted = form.as(FreshForm.class);
                    List<Assignment> chosen = Assignment.of(current.course().id).stream()
                            .filter(assignment -> posted.assignments().contains(String.valueOf(assignment.id)))
                            .toList();
                    Gradebook gradebook = gradebook(chosen);
                    GradeFile file = FreshExport.write(posted.lms(), gradebook.sheet(), zeros(posted.missing()));
                    return posted.download() && file.faults().isEmpty()
                            ? download(file)
                            : Pages.show(Templates.fresh(file, gradebook.warnings(), chosen));
                },
                this::page);
    }

    @POST
    @Path("export/filled")
    public Response filled() {
        return form.handle(
                () -> {
                    UploadedSheet upload = UploadedSheet.posted(form);
                    FilledForm posted = form.as(FilledForm.class);
                    FilledExport export = FilledExport.of(upload.sheet());
                    List<Mapping> mappings = Assignment.of(current.course().id).stream()
                            .map(assignment -> new Mapping(
                                    new Gradebook.Column(assignment, Item.total(assignment.items())),
                                    column(export, assignment, posted)))
                            .toList();
                    List<Mapping> used = mappings.stream()
                            .filter(mapping -> mapping.to().isPresent())
                            .toList();
                    Gradebook gradebook = gradebook(used.stream()
                            .map(mapping -> mapping.from().assignment())
                            .toList());
                    GradeFile file = export.fill(
                            gradebook.sheet(),
                            used.stream()
                                    .flatMap(mapping -> mapping.to().stream())
                                    .toList(),
                            zeros(posted.missing()));
                    // Only what was previewed is downloaded; after any change the preview comes again.
                    String seen = Secrets.digest(file.headings() + " " + file.rows());
                    return posted.download().equals(seen) && file.faults().isEmpty()
                            ? download(file)
                            : Pages.show(Templates.filled(
                                    file, gradebook.warnings(), upload, export.columns(), mappings, seen));
                },
                this::page);
    }

    private static Optional<GradeColumn> column(FilledExport export, Assignment assignment, FilledForm posted) {
        String index = posted.into().get(String.valueOf(assignment.id));
        if (index == null) {
            return export.columnFor(assignment.title).filter(column -> assignment.hasOpened());
        }
        return export.columns().stream()
                .filter(column -> index.equals(String.valueOf(column.index())))
                .findFirst();
    }

    private Gradebook gradebook(List<Assignment> assignments) {
        return Gradebook.of(assignments, Member.students(current.course().id));
    }

    private static boolean zeros(String missing) {
        return missing.equals("zero");
    }

    private static Response download(GradeFile file) {
        return Pages.download("marks-for-" + Markup.lower(file.lms()) + ".csv", Pages.CSV, file.csv());
    }
}
