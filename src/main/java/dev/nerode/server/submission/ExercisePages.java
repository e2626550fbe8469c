package dev.nerode.server.submission;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.answer.AttemptHistory;
import dev.nerode.server.answer.Drafts;
import dev.nerode.server.answer.WorkInProgress;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.SavedWork;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Receipts;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** One exercise of an assignment: its form, the answers that were sent, and their feedback. */
@Path("/courses/{course}/assignments/{id}/items/{item}")
@Access(Access.Who.MEMBER)
public class ExercisePages {
    /** {@code answersShown} is how many answers the student had sent when the form was made. */
    private record SubmitForm(Optional<String> key, Optional<Integer> answersShown) {}

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance exercise(ExercisePage page);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final Submissions submissions;
    private final GradingTurn turn;
    private final Receipts receipts;
    private final Drafts drafts;

    ExercisePages(
            CurrentMember current,
            Form form,
            ExerciseVersions versions,
            Submissions submissions,
            GradingTurn turn,
            Receipts receipts,
            Drafts drafts) {
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.submissions = submissions;
        this.turn = turn;
        this.receipts = receipts;
        this.drafts = drafts;
    }

    @GET
    public Response exercise(
            @RestPath long id, @RestPath long item, @RestQuery long attempt, @RestQuery boolean unchanged) {
        AssignmentProgress progress = progress(id);
        if (!progress.visible().exercises()) {
            return Pages.redirect(progress.assignment().path());
        }
        AssignmentProgress.Line line = progress.line(item);
        long memberId = current.member().id;
        if (progress.notices(line).stream().anyMatch(notice -> !notice.seen)) {
            Notice.markSeen(memberId, item);
        }
        Optional<Submission> shown = Submission.find(
                        "id = ?1 and memberId = ?2 and itemId = ?3", attempt, memberId, item)
                .<Submission>firstResultOptional()
                .or(() -> Submission.of(memberId, item, 1).stream().findFirst());
        AttemptHistory history = progress.history(line);
        Workspace workspace = otherVariant(line, shown)
                .map(answered -> history.showingAnother(line.exercise(), answered, shown.orElseThrow()))
                .orElseGet(() -> history.showing(line.exercise(), shown));
        Optional<SavedWork> saved =
                attempt == 0 ? progress.savedWork(line).filter(work -> work.isNewerThan(shown)) : Optional.empty();
        return page(
                200,
                progress,
                line,
                saved.map(work -> workspace.holding(WorkInProgress.fromJson(line.exercise(), work.content)
                                .fields()))
                        .orElse(workspace),
                shown,
                unchanged,
                saved.map(work -> work.savedAt));
    }

    /** The variant that the submission answers, if a merge has brought it to someone who works on another. */
    private Optional<Exercise> otherVariant(AssignmentProgress.Line line, Optional<Submission> shown) {
        return shown.map(submission -> submission.variant)
                .filter(key -> !key.equals(line.exercise().variant().key()))
                .flatMap(key -> versions.family(line.item().versionId).variants().stream()
                        .filter(exercise -> exercise.variant().key().equals(key))
                        .findFirst());
    }

    @POST
    public Response submit(@RestPath long id, @RestPath long item) {
        Instant received = receipts.receivedAt();
        Assignment assignment = Assignment.startedBy(current, id);
        Item asked = Item.in(assignment, item);
        AnswerFields fields = AnswerFields.posted(submissions.exercise(current.member().id, asked), form);
        Optional<AnswerFields> unfinished = fields.unfinished(form);
        if (unfinished.isPresent()) {
            return again(200, id, item, history -> history.editing(unfinished.get()));
        }
        try {
            Answer answer = fields.answer(form);
            fields = fields.keeping(answer);
            SubmitForm sent = form.as(SubmitForm.class);
            String key = sent.key().orElseGet(Secrets::newToken);
            boolean outdated = assignment.counted == Counted.LAST
                    && sent.answersShown()
                            .filter(shown -> shown < Submission.countOf(current.member().id, item))
                            .isPresent();
            Attempts.Origin origin = outdated ? Attempts.Origin.OUTDATED_PAGE : Attempts.Origin.PAGE;
            Attempts.Accepted accepted = submissions.submit(
                    new Attempts.Request(current.member().id, item, answer, key, received, current.staff(), origin),
                    asked,
                    turn::take);
            Submissions.hideGradingTime(assignment, receipts.arrival());
            return Pages.redirect(assignment.path() + "/items/" + item + "?attempt=" + accepted.submission().id
                    + (accepted.unchanged() ? "&unchanged=true" : "") + "#feedback");
        } catch (UnreadableException e) {
            return refuse(422, id, item, fields, e.reason());
        } catch (Overload e) {
            return refuse(
                    e.status(),
                    id,
                    item,
                    fields,
                    e.detail() + " Sent unchanged within a day, it counts as received now.");
        } catch (Refusal e) {
            return refuse(e.status(), id, item, fields, e.detail());
        }
    }

    /** An exam has its saved work instead, which is taken only while the student's clock runs. */
    @POST
    @Path("drafts")
    public Response syncDrafts(@RestPath long id, @RestPath long item) {
        Assignment assignment = Assignment.seenFrom(current, id);
        if (assignment.needsStart()) {
            throw new Refusal(403, "No drafts", "Work on this assignment is saved only while your time runs.");
        }
        return drafts.sync(Item.in(assignment, item).path());
    }

    private Response refuse(int status, long id, long item, AnswerFields fields, String reason) {
        return again(status, id, item, history -> history.refusing(fields, reason));
    }

    private Response again(int status, long id, long item, Function<AttemptHistory, Workspace> workspace) {
        AssignmentProgress progress = progress(id);
        AssignmentProgress.Line line = progress.line(item);
        return page(
                status,
                progress,
                line,
                workspace.apply(progress.history(line)),
                Optional.empty(),
                false,
                Optional.empty());
    }

    private AssignmentProgress progress(long id) {
        return AssignmentProgress.own(current, Assignment.seenFrom(current, id), versions);
    }

    private Response page(
            int status,
            AssignmentProgress progress,
            AssignmentProgress.Line line,
            Workspace workspace,
            Optional<Submission> shown,
            boolean unchanged,
            Optional<Instant> savedAt) {
        Optional<String> barrier = current.course().archived
                ? Optional.of("This course is archived.")
                : progress.terms()
                        .barrier(Instant.now(), line.mark().attemptsUsed, current.time())
                        // An answer that was turned away for overload may be sent again.
                        .filter(reason -> !current.staff() && status != 429 && status != 503);
        Optional<Solution> solution =
                progress.visible().solutions() ? Optional.of(Solution.of(line.exercise())) : Optional.empty();
        Response page = Pages.show(
                status,
                Templates.exercise(new ExercisePage(
                        progress,
                        line,
                        progress.terms().needsStart()
                                ? workspace
                                : drafts.addTo(workspace, line.item().path()),
                        shown,
                        otherVariant(line, shown),
                        unchanged,
                        barrier,
                        solution,
                        savedAt,
                        receipts.arrival(),
                        Secrets.newToken())));
        // The Back button would bring an old copy of the form, and a change to that would replace the saved work.
        return progress.terms().needsStart() ? Pages.unstored(page) : page;
    }
}
