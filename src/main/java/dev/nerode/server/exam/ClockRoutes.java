package dev.nerode.server.exam;

import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.WorkInProgress;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Sitting;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.marks.Sittings;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.submission.Submissions;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Receipts;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.UnreadableException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestPath;

/** What a student's open page asks of the server every few seconds. Neither route grades or reads an answer. */
@Path("/courses/{course}/assignments/{id}")
@Access(Access.Who.MEMBER)
public class ClockRoutes {
    /** {@code knownUntil} is in milliseconds since 1970, by the server's clock. Without it, any saved work is replaced. */
    private record SaveForm(String key, String knownUntil) {
        Instant known() {
            return knownUntil.matches("\\d{1,15}") ? Instant.ofEpochMilli(Long.parseLong(knownUntil)) : Instant.MAX;
        }
    }

    private final CurrentMember current;
    private final Form form;
    private final Sittings sittings;
    private final Submissions submissions;
    private final Receipts receipts;

    ClockRoutes(CurrentMember current, Form form, Sittings sittings, Submissions submissions, Receipts receipts) {
        this.current = current;
        this.form = form;
        this.sittings = sittings;
        this.submissions = submissions;
        this.receipts = receipts;
    }

    /** Gives the time left and not the end, since the browser's own clock may be wrong. */
    @GET
    @Path("clock")
    public Response clock(@RestPath long id) {
        Terms terms = Assignment.seenFrom(current, id).termsFor(current.member().id);
        if (terms.isRunning()) {
            Sitting.of(id, current.member().id).ifPresent(Sitting::noteSeen);
        }
        return Pages.json(
                200,
                Json.object()
                        .put("left", terms.left().toMillis())
                        .put("end", current.time().exact(terms.endsAt())));
    }

    @POST
    @Path("items/{item}/work")
    public Response save(@RestPath long id, @RestPath long item) {
        Instant received = receipts.arrival();
        Exercise exercise = submissions.exercise(current.member().id, Item.in(Assignment.startedBy(current, id), item));
        SaveForm sent = form.as(SaveForm.class);
        try {
            WorkInProgress work = WorkInProgress.posted(exercise, form);
            if (!sittings.save(
                    current, id, item, new Sittings.Save(work.toJson(), sent.key(), sent.known(), received))) {
                return Pages.json(
                        409,
                        Json.object()
                                .put("fault", "You have newer work in another window.")
                                .put("conflict", true));
            }
            return Pages.json(
                    200,
                    Json.object()
                            .put("answered", Submission.hasOwnAnswer(current.member().id, item))
                            .put("tab", work.handedInFrom()));
        } catch (UnreadableException e) {
            return Pages.json(422, Json.object().put("fault", e.reason()));
        } catch (Refusal e) {
            return Pages.json(e.status(), Json.object().put("fault", e.detail()));
        }
    }
}
