package dev.nerode.server.store;

import java.util.Locale;
import java.util.Optional;

/** Settings that are needed before Quarkus starts. Like Quarkus, it takes a system property before a variable. */
public final class Environment {
    private Environment() {}

    /** {@code nerode.keycloak.url} is also NERODE_KEYCLOAK_URL. */
    public static Optional<String> get(String name) {

        return Optional.ofNullable(System.getProperty(name, System.getenv(variable(name))))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    public static String variable(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /** An HTTP address, without a closing slash. */
    public static Optional<String> address(String name) {
        return get(name).map(address -> {
            if (!address.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?")) {
                throw new StartupException(variable(name) + " must be an address such as https://example.edu.");
            }
            return address.replaceFirst("/+$", "");
        });
    }
}
