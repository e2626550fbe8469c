package dev.nerode.server.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** Sends back the automaton of a {@link Download} as a file. */
@Path("/download")
@Access(Access.Who.ANYONE)
public class DownloadRoute {
    record Request(@FormField(tidy = true) String format, String automaton, String alphabet) {}

    private final Form form;

    private final GradingTurn turn;

    DownloadRoute(Form form, GradingTurn turn) {
        this.turn = turn;
        this.form = form;
    }

    @POST
    public Response download() {
        return turn.take(this::file);
    }

    private Response file() {
        Request request = form.as(Request.class);
        OutputFormat format = OutputFormat.named(request.format());
        Limit.UPLOAD_BYTES.check(request.automaton().length());
        NamedAutomaton automaton = Sources.describe(
                        new Source(Source.Kind.AUTOMATON, request.automaton()),
                        Optional.of(Alphabet.of(request.alphabet())),
                        Dialect.TEXTBOOK,
                        new Notes())
                .asAutomaton(Budget.standard());
        return Pages.download(
                "automaton." + format.extension(),
                "application/octet-stream",
                format.write(automaton, new Notes()).getBytes(UTF_8));
    }
}
