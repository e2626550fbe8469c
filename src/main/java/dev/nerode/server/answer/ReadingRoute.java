package dev.nerode.server.answer;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.Dialect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The live reading under the regex field. It is given no exercise, so it cannot reveal a target. */
@Path("/reading")
@Access(Access.Who.ANYONE)
public class ReadingRoute {

    @CheckedTemplate(basePath = "answer")
    static class Templates {
        static native TemplateInstance reading(RegexReading reading);
    }

    record Typed(String regex, String dialect, String alphabet) {}

    private final Form form;

    ReadingRoute(Form form) {
        this.form = form;
    }

    @POST
    public Response read() {
        Typed typed = form.as(Typed.class);
        return Pages.show(Templates.reading(
                RegexReading.of(typed.regex(), Dialect.named(typed.dialect()), Alphabet.of(typed.alphabet()))));
    }
}
