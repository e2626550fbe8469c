package dev.nerode.server.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where people reach this server. */
@Named
@ApplicationScoped
public class Site {
    private final String address;
    private final boolean demo;

    Site(
            @ConfigProperty(name = "nerode.url") Optional<String> configured,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.http.port") int port,
            @ConfigProperty(name = "nerode.demo", defaultValue = "false") boolean demo) {
        this.demo = demo;
        String shown =
                List.of("0.0.0.0", "::").contains(host) ? "localhost" : host.contains(":") ? "[" + host + "]" : host;
        this.address = configured.orElse("http://" + shown + ":" + port).replaceFirst("/+$", "");
    }

    /** Without a closing slash. */
    public String address() {
        return address;
    }

    /** Whether its people and answers are generated. */
    public boolean demo() {
        return demo;
    }

    public boolean isSecure() {
        return address.startsWith("https:");
    }
}
