package dev.nerode.server.account;

import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import java.util.Locale;
import java.util.regex.Pattern;

/** A checked request for an account, with its password hashed before any transaction begins. */
public record NewAccount(String login, String name, String passwordHash) {
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+'-]*+(?:@[\\p{L}\\p{N}.-]++)?");

    public static NewAccount posted(Form form) {
        String name = Fields.required("Your name", form.raw("name"), 200);
        String login = Fields.required(
                "An e-mail address or username", form.text("login").toLowerCase(Locale.ROOT), 254);
        if (!LOGIN.matcher(login).matches()) {
            throw Refusal.invalid(
                    Text.quote(login) + " is not an e-mail address or a username. It may not have spaces.");
        }
        return new NewAccount(login, name, Passwords.hashNew(form.raw("password")));
    }

    /** Needs a transaction. */
    public Account create(SiteRole role) {
        if (Account.withLogin(login).isPresent()) {
            throw Refusal.invalid(
                    "There is already an account for " + Text.quote(login) + ". If it is yours, sign in instead.");
        }
        Account account = new Account();
        account.login = login;
        account.name = name;
        account.passwordHash = passwordHash;
        account.siteRole = role;
        account.persist();
        return account;
    }
}
