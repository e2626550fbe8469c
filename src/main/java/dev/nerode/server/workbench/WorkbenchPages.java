package dev.nerode.server.workbench;

import dev.nerode.format.construction.Handout;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.server.answer.TableField;
import dev.nerode.server.assignment.ToolRestrictions;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Feature;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.repair.Repair.Moves;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A page for lectures and self-study. The server keeps nothing of it. */
@Path("/workbench")
@Access(value = Access.Who.ANYONE, needs = Feature.WORKBENCH)
public class WorkbenchPages {
    /** {@code drawn} is whether the first language is shown in the editor, and {@code guarded} whether an {@link InputGuard} binds the user. */
    public record Page(
            WorkbenchInput input,
            boolean drawn,
            TableField drawing,
            Optional<WorkbenchView> view,
            boolean guarded,
            List<Examples.Offer> examples,
            List<Closure> closures,
            List<ProductConstruction.Operation> operations) {
        public String tab() {
            return drawn ? "table" : "text";
        }

        /** The height of the first language's field, which grows for a table or a grammar. */
        public int textRows() {
            return input.first().lines().count() > 3 ? 6 : 3;
        }
    }

    /** What the form says about the drawing, besides its table. */
    record Editor(String tab, String drawnAlphabet, boolean addState) {}

    record Result(String text) {}

    @CheckedTemplate(basePath = "workbench")
    static class Templates {
        static native TemplateInstance page(Page page);
    }

    private final Form form;

    private final GradingTurn turn;
    private final ToolRestrictions restrictions;
    private final ExerciseVersions versions;

    WorkbenchPages(Form form, GradingTurn turn, ToolRestrictions restrictions, ExerciseVersions versions) {
        this.restrictions = restrictions;
        this.versions = versions;
        this.turn = turn;
        this.form = form;
    }

    @GET
    public Response show(UriInfo address) {
        return page(WorkbenchInput.of(WorkbenchInput.Typed.fromQuery(name ->
                Decoder.unixLines(Objects.toString(address.getQueryParameters().getFirst(name), "")))));
    }

    /** Turns a drawing into text, and sends the browser to the address that holds it all. */
    @POST
    public Response post() {
        WorkbenchInput typed = WorkbenchInput.of(form.as(WorkbenchInput.Typed.class));
        Editor editor = form.as(Editor.class);
        if (!editor.tab().equals("table")) {
            return go(typed);
        }
        TableField posted =
                blank(AlphabetJson.typed(Alphabet.of(editor.drawnAlphabet()))).posted(form);
        return form.handle(
                () -> {
                    TableField drawing = over(typed.alphabet(), posted);
                    if (editor.addState() || drawing.isUntouched()) {
                        return page(typed, true, editor.addState() ? drawing.withMoreRows() : drawing);
                    }
                    NamedAutomaton automaton = Sources.read(drawing.toSource(), Dialect.TEXTBOOK)
                            .over(drawing.alphabet(), new Notes())
                            .asAutomaton(Budget.standard());
                    return go(typed.withFirst(
                            JsonWriter.write(automaton, new Notes()).toString(),
                            AlphabetJson.typed(drawing.alphabet())));
                },
                () -> page(typed, true, posted));
    }

    /**
     * The drawing over a new alphabet. If that has as many symbols as the old one, they count as renamed. Refuses to
     * drop a column that has arrows.
     */
    private TableField over(String alphabet, TableField posted) {
        TableField blank = blank(alphabet.isEmpty() ? AlphabetJson.typed(posted.alphabet()) : alphabet);
        if (!blank.columns().containsAll(posted.alphabet().symbols())
                && blank.columns().size() == posted.columns().size()) {
            return blank.posted(form);
        }
        blank.lostColumn(posted.table()).ifPresent(symbol -> {
            throw new UnreadableException("The drawing has arrows on " + Text.quote(symbol)
                    + ", which is not in the new alphabet. Delete them first.");
        });
        return blank.holding(posted.table());
    }

    /** Sends back, as a file, a result that the browser posts. */
    @POST
    @Path("text")
    public Response text() {
        return Pages.download(
                "result.txt", "text/plain;charset=UTF-8", form.as(Result.class).text() + "\n");
    }

    /** All steps as one LaTeX document. */
    @POST
    @Path("handout")
    public Response handout() {
        WorkbenchInput input = WorkbenchInput.of(form.as(WorkbenchInput.Typed.class));
        InputGuard guard = InputGuard.of(restrictions, versions);
        return form.handle(
                () -> Pages.download(
                        "handout.tex",
                        "application/x-tex;charset=UTF-8",
                        turn.take(() -> Lectures.withBudget(
                                input,
                                guard,
                                budget -> Handout.of(Lectures.of(
                                        input, input.languages(input.operands(), new Notes()), guard, budget))))),
                () -> page(input, false, blank("")));
    }

    private Response go(WorkbenchInput input) {
        return input.shareable() ? Pages.redirect(input.address() + "#stage") : page(input);
    }

    private static TableField blank(String alphabet) {
        return TableField.blank(AlphabetJson.read(alphabet.isBlank() ? "ab" : alphabet), Moves.ANY, false);
    }

    private Response page(WorkbenchInput input) {
        if (input.first().isEmpty()) {
            return page(input, false, blank(""));
        }
        Optional<TableField> drawing = drawing(input);
        InputGuard guard = InputGuard.of(restrictions, versions);
        Function<Optional<WorkbenchView>, Response> with = view -> page(
                input,
                drawing.isPresent() && input.first().startsWith("{"),
                drawing.orElseGet(() -> blank("")),
                view,
                guard);
        return form.handle(
                () -> with.apply(Optional.of(turn.take(() -> WorkbenchView.of(input, guard)))),
                () -> with.apply(Optional.empty()));
    }

    /** The first language in the editor if it is an automaton that fits. */
    private static Optional<TableField> drawing(WorkbenchInput input) {
        try {
            return input.languages(1, new Notes()).get(0) instanceof Description.OfAutomaton drawn
                    ? Optional.of(TableField.blank(drawn.alphabet(), Moves.ANY, false)
                            .holding(drawn.automaton(), new Notes()))
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private Response page(WorkbenchInput input, boolean drawn, TableField drawing) {
        return page(input, drawn, drawing, Optional.empty(), InputGuard.of(restrictions, versions));
    }

    private static Response page(
            WorkbenchInput input, boolean drawn, TableField drawing, Optional<WorkbenchView> view, InputGuard guard) {
        return Pages.show(Templates.page(new Page(
                input,
                drawn,
                drawing,
                view,
                guard.active(),
                Examples.all().stream()
                        .map(examples -> examples.allowedBy(guard))
                        .toList(),
                List.of(Closure.values()),
                List.of(ProductConstruction.Operation.values()))));
    }
}
