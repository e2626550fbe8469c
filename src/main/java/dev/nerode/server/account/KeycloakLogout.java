package dev.nerode.server.account;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a valid logout token says: that one of Keycloak's sessions has ended or, without a session id, that all of a
 * user's have. At least one of the two ids is present.
 */
record KeycloakLogout(@Nullable String userId, @Nullable String sessionId, Instant issuedAt) {

    /**
     * Ends the sign-ins that came from those sessions, which the stored ID tokens tell. Keycloak always names the user,
     * so only that user's few rows are read. Needs a transaction.
     */
    void endSessions() {
        List<BrowserSession> candidates = userId == null
                ? BrowserSession.list("idToken is not null")
                : BrowserSession.list("accountId in (select a.id from Account a where a.keycloakId = ?1)", userId);
        for (BrowserSession session : candidates) {
            if (session.idToken != null && covers(session.idToken)) {
                // A query, unlike deleting the entity, does not fail if a sign-out has just removed the row.
                BrowserSession.delete("digest", session.digest);
            }
        }
    }

    /** A sign-in that came after the logout is spared, so sending the same token again does no harm. */
    private boolean covers(String idToken) {
        try {
            // Its signature was verified before it was stored.
            JWTClaimsSet claims = SignedJWT.parse(idToken).getJWTClaimsSet();
            return (sessionId == null || sessionId.equals(claims.getStringClaim("sid")))
                    && !claims.getIssueTime().toInstant().isAfter(issuedAt);
        } catch (ParseException e) {
            // Which session it came from is unknown, so it ends with any of its user's.
            return userId != null;
        }
    }
}
