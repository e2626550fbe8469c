package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Base64;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Salted PBKDF2-HMAC-SHA256. A hash names its own cost, so the cost can rise without locking anyone out. Hashing is
 * slow on purpose, so a route does it only in its {@link HashingTurn}.
 */
public final class Passwords {
    private static final int ITERATIONS = 600_000;
    private static final int SHORTEST = 10;
    private static final int LONGEST = 1000;
    /** Checked for an unknown login, so that it takes as long as a known one. */
    private static final String NOBODY = "pbkdf2-sha256$" + ITERATIONS + "$none$none";

    private Passwords() {}

    static void requireAcceptable(String password) {
        if (password.codePoints().count() < SHORTEST || password.length() > LONGEST) {
            throw Refusal.invalid("A password needs from " + SHORTEST + " to " + LONGEST
                    + " characters. A few words in a row work well.");
        }
    }

    public static String hashNew(String password) {
        requireAcceptable(password);
        return hash(password, ITERATIONS, Secrets.newToken());
    }

    static boolean matches(String password, @Nullable String stored) {
        String expected = stored == null ? NOBODY : stored;
        String[] parts = expected.split("\\$", -1);
        return password.length() <= LONGEST
                && Secrets.same(expected, hash(password, Integer.parseInt(parts[1]), parts[2]));
    }

    static String hash(String password, int iterations, String salt) {
        char[] characters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();

        try {
            byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(characters, salt.getBytes(UTF_8), iterations, 256))
                    .getEncoded();
            return "pbkdf2-sha256$" + iterations + "$" + salt + "$"
                    + Base64.getEncoder().encodeToString(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has PBKDF2", e);
        }
    }
}
