package dev.nerode.server.authoring;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Section;
import dev.nerode.server.marks.SectionSchedule;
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
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;

/** Where an instructor gives sections their own dates for an assignment. */
@Path("/courses/{course}/assignments/{id}/section-dates")
@Access(Access.Who.INSTRUCTOR)
public class SectionDatesPages {
    public record Line(Section section, SectionDates dates) {}

    /** One section's fields, whose names end in its id. */
    private record DatesForm(
            @FormField(tidy = true) Optional<String> opens,
            @FormField(tidy = true) Optional<String> due) {}

    private record DatesShown(Optional<String> datesShown) {}

    @CheckedTemplate(basePath = "assignment")
    static class Templates {
        static native TemplateInstance sectionDates(Assignment assignment, List<Line> lines, String shown);
    }

    private final CurrentMember current;
    private final Form form;
    private final SectionSchedule schedule;

    SectionDatesPages(CurrentMember current, Form form, SectionSchedule schedule) {
        this.current = current;
        this.form = form;
        this.schedule = schedule;
    }

    @GET
    public Response page(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return Pages.show(Templates.sectionDates(
                assignment,
                Section.of(assignment.courseId).stream()
                        .map(section -> new Line(
                                section, SectionDates.of(id, section.id).orElseGet(SectionDates::new)))
                        .toList(),
                SectionSchedule.digest(id)));
    }

    @POST
    public Response save(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return form.handle(
                () -> {
                    Map<Long, SectionSchedule.Dates> wanted = new TreeMap<>();
                    for (Section section : Section.of(assignment.courseId)) {
                        DatesForm posted = form.as(DatesForm.class, "-" + section.id);
                        if (posted.opens().isPresent() || posted.due().isPresent()) {
                            wanted.put(section.id, read(section, posted));
                        }
                    }
                    schedule.set(current, id, wanted, form.as(DatesShown.class).datesShown());
                    return Pages.saved(assignment.path() + "/section-dates");
                },
                () -> page(id));
    }

    private SectionSchedule.Dates read(Section section, DatesForm posted) {
        String opens = posted.opens().orElse("");
        String due = posted.due().orElse("");
        return new SectionSchedule.Dates(
                opens.isEmpty() ? null : current.time().start("The opening time of " + section.name, opens),
                due.isEmpty() ? null : current.time().end("The due time of " + section.name, due));
    }
}
