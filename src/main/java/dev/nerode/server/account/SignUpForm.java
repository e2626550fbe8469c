package dev.nerode.server.account;

import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import java.util.Locale;
import java.util.regex.Pattern;

/** What someone enters to get an account, checked but not yet hashed. */
public record SignUpForm(
        String name, @FormField(tidy = true) String login, String password) {
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+'-]*+(?:@[\\p{L}\\p{N}.-]++)?");

    public SignUpForm {
        name = Fields.required("Your name", name, 200);
        login = Fields.required("An e-mail address or username", login.toLowerCase(Locale.ROOT), 254);
        if (!LOGIN.matcher(login).matches()) {
            throw Refusal.invalid(
                    Text.quote(login) + " is not an e-mail address or a username. It may not have spaces.");
        }
        Passwords.requireAcceptable(password);
    }

    /** Also refuses a login that is taken already, which spares its sender the wait for a hash. */
    public static SignUpForm posted(Form form) {
        SignUpForm posted = form.as(SignUpForm.class);
        NewAccount.requireFree(posted.login());
        return posted;
    }

    /** Slow, so a route calls it in its {@link HashingTurn}. */
    public NewAccount hashed() {
        return new NewAccount(login, name, Passwords.hashNew(password));
    }
}
