package dev.nerode.server.submission;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.RegradeRequest;
import dev.nerode.server.marks.RegradeRequests;
import dev.nerode.server.marks.RegradeWindow;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Where a student asks about one of their answers, and reads the reply. */
@Path("/courses/{course}/submissions/{submission}/request")
@Access(Access.Who.MEMBER)
public class RegradeRequestPages {
    private record RequestForm(String message) {}

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance request(
                Submission submission, Item item, String title, RegradeWindow window, Optional<RegradeRequest> request);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final RegradeRequests requests;

    RegradeRequestPages(CurrentMember current, Form form, ExerciseVersions versions, RegradeRequests requests) {
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.requests = requests;
    }

    /** A reply can name a mark, so it is not shown while results are withheld. */
    @GET
    public Response page(@RestPath long submission) {
        Submission own = own(submission);
        Item item = Item.findById(own.itemId);
        Assignment assignment = item.assignment();
        return Pages.show(Templates.request(
                own,
                item,
                versions.title(item.versionId),
                RegradeWindow.of(own, assignment, current.time()),
                RegradeRequest.about(submission).filter(any -> !assignment.withholdsResults())));
    }

    @POST
    public Response ask(@RestPath long submission) {
        own(submission);
        return form.handle(
                () -> {
                    requests.ask(current, submission, form.as(RequestForm.class).message());
                    return Pages.redirect(current.path() + "/submissions/" + submission + "/request");
                },
                () -> page(submission));
    }

    private Submission own(long id) {
        return Optional.of(Submission.seenFrom(current, id))
                .filter(submission -> submission.memberId == current.member().id)
                .orElseThrow(Refusal::notFound);
    }
}
