package dev.nerode.server.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.print.Sheets.Reader;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** An assignment as a page to print, and as LaTeX. Both are sent one copy at a time, so a class is never in memory. */
@Path("/courses/{course}/assignments/{id}/sheet")
@Access(Access.Who.STAFF)
public class SheetPages {
    /** Well within the minute after which a proxy usually gives up. */
    private static final Duration WORK_PER_REQUEST = Duration.ofSeconds(15);

    /** Stands in the page where the copies go. No user's text can hold it, since that is escaped. */
    private static final String COPIES = "<!-- copies -->";

    /** The form above the sheet. */
    public record Controls(Assignment assignment, SheetOptions options, List<Member> students, boolean varies) {}

    @CheckedTemplate(basePath = "print")
    static class Templates {
        static native TemplateInstance sheet(Controls controls, Sheet sheet, RawString copies);

        static native TemplateInstance copy(Sheet sheet, Sheet.Copy copy, List<RawString> problems);

        static native TemplateInstance problem(Problem problem, boolean room);

        static native TemplateInstance waiting(Assignment assignment, String place, boolean worked);
    }

    private final CurrentMember current;
    private final SectionFilter sections;
    private final Sheets sheets;
    private final GradingTurn turn;

    SheetPages(CurrentMember current, SectionFilter sections, Sheets sheets, GradingTurn turn) {
        this.current = current;
        this.sections = sections;
        this.sheets = sheets;
        this.turn = turn;
    }

    @GET
    public Response page(
            @RestPath long id,
            @RestQuery @DefaultValue("") String student,
            @RestQuery boolean solutions,
            @RestQuery boolean room) {
        Controls controls = controls(id, new SheetOptions(student, solutions, room));
        return whenReady(controls, limited -> html(controls, sheet(controls, limited)));
    }

    @GET
    @Path("latex")
    public Response latex(
            @RestPath long id,
            @RestQuery @DefaultValue("") String student,
            @RestQuery boolean solutions,
            @RestQuery boolean room) {
        Controls controls = controls(id, new SheetOptions(student, solutions, room));
        return whenReady(controls, limited -> {
            Sheet sheet = sheet(controls, limited);
            if (sheet.copies().isEmpty()) {
                throw Refusal.invalid("There are no students to print for.");
            }
            return Pages.download(
                    "assignment-" + id + (solutions ? "-solutions" : "") + ".tex",
                    "application/x-tex;charset=UTF-8",
                    streamed(new SheetLatex(sheet, limited).parts()));
        });
    }

    private Controls controls(long id, SheetOptions options) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return new Controls(assignment, options, sections.students(), sheets.varies(assignment));
    }

    private Sheet sheet(Controls controls, LimitedTurn limited) {
        return sheets.of(controls.assignment(), readers(controls), controls.options(), limited);
    }

    /** The students come section by section, as their sheets are handed out. */
    private List<Reader> readers(Controls controls) {
        SheetOptions options = controls.options();
        if (options.student().isEmpty()) {
            boolean hasOne = current.scope().narrowed() && sections.all().size() == 1;
            return List.of(new Reader(
                    Optional.empty(), hasOne ? Optional.of(sections.all().get(0)) : sections.section()));
        }
        Map<Long, Section> placed = SectionStudent.byMember(current.course().id);
        List<Long> order = sections.all().stream().map(section -> section.id).toList();
        List<Reader> readers = controls.students().stream()
                .filter(student -> options.isForEveryone() || options.isFor(student.id))
                .map(student -> new Reader(Optional.of(student), Optional.ofNullable(placed.get(student.id))))
                .sorted(Comparator.comparing(reader -> reader.section()
                        .map(section -> order.indexOf(section.id))
                        .orElse(order.size())))
                .toList();
        if (readers.isEmpty() && !options.isForEveryone()) {
            throw Refusal.notFound();
        }
        return readers;
    }

    /** If the work does not fit one request, the reply is a page that asks again by itself. */
    private Response whenReady(Controls controls, Function<LimitedTurn, Response> reply) {
        LimitedTurn limited = new LimitedTurn(turn::take, WORK_PER_REQUEST);
        try {
            return reply.apply(limited);
        } catch (Overload e) {
            return Response.fromResponse(Pages.unstored(Pages.show(
                            202, Templates.waiting(controls.assignment(), limited.place(), limited.hasWorked()))))
                    .header("Refresh", limited.hasWorked() ? 2 : 10)
                    .build();
        }
    }

    private static Response html(Controls controls, Sheet sheet) {
        List<RawString> problems = sheet.problems().stream()
                .map(problem ->
                        new RawString(Templates.problem(problem, sheet.room()).render()))
                .toList();
        String page = Templates.sheet(controls, sheet, new RawString(COPIES)).render();
        int at = page.indexOf(COPIES);
        Stream<String> copies = sheet.copies().stream()
                .map(copy -> Templates.copy(
                                sheet,
                                copy,
                                copy.problems().stream().map(problems::get).toList())
                        .render());
        Stream<String> parts = Stream.concat(
                Stream.concat(Stream.of(page.substring(0, at)), copies),
                Stream.of(page.substring(at + COPIES.length())));
        return Pages.unstored(Response.ok(streamed(parts), Pages.HTML).build());
    }

    private static StreamingOutput streamed(Stream<String> parts) {
        return out -> {
            for (Iterator<String> each = parts.iterator(); each.hasNext(); ) {
                out.write(each.next().getBytes(UTF_8));
            }
        };
    }
}
