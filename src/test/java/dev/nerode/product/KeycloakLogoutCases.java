package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.nerode.server.Visitor.Reply;
import java.time.Instant;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** Back-channel logout, from Keycloak itself and with tokens that the test signs. {@link KeycloakIT} runs these. */
abstract class KeycloakLogoutCases {
    private static final String EVENT = "http://schemas.openid.net/event/backchannel-logout";

    private final KeycloakDeployment site;
    private final KeycloakServer keycloak;

    KeycloakLogoutCases(KeycloakDeployment site) {
        this.site = site;
        this.keycloak = site.keycloak;
    }

    @Test
    void aSignOutInKeycloakEndsTheSignInsOfThatSession() throws Exception {
        String id = keycloak.addUser("lena");
        Page library = site.signedIn("lena");
        String librarySession = onlySession(id);
        Page laptop = site.signedIn("lena");
        Page phone = site.signedIn("lena");
        Page tablet = site.signedIn("lena");
        String token = KeycloakDeployment.personalToken(phone);

        keycloak.admin("DELETE", "/sessions/" + librarySession, "");
        await(() -> !site.hasSession(library));
        assertThat(site.hasSession(laptop)).isTrue();

        laptop.navigate(keycloak.address + "/realms/nerode/protocol/openid-connect/logout");
        laptop.locator("#kc-logout").click();
        await(() -> !site.hasSession(laptop));
        assertThat(site.hasSession(phone)).isTrue();

        keycloak.admin("POST", "/users/" + id + "/logout", "");
        await(() -> !site.hasSession(phone) && !site.hasSession(tablet));
        assertThat(site.listCourses(token).status())
                .as("a personal token is no sign-in")
                .isEqualTo(200);
    }

    @Test
    void anInvalidLogoutTokenEndsNothing() throws Exception {
        String id = keycloak.addUser("ivan");
        Page page = site.signedIn("ivan");
        RSAKey key = site.realmKey;
        JWTClaimsSet valid = logout(id).build();
        RSAKey stranger = new RSAKeyGenerator(2048).keyID(key.getKeyID()).generate();
        SignedJWT symmetric = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), valid);
        symmetric.sign(new MACSigner(key.toPublicKey().getEncoded()));

        Map<String, String> tokens = new LinkedHashMap<>();
        tokens.put("empty", "");
        tokens.put("no JWT", "a.b.c");
        tokens.put("a header that is null", "bnVsbA.e30.AAAA");
        tokens.put("unsigned", new PlainJWT(valid).serialize());
        tokens.put("signed with the public key as a secret", symmetric.serialize());
        tokens.put("signed by a stranger", sign(stranger, logout(id)));
        tokens.put(
                "an unknown key",
                sign(new RSAKey.Builder(stranger).keyID("unknown").build(), logout(id)));
        tokens.put("another type", sign(key, "at+jwt", logout(id)));
        tokens.put("another issuer", sign(key, logout(id).issuer(keycloak.address + "/realms/master")));
        tokens.put("another audience", sign(key, logout(id).audience("nerode-scripts")));
        tokens.put("expired", sign(key, logout(id).expirationTime(inSeconds(-600))));
        tokens.put("from the future", sign(key, logout(id).issueTime(inSeconds(3600))));
        tokens.put("a nonce", sign(key, logout(id).claim("nonce", "n")));
        tokens.put("another event", sign(key, logout(id).claim("events", Map.of("other", Map.of()))));
        tokens.put("an event that is no object", sign(key, logout(id).claim("events", Map.of(EVENT, "yes"))));
        tokens.put("a sid that is no string", sign(key, logout(id).claim("sid", 7)));
        for (String claim : new String[] {"iss", "aud", "iat", "exp", "jti", "events", "sub"}) {
            tokens.put("no " + claim, sign(key, logout(id).claim(claim, null)));
        }
        tokens.forEach(
                (fault, token) -> assertThat(send(token).status()).as(fault).isEqualTo(400));
        assertThat(site.hasSession(page)).isTrue();
        assertThat(site.log()).contains("A back-channel logout was refused").doesNotContain("ERROR");

        Reply accepted = send(sign(key, logout(id)));
        assertThat(accepted.status()).isEqualTo(200);
        assertThat(accepted.headers().firstValue("Cache-Control")).hasValue("no-store");
        assertThat(site.hasSession(page)).isFalse();
    }

    @Test
    void aValidTokenEndsOnlyWhatItNamesAndNothingNewer() throws Exception {
        String id = keycloak.addUser("vera");
        Page page = site.signedIn("vera");
        for (JWTClaimsSet.Builder harmless : new JWTClaimsSet.Builder[] {
            logout("another-user"),
            logout("another-user").claim("sid", onlySession(id)),
            logout(id).claim("sid", "another-session"),
            logout(null).claim("sid", "another-session"),
            logout(id).issueTime(inSeconds(-600))
        }) {
            assertThat(send(sign(site.realmKey, harmless)).status()).isEqualTo(200);
            assertThat(site.hasSession(page)).as("after %s", harmless.build()).isTrue();
        }

        // Nerode has cached the realm's keys by now, so this one is found only by fetching them again.
        String bySessionAlone = sign(keycloak.addSigningKey(), logout(null).claim("sid", onlySession(id)));
        await(() -> send(bySessionAlone).status() == 200);
        assertThat(site.hasSession(page)).isFalse();
    }

    @Test
    void theApiTakesNeitherALogoutTokenNorAnIdToken() throws Exception {
        String id = keycloak.addUser("abel");
        Map<String, Integer> statusByType = Map.of("Logout", 401, "ID", 401, "Bearer", 200);
        for (Map.Entry<String, Integer> expected : statusByType.entrySet()) {
            String token = sign(site.realmKey, "JWT", logout(id).claim("typ", expected.getKey()));
            assertThat(site.listCourses(token).status()).as(expected.getKey()).isEqualTo(expected.getValue());
        }
    }

    private String onlySession(String userId) {
        assertThat(keycloak.get("/users/" + userId + "/sessions")).hasSize(1);
        return keycloak.get("/users/" + userId + "/sessions").at("/0/id").asText();
    }

    private JWTClaimsSet.Builder logout(String userId) {
        return new JWTClaimsSet.Builder()
                .issuer(keycloak.address + "/realms/nerode")
                .audience("nerode")
                .subject(userId)
                .jwtID(UUID.randomUUID().toString())
                .issueTime(inSeconds(0))
                .expirationTime(inSeconds(600))
                .claim("events", Map.of(EVENT, Map.of()));
    }

    private static Date inSeconds(int seconds) {
        return Date.from(Instant.now().plusSeconds(seconds));
    }

    private static String sign(RSAKey key, JWTClaimsSet.Builder claims) throws JOSEException {
        return sign(key, "logout+jwt", claims);
    }

    private static String sign(RSAKey key, String type, JWTClaimsSet.Builder claims) throws JOSEException {
        SignedJWT jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(new JOSEObjectType(type))
                        .keyID(key.getKeyID())
                        .build(),
                claims.build());
        jwt.sign(new RSASSASigner(key));
        return jwt.serialize();
    }

    private Reply send(String token) {
        return keycloak.postForm(site.address + "/sign-out/keycloak", "logout_token=" + token);
    }

    /** Keycloak does not wait long for Nerode's answer, so on a busy machine its own call may return first. */
    static void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.call()) {
            assertThat(Instant.now()).as("the time while waiting").isBefore(deadline);
            Thread.sleep(100);
        }
    }
}
