package dev.nerode.server.account;

import dev.nerode.server.mail.MailAddress;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;

/** The pages on which the owner of a built-in account confirms an address, or changes it. */
@Path("/account/address")
@Access(Access.Who.SIGNED_IN)
public class AddressPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance address(Account account, String sentTo);

        static native TemplateInstance confirmAddress(Account account, String address);
    }

    record AddressChange(String address, String current) {
        AddressChange {
            address = MailAddress.typed(address);
        }
    }

    private final CurrentUser user;
    private final Form form;
    private final HashingTurn hashing;
    private final SignInThrottle throttle;
    private final Outbox outbox;
    private final AddressConfirmation confirmation;

    AddressPages(
            CurrentUser user,
            Form form,
            HashingTurn hashing,
            SignInThrottle throttle,
            Outbox outbox,
            AddressConfirmation confirmation) {
        this.user = user;
        this.form = form;
        this.hashing = hashing;
        this.throttle = throttle;
        this.outbox = outbox;
        this.confirmation = confirmation;
    }

    @GET
    public Response page() {
        return Pages.show(Templates.address(builtInAccount(), ""));
    }

    /** The address can reset the password, so someone who merely finds a browser signed in may not choose it. */
    @POST
    @Blocking
    public CompletionStage<Response> request() {
        long accountId = builtInAccount().id;
        return hashing.handle(
                () -> form.as(AddressChange.class),
                change -> {
                    Account account = Account.withId(accountId);
                    if (!throttle.verify(account.login, change.current(), account.passwordHash)) {
                        throw Refusal.invalid("That is not your current password.");
                    }
                    confirmation.request(account, change.address());
                    return Pages.show(Templates.address(account, change.address()));
                },
                this::page);
    }

    /** Opening a link does not use it up, since mail scanners open links too. */
    @GET
    @Path("{token}")
    public Response link(@RestPath String token) {
        Account account = builtInAccount();
        return Pages.show(Templates.confirmAddress(
                account, AddressConfirmation.open(token, account).mail().address));
    }

    /** Leads to the list of courses, which now offers the places that have this address. */
    @POST
    @Path("{token}")
    public Response confirm(@RestPath String token) {
        confirmation.confirm(token, builtInAccount());
        return Pages.saved("/courses");
    }

    private Account builtInAccount() {
        outbox.requireEnabled();
        if (!user.account().isBuiltIn()) {
            throw new Refusal(404, "Not available", "Your address is managed where you sign in.");
        }
        return user.account();
    }
}
