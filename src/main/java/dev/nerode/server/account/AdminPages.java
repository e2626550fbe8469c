package dev.nerode.server.account;

import dev.nerode.server.mail.Outbox;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The administrator's page: accounts and their roles, invitations for instructors, features, and mail. */
@Path("/admin")
@Access(Access.Who.ADMINISTRATOR)
public class AdminPages {
    private static final int LISTED = 50;

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance admin(
                List<Account> accounts,
                long total,
                String search,
                SiteRole[] roles,
                List<LogEntry> log,
                Optional<TestMail.Report> mail);
    }

    record RoleChange(@FormField(label = "The role") SiteRole role) {}

    /** The names of the features that are to be switched on. */
    record FeatureChoice(List<String> on) {}

    private final CurrentUser user;
    private final Form form;
    private final Accounts accounts;
    private final KeycloakAccounts keycloak;
    private final LinkPage linkPage;
    private final Features features;
    private final Outbox outbox;
    private final TestMail testMail;

    AdminPages(
            CurrentUser user,
            Form form,
            Accounts accounts,
            KeycloakAccounts keycloak,
            LinkPage linkPage,
            Features features,
            Outbox outbox,
            TestMail testMail) {
        this.outbox = outbox;
        this.testMail = testMail;
        this.features = features;
        this.user = user;
        this.form = form;
        this.accounts = accounts;
        this.keycloak = keycloak;
        this.linkPage = linkPage;
    }

    @GET
    public Response page(@RestQuery @DefaultValue("") String search) {
        String wanted = Fields.optional("The search", search, 254);
        PanacheQuery<Account> found = Account.find(
                "?1 = '' or locate(?1, login) > 0 or locate(" + Names.plainIn("?2") + ", " + Names.plainIn("name")
                        + ") > 0 order by siteRole, " + Names.plainIn("name"),
                wanted.toLowerCase(Locale.ROOT),
                wanted);
        long total = found.count();
        return Pages.show(Templates.admin(
                found.range(0, LISTED - 1).list(),
                total,
                wanted,
                SiteRole.values(),
                LogEntry.ofSite(),
                testMail.report(user.account())));
    }

    @POST
    @Path("accounts/{id}/role")
    public Response setRole(@RestPath long id) {
        keycloak.requireDisabled();
        return form.handle(
                () -> {
                    accounts.setRole(
                            user.account(), id, form.as(RoleChange.class).role());
                    return Pages.saved(id == user.account().id ? "/courses" : "/admin");
                },
                () -> page(""));
    }

    @POST
    @Path("accounts/{id}/reset")
    @Transactional
    public Response reset(@RestPath long id) {
        keycloak.requireDisabled();
        Account account = Account.withId(id);
        if (account.fromLms()) {
            throw Refusal.invalid("This account signs in through its LMS, and has no password.");
        }
        LogEntry.write(null, user.account(), "Issued a password link for " + account.login + ".");
        return linkPage.password(account, "/admin");
    }

    @POST
    @Path("features")
    public Response features() {
        features.keepOn(form.as(FeatureChoice.class).on());
        return Pages.saved("/admin");
    }

    @POST
    @Path("test-mail")
    public Response testMail() {
        outbox.requireEnabled();
        return form.handle(
                () -> {
                    testMail.send(user.account());
                    return Pages.redirect("/admin#mail");
                },
                () -> page(""));
    }

    @POST
    @Path("invitations")
    @Transactional
    public Response invite() {
        keycloak.requireDisabled();
        LogEntry.write(null, user.account(), "Issued a link for a new instructor.");
        return linkPage.show(
                "Invite an instructor",
                "It creates one account that may create courses, and works for " + AccessLink.LIFETIME.toDays()
                        + " days.",
                AccessLink.issue(AccessLink.Purpose.NEW_INSTRUCTOR, null),
                "/admin");
    }
}
