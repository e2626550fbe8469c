package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.nerode.format.text.Json;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real Keycloak, as the build unpacked it, with the realm from deploy/ imported, behind its proxy. */
final class KeycloakServer implements AutoCloseable {
    /** That of every user whom a test adds. */
    static final String PASSWORD = "keycloak-test-password";

    private static final Duration PATIENCE = Duration.ofMinutes(8);

    final String address;
    private final Process process;
    private final String adminPassword = Secrets.newToken();
    private final Visitor client = new Visitor();

    KeycloakServer(Path folder, int port, Nginx proxy) throws Exception {
        Path home;
        try (Stream<Path> unpacked = Files.list(Path.of("target/keycloak"))) {
            home = unpacked.findFirst().orElseThrow().toAbsolutePath();
        }
        Files.copy(
                Path.of("deploy/keycloak/nerode-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("nerode-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        address = proxy.keycloak;
        Path log = folder.resolve("keycloak.log");
        ProcessBuilder command = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port,
                        "--hostname=" + address,
                        "--proxy-headers=xforwarded",
                        "--proxy-trusted-addresses=127.0.0.1",
                        "--truststore-paths=" + proxy.certificate)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment()
                .putAll(Map.of(
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        adminPassword,
                        "NERODE_URL",
                        proxy.nerode,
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

    private boolean isUp() {
        try {
            return client.get(address + "/realms/nerode").status() == 200
                    && !adminToken().isEmpty();
        } catch (IllegalStateException | UnreadableException e) {
            return false;
        }
    }

    Reply form(String path, String body) {
        return postForm(address + path, body);
    }

    /** Posts as Keycloak does and as it expects: URL-encoded, where a {@link Visitor} would send multipart. */
    Reply postForm(String url, String body) {
        return client.send(HttpRequest.newBuilder(URI.create(url))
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

    JsonNode get(String path) {
        return admin("GET", path, "").json();
    }

    /** Nerode's client. */
    JsonNode client() {
        return get("/clients?clientId=nerode").path(0);
    }

    /** A user as the admin API imports one, without a password. */
    static ObjectNode user(String name) {
        return Json.object()
                .put("username", name)
                .put("email", name + "@uni.example")
                .put("emailVerified", true)
                .put("firstName", "Generated")
                .put("lastName", name)
                .put("enabled", true);
    }

    static ObjectNode withPassword(ObjectNode user) {
        user.putArray("credentials").addObject().put("type", "password").put("value", PASSWORD);
        return user;
    }

    /** Returns the user's id. A role that the realm lacks is created. */
    String addUser(String name, String... realmRoles) {
        ObjectNode request = Json.object();
        request.putArray("users").add(withPassword(user(name)).set("realmRoles", Json.array(List.of(realmRoles))));
        return admin("POST", "/partialImport", request.toString())
                .json()
                .at("/results/0/id")
                .asText();
    }

    void setEnabled(String path, boolean enabled) {
        admin("PUT", path, "{\"enabled\":" + enabled + "}");
    }

    /** Has the realm publish a new key. Keycloak goes on signing with its own, which has a higher priority. */
    RSAKey addSigningKey() throws JOSEException {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        ObjectNode provider = Json.object()
                .put("name", "test")
                .put("providerId", "rsa")
                .put("providerType", "org.keycloak.keys.KeyProvider");
        ObjectNode config = provider.putObject("config");
        config.putArray("priority").add("1");
        config.putArray("privateKey")
                .add(Base64.getEncoder().encodeToString(key.toPrivateKey().getEncoded()));
        admin("POST", "/components", provider.toString());
        String published = Base64.getEncoder().encodeToString(key.toPublicKey().getEncoded());
        String id = get("/keys")
                .path("keys")
                .valueStream()
                .filter(found -> found.path("publicKey").asText().equals(published))
                .findFirst()
                .orElseThrow()
                .path("kid")
                .asText();
        return new RSAKey.Builder(key).keyID(id).build();
    }

    /** Suspends or resumes Keycloak. While it is suspended, calls to it hang. */
    void setSuspended(boolean suspended) throws IOException, InterruptedException {
        String ids = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .map(handle -> String.valueOf(handle.pid()))
                .collect(Collectors.joining(" "));
        RunningJar.run(0, new ProcessBuilder("sh", "-c", "kill -s " + (suspended ? "STOP " : "CONT ") + ids));
    }

    @Override
    public void close() throws InterruptedException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
    }
}
