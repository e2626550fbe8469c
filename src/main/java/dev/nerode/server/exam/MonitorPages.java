package dev.nerode.server.exam;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.marks.Extensions;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Where staff watch a running assignment, and add time. */
@Path("/courses/{course}/assignments/{id}")
@Access(Access.Who.STAFF)
public class MonitorPages {
    /** The button's value is a member's id or {@code all}, a space, and the due time that the page showed for them. */
    private record TimeForm(
            @FormField(label = "The minutes to add") int minutes,
            @FormField(name = "for", tidy = true) String button) {
        private static final Pattern BUTTON = Pattern.compile("(all|\\d{1,18}) (\\S+)");

        /** Returns who got the time. */
        String apply(Extensions extensions, CurrentMember current, long id, StudentScope scope) {
            Matcher parts = BUTTON.matcher(button);
            Optional<Instant> seenDue;
            try {
                seenDue = Optional.of(Instant.parse(parts.matches() ? parts.group(2) : ""));
            } catch (DateTimeParseException e) {
                throw Refusal.invalid("Choose who gets the time, by their button.");
            }
            if (parts.group(1).equals("all")) {
                extensions.addTimeForAll(current, id, scope, minutes, seenDue);
            } else {
                extensions.addTime(current, id, Long.parseLong(parts.group(1)), minutes, seenDue);
            }
            return parts.group(1);
        }
    }

    @CheckedTemplate(basePath = "exam")
    static class Templates {
        static native TemplateInstance monitor(Monitor monitor, int minutes, String added);
    }

    private final CurrentMember current;
    private final Form form;
    private final Extensions extensions;
    private final SectionFilter sections;

    MonitorPages(CurrentMember current, Form form, Extensions extensions, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.form = form;
        this.extensions = extensions;
    }

    @GET
    @Path("monitor")
    public Response monitor(
            @RestPath long id,
            @RestQuery @DefaultValue("5") int minutes,
            @RestQuery("for") @DefaultValue("") String addedFor) {
        Monitor monitor = Monitor.of(Assignment.in(current.course().id, id), sections);
        String name = monitor.lines().stream()
                .map(Monitor.Line::student)
                .filter(student -> addedFor.equals(String.valueOf(student.id)))
                .map(student -> student.name)
                .findFirst()
                .orElse(addedFor.equals("all") ? "everyone" : "");
        return Pages.show(Templates.monitor(monitor, minutes, name));
    }

    @POST
    @Path("monitor")
    public Response addTime(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return form.handle(
                () -> {
                    TimeForm posted = form.as(TimeForm.class);
                    String addedFor = posted.apply(extensions, current, id, sections.scope());
                    return Pages.redirect(sections.keptIn(
                            assignment.path() + "/monitor?minutes=" + posted.minutes() + "&for=" + addedFor));
                },
                () -> monitor(id, 0, ""));
    }
}
