package dev.nerode.server.submission;

import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.answer.AttemptHistory;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A course as its students work in it: what is due, the exercises, their attempts and marks. */
@Path("/courses/{course}")
@Access(Access.Who.MEMBER)
public class CourseworkPages {

    /** {@code barrier} says why no answer can be sent now. */
    public record ExercisePage(
            AssignmentProgress progress,
            AssignmentProgress.Line line,
            Workspace workspace,
            Optional<Submission> shown,
            Optional<String> barrier,
            Optional<Solution> solution,
            String key) {}

    public record News(String title, String path, String message) {}

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance course(List<AssignmentProgress> assignments, List<News> news);

        static native TemplateInstance assignment(AssignmentProgress progress);

        static native TemplateInstance exercise(ExercisePage page);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final Submissions submissions;

    private final GradingTurn turn;

    CourseworkPages(
            CurrentMember current, Form form, ExerciseVersions versions, Submissions submissions, GradingTurn turn) {
        this.turn = turn;
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.submissions = submissions;
    }

    /** Students are not shown an assignment that has no exercise yet. */
    @GET
    public Response course() {
        return Pages.show(Templates.course(
                Assignment.of(current.course().id).stream()
                        .map(assignment -> AssignmentProgress.of(assignment, current.member().id, versions))
                        .filter(progress -> current.staff() || !progress.lines().isEmpty())
                        .toList(),
                Notice.<Notice>list("memberId = ?1 and not seen order by id desc", current.member().id).stream()
                        .map(this::news)
                        .toList()));
    }

    private News news(Notice notice) {
        Item item = Item.findById(notice.itemId);
        return new News(versions.title(item.versionId), item.path(), notice.message);
    }

    @GET
    @Path("assignments/{id}")
    public Response assignment(@RestPath long id) {
        return Pages.show(Templates.assignment(progress(id)));
    }

    @GET
    @Path("assignments/{id}/items/{item}")
    public Response exercise(@RestPath long id, @RestPath long item, @RestQuery long attempt) {
        AssignmentProgress progress = progress(id);
        AssignmentProgress.Line line = progress.line(item);
        if (line.notices().stream().anyMatch(notice -> !notice.seen)) {
            QuarkusTransaction.requiringNew()
                    .run(() -> Notice.update(
                            "seen = true where memberId = ?1 and itemId = ?2", current.member().id, item));
        }
        Optional<Submission> shown = Submission.find(
                        "id = ?1 and memberId = ?2 and itemId = ?3", attempt, current.member().id, item)
                .<Submission>firstResultOptional()
                .or(() -> Submission.of(current.member().id, item, 1).stream().findFirst());
        return page(200, progress, line, history(progress, line).showing(line.exercise(), shown), shown);
    }

    @POST
    @Path("assignments/{id}/items/{item}")
    public Response submit(@RestPath long id, @RestPath long item) {
        Instant received = turn.receivedAt();
        Assignment assignment = Assignment.seenFrom(current, id);
        Item asked = Item.in(assignment, item);
        AnswerFields fields = AnswerFields.posted(submissions.exercise(current.member().id, asked), form);
        Optional<AnswerFields> unfinished = fields.unfinished(form);
        if (unfinished.isPresent()) {
            return again(200, id, item, history -> history.editing(unfinished.get()));
        }
        try {
            Answer answer = fields.answer(form);
            fields = fields.keeping(answer);
            String key = form.has("key") ? form.raw("key") : Secrets.newToken();
            Submission submission = submissions.submit(
                    new Submissions.Request(current.member().id, asked, answer, key, received, current.staff()),
                    current.time(),
                    turn::take);
            return Pages.redirect(assignment.path() + "/items/" + item + "?attempt=" + submission.id + "#feedback");
        } catch (UnreadableException e) {
            return refuse(422, id, item, fields, e.reason());
        } catch (Overload e) {
            return refuse(
                    e.status(),
                    id,
                    item,
                    fields,
                    e.detail() + " Sent unchanged within the hour, it counts as received now.");
        } catch (Refusal e) {
            return refuse(e.status(), id, item, fields, e.detail());
        }
    }

    private Response refuse(int status, long id, long item, AnswerFields fields, String reason) {
        return again(status, id, item, history -> history.refusing(fields, reason));
    }

    private Response again(int status, long id, long item, Function<AttemptHistory, Workspace> workspace) {
        AssignmentProgress progress = progress(id);
        AssignmentProgress.Line line = progress.line(item);
        return page(status, progress, line, workspace.apply(history(progress, line)), Optional.empty());
    }

    private AssignmentProgress progress(long id) {
        return AssignmentProgress.of(Assignment.seenFrom(current, id), current.member().id, versions);
    }

    private AttemptHistory history(AssignmentProgress progress, AssignmentProgress.Line line) {
        long item = line.item().id;
        return new AttemptHistory(
                Submission.of(current.member().id, item, AttemptHistory.LISTED),
                Submission.countOf(current.member().id, item),
                line.mark().visibility(current, progress.assignment(), line.exercise()));
    }

    private Response page(
            int status,
            AssignmentProgress progress,
            AssignmentProgress.Line line,
            Workspace workspace,
            Optional<Submission> shown) {
        Optional<String> barrier = current.course().archived
                ? Optional.of("This course is archived.")
                : progress.terms()
                        .barrier(Instant.now(), line.mark().attemptsUsed, current.time())
                        // An answer that was turned away for overload may be sent again.
                        .filter(reason -> !current.staff() && status != 429 && status != 503);
        Optional<Solution> solution = current.staff() || progress.assignment().solutionsReleased
                ? Optional.of(Solution.of(line.exercise()))
                : Optional.empty();
        return Pages.show(
                status,
                Templates.exercise(
                        new ExercisePage(progress, line, workspace, shown, barrier, solution, Secrets.newToken())));
    }
}
