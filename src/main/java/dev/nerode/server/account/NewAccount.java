package dev.nerode.server.account;

import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;

/** A checked request for an account, with its password hashed before any transaction begins. */
public record NewAccount(String login, String name, String passwordHash) {
    static void requireFree(String login) {
        if (Account.withLogin(login).isPresent()) {
            throw Refusal.invalid(
                    "There is already an account for " + Text.quote(login) + ". If it is yours, sign in instead.");
        }
    }

    /** Needs a transaction. */
    public Account create(SiteRole role) {
        requireFree(login);
        Account account = new Account();
        account.login = login;
        account.name = name;
        account.passwordHash = passwordHash;
        account.siteRole = role;
        account.persist();
        return account;
    }
}
