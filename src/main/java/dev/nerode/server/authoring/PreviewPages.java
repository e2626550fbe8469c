package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.Catalogue;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.submission.Solution;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Shows an exercise of the library as students would see it, with its solution. No answer given here is stored. */
@Path("/courses/{course}/library-preview")
@Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
public class PreviewPages {
    /**
     * What the page shows.
     *
     * @param key that of a {@link Catalogue.Entry}
     * @param number which of the variants is shown, from 1
     */
    public record Preview(String key, String address, List<Exercise> variants, int number, Workspace workspace) {
        public Exercise exercise() {
            return variants.get(number - 1);
        }

        public String path() {
            return address + "?variant=" + number;
        }

        Preview holding(AnswerFields fields, Optional<Feedback> feedback) {
            return new Preview(key, address, variants, number, new Workspace(fields, feedback, List.of(), 0, 0));
        }
    }

    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance asStudent(Preview page, Solution solution, Optional<LibraryFile> own);
    }

    private final CurrentMember current;
    private final Form form;
    private final Catalogue catalogue;
    private final GradingTurn turn;

    PreviewPages(CurrentMember current, Form form, Catalogue catalogue, GradingTurn turn) {
        this.current = current;
        this.form = form;
        this.catalogue = catalogue;
        this.turn = turn;
    }

    @GET
    @Path("{set}/{name}")
    public Response showBundled(@RestPath String set, @RestPath String name, @RestQuery int variant) {
        return page(200, blank(set + "/" + name, variant));
    }

    @POST
    @Path("{set}/{name}")
    public Response checkBundled(@RestPath String set, @RestPath String name, @RestQuery int variant) {
        return check(blank(set + "/" + name, variant));
    }

    /** The published version of a file in this course, or in another that the instructor teaches. */
    @GET
    @Path("{file}")
    public Response showOwn(@RestPath long file, @RestQuery int variant) {
        return page(200, blank(Catalogue.keyOf(file), variant));
    }

    @POST
    @Path("{file}")
    public Response checkOwn(@RestPath long file, @RestQuery int variant) {
        return check(blank(Catalogue.keyOf(file), variant));
    }

    private Preview blank(String key, int variant) {
        List<Exercise> variants = catalogue.family(key).variants();
        int number = Math.max(1, Math.min(variant, variants.size()));
        return new Preview(
                key,
                current.path() + Catalogue.previewPath(key),
                variants,
                number,
                new Workspace(AnswerFields.blank(variants.get(number - 1)), Optional.empty(), List.of(), 0, 0));
    }

    /** The feedback is the most that the exercise ever lets a student see. */
    private Response check(Preview preview) {
        Exercise exercise = preview.exercise();
        AnswerFields fields = AnswerFields.posted(exercise, form);
        Optional<AnswerFields> unfinished = fields.unfinished(form);
        if (unfinished.isPresent()) {
            return page(200, preview.holding(unfinished.get(), Optional.empty()));
        }
        try {
            Answer answer = fields.answer(form);
            fields = fields.keeping(answer);
            Grade grade = turn.take(() -> exercise.grade(answer.source()));
            FeedbackVisibility visibility = FeedbackVisibility.of(exercise.disclosure(), Integer.MAX_VALUE, false);
            return page(200, preview.holding(fields, Optional.of(Feedback.of(exercise, answer, grade, visibility))));
        } catch (Overload e) {
            return page(e.status(), preview.holding(fields, Optional.of(Feedback.notTaken(e.detail()))));
        } catch (UnreadableException e) {
            return page(422, preview.holding(fields, Optional.of(Feedback.notTaken(e.reason()))));
        }
    }

    private Response page(int status, Preview preview) {
        return Pages.show(
                status, Templates.asStudent(preview, Solution.of(preview.exercise()), catalogue.own(preview.key())));
    }
}
