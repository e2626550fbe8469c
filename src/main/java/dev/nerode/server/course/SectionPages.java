package dev.nerode.server.course;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** The course's sections, who is in them, and which assistants look after them. */
@Path("/courses/{course}/sections")
@Access(Access.Who.INSTRUCTOR)
public class SectionPages {
    public record Line(Section section, long students) {}

    public record Assistant(Member member, List<Long> sectionIds) {}

    private record NameForm(String name) {}

    /** {@code to} is a section's id, or {@code none}. */
    private record MoveForm(
            @FormField(name = "member", label = "A student") List<Integer> members,
            @FormField(tidy = true) String to) {}

    /** The assistants that the page showed. Each one's sections are in a field of their own. */
    private record AssistantsForm(
            @FormField(name = "assistant", label = "An assistant")
            List<Integer> assistants) {}

    private record LimitForm(@FormField(label = "A section") List<Integer> sections) {}

    private record LmsForm(boolean follow) {}

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance sections(List<Line> lines, long unplaced, List<Assistant> assistants);
    }

    private final CurrentMember current;
    private final Form form;
    private final Sections sections;

    SectionPages(CurrentMember current, Form form, Sections sections) {
        this.current = current;
        this.form = form;
        this.sections = sections;
    }

    @GET
    public Response page() {
        long courseId = current.course().id;
        return Pages.show(Templates.sections(
                Section.of(courseId).stream()
                        .map(section -> new Line(
                                section, StudentScope.of(List.of(section.id)).count(courseId)))
                        .toList(),
                StudentScope.WITHOUT_A_SECTION.count(courseId),
                sections.assistants().stream()
                        .map(member -> new Assistant(member, SectionAssistant.sectionsOf(member.id)))
                        .toList()));
    }

    @POST
    public Response add() {
        return change(() -> sections.add(form.as(NameForm.class).name()));
    }

    @POST
    @Path("{sectionId}/name")
    public Response rename(@RestPath long sectionId) {
        return change(() -> sections.rename(
                sectionId, form.as(NameForm.class, "-" + sectionId).name()));
    }

    @POST
    @Path("{sectionId}/deletion")
    public Response delete(@RestPath long sectionId) {
        return change(() -> sections.delete(sectionId));
    }

    @POST
    @Path("students")
    public Response move() {
        return form.handle(
                () -> {
                    MoveForm posted = form.as(MoveForm.class);
                    if (posted.members().isEmpty()) {
                        throw Refusal.invalid("Nobody was moved. Tick the students under People first.");
                    }
                    sections.move(
                            ids(posted.members()),
                            Optional.of(posted.to())
                                    .filter(to -> !to.equals("none"))
                                    .map(to -> (long) Fields.whole("The section", to)));
                    return Pages.saved(current.path() + "/people");
                },
                this::page);
    }

    @POST
    @Path("assistants")
    public Response limit() {
        return change(() -> sections.limit(ids(form.as(AssistantsForm.class).assistants()).stream()
                .distinct()
                .collect(Collectors.toMap(
                        id -> id, id -> ids(form.as(LimitForm.class, "-" + id).sections())))));
    }

    @POST
    @Path("lms")
    public Response followTheLms() {
        return change(() -> sections.followTheLms(form.as(LmsForm.class).follow()));
    }

    private static List<Long> ids(List<Integer> posted) {
        return posted.stream().map(Integer::longValue).toList();
    }

    private Response change(Runnable action) {
        return form.handle(
                () -> {
                    action.run();
                    return Pages.saved(current.path() + "/sections");
                },
                this::page);
    }
}
