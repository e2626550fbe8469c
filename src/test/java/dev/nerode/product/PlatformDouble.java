package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nerode.format.text.Json;
import dev.nerode.format.text.Xml;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An LMS on loopback that signs real tokens and checks ours, with the habits of Moodle or of Canvas. */
final class PlatformDouble implements AutoCloseable {
    enum Mode {
        MOODLE,
        CANVAS
    }

    record Answer(int status, String body, String... headers) {}

    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";
    static final String CANVAS_ISSUER = "https://canvas.instructure.com";

    final Mode mode;
    final String address;
    final String clientId = "client-" + UUID.randomUUID();
    final GradebookDouble gradebook = new GradebookDouble(this);
    final List<JsonNode> picked = new CopyOnWriteArrayList<>();
    volatile RSAKey key = newKey();
    volatile RSAKey signingKey = key;
    volatile Consumer<ObjectNode> tampering = claims -> {};
    volatile JsonNode tool = Json.object();

    /** The LMS course that the next launch comes from. */
    volatile String context = "1";

    /** The share of service calls that fail: before they take effect, after it, or by a revoked token. */
    volatile double failing;

    /** Nerode waits ever longer after a failure, so a mark whose calls could fail without end would outlast any test. */
    volatile int mostFailuresOfAMark = Integer.MAX_VALUE;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Map<String, String>> hints = new ConcurrentHashMap<>();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final Map<String, Integer> failuresOfAMark = new ConcurrentHashMap<>();
    private final Random random = new Random(1);
    private JWKSet toolKeys;

    PlatformDouble(Mode mode) throws IOException {
        this.mode = mode;
        address = "http://localhost:" + server.getAddress().getPort();
        server.createContext("/", this::handle);
        server.start();
    }

    static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    String issuer() {
        return mode == Mode.CANVAS ? CANVAS_ISSUER : address;
    }

    /** The page that a click leads to. Without an assignment it asks for a deep link; with "0" the link names none. */
    String start(String user, String assignment) {
        return address + "/start?user=" + user + "&assignment=" + assignment;
    }

    /** The id of the column that an assignment's link has in the present {@link #context}. */
    String columnOf(String assignment) {
        return context.equals("1") ? assignment : context + "-" + assignment;
    }

    private void handle(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        String path = exchange.getRequestURI().getPath();
        Map<String, String> fields =
                fields(exchange.getRequestURI().getRawQuery() + "&" + (body.startsWith("{") ? "" : body));
        Answer answer;
        try {
            answer = switch (path) {
                case "/course" ->
                    new Answer(
                            200,
                            "<!doctype html><title>LMS</title><iframe width=1000 height=900 src='/start?"
                                    + exchange.getRequestURI().getRawQuery() + "'></iframe>");
                case "/start" -> begin(fields);
                case "/auth" -> authorize(fields);
                case "/keys" -> new Answer(200, new JWKSet(key).toString());
                case "/config" -> new Answer(200, configuration().toString());
                case "/register" -> register(exchange, body);
                case "/return" -> pick(fields.get("JWT"));
                default -> service(exchange, path, fields, body);
            };
        } catch (Exception | AssertionError e) {
            answer = new Answer(400, "The double refuses: " + e);
        }
        exchange.getResponseHeaders().set("Content-Type", "text/html;charset=UTF-8");
        for (int i = 0; i < answer.headers().length; i += 2) {
            exchange.getResponseHeaders()
                    .set(
                            answer.headers()[i],
                            new String(answer.headers()[i + 1].getBytes(UTF_8), StandardCharsets.ISO_8859_1));
        }
        // One connection for each call spares it the server's delayed acknowledgements.
        exchange.getResponseHeaders().set("Connection", "close");
        byte[] bytes = answer.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(answer.status(), bytes.length == 0 ? -1 : bytes.length);
        try (exchange) {
            exchange.getResponseBody().write(bytes);
        }
    }

    private static Map<String, String> fields(String query) {
        return Arrays.stream(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8), (first, second) -> second));
    }

    private static Answer posting(String action, Map<String, String> fields) {
        return new Answer(
                200,
                "<!doctype html><form method=post action='" + Xml.escape(action) + "'>"
                        + fields.entrySet().stream()
                                .map(field -> "<input type=hidden name=" + field.getKey() + " value='"
                                        + Xml.escape(field.getValue()) + "'>")
                                .collect(Collectors.joining())
                        + "</form><script>document.forms[0].submit()</script>");
    }

    private ObjectNode configuration() {
        ObjectNode json = Json.object()
                .put("issuer", issuer())
                .put("authorization_endpoint", address + "/auth")
                .put("token_endpoint", address + "/token")
                .put("jwks_uri", address + "/keys")
                .put("registration_endpoint", address + "/register");
        json.putObject("https://purl.imsglobal.org/spec/lti-platform-configuration")
                .put("product_family_code", mode.name().toLowerCase(Locale.ROOT));
        return json;
    }

    private Answer register(HttpExchange exchange, String body) throws IOException, ParseException {
        assertThat(exchange.getRequestHeaders().getFirst("Authorization")).isEqualTo("Bearer registration-token");
        tool = Json.parse(body);
        toolKeys = JWKSet.load(URI.create(tool.path("jwks_uri").asText()).toURL());
        assertThat(toolKeys.getKeys())
                .allMatch(found -> !found.isPrivate() && found.getAlgorithm() != null && found.getKeyUse() != null);
        ObjectNode answer = Json.object().put("client_id", clientId);
        answer.putObject("https://purl.imsglobal.org/spec/lti-tool-configuration")
                .put("deployment_id", "2");
        return new Answer(200, answer.toString());
    }

    private Answer begin(Map<String, String> click) {
        String hint = "{\"launchid\":\"" + UUID.randomUUID() + " & +\"}";
        hints.put(hint, click);
        return posting(
                tool.path("initiate_login_uri").asText(),
                Map.of(
                        "iss",
                        issuer(),
                        "client_id",
                        clientId,
                        "login_hint",
                        click.get("user"),
                        "lti_message_hint",
                        hint,
                        "target_link_uri",
                        tool.at("/redirect_uris/0").asText()));
    }

    private Answer authorize(Map<String, String> request) throws JOSEException {
        Map<String, String> click = hints.remove(request.get("lti_message_hint"));
        assertThat(request)
                .containsAllEntriesOf(Map.of(
                        "scope",
                        "openid",
                        "response_type",
                        "id_token",
                        "response_mode",
                        "form_post",
                        "prompt",
                        "none",
                        "client_id",
                        clientId,
                        "redirect_uri",
                        tool.at("/redirect_uris/0").asText(),
                        "login_hint",
                        click.get("user")));
        ObjectNode claims = claims(click.get("user"), click.get("assignment")).put("nonce", request.get("nonce"));
        tampering.accept(claims);
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
                new Payload(claims.toString()));
        token.sign(new RSASSASigner(signingKey));
        return posting(
                request.get("redirect_uri"), Map.of("id_token", token.serialize(), "state", request.get("state")));
    }

    /** Everyone has one address, and in Canvas everyone is an instructor of the institution. */
    private ObjectNode claims(String user, String assignment) {
        long now = Instant.now().getEpochSecond();
        ObjectNode claims = Json.object()
                .put("iss", issuer())
                .put("aud", clientId)
                .put("sub", user)
                .put("iat", now)
                .put("exp", now + 60)
                .put("name", "Generated " + user)
                .put("email", "all@uni.example")
                .put(LTI + "version", "1.3.0")
                .put(LTI + "deployment_id", mode == Mode.CANVAS ? "7:abc" : "2")
                .put(LTI + "target_link_uri", tool.at("/redirect_uris/0").asText())
                .put(LTI + "message_type", assignment.isEmpty() ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest");
        ArrayNode roles = claims.putArray(LTI + "roles")
                .add(ROLE + "membership#" + (user.startsWith("teacher") ? "Instructor" : "Learner"))
                .add(ROLE + (mode == Mode.CANVAS ? "institution/person#Instructor" : "system/person#User"));
        if (user.equals("test-student")) {
            roles.add("http://purl.imsglobal.org/vocab/lti/system/person#TestUser");
        }
        claims.putObject(LTI + "tool_platform")
                .put("product_family_code", mode.name().toLowerCase(Locale.ROOT));
        claims.putObject(LTI + "context").put("id", context).put("title", "Theory <" + context + ">");
        claims.putObject("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .put("context_memberships_url", address + "/roster");
        ObjectNode grades = claims.putObject("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                .put("lineitems", address + "/columns" + gradebook.query());
        grades.set("scope", Json.array(List.of(tool.path("scope").asText().split(" "))));
        if (assignment.isEmpty()) {
            claims.putObject(DL + "deep_linking_settings")
                    .put("deep_link_return_url", address + "/return?course=1")
                    .put("accept_multiple", mode == Mode.MOODLE)
                    .put("data", "opaque");
        } else {
            claims.putObject(LTI + "resource_link").put("id", "link-" + assignment);
            if (!assignment.equals("0")) {
                claims.putObject(LTI + "custom").put("nerode_assignment", assignment);
                grades.put("lineitem", address + "/columns/" + columnOf(assignment) + gradebook.query());
            }
        }
        return claims;
    }

    private JsonNode signedByTheTool(String jwt, String audience) throws ParseException, JOSEException {
        JWSObject token = JWSObject.parse(jwt);
        assertThat(token.verify(new RSASSAVerifier(
                        (RSAKey) toolKeys.getKeyByKeyId(token.getHeader().getKeyID()))))
                .isTrue();
        JsonNode claims = Json.parse(token.getPayload().toString());
        assertThat(List.of(
                        claims.path("iss").asText(),
                        claims.path("sub").asText(),
                        claims.path("aud").asText()))
                .containsExactly(clientId, clientId, audience);
        assertThat(Instant.now().getEpochSecond())
                .isBetween(claims.path("iat").asLong() + 5, claims.path("exp").asLong());
        return claims;
    }

    private Answer pick(String jwt) throws ParseException, JOSEException {
        JsonNode claims = signedByTheTool(jwt, issuer());
        assertThat(claims.path(DL + "data").asText()
                        + claims.path(LTI + "message_type").asText())
                .isEqualTo("opaqueLtiDeepLinkingResponse");
        JsonNode items = claims.path(DL + "content_items");
        items.forEach(item -> gradebook.add(item, items.size() == 1));
        items.forEach(picked::add);
        return new Answer(200, "<!doctype html><h1>Added</h1>");
    }

    /** Counts a failure against the mark that a call posts or reads. Other calls may always fail. */
    private boolean mayFail(String path, Map<String, String> fields, String body) {
        String user = path.endsWith("/scores") ? Json.parse(body).path("userId").asText() : fields.get("user_id");
        return user == null
                || failuresOfAMark.merge(path.replaceFirst("[^/]*$", "") + user, 1, Integer::sum)
                        <= mostFailuresOfAMark;
    }

    private Answer service(HttpExchange exchange, String path, Map<String, String> fields, String body)
            throws ParseException, JOSEException {
        assertThat(exchange.getRequestHeaders().getFirst("User-Agent")).isNotBlank();
        int failure = random.nextDouble() < failing && mayFail(path, fields, body) ? 1 + random.nextInt(4) : 0;
        if (failure == 1 || failure == 2) {
            return failure == 2 && mode == Mode.CANVAS
                    ? new Answer(429, "", "Retry-After", "0")
                    : new Answer(503, "<html>Down</html>");
        }
        if (path.equals("/token")) {
            signedByTheTool(fields.get("client_assertion"), address + "/token");
            String token = UUID.randomUUID().toString();
            tokens.put("Bearer " + token, fields.get("scope"));
            return new Answer(
                    failure == 0 ? 200 : 500,
                    Json.object()
                            .put("access_token", token)
                            .put("expires_in", 3600)
                            .toString());
        }
        String scope = tokens.get(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
        if (scope == null || failure == 3) {
            return new Answer(401, "");
        }
        Answer answer = gradebook.answer(
                path, fields, scope, exchange.getRequestHeaders().getFirst("Content-Type"), body);
        return failure == 4 ? new Answer(504, "") : answer;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
