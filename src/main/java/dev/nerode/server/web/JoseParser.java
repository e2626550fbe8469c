package dev.nerode.server.web;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;

/**
 * Parses tokens and key sets that come from outside. Nimbus throws unchecked exceptions for some malformed ones, such
 * as a header that is {@code null}, and those would pass for a fault in Nerode.
 */
public final class JoseParser {
    private JoseParser() {}

    /** The signature is not yet verified. */
    public static SignedJWT signedToken(String text) throws ParseException {
        try {
            return SignedJWT.parse(text);
        } catch (RuntimeException e) {
            throw malformed("token", e);
        }
    }

    public static JWKSet keySet(String json) throws ParseException {
        try {
            return JWKSet.parse(json);
        } catch (RuntimeException e) {
            throw malformed("key set", e);
        }
    }

    private static ParseException malformed(String what, RuntimeException cause) {
        ParseException failure = new ParseException("The " + what + " is malformed.", 0);
        failure.initCause(cause);
        return failure;
    }
}
