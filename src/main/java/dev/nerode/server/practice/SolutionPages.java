package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.submission.Solution;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A practice exercise's worked solution. It is the last hint, and has a page of its own so that no other holds it. */
@Path("/practice/{set}/{name}/solution")
@Access(value = Access.Who.ANYONE, needs = Feature.PRACTICE)
public class SolutionPages {
    @CheckedTemplate(basePath = "practice")
    static class Templates {
        static native TemplateInstance solution(Exercise exercise, String path, Solution solution);
    }

    private final OpenExercises open;
    private final Learner learner;

    SolutionPages(OpenExercises open, Learner learner) {
        this.open = open;
        this.learner = learner;
    }

    @GET
    public Response show(@RestPath String set, @RestPath String name, @RestQuery int variant) {
        Library.Entry entry = open.entry(set + "/" + name);
        Exercise exercise = learner.variant(entry, variant);
        if (!learner.history(entry, exercise).reachesTheLastHint()) {
            throw new Refusal(
                    409,
                    "The solution is the last hint",
                    "It comes with the hints on an answer of your own, if this exercise gives hints.");
        }
        if (open.isAssigned(entry)) {
            throw new Refusal(
                    403,
                    "This solution is held back",
                    "A course on this site has set an exercise like this one. The solution comes back when that"
                            + " assignment closes.");
        }
        return Pages.show(Templates.solution(exercise, PracticeProgress.path(entry, exercise), Solution.of(exercise)));
    }
}
