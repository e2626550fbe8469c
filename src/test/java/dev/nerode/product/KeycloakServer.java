package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;

/** The real Keycloak, as the build unpacked it, with the realm from deploy/ imported. */
final class KeycloakServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    final String address;
    private final Process process;
    private final String adminPassword = Secrets.newToken();
    private final Visitor client = new Visitor();

    KeycloakServer(Path folder, String nerodeAddress) throws Exception {
        Path home;
        try (Stream<Path> unpacked = Files.list(Path.of("target/keycloak"))) {
            home = unpacked.findFirst().orElseThrow().toAbsolutePath();
        }
        Files.copy(
                Path.of("deploy/keycloak/nerode-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("nerode-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        int port = freePort();
        // Another site than Nerode's 127.0.0.1, as it would be in a deployment.
        address = "http://localhost:" + port;
        Path log = folder.resolve("keycloak.log");
        ProcessBuilder command = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment()
                .putAll(Map.of(
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        adminPassword,
                        "NERODE_URL",
                        nerodeAddress,
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1"));
        process = command.start();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!isUp()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                close();
                throw new IllegalStateException("Keycloak did not start: " + Files.readString(log));
            }
            Thread.sleep(500);
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private boolean isUp() {
        try {
            return client.get(address + "/realms/nerode").status() == 200
                    && !adminToken().isEmpty();
        } catch (IllegalStateException | UnreadableException e) {
            return false;
        }
    }

    Reply form(String path, String body) {
        return client.send(HttpRequest.newBuilder(URI.create(address + path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** By the password grant of the client that every realm has for its own administration. */
    String token(String realm, String user, String password) {
        return form(
                        "/realms/" + realm + "/protocol/openid-connect/token",
                        "grant_type=password&client_id=admin-cli&username=" + user + "&password=" + password)
                .json()
                .path("access_token")
                .asText();
    }

    private String adminToken() {
        return token("master", "admin", adminPassword);
    }

    Reply admin(String method, String path, String body) {
        Reply reply = client.json(
                method, address + "/admin/realms/nerode" + path, body, "Authorization", "Bearer " + adminToken());
        assertThat(reply.status()).as(reply.body()).isLessThan(300);
        return reply;
    }

    String clientSecret() {
        return admin("GET", "/clients?clientId=nerode", "")
                .json()
                .path(0)
                .path("secret")
                .asText();
    }

    @Override
    public void close() throws InterruptedException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
    }
}
