package dev.nerode.server.lti.registration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.lti.LmsClient;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Calls a platform's services. Each node fetches its own access tokens, and keeps them in memory until they expire. */
@ApplicationScoped
public class LtiServices {
    public static final String SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public static final String RESULTS = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly";
    public static final String COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    public static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private static final int MOST_PAGES = 400;

    /** Moodle puts curly quotes around the relation. */
    private static final Pattern NEXT = Pattern.compile("<([^<>]++)>[^,<]*?;\\s*+rel=[\"“”]?next\\b");

    private record Token(String value, Instant expiresAt) {}

    private final LmsClient lmsClient;
    private final JwtSigner signer;
    private final Map<String, Token> tokens = new ConcurrentHashMap<>();

    LtiServices(LmsClient lmsClient, JwtSigner signer) {
        this.lmsClient = lmsClient;
        this.signer = signer;
    }

    public LmsClient.Reply get(Platform platform, String scope, String address, String type) {
        return call(platform, scope, () -> lmsClient.to(address).header("Accept", type));
    }

    /** The body is made anew for a second try, so that it can carry the time of sending. */
    public LmsClient.Reply send(
            Platform platform, String scope, String method, String address, String type, Supplier<JsonNode> body) {
        return call(
                platform,
                scope,
                () -> lmsClient
                        .to(address)
                        .header("Content-Type", type)
                        .method(
                                method,
                                HttpRequest.BodyPublishers.ofString(body.get().toString())));
    }

    /** Fetches every page of a list. A link to another host is never followed, since the token would go with it. */
    public List<JsonNode> pages(Platform platform, String scope, String first, String type) {
        List<JsonNode> pages = new ArrayList<>();
        for (Optional<String> address = Optional.of(first); address.isPresent(); ) {
            if (pages.size() == MOST_PAGES || !origin(address.get()).equals(origin(first))) {
                throw new LmsClient.Failure("The LMS's pages do not end, or lead to another host.");
            }
            LmsClient.Reply reply = get(platform, scope, address.get(), type);
            pages.add(reply.json());
            // Header bytes arrive as Latin-1, and Moodle's quotes are UTF-8.
            String links = new String(
                    String.join(",", reply.headers().allValues("Link")).getBytes(StandardCharsets.ISO_8859_1), UTF_8);
            address = NEXT.matcher(links)
                    .results()
                    .findFirst()
                    .map(link -> link.group(1).replace("&amp;", "&"));
        }
        return pages;
    }

    private static String origin(String address) {
        return address.replaceFirst("(?s)^([^/]*//[^/?#]*).*", "$1");
    }

    private LmsClient.Reply call(Platform platform, String scope, Supplier<HttpRequest.Builder> request) {
        String key = platform.id + " " + platform.clientId + " " + scope;
        Supplier<LmsClient.Reply> once = () -> {
            Token token = tokens.get(key);
            if (token == null || token.expiresAt().isBefore(Instant.now())) {
                token = fetch(platform, scope);
                tokens.put(key, token);
            }
            return lmsClient.send(request.get().header("Authorization", "Bearer " + token.value()));
        };
        LmsClient.Reply reply = once.get();
        if (reply.status() == 401) {
            tokens.remove(key);
            return once.get();
        }
        return reply;
    }

    private Token fetch(Platform platform, String scope) {
        String form = LmsClient.encoded(Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "scope",
                scope,
                "client_assertion",
                signer.sign(
                        platform,
                        platform.tokenAudience.isEmpty() ? platform.tokenUrl : platform.tokenAudience,
                        Map.of())));
        LmsClient.Reply reply = lmsClient.send(lmsClient
                .to(platform.tokenUrl)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
        String token = reply.status() == 200 ? reply.json().path("access_token").asText() : "";
        if (!token.matches("[!-~]+")) {
            throw new LmsClient.Failure("No access token. " + reply.summary()
                    + (reply.status() == 404
                            ? " Moodle says so when it cannot fetch Nerode's keys. Its administrator should check"
                                    + " the blocked hosts and allowed ports under HTTP security."
                            : reply.status() / 100 == 4
                                    ? " An administrator should check the registration and its services."
                                    : ""));
        }
        return new Token(
                token,
                Instant.now()
                        .plusSeconds(
                                Math.min(86_400, reply.json().path("expires_in").asLong(3600)) - 60));
    }
}
