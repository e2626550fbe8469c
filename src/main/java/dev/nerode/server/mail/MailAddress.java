package dev.nerode.server.mail;

import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that Nerode sends to: one bare mailbox, with nothing that a header or an SMTP command could misread. */
public final class MailAddress {
    private static final int LONGEST = 254;
    private static final Pattern MAILBOX = Pattern.compile(
            "(\\w[\\w'+&#$*/^{}~-]*+(?:\\.[\\w'+&#$*/^{}~-]++)*+)@([\\p{L}\\p{N}-]++(?:\\.[\\p{L}\\p{N}-]++)++)");

    private MailAddress() {}

    public static boolean isValid(String text) {
        return forSmtp(text).isPresent();
    }

    /** What someone typed, in the lower case in which addresses are stored. Refuses with 422 what is no address. */
    public static String typed(String text) {
        String address = Fields.required("An e-mail address", text.toLowerCase(Locale.ROOT), LONGEST);
        if (!isValid(address)) {
            throw Refusal.invalid(Text.quote(address) + " is not an e-mail address that Nerode can send to.");
        }
        return address;
    }

    /** With its domain in ASCII. Empty if it is not valid. */
    static Optional<String> forSmtp(String text) {
        Matcher parts = MAILBOX.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(parts.group(1) + "@" + IDN.toASCII(parts.group(2), IDN.USE_STD3_ASCII_RULES));
        } catch (IllegalArgumentException noDomain) {
            return Optional.empty();
        }
    }
}
