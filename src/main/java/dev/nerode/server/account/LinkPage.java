package dev.nerode.server.account;

import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;

/** Shows a one-time link to whoever must pass it on. */
@ApplicationScoped
public class LinkPage {

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance link(String title, String effect, String address, String back);
    }

    private final Site site;

    LinkPage(Site site) {
        this.site = site;
    }

    public Response show(String title, String effect, String path, String back) {
        return Pages.show(Templates.link(title, effect, site.address() + path, back));
    }

    /** Issues a link that sets the account's password. Needs a transaction. */
    public Response password(Account account, String back) {
        return show(
                "A new password for " + account.name,
                "Whoever opens it within " + AccessLink.LIFETIME.toDays() + " days can set the password of "
                        + account.login + ", once.",
                AccessLink.reset(account.id),
                back);
    }
}
