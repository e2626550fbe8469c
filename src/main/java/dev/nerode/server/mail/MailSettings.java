package dev.nerode.server.mail;

import dev.nerode.server.store.Environment;
import dev.nerode.server.store.StartupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Checks the NERODE_MAIL_ variables, and turns them into the configuration of Quarkus's mailer. */
public final class MailSettings {
    private static final List<String> BESIDE_THE_HOST =
            List.of("port", "tls", "from", "user", "password", "certificate", "per-minute");

    private enum Tls {
        STARTTLS(587),
        IMPLICIT(465),
        NONE(25);

        private final int usualPort;

        Tls(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    private final Function<String, Optional<String>> environment;
    private final Map<String, String> properties = new TreeMap<>();

    private MailSettings(Function<String, Optional<String>> environment) {
        this.environment = environment;
    }

    /**
     * The properties to set, which are none while mail is off. Throws {@link StartupException} if the settings are
     * half made, or would send a password in the clear.
     *
     * @param environment gives a setting by a name such as {@code nerode.mail.host}
     */
    public static Map<String, String> properties(Function<String, Optional<String>> environment) {
        MailSettings settings = new MailSettings(environment);
        settings.get("host").ifPresentOrElse(settings::switchOn, settings::requireNoneSet);
        return settings.properties;
    }

    private void requireNoneSet() {
        for (String name : BESIDE_THE_HOST) {
            if (get(name).isPresent()) {
                throw new StartupException(
                        variable(name) + " is set, but NERODE_MAIL_HOST is not. Set it to switch mail on.");
            }
        }
    }

    private void switchOn(String host) {
        if (!host.matches("[\\w.-]+|[\\p{XDigit}:]*:[\\p{XDigit}]*:[\\p{XDigit}]+")) {
            throw new StartupException(
                    "NERODE_MAIL_HOST must be a name such as smtp.example.edu. A port goes in NERODE_MAIL_PORT.");
        }
        String site = environment
                .apply("nerode.url")
                .orElseThrow(() -> new StartupException(
                        "With mail, set NERODE_URL to the address that people use. Links in mail begin with it."));
        String from = get("from")
                .flatMap(MailAddress::forSmtp)
                .orElseThrow(() -> new StartupException(
                        "With mail, set NERODE_MAIL_FROM to the sender's bare address, such as nerode@example.edu."));
        Tls tls = tls();
        properties.put("nerode.mail.on", "true");
        properties.put("nerode.mail.per-minute", number("per-minute", 120, 60_000));
        set("host", host);
        set("port", number("port", tls.usualPort, 65_535));
        set("from", "Nerode <" + from + ">");
        set("bounce-address", from);
        // Otherwise the client asks the DNS for this machine's name, and may greet the server as localhost.
        set("own-host-name", site.replaceFirst("^https?://(\\[.*]|[^:/]*).*", "$1"));
        set("tls", String.valueOf(tls == Tls.IMPLICIT));
        // The mailer's default carries on in the clear if the server, or someone in between, offers no TLS.
        set("start-tls", tls == Tls.STARTTLS ? "REQUIRED" : "DISABLED");
        signIn(tls);
        get("certificate").ifPresent(file -> trust(Path.of(file), tls));
    }

    private Tls tls() {
        String chosen = get("tls").orElse(get("port").equals(Optional.of("465")) ? "implicit" : "starttls");
        return Arrays.stream(Tls.values())
                .filter(tls -> tls.name().equalsIgnoreCase(chosen))
                .findFirst()
                .orElseThrow(() -> new StartupException("NERODE_MAIL_TLS must be starttls, implicit or none."));
    }

    private void signIn(Tls tls) {
        if (get("user").isPresent() != get("password").isPresent()) {
            throw new StartupException("Set both NERODE_MAIL_USER and NERODE_MAIL_PASSWORD, or neither.");
        }
        if (get("user").isPresent() && tls == Tls.NONE) {
            throw new StartupException(
                    "With NERODE_MAIL_TLS=none, the password would travel in the clear. Use starttls or implicit.");
        }
        set("login", get("user").isPresent() ? "REQUIRED" : "DISABLED");
        get("user").ifPresent(user -> set("username", user));
        get("password").ifPresent(password -> set("password", password));
    }

    private void trust(Path file, Tls tls) {
        if (tls == Tls.NONE) {
            throw new StartupException("NERODE_MAIL_CERTIFICATE has no effect with NERODE_MAIL_TLS=none. Unset one.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            CertificateFactory.getInstance("X.509").generateCertificate(in);
        } catch (IOException | CertificateException e) {
            throw new StartupException(
                    "NERODE_MAIL_CERTIFICATE must name a PEM file of certificates. " + StartupException.rootCause(e));
        }
        set(
                "truststore.paths",
                file.toAbsolutePath().toString().replace("\\", "/").replace(",", "\\,"));
        set("truststore.type", "PEM");
    }

    private String number(String name, int usual, int most) {
        String text = get(name).orElse(String.valueOf(usual));
        if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > most) {
            throw new StartupException(variable(name) + " must be a number from 1 to " + most + ".");
        }
        return text;
    }

    private Optional<String> get(String name) {
        return environment.apply("nerode.mail." + name);
    }

    /** A dollar sign would begin an expression in Quarkus's configuration. */
    private void set(String name, String value) {
        properties.put("quarkus.mailer." + name, value.replace("$", "\\$"));
    }

    private static String variable(String name) {
        return Environment.variable("nerode.mail." + name);
    }
}
