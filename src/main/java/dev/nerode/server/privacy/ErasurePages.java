package dev.nerode.server.privacy;

import dev.nerode.server.account.Account;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Shows an administrator what erasing an account would remove, and erases it once they confirm. */
@Path("/admin/accounts/{id}/erasure")
@Access(Access.Who.ADMINISTRATOR)
public class ErasurePages {
    private record Confirmation(String confirm, boolean freePlaces) {}

    @CheckedTemplate(basePath = "privacy")
    static class Templates {
        static native TemplateInstance erasure(Footprint footprint, Optional<String> obstacle);
    }

    private final CurrentUser user;
    private final Form form;
    private final Erasure erasure;

    ErasurePages(CurrentUser user, Form form, Erasure erasure) {
        this.user = user;
        this.form = form;
        this.erasure = erasure;
    }

    @GET
    public Response confirmErasure(@RestPath long id) {
        Footprint footprint = Footprint.of(Account.withId(id));
        return Pages.show(Templates.erasure(footprint, footprint.obstacle(user.account())));
    }

    @POST
    public Response erase(@RestPath long id) {
        return form.handle(
                () -> {
                    Confirmation posted = form.as(Confirmation.class);
                    erasure.ofAccount(user.account().id, id, posted.confirm(), posted.freePlaces());
                    return Pages.saved("/admin");
                },
                () -> confirmErasure(id));
    }
}
