package dev.nerode.server.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.AssignmentVisibility;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.submission.Submissions;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Receipts;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Limit;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sends answers, and reads them back with their grades. */
@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
@Access(Access.Who.MEMBER)
public class SubmissionsApi {
    private static final int PAGE = 200;

    /** {@code answer} is a source: an object with one of `regex`, `automaton`, `table`, `grammar` and `text`. */
    public record NewSubmission(@Nullable JsonNode answer) {}

    /** {@code points} is null if the answer was not judged, or while results are withheld. The verdict is then `saved`. */
    public record SubmissionJson(
            long id,
            long member,
            long item,
            long version,
            Instant receivedAt,
            boolean late,
            String answerKind,
            String answerText,
            JsonNode result,
            @Nullable BigDecimal points,
            boolean automatic) {}

    private final CurrentMember current;
    private final Submissions submissions;

    private final ExerciseVersions versions;

    private final GradingTurn turn;
    private final Receipts receipts;
    private final SectionFilter sections;

    SubmissionsApi(
            CurrentMember current,
            Submissions submissions,
            ExerciseVersions versions,
            GradingTurn turn,
            Receipts receipts,
            SectionFilter sections) {
        this.sections = sections;
        this.receipts = receipts;
        this.turn = turn;
        this.versions = versions;
        this.current = current;
        this.submissions = submissions;
    }

    @POST
    @Path("assignments/{id}/items/{item}/submissions")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Submit an answer",
            description = "Repeating a request with the same `Idempotency-Key` counts once.")
    public SubmissionJson submit(
            @RestPath long course,
            @RestPath long id,
            @RestPath long item,
            @RestHeader("Idempotency-Key") @Nullable String key,
            @Nullable NewSubmission body) {
        Instant received = receipts.arrival();
        Assignment assignment = Assignment.startedBy(current, id);
        Item target = Item.in(assignment, item);
        Source source = SourceJson.read(Fields.body(Fields.body(body).answer()), SourceJson.NO_FILES);
        if (source.kind() == Source.Kind.LANGUAGE) {
            throw Refusal.invalid("An answer is a `regex`, an `automaton`, a `table`, a `grammar` or a `text`.");
        }
        Limit.UPLOAD_BYTES.check(source.text().length());
        Answer answer = new Answer(new Source(source.kind(), StorableText.of(source.text())), "");
        Attempts.Request request = new Attempts.Request(
                current.member().id,
                item,
                answer,
                key == null ? Secrets.newToken() : key,
                received,
                current.staff(),
                Attempts.Origin.API);
        SubmissionJson reply =
                json(submissions.submit(request, target, turn::take).submission());
        Submissions.hideGradingTime(assignment, received);
        return reply;
    }

    @GET
    @Path("assignments/{id}/submissions")
    @Operation(
            summary = "List submissions: your own, or everyone's for staff",
            description = "200 at a time, by id. Pass the last id as `after`.")
    @Parameter(
            name = "section",
            in = ParameterIn.QUERY,
            description = SectionFilter.ABOUT,
            schema = @Schema(type = SchemaType.STRING))
    public List<SubmissionJson> list(@RestPath long course, @RestPath long id, @RestQuery long after) {
        AssignmentVisibility visible = visibilityOf(Assignment.listedFor(current, id));
        String query =
                "from Submission s where s.itemId in (select i.id from Item i where i.assignmentId = ?1) and s.id > ?2 and "
                        + (current.staff()
                                ? "(s.memberId = ?3 or (not s.trial and "
                                        + sections.scope().covers("s.memberId") + "))"
                                : "s.memberId = ?3")
                        + " order by s.id";
        return Submission.find(query, id, after, current.member().id).range(0, PAGE - 1).<Submission>list().stream()
                .map(submission -> json(submission, visible))
                .toList();
    }

    @GET
    @Path("submissions/{submission}")
    @Operation(summary = "Get a submission")
    public SubmissionJson get(@RestPath long course, @RestPath long submission) {
        return json(Submission.seenFrom(current, submission));
    }

    /** A student is given only their own submissions, so this holds for all of a page. */
    private AssignmentVisibility visibilityOf(Assignment assignment) {
        return AssignmentVisibility.of(current, assignment, assignment.termsFor(current.member().id));
    }

    private SubmissionJson json(Submission submission) {
        return json(
                submission, visibilityOf(Item.<Item>findById(submission.itemId).assignment()));
    }

    private SubmissionJson json(Submission submission, AssignmentVisibility visible) {
        Item item = Item.findById(submission.itemId);
        Assignment assignment = Assignment.findById(item.assignmentId);
        Terms terms = assignment.termsFor(submission.memberId);
        FeedbackVisibility visibility = current.staff()
                ? FeedbackVisibility.FULL
                : visible.feedback(
                        assignment,
                        versions.family(item.versionId).first(),
                        Mark.of(submission.memberId, item.id).attemptsUsed);
        return new SubmissionJson(
                submission.id,
                submission.memberId,
                submission.itemId,
                submission.versionId,
                submission.receivedAt,
                terms.isLate(submission.receivedAt),
                Markup.lower(submission.answerKind),
                submission.answerText,
                visibility
                        .of(submission.grade())
                        .map(shown -> shown.writeTo(Json.object()))
                        .orElseGet(() -> saved(submission.grade().notes())),
                submission.credit == null || visibility.withheld()
                        ? null
                        : terms.score(item.points, submission.credit, submission.receivedAt),
                submission.automatic);
    }

    private static ObjectNode saved(List<String> notes) {
        ObjectNode result = Json.object().put("verdict", FeedbackVisibility.SAVED);
        return notes.isEmpty() ? result : result.set("notes", Json.array(notes));
    }
}
