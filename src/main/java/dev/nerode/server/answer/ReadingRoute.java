package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.Dialect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;

/**
 * The live reading under a regex or a grammar, and which words that answer takes. It is given no exercise, so it cannot
 * reveal a target.
 */
@Path("/reading")
@Access(Access.Who.ANYONE)
public class ReadingRoute {

    @CheckedTemplate(basePath = "answer")
    static class Templates {
        static native TemplateInstance reading(RegexReading reading);

        static native TemplateInstance tried(WordTrial trial, RegexReading reading);
    }

    /** The answer is {@code grammar} if that was sent, and else {@code regex}. */
    record Typed(String regex, Optional<String> grammar, String dialect, String alphabet) {
        RegexReading reading() {
            Alphabet symbols = Alphabet.of(alphabet);
            return grammar.map(text -> RegexReading.ofGrammar(text, symbols))
                    .orElseGet(() -> RegexReading.of(regex, Dialect.named(dialect), symbols));
        }
    }

    /** {@code words} is the student's list, as typed. Each example is one word, and may be the empty one. */
    record Asked(String words, @FormField(name = "example") List<String> examples) {}

    private final Form form;

    ReadingRoute(Form form) {
        this.form = form;
    }

    @POST
    public Response read() {
        return Pages.show(Templates.reading(form.as(Typed.class).reading()));
    }

    /**
     * Replies with {@code reading} and {@code words} as HTML, and with {@code examples}: for each, whether the answer
     * takes it, or null if it was not tried.
     */
    @POST
    @Path("words")
    public Response tryWords() {
        Typed typed = form.as(Typed.class);
        Asked asked = form.as(Asked.class);
        Alphabet alphabet = Alphabet.of(typed.alphabet());
        RegexReading reading = typed.reading();
        WordTrial trial = WordTrial.of(asked.words(), alphabet, reading.language());
        ObjectNode json = Json.object()
                .put("reading", Templates.reading(reading).render())
                .put("words", Templates.tried(trial, reading).render());
        ArrayNode examples = json.putArray("examples");
        WordTrial.ofExamples(asked.examples(), alphabet, reading.language())
                .forEach(verdict -> verdict.ifPresentOrElse(examples::add, examples::addNull));
        return Pages.json(200, json);
    }
}
