package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.server.account.Features;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.answer.AttemptHistory;
import dev.nerode.server.answer.Drafts;
import dev.nerode.server.answer.StoredAnswer;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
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

/** The problem sets and their exercises, open to anyone. */
@Path("/")
@Access(value = Access.Who.ANYONE, needs = Feature.PRACTICE)
public class PracticePages {
    /**
     * An exercise with one learner's work on it.
     *
     * @param another the address of a variant that they have not tried, or empty
     * @param solution the address of the worked solution, or empty if it is not to be offered
     */
    public record ExercisePage(
            Exercise exercise,
            String path,
            Library.ProblemSet set,
            Optional<Library.Entry> next,
            String another,
            String solution,
            Workspace workspace) {
        public boolean offersNext() {
            return workspace.solved() && next.isPresent();
        }
    }

    @CheckedTemplate(basePath = "practice")
    static class Templates {
        static native TemplateInstance home(PracticeProgress progress, int setAside);

        static native TemplateInstance closed(String notice);

        static native TemplateInstance exercise(ExercisePage page);
    }

    private final OpenExercises open;
    private final Learner learner;
    private final Drafts drafts;
    private final Form form;

    private final Features features;

    private final GradingTurn turn;

    PracticePages(OpenExercises open, Learner learner, Drafts drafts, Form form, Features features, GradingTurn turn) {
        this.turn = turn;
        this.features = features;
        this.open = open;
        this.learner = learner;
        this.drafts = drafts;
        this.form = form;
    }

    @GET
    @Access(Access.Who.ANYONE)
    public Response home() {
        if (features.isSwitchedOff(Feature.PRACTICE)) {
            return Pages.redirect("/courses");
        }
        return Pages.show(features.examNotice()
                .map(notice -> Templates.closed(notice))
                .orElseGet(
                        () -> Templates.home(learner.progress(), open.setAside().size())));
    }

    @GET
    @Path("practice")
    public Response sets() {
        return Pages.redirect("/");
    }

    @GET
    @Path("practice/{set}")
    public Response set(@RestPath String set) {
        return Pages.redirect("/#" + open.slug(set));
    }

    /** Shows the exercise with the requested attempt in its form, or else the latest. Variants are numbered from 1. */
    @GET
    @Path("practice/{set}/{name}")
    public Response exercise(
            @RestPath String set, @RestPath String name, @RestQuery long attempt, @RestQuery int variant) {
        Library.Entry entry = entry(set, name);
        Optional<PracticeAttempt> asked = learner.attempt(entry, attempt);
        Exercise exercise = asked.flatMap(found -> entry.family().with(Variant.withKey(found.variant)))
                .orElseGet(() -> learner.variant(entry, variant));
        return page(
                200,
                entry,
                exercise,
                history -> history.showing(
                        exercise,
                        asked.map(StoredAnswer.class::cast)
                                .or(() -> history.attempts().stream().findFirst())));
    }

    @POST
    @Path("practice/{set}/{name}")
    public Response check(@RestPath String set, @RestPath String name, @RestQuery int variant) {
        Library.Entry entry = entry(set, name);
        Exercise exercise = learner.variant(entry, variant);
        AnswerFields fields = AnswerFields.posted(exercise, form);
        Optional<AnswerFields> unfinished = fields.unfinished(form);
        if (unfinished.isPresent()) {
            return page(200, entry, exercise, history -> history.editing(unfinished.get()));
        }
        PracticeAttempt attempt = new PracticeAttempt();
        try {
            attempt.keep(fields.answer(form), Instant.now());
            fields = fields.keeping(attempt.answer());
            attempt.keep(turn.take(() -> exercise.grade(attempt.answer().source())));
        } catch (Overload e) {
            return refuse(e.status(), entry, fields, e.detail());
        } catch (UnreadableException e) {
            return refuse(422, entry, fields, e.reason());
        }
        learner.keep(attempt, entry, exercise);
        return Pages.redirect("/practice/" + entry.id() + "?attempt=" + attempt.id + "#feedback");
    }

    @POST
    @Path("practice/{set}/{name}/drafts")
    @Access(value = Access.Who.SIGNED_IN, needs = Feature.PRACTICE)
    public Response syncDrafts(@RestPath String set, @RestPath String name, @RestQuery int variant) {
        Library.Entry entry = entry(set, name);
        return drafts.sync(PracticeProgress.path(entry, learner.variant(entry, variant)));
    }

    private Library.Entry entry(String set, String name) {
        return open.entry(set + "/" + name);
    }

    private Response refuse(int status, Library.Entry entry, AnswerFields fields, String reason) {
        return page(status, entry, fields.exercise(), history -> history.refusing(fields, reason));
    }

    private Response page(
            int status, Library.Entry entry, Exercise exercise, Function<AttemptHistory, Workspace> showing) {
        AttemptHistory history = learner.history(entry, exercise);
        Workspace workspace = showing.apply(history);
        String path = PracticeProgress.path(entry, exercise);
        String another = entry.family().variants().size() > 1
                ? PracticeProgress.path(entry, learner.progress().variantAfter(entry, exercise))
                : "";
        boolean offersSolution = workspace.isJudged() && history.reachesTheLastHint();
        Library library = open.library();
        return Pages.show(
                status,
                Templates.exercise(new ExercisePage(
                        exercise,
                        path,
                        library.setOf(entry),
                        library.after(entry),
                        another,
                        offersSolution ? PracticeProgress.solutionPath(entry, exercise) : "",
                        drafts.addTo(workspace, path))));
    }
}
