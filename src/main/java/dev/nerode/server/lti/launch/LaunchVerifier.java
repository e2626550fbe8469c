package dev.nerode.server.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.SignedJWT;
import dev.nerode.format.text.Json;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.web.JoseParser;
import dev.nerode.server.web.Secrets;
import dev.nerode.server.web.Site;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Checks a launch's token against its registration. */
@ApplicationScoped
public class LaunchVerifier {
    private static final long SKEW_SECONDS = 60;
    private static final long OLDEST_SECONDS = 3600;

    private final PlatformKeys keys;
    private final Site site;

    LaunchVerifier(PlatformKeys keys, Site site) {
        this.keys = keys;
        this.site = site;
    }

    /** {@code nonce} is the one that was issued with the launch's state. */
    Launch verify(Platform platform, String token, String nonce) {
        Launch launch = new Launch(platform.id, signedClaims(platform, token));
        JsonNode claims = launch.claims();
        require(
                platform.issuer.equals(claims.path("iss").textValue()),
                "It comes from another issuer than the one that is registered.");
        List<String> audience = (claims.path("aud").isArray()
                        ? claims.path("aud").valueStream()
                        : Stream.of(claims.path("aud")))
                .map(Claims::text)
                .toList();
        require(
                !audience.isEmpty()
                        && audience.stream().allMatch(platform.clientId::equals)
                        && (audience.size() == 1 || claims.has("azp"))
                        && (!claims.hasNonNull("azp") || platform.clientId.equals(Claims.text(claims.path("azp")))),
                "It is meant for another tool.");
        long now = Instant.now().getEpochSecond();
        require(claims.path("exp").isNumber() && claims.path("exp").asLong() > now - SKEW_SECONDS, "It has expired.");
        require(
                claims.path("iat").isNumber()
                        && claims.path("iat").asLong() < now + SKEW_SECONDS
                        && claims.path("iat").asLong() > now - OLDEST_SECONDS
                        && claims.path("nbf").asLong() < now + SKEW_SECONDS,
                "Its time is far from this server's clock.");
        require(Secrets.same(nonce, claims.path("nonce").asText()), "It belongs to another launch.");
        require(launch.lti("version").asText().equals("1.3.0"), "It is not LTI 1.3.");
        require(
                launch.isDeepLinking()
                        ? launch.deepLinking().path("deep_link_return_url").isTextual()
                        : launch.lti("message_type").asText().equals("LtiResourceLinkRequest")
                                && isId(launch.resourceLink()),
                "It neither opens a link nor asks for one.");
        require(
                isId(launch.deployment()) && platform.allows(launch.deployment()),
                "Its deployment " + Text.quote(launch.deployment()) + " is not registered.");
        require(launch.lti("roles").isArray(), "It has no roles.");
        String target = launch.lti("target_link_uri").asText();
        require(
                target.equals(site.address()) || target.startsWith(site.address() + "/"),
                "It is addressed to " + Text.quote(target) + ", and this server is " + Text.quote(site.address())
                        + ".");
        require(isId(launch.subject()), "It does not say who you are.");
        require(isId(launch.context()), "It does not come from a course.");
        return launch;
    }

    private static boolean isId(String text) {
        return !text.isEmpty() && text.length() <= 255;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Launch.refused(otherwise);
        }
    }

    private JsonNode signedClaims(Platform platform, String token) {
        try {
            SignedJWT jwt = JoseParser.signedToken(token);
            require(JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm()), "It is not signed with RS256.");
            for (RSAKey key : keys.candidates(platform.keysUrl, jwt.getHeader().getKeyID())) {
                if (jwt.verify(new RSASSAVerifier(key))) {
                    return Json.parse(jwt.getPayload().toString());
                }
            }
        } catch (ParseException | JOSEException | UnreadableException e) {
            throw Launch.refused("Its token, or the LMS's key, cannot be read.");
        } catch (LmsClient.Failure e) {
            throw Launch.refused("The LMS's keys could not be fetched. " + e.getMessage());
        }
        throw Launch.refused("Its signature is not the LMS's.");
    }
}
