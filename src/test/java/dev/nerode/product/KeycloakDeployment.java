package dev.nerode.product;

import static dev.nerode.product.KeycloakServer.PASSWORD;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.nimbusds.jose.jwk.RSAKey;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;

/** Nerode and Keycloak, each behind its nginx on a port other than 443. They reach each other only through nginx. */
final class KeycloakDeployment implements AutoCloseable {
    final Nginx nginx;
    final KeycloakServer keycloak;
    final String address;

    /** Where Nerode listens, without its proxy. */
    final String direct;

    /** A key of the realm, with which a test can sign tokens that Keycloak would never issue. */
    final RSAKey realmKey;

    private final SSLContext usualTls = SSLContext.getDefault();
    private final Path folder;
    private final Chromium chromium;
    private final Visitor script;
    private final ProcessBuilder command;
    private RunningJar nerode;

    KeycloakDeployment(Path folder) throws Exception {
        this.folder = folder;
        int port = Ports.next();
        int keycloakPort = Ports.next();
        direct = "http://127.0.0.1:" + port;
        try {
            chromium = new Chromium();
            nginx = new Nginx(folder, port, keycloakPort);
            address = nginx.nerode;
            SSLContext.setDefault(nginx.tls);
            script = new Visitor();
            keycloak = new KeycloakServer(folder, keycloakPort, nginx);
            realmKey = keycloak.addSigningKey();
            command = RunningJar.command(folder, "serve", "--port", port);
            command.command().addAll(1, nginx.trustOptions());
            command.environment()
                    .putAll(Map.of(
                            "NERODE_URL",
                            address,
                            "NERODE_PROXIES",
                            "127.0.0.1",
                            "NERODE_KEYCLOAK_URL",
                            keycloak.address,
                            "NERODE_KEYCLOAK_SECRET",
                            keycloak.client().path("secret").asText()));
            nerode = new RunningJar(command);
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    /** A page in a browser profile of its own. */
    Page browser() {
        return chromium.open(address, new Browser.NewContextOptions().setIgnoreHTTPSErrors(true));
    }

    /** Fills in Keycloak's form, which the page must be showing. */
    static void signIn(Page page, String username) {
        page.locator("#username").fill(username);
        page.locator("#password").fill(PASSWORD);
        page.keyboard().press("Enter");
    }

    /** A new browser, on the account page of that user. */
    Page signedIn(String username) {
        Page page = browser();
        page.navigate("/account");
        signIn(page, username);
        page.waitForURL(address + "/account");
        return page;
    }

    /** Whether Nerode knows this browser. A page would not tell, since Keycloak may sign it in again unasked. */
    boolean hasSession(Page page) throws IOException {
        String session = page.context().cookies(address).stream()
                .filter(cookie -> cookie.name.equals("nerode-session"))
                .findFirst()
                .orElseThrow()
                .value;
        return nginx.send(address, "GET /account", List.of("Host: localhost", "Cookie: nerode-session=" + session), "")
                .startsWith("HTTP/1.1 200");
    }

    /** Makes a token on the account page, which the page must be showing. */
    static String personalToken(Page page) {
        page.locator("[name=label]").fill("A script");
        page.locator("[name=label]").press("Enter");
        return page.locator("#token").innerText().strip();
    }

    Reply listCourses(String token) {
        return script.json("GET", address + "/api/v1/courses", "", "Authorization", "Bearer " + token);
    }

    Reply createCourse(String token) {
        return script.json(
                "POST",
                address + "/api/v1/courses",
                "{\"title\":\"By a script\",\"term\":\"\",\"timeZone\":\"UTC\"}",
                "Authorization",
                "Bearer " + token);
    }

    /** What Nerode has logged since its last start. */
    String log() throws IOException {
        return nerode.output();
    }

    /** The new process shares only the database with the old one, as another node would. */
    void restart(String... statements) throws Exception {
        nerode.close();
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
        nerode = new RunningJar(command);
    }

    @Override
    public void close() throws InterruptedException {
        SSLContext.setDefault(usualTls);
        // Closes each part that was started, even if closing another fails.
        try (Chromium browsers = chromium;
                Nginx proxy = nginx;
                KeycloakServer provider = keycloak) {
            if (nerode != null) {
                nerode.close();
            }
        }
    }
}
