package dev.nerode.server.lti.registration;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs our messages. The key is generated when first needed, and then kept. */
@ApplicationScoped
public class JwtSigner {
    /** Moodle refuses a token from even a few seconds ahead of its own clock. */
    private static final Duration BACKDATED = Duration.ofSeconds(30);

    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private @Nullable RSAKey key;

    public String publicKeys() {
        return new JWKSet(key()).toString(true);
    }

    /** Signs the claims, adding our client id as issuer and subject, the times and a new token id. */
    public String sign(Platform platform, String audience, Map<String, Object> claims) {
        JWTClaimsSet.Builder all = new JWTClaimsSet.Builder()
                .issuer(platform.clientId)
                .subject(platform.clientId)
                .audience(audience)
                .issueTime(Date.from(Instant.now().minus(BACKDATED)))
                .expirationTime(Date.from(Instant.now().plus(LIFETIME)))
                .jwtID(Secrets.newToken());
        claims.forEach(all::claim);
        SignedJWT jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key().getKeyID())
                        .build(),
                all.build());
        try {
            jwt.sign(new RSASSASigner(key()));
        } catch (JOSEException e) {
            throw new IllegalStateException("Every Java has RSA", e);
        }
        return jwt.serialize();
    }

    private synchronized RSAKey key() {
        try {
            if (key == null) {
                if (stored().isEmpty()) {
                    generate();
                }
                key = RSAKey.parse(stored().orElseThrow());
            }
            return key;
        } catch (ParseException | JOSEException e) {
            throw new IllegalStateException("The tool's key cannot be used", e);
        }
    }

    private static Optional<String> stored() {
        return QuarkusTransaction.requiringNew()
                .call(() -> ToolKey.<ToolKey>findByIdOptional(1).map(row -> row.jwk));
    }

    private static void generate() throws JOSEException {
        ToolKey row = new ToolKey();
        row.jwk = new RSAKeyGenerator(2048)
                .keyUse(KeyUse.SIGNATURE)
                .algorithm(JWSAlgorithm.RS256)
                .keyIDFromThumbprint(true)
                .generate()
                .toJSONString();
        try {
            QuarkusTransaction.requiringNew().run(row::persistAndFlush);
        } catch (PersistenceException | QuarkusTransactionException e) {
            // Another node may have been quicker; then its key is the one.
            if (stored().isEmpty()) {
                throw e;
            }
        }
    }
}
