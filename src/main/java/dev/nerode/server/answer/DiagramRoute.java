package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Json;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.load.Overload;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.repair.Repair.Moves;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/**
 * Reads an automaton and lays it out, as rows for the editor. It is given no exercise and converts no regex or
 * grammar, so a student cannot use it to solve one.
 */
@Path("/diagram")
@Access(Access.Who.ANYONE)
public class DiagramRoute {
    /** {@code text} is read if no file was sent. */
    record Request(String text, String alphabet, boolean nondeterministic, boolean withoutEpsilon) {
        Moves moves() {
            if (!nondeterministic) {
                return Moves.DETERMINISTIC;
            }
            return withoutEpsilon ? Moves.WITHOUT_EPSILON : Moves.ANY;
        }
    }

    private final Form form;

    private final GradingTurn turn;

    DiagramRoute(Form form, GradingTurn turn) {
        this.turn = turn;
        this.form = form;
    }

    @POST
    public Response open() {
        try {
            return Pages.json(200, turn.take(this::opened));
        } catch (Overload e) {
            return Pages.json(e.status(), Json.object().put("fault", e.detail()));
        } catch (UnreadableException e) {
            return Pages.json(422, Json.object().put("fault", e.reason()));
        }
    }

    private ObjectNode opened() {
        Request request = form.as(Request.class);
        String text =
                form.file("file", Limit.UPLOAD_BYTES).map(Form.Upload::text).orElseGet(request::text);
        Limit.UPLOAD_BYTES.check(text.length());
        Alphabet alphabet = Alphabet.of(request.alphabet());
        Notes notes = new Notes();
        if (!(Sources.read(Source.file(text), Dialect.TEXTBOOK).over(alphabet, notes)
                instanceof Description.OfAutomaton drawn)) {
            throw new UnreadableException("It is a regex or a grammar, and the editor opens only automata.");
        }
        ObjectNode json = TableField.blank(alphabet, request.moves(), false)
                .holding(drawn.automaton(), notes)
                .table()
                .toJson();
        notes.list().forEach(json.putArray("notes")::add);
        return json;
    }
}
