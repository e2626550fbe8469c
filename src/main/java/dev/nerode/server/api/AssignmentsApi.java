package dev.nerode.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Question;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.AssignmentVisibility;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.AssignmentChanges;
import dev.nerode.server.marks.Extensions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.WholeNumber;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A course's assignments, their items and extensions. */
@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
@Access(Access.Who.MEMBER)
public class AssignmentsApi {

    /** Either the id of a bundled exercise, or an exercise file's text. */
    public record NewItem(
            @Nullable String bundled,
            @Nullable String yaml,
            @Nullable BigDecimal points) {}

    public record ItemJson(
            long id,
            long version,
            String title,
            String prompt,
            List<String> given,

            @Schema(
                    description = "The symbols run together, or a list if one has several characters.",
                    oneOf = {String.class, String[].class})
            JsonNode alphabet,

            String dialect,
            List<String> answer,
            List<QuestionJson> questions,
            BigDecimal points) {}

    /** A line {@code name: value} of the answer. A game lists only its first move. */
    public record QuestionJson(String name, String preface, String label, List<String> choices, String help) {
        static QuestionJson of(Question question) {
            return new QuestionJson(
                    question.name(), question.preface(), question.label(), question.choices(), question.help());
        }
    }

    /**
     * The times and the limits are the caller's own, by their section and with any added time. Students get no items until it opens and, if
     * it needs that, until they start. They never get the access code.
     */
    public record AssignmentJson(
            long id,
            String title,
            Instant opensAt,
            Instant dueAt,
            @Nullable Instant lateUntil,
            int latePenalty,
            @Nullable Integer attemptLimit,
            String counted,
            List<ItemJson> items,
            boolean draft,
            String instructions,
            @Nullable Integer durationMinutes,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String accessCode,

            boolean needsAccessCode,
            String results,
            String feedback,
            String tools,
            @Nullable Instant startedAt,
            @Nullable Instant endsAt,
            @Nullable Integer regradeDays) {}

    /** Left out, {@code extraMinutes} stay as they are, unless nothing else is granted either. */
    public record NewExtension(
            @Nullable Instant dueAt,
            int extraAttempts,

            @JsonDeserialize(using = WholeNumber.class) @Nullable
            Integer extraMinutes) {}

    private final CurrentMember current;
    private final AssignmentChanges assignments;
    private final ExerciseVersions versions;
    private final Library library;
    private final Extensions extensions;
    private final ObjectMapper mapper;

    AssignmentsApi(
            CurrentMember current,
            AssignmentChanges assignments,
            ExerciseVersions versions,
            Library library,
            Extensions extensions,
            ObjectMapper mapper) {
        this.mapper = mapper;
        this.extensions = extensions;
        this.current = current;
        this.assignments = assignments;
        this.versions = versions;
        this.library = library;
    }

    @GET
    @Operation(summary = "Get a course")
    public CoursesApi.CourseJson course(@RestPath long course) {
        return CoursesApi.CourseJson.of(current.course(), current.member());
    }

    @GET
    @Path("assignments")
    @Operation(summary = "List the assignments, by due time")
    public List<AssignmentJson> list(@RestPath long course) {
        return Assignment.listedFor(current).stream().map(this::json).toList();
    }

    @GET
    @Path("assignments/{id}")
    @Operation(summary = "Get an assignment")
    public AssignmentJson get(@RestPath long course, @RestPath long id) {
        return json(Assignment.listedFor(current, id));
    }

    @POST
    @Path("assignments")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Access(Access.Who.INSTRUCTOR)
    @Operation(summary = "Create an assignment (instructors)")
    public AssignmentJson create(@RestPath long course, @Nullable Settings body) {
        return json(assignments.create(current, Fields.body(body)));
    }

    @PUT
    @Path("assignments/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Access(Access.Who.INSTRUCTOR)
    @Operation(
            summary = "Replace an assignment's settings; marks follow (instructors)",
            description = "`draft`, `instructions`, `durationMinutes`, `accessCode`, `results`, `feedback`, `tools` and"
                    + " `regradeDays` keep their values if left out. Null resets one.")
    @RequestBody(content = @Content(schema = @Schema(implementation = Settings.class)))
    public AssignmentJson update(@RestPath long course, @RestPath long id, @Nullable ObjectNode body)
            throws JsonProcessingException {
        ObjectNode sent = Fields.body(body);
        return json(assignments.update(current, id, mapper.treeToValue(sent, Settings.class), sent::has));
    }

    @POST
    @Path("assignments/{id}/items")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Access(Access.Who.INSTRUCTOR)
    @Operation(summary = "Add an exercise to an assignment (instructors)")
    public ItemJson add(@RestPath long course, @RestPath long id, @Nullable NewItem body) {
        Assignment assignment = Assignment.in(course, id);
        NewItem request = Fields.body(body);
        ExerciseText text = Optional.ofNullable(request.bundled())
                .flatMap(library::find)
                .map(Library.Entry::text)
                .or(() -> Optional.ofNullable(request.yaml()).map(yaml -> new ExerciseText(yaml, Map.of())))
                .filter(found -> request.bundled() == null || request.yaml() == null)
                .orElseThrow(() ->
                        Refusal.invalid("Give either `yaml`, or as `bundled` an id such as `factors/contains-aba`."));
        return json(assignments.add(current, assignment.id, text, request.points()));
    }

    @PUT
    @Path("assignments/{id}/extensions/{member}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Access(Access.Who.STAFF)
    @Operation(summary = "Set a student's extension; an empty object ends it (staff)")
    public void extend(@RestPath long course, @RestPath long id, @RestPath long member, @Nullable NewExtension body) {
        NewExtension request = Fields.body(body);
        boolean ends = request.equals(new NewExtension(null, 0, null));
        extensions.grant(
                current,
                id,
                member,
                request.dueAt(),
                request.extraAttempts(),
                ends ? Integer.valueOf(0) : request.extraMinutes());
    }

    private AssignmentJson json(Assignment assignment) {
        Terms terms = assignment.termsFor(current.member().id);
        return new AssignmentJson(
                assignment.id,
                assignment.title,
                terms.opensAt(),
                terms.dueAt(),
                terms.takesLateAnswers() ? terms.closesAt() : null,
                terms.latePenalty(),
                terms.attemptLimit().stream().boxed().findFirst().orElse(null),
                Markup.lower(terms.counted()),
                AssignmentVisibility.of(current, assignment, terms).exercises()
                        ? assignment.items().stream().map(this::json).toList()
                        : List.of(),
                assignment.draft,
                current.staff() || terms.hasOpened() ? assignment.instructions : "",
                terms.minutes().stream().boxed().findFirst().orElse(null),
                current.staff() ? assignment.accessCode : null,
                assignment.accessCode != null,
                assignment.results.id(),
                Markup.lower(assignment.feedback),
                Markup.lower(assignment.tools),
                terms.startedAt().orElse(null),
                terms.startedAt().isPresent() ? terms.endsAt() : null,
                assignment.regradeDays);
    }

    private ItemJson json(Item item) {
        Exercise exercise = Mark.of(current.member().id, item.id).exercise(item, versions);
        return new ItemJson(
                item.id,
                item.versionId,
                exercise.title(),
                exercise.prompt(),
                exercise.given().stream().map(Given::text).toList(),
                AlphabetJson.write(exercise.alphabet()),
                exercise.dialect().id(),
                exercise.rules().forms().stream().map(AnswerForm::id).toList(),
                AnswerFields.blank(exercise).questions().stream()
                        .map(QuestionJson::of)
                        .toList(),
                item.points);
    }
}
