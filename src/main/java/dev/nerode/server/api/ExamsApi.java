package dev.nerode.server.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.exam.Monitor;
import dev.nerode.server.marks.Extensions;
import dev.nerode.server.marks.Sittings;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.WholeNumber;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Starts a timed assignment, and lets staff watch it and add time. */
@Path("/api/v1/courses/{course}/assignments/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Access(Access.Who.STAFF)
public class ExamsApi {
    public record NewSitting(@Nullable String accessCode) {}

    /** {@code startedAt} is null if the assignment needs no start. */
    public record ClockJson(@Nullable Instant startedAt, Instant endsAt) {}

    /** {@code status} is `not-started`, `working`, `silent`, `finished` or `absent`. */
    public record SittingJson(
            long member,
            String name,
            String status,
            @Nullable Instant startedAt,
            @Nullable Instant endsAt,
            @Nullable Instant heardAt,
            int extraMinutes,
            long answered) {}

    /** Without a member, the time is for everyone. */
    public record AddedTime(
            @JsonDeserialize(using = WholeNumber.class) @Nullable
            Integer minutes,

            @Nullable Long member) {}

    private final CurrentMember current;
    private final Sittings sittings;
    private final Extensions extensions;
    private final SectionFilter sections;

    ExamsApi(CurrentMember current, Sittings sittings, Extensions extensions, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.sittings = sittings;
        this.extensions = extensions;
    }

    @POST
    @Path("start")
    @Consumes(MediaType.APPLICATION_JSON)
    @Access(Access.Who.MEMBER)
    @Operation(summary = "Start your clock", description = "Starting again changes nothing.")
    public ClockJson start(@RestPath long course, @RestPath long id, @Nullable NewSitting body) {
        Terms terms = sittings.start(current, id, body == null ? null : body.accessCode());
        return new ClockJson(terms.startedAt().orElse(null), terms.endsAt());
    }

    @GET
    @Path("sittings")
    @Operation(summary = "List who has started, and how long each has (staff)")
    @Parameter(
            name = "section",
            in = ParameterIn.QUERY,
            description = SectionFilter.ABOUT,
            schema = @Schema(type = SchemaType.STRING))
    public List<SittingJson> sittings(@RestPath long course, @RestPath long id) {
        return Monitor.of(Assignment.in(course, id), sections).lines().stream()
                .map(line -> new SittingJson(
                        line.student().id,
                        line.student().name,
                        line.status().id(),
                        line.terms().startedAt().orElse(null),
                        line.terms().awaitsStart() ? null : line.terms().endsAt(),
                        line.heardAt().orElse(null),
                        line.extraMinutes(),
                        line.answered()))
                .toList();
    }

    @POST
    @Path("time")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add minutes for one student, or for all (staff)")
    @Parameter(
            name = "section",
            in = ParameterIn.QUERY,
            description = SectionFilter.ABOUT,
            schema = @Schema(type = SchemaType.STRING))
    public void addTime(@RestPath long course, @RestPath long id, @Nullable AddedTime body) {
        AddedTime request = Fields.body(body);
        int minutes = Fields.body(request.minutes());
        if (request.member() == null) {
            extensions.addTimeForAll(current, id, sections.scope(), minutes, Optional.empty());
        } else {
            extensions.addTime(current, id, request.member(), minutes, Optional.empty());
        }
    }
}
