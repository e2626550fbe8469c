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

/** The live reading under the regex field. It knows no exercise, so it can give no target away. */
@Path("/reading")
@Access(Access.Who.ANYONE)
public class ReadingRoute {

    @CheckedTemplate(basePath = "answer")
    static class Templates {
        static native TemplateInstance reading(RegexReading reading);
    }

    private final Form form;

    ReadingRoute(Form form) {
        this.form = form;
    }

    @POST
    public Response read() {
        return Pages.show(Templates.reading(RegexReading.of(
                form.raw("regex"), Dialect.named(form.raw("dialect")), Alphabet.of(form.raw("alphabet")))));
    }
}
