package dev.nerode.server.account;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.jwt.proc.JWTProcessor;
import dev.nerode.server.web.JoseParser;
import dev.nerode.theory.input.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Validates a logout token by section 2.6 of OpenID Connect Back-Channel Logout 1.0. Quarkus's own support does not
 * serve here: it keeps the token in one node's memory, and ends only sessions that live in Quarkus's cookie.
 */
@ApplicationScoped
public class KeycloakLogoutVerifier {
    private static final Logger LOG = Logger.getLogger(KeycloakLogoutVerifier.class);
    private static final String EVENT = "http://schemas.openid.net/event/backchannel-logout";
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MOST_BYTES = 1 << 20;
    private static final int SKEW_SECONDS = 60;

    /** An unknown key id makes us fetch the keys again, and anyone can send one. */
    private static final int MILLIS_BETWEEN_FETCHES = 2000;

    private final String realmAddress;
    private final String clientId;

    /** Made at the first use, because Keycloak may be down when Nerode starts. */
    private volatile @Nullable JWTProcessor<SecurityContext> processor;

    KeycloakLogoutVerifier(
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") String realmAddress,
            @ConfigProperty(name = "quarkus.oidc.client-id") String clientId) {
        this.realmAddress = realmAddress;
        this.clientId = clientId;
    }

    /** Empty, with the reason in the log, if the token is invalid or Keycloak's keys cannot be fetched. */
    Optional<KeycloakLogout> verify(String token) {
        try {
            SignedJWT jwt = JoseParser.signedToken(token);
            return Optional.of(logout(processor().process(jwt, null)));
        } catch (ParseException | BadJOSEException | JOSEException | IOException e) {
            // The message may quote the token's header, which anyone can write.
            String reason = e.toString().replaceAll("\\p{Cntrl}", " ");
            LOG.warn("A back-channel logout was refused. " + Text.truncated(reason, 300));
            return Optional.empty();
        }
    }

    private static KeycloakLogout logout(JWTClaimsSet claims) throws ParseException, BadJOSEException {
        Map<String, Object> events = claims.getJSONObjectClaim("events");
        if (events == null || !(events.get(EVENT) instanceof Map)) {
            throw new BadJOSEException("The token has no logout event.");
        }
        String sessionId = claims.getStringClaim("sid");
        if (sessionId == null && claims.getSubject() == null) {
            throw new BadJOSEException("The token names neither a session nor a user.");
        }
        Instant issuedAt = claims.getIssueTime().toInstant();
        if (issuedAt.isAfter(Instant.now().plusSeconds(SKEW_SECONDS))) {
            throw new BadJOSEException("The token was issued in the future, by this server's clock.");
        }
        return new KeycloakLogout(claims.getSubject(), sessionId, issuedAt);
    }

    private JWTProcessor<SecurityContext> processor() throws IOException, ParseException {
        JWTProcessor<SecurityContext> known = processor;
        if (known == null) {
            known = discover();
            processor = known;
        }
        return known;
    }

    /** The issuer and the keys come from the realm's discovery document, as they do for ID tokens. */
    private JWTProcessor<SecurityContext> discover() throws IOException, ParseException {
        ResourceRetriever http = new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MOST_BYTES);
        Map<String, Object> realm = JSONObjectUtils.parse(
                http.retrieveResource(URI.create(realmAddress + "/.well-known/openid-configuration")
                                .toURL())
                        .getContent());
        String issuer = JSONObjectUtils.getString(realm, "issuer");
        URI keysAddress = JSONObjectUtils.getURI(realm, "jwks_uri");
        if (issuer == null || keysAddress == null) {
            throw new IOException("The realm's discovery document names no issuer or no keys.");
        }
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(keysAddress.toURL(), http)
                .refreshAheadCache(false)
                .rateLimited(MILLIS_BETWEEN_FETCHES)
                .build();
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        DefaultJWTClaimsVerifier<SecurityContext> claims = new DefaultJWTClaimsVerifier<>(
                Collections.singleton(clientId),
                new JWTClaimsSet.Builder().issuer(issuer).build(),
                Set.of("iat", "exp", "jti"),
                Set.of("nonce"));
        claims.setMaxClockSkew(SKEW_SECONDS);

        DefaultJWTProcessor<SecurityContext> made = new DefaultJWTProcessor<>();
        made.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(new JOSEObjectType("logout+jwt"), JOSEObjectType.JWT, null));
        made.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, keys));
        made.setJWTClaimsSetVerifier(claims);
        return made;
    }
}
