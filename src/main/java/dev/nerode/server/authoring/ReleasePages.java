package dev.nerode.server.authoring;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.marks.AssignmentChanges;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Releases an assignment's solutions: to each student when their time is over or, once confirmed, to all at once. */
@Path("/courses/{course}/assignments/{id}/release")
@Access(Access.Who.INSTRUCTOR)
public class ReleasePages {
    /** {@code confirmed} is present to release them to all, and has the ids of the students that the page listed. */
    private record ReleaseForm(@FormField(tidy = true) String released, Optional<String> confirmed) {}

    @CheckedTemplate(basePath = "assignment")
    static class Templates {
        static native TemplateInstance release(
                Assignment assignment, ClassTerms terms, List<Member> answering, String ids);
    }

    private final CurrentMember current;
    private final Form form;
    private final AssignmentChanges assignments;

    ReleasePages(CurrentMember current, Form form, AssignmentChanges assignments) {
        this.current = current;
        this.form = form;
        this.assignments = assignments;
    }

    @GET
    public Response confirmation(@RestPath long id) {
        ClassTerms terms = ClassTerms.of(Assignment.in(current.course().id, id));
        List<Member> answering = terms.stillAnswering();
        return Pages.show(Templates.release(
                terms.assignment(),
                terms,
                answering,
                answering.stream().map(student -> String.valueOf(student.id)).collect(Collectors.joining(" "))));
    }

    @POST
    public Response release(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        ReleaseForm posted = form.as(ReleaseForm.class);
        return form.handle(
                () -> {
                    if (posted.confirmed().isPresent()) {
                        Set<String> listed =
                                Set.copyOf(List.of(posted.confirmed().get().split(" ", -1)));
                        assignments.releaseEarly(current, id, member -> listed.contains(String.valueOf(member)));
                    } else {
                        assignments.release(current, id, posted.released().equals("true"));
                    }
                    return Pages.saved(assignment.path() + "/edit");
                },
                () -> confirmation(id));
    }
}
