package dev.nerode.server.web;

import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where people reach this server. */
@Named
@ApplicationScoped
public class Site {
    private final Optional<String> configured;
    private final String host;
    private final int port;
    private final HttpServer server;
    private final boolean demo;

    Site(
            @ConfigProperty(name = "nerode.url") Optional<String> configured,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.http.port") int port,
            HttpServer server,
            @ConfigProperty(name = "nerode.demo", defaultValue = "false") boolean demo) {
        this.configured = configured.map(address -> address.replaceFirst("/+$", ""));
        this.host =
                List.of("0.0.0.0", "::").contains(host) ? "localhost" : host.contains(":") ? "[" + host + "]" : host;
        this.port = port;
        this.server = server;
        this.demo = demo;
    }

    /** The address has no closing slash. With port 0, the port is known only once the server listens. */
    public String address() {
        return configured.orElseGet(() -> "http://" + host + ":" + (port == 0 ? server.getPort() : port));
    }

    /** Whether its people and answers are generated. */
    public boolean demo() {
        return demo;
    }

    public boolean isSecure() {
        return address().startsWith("https:");
    }
}
