package dev.nerode.server.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.gradebook.Gradebook;
import dev.nerode.server.marks.MarkAdjustments;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A course's marks, and overrides of them. */
@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
@Access(Access.Who.MEMBER)
public class GradesApi {

    /** {@code points} is null until there is a mark. */
    public record GradeJson(
            long assignment,
            @Nullable BigDecimal points,
            BigDecimal outOf,
            boolean late,
            boolean overridden,
            boolean awaitingReview) {}

    public record SectionJson(long id, String name) {}

    /** {@code section} is null for a student who is in none. */
    public record StudentJson(
            long member,
            String name,
            String email,
            String username,
            String studentNumber,
            @Nullable SectionJson section,
            List<GradeJson> grades) {}

    /** Null points end the override. */
    public record NewOverride(
            @Nullable BigDecimal points, @Nullable String reason) {}

    private final CurrentMember current;
    private final MarkAdjustments adjustments;
    private final ObjectMapper mapper;
    private final SectionFilter sections;

    GradesApi(CurrentMember current, MarkAdjustments adjustments, ObjectMapper mapper, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.adjustments = adjustments;
        this.mapper = mapper;
    }

    @GET
    @Path("grades")
    @Operation(summary = "List grades: your own, or every student's for staff")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(type = SchemaType.ARRAY, implementation = StudentJson.class)))
    @Parameter(
            name = "section",
            in = ParameterIn.QUERY,
            description = SectionFilter.ABOUT,
            schema = @Schema(type = SchemaType.STRING))
    public StreamingOutput grades(@RestPath long course) {
        List<Assignment> assignments = Assignment.listedFor(current);

        Iterable<Gradebook> batches = current.staff()
                ? Gradebook.inBatches(course, sections.scope(), assignments)
                : List.of(Gradebook.seenBy(current.member(), assignments));
        Map<Long, Section> placed = current.staff()
                ? SectionStudent.byMember(course)
                : SectionStudent.sectionOf(current.member().id)
                        .map(own -> Map.of(current.member().id, own))
                        .orElse(Map.of());
        return out -> {
            // Closed only once it is whole, since closing ends the array.
            SequenceWriter students = mapper.writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .writeValuesAsArray(out);
            for (Gradebook batch : batches) {
                students.writeAll(batch.lines().stream()
                        .map(line -> json(line, batch.columns(), placed.get(line.student().id)))
                        .toList());
            }
            students.close();
        };
    }

    @PUT
    @Path("assignments/{id}/items/{item}/overrides/{member}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Access(Access.Who.STAFF)
    @Operation(summary = "Override a student's mark for one exercise, with a reason (staff)")
    public void override(
            @RestPath long course,
            @RestPath long id,
            @RestPath long item,
            @RestPath long member,
            @Nullable NewOverride body) {
        NewOverride request = Fields.body(body);
        adjustments.override(current, id, item, member, request.points(), request.reason());
    }

    private static StudentJson json(Gradebook.Line line, List<Gradebook.Column> columns, @Nullable Section section) {
        List<GradeJson> grades = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Gradebook.Cell cell = line.cells().get(i);
            grades.add(new GradeJson(
                    cell.assignment().id,
                    cell.points().orElse(null),
                    columns.get(i).points(),
                    cell.late(),
                    cell.overridden(),
                    cell.awaitingReview()));
        }
        Member student = line.student();
        return new StudentJson(
                student.id,
                student.name,
                student.email,
                student.username,
                student.studentNumber,
                section == null ? null : new SectionJson(section.id, section.name),
                grades);
    }
}
