package dev.nerode.server.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.lms.FilledExport;
import dev.nerode.format.lms.FreshExport;
import dev.nerode.format.lms.GradeColumn;
import dev.nerode.format.lms.GradeFile;
import dev.nerode.format.lms.Lms;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.course.UploadedSheet;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.lti.grades.LmsLink;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Marks as a file for an LMS. A preview always comes first, and says who is in it and who is not. */
@Path("/courses/{course}")
@Access(value = Access.Who.STAFF, evenIfArchived = true)
public class ExportPages {

    /** An assignment on the form for a new file. */
    public record Choice(Assignment assignment, boolean sentByLti, boolean preselected) {}

    private record FreshForm(
            @FormField(name = "assignment") List<String> assignments,
            @FormField(label = "The LMS") Lms lms,
            @FormField(tidy = true) String missing,
            boolean download) {}

    /**
     * The choices on the preview of a filled-in export.
     *
     * @param into the index of each assignment's column, by the assignment's id
     * @param maxima the maximum of each column for which the export gives none, by the column's index
     * @param download the digest of the preview that the instructor saw
     */
    private record FilledForm(
            @FormField(name = "into-", tidy = true) Map<String, String> into,
            @FormField(name = "maximum-", tidy = true) Map<String, String> maxima,
            @FormField(tidy = true) String missing,
            String download) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance export(List<Choice> choices, boolean anySentByLti, Lms[] systems);

        static native TemplateInstance fresh(
                GradeFile file, List<String> faults, List<String> warnings, List<Assignment> chosen);

        static native TemplateInstance filled(
                GradeFile file,
                List<String> faults,
                List<String> warnings,
                UploadedSheet upload,
                List<GradeColumn> columns,
                List<ColumnMapping> mappings,
                String seen);
    }

    private final CurrentMember current;
    private final Form form;
    private final SectionFilter sections;
    private final ExerciseVersions versions;

    ExportPages(CurrentMember current, Form form, SectionFilter sections, ExerciseVersions versions) {
        this.versions = versions;
        this.sections = sections;
        this.current = current;
        this.form = form;
    }

    @GET
    @Path("export")
    public Response page() {
        List<Assignment> assignments = Assignment.of(current.course().id);
        List<Choice> choices = assignments.stream()
                .map(assignment -> {
                    boolean sentByLti = LmsLink.feeds(assignment.id);
                    return new Choice(assignment, sentByLti, assignments.size() == 1 && !sentByLti);
                })
                .toList();
        return Pages.show(Templates.export(choices, choices.stream().anyMatch(Choice::sentByLti), Lms.values()));
    }

    @GET
    @Path("marks.csv")
    public Response plain() {
        long courseId = current.course().id;
        List<Assignment> assignments = Assignment.of(courseId);
        StudentScope scope = sections.scope();
        StreamingOutput rows = out -> {
            // With the mark, Excel reads accented names as UTF-8. Files for an LMS must not have it.
            out.write(("\uFEFF" + Gradebook.of(assignments, List.of()).sheet().plainCsv()).getBytes(UTF_8));
            for (Gradebook batch : Gradebook.inBatches(courseId, scope, assignments)) {
                out.write(batch.sheet().plainRows().getBytes(UTF_8));
            }
        };
        return Pages.download("marks.csv", Pages.CSV, rows);
    }

    @GET
    @Path("marks-by-exercise.csv")
    public Response byExercise() {
        StudentScope scope = sections.scope();
        ExerciseMarks marks = new ExerciseMarks(current.course(), versions);
        StreamingOutput rows = out -> marks.write(scope, out);
        return Pages.download("marks-by-exercise.csv", Pages.CSV, rows);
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
                            : Pages.show(Templates.fresh(file, file.faults(), warnings(gradebook, file), chosen));
                },
                this::page);
    }

    @POST
    @Path("export/filled")
    public Response filled() {
        return form.handle(this::previewOrDownloadFilled, this::page);
    }

    private Response previewOrDownloadFilled() {
        UploadedSheet upload = UploadedSheet.posted(form, FilledExport::canFill);
        FilledForm posted = form.as(FilledForm.class);
        FilledExport export = FilledExport.of(upload.sheet());
        List<String> links = LmsLink.titlesIn(current.course().id);
        List<ColumnMapping> mappings = Assignment.of(current.course().id).stream()
                .map(assignment -> upload.switched()
                        ? ColumnMapping.of(assignment, export, links, Map.of(), Map.of())
                        : ColumnMapping.of(assignment, export, links, posted.into(), posted.maxima()))
                .toList();
        List<ColumnMapping> used =
                mappings.stream().filter(mapping -> mapping.to().isPresent()).toList();
        Gradebook gradebook = gradebook(
                used.stream().map(mapping -> mapping.from().assignment()).toList());
        GradeFile file = export.fill(
                gradebook.sheet(),
                used.stream().flatMap(mapping -> mapping.target().stream()).toList(),
                zeros(posted.missing()));
        List<String> faults = Stream.concat(
                        used.stream().flatMap(mapping -> mapping.fault().stream()), file.faults().stream())
                .toList();
        // After any change the preview comes again, except for a maximum that was typed in answer to the preview.
        GradeFile unscaled = export.fill(
                gradebook.sheet(),
                used.stream().flatMap(mapping -> mapping.to().stream()).toList(),
                zeros(posted.missing()));
        String seen = Secrets.digest(unscaled.headings() + " " + unscaled.rows());
        if (posted.download().equals(seen) && faults.isEmpty()) {
            return download(file);
        }
        List<String> warnings = warnings(gradebook, file);
        used.forEach(mapping -> mapping.warning().ifPresent(warnings::add));
        if (!posted.download().isEmpty() && faults.isEmpty()) {
            warnings.add(
                    0,
                    "The download is no longer what the preview showed. Check the new one below, and press Download again.");
        }
        return Pages.show(Templates.filled(file, faults, warnings, upload, export.columns(), mappings, seen));
    }

    private List<String> warnings(Gradebook gradebook, GradeFile file) {
        List<String> warnings = new ArrayList<>(file.warnings());
        if (sections.scope().narrowed()) {
            warnings.add(0, "This file has marks only for " + sections.label() + ". Anyone else counts as unknown.");
        }
        gradebook.columns().stream()
                .map(Gradebook.Column::assignment)
                .filter(assignment -> LmsLink.feeds(assignment.id))
                .forEach(assignment -> warnings.add("The marks of " + assignment.title
                        + " already go to the LMS by LTI. Importing them into the same column makes Moodle ignore"
                        + " every later change."));
        warnings.addAll(gradebook.warnings());
        return warnings;
    }

    private Gradebook gradebook(List<Assignment> assignments) {
        return Gradebook.of(assignments, sections.students());
    }

    private static boolean zeros(String missing) {
        return missing.equals("zero");
    }

    private static Response download(GradeFile file) {
        return Pages.download("marks-for-" + Markup.lower(file.lms()) + ".csv", Pages.CSV, file.csv());
    }
}
