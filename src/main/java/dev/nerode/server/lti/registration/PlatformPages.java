package dev.nerode.server.lti.registration;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.LinkPage;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** Where an administrator registers an LMS by hand, or invites it to register itself. */
@Path("/admin")
@Access(Access.Who.ADMINISTRATOR)
public class PlatformPages {

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance platforms(List<Platform> platforms, Platform blank);

        static native TemplateInstance platform(Platform platform);
    }

    /** {@link Platform#save} checks these values, as it does those of a dynamic registration. */
    record PlatformForm(
            String name,
            String issuer,
            @FormField(name = "client") String clientId,
            @FormField(name = "authorize") String authorizeUrl,
            @FormField(name = "token") String tokenUrl,
            @FormField(name = "keys") String keysUrl,
            @FormField(name = "audience") String tokenAudience,
            String deployments,
            boolean off) {
        void copyTo(Platform platform) {
            platform.name = name;
            // Accounts belong to a registration, so its issuer never changes: another LMS would inherit them.
            platform.issuer = platform.id == 0 ? issuer : platform.issuer;
            platform.clientId = clientId;
            platform.authorizeUrl = authorizeUrl;
            platform.tokenUrl = tokenUrl;
            platform.keysUrl = keysUrl;
            platform.tokenAudience = tokenAudience;
            platform.deployments = deployments;
            platform.enabled = !off;
        }
    }

    private final Form form;
    private final CurrentUser user;
    private final LmsClient lmsClient;
    private final LinkPage linkPage;

    PlatformPages(Form form, CurrentUser user, LmsClient lmsClient, LinkPage linkPage) {
        this.form = form;
        this.user = user;
        this.lmsClient = lmsClient;
        this.linkPage = linkPage;
    }

    @GET
    @Path("platforms")
    public Response list() {
        return Pages.show(Templates.platforms(Platform.list("order by id"), new Platform()));
    }

    @POST
    @Path("platforms")
    public Response add() {
        return save(Platform::new, this::list);
    }

    @GET
    @Path("platforms/{id}")
    public Response edit(@RestPath long id) {
        return Pages.show(Templates.platform(Platform.withId(id)));
    }

    @POST
    @Path("platforms/{id}")
    public Response update(@RestPath long id) {
        return save(() -> Platform.withId(id), () -> edit(id));
    }

    private Response save(Supplier<Platform> which, Supplier<Response> page) {
        return form.handle(
                () -> QuarkusTransaction.requiringNew().call(() -> {
                    Platform platform = which.get();
                    form.as(PlatformForm.class).copyTo(platform);
                    platform.save(lmsClient);
                    LogEntry.write(
                            null,
                            user.account(),
                            "Saved the registration of " + platform.name
                                    + (platform.enabled ? "." : ", switched off."));
                    return Pages.saved("/admin/platforms");
                }),
                page);
    }

    @POST
    @Path("platform-invitations")
    @Transactional
    public Response invite() {
        LogEntry.write(null, user.account(), "Issued a link that registers an LMS.");
        return linkPage.show(
                "Register an LMS",
                "Pasted into the LMS's dynamic registration within 3 days, it registers that LMS, once.",
                "/lti/register?invitation="
                        + OneTimeToken.issue(OneTimeToken.Purpose.INVITATION, String.valueOf(user.account().id)),
                "/admin/platforms");
    }
}
