package dev.nerode.server.lti.launch;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.web.JoseParser;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Fetches and caches the platforms' public keys. Launches that arrive together share one fetch, and also its failure,
 * so a platform that hangs holds none of them for longer than one time-out.
 */
@ApplicationScoped
public class PlatformKeys {
    private static final Duration KEPT = Duration.ofHours(1);

    /** An unknown key id causes a fetch. Anyone can name one, and must not be able to flood the platform through us. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(5);

    private record Keys(JWKSet set, Instant fetchedAt) {
        boolean mayHave(@Nullable String keyId) {
            return keyId == null || set.getKeyByKeyId(keyId) != null;
        }

        boolean isFreshFor(@Nullable String keyId) {
            return fetchedAt.plus(mayHave(keyId) ? KEPT : BETWEEN_FETCHES).isAfter(Instant.now());
        }
    }

    private final LmsClient lmsClient;
    private final Map<String, Keys> cached = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Keys>> fetching = new ConcurrentHashMap<>();

    PlatformKeys(LmsClient lmsClient) {
        this.lmsClient = lmsClient;
    }

    /**
     * The signing keys at that address which have the id, or all of them for null. Throws {@link LmsClient.Failure}.
     */
    List<RSAKey> candidates(String address, @Nullable String keyId) {
        return keys(address, keyId).set().getKeys().stream()
                .filter(key -> key instanceof RSAKey
                        && !KeyUse.ENCRYPTION.equals(key.getKeyUse())
                        && (keyId == null || keyId.equals(key.getKeyID())))
                .map(key -> (RSAKey) key)
                .toList();
    }

    private Keys keys(String address, @Nullable String keyId) {
        Keys known = cached.get(address);
        if (known != null && known.isFreshFor(keyId)) {
            return known;
        }
        CompletableFuture<Keys> own = new CompletableFuture<>();
        CompletableFuture<Keys> underWay = fetching.putIfAbsent(address, own);
        if (underWay != null) {
            // A launch whose key is known need not wait while another refreshes the set.
            return known != null && known.mayHave(keyId) ? known : await(underWay);
        }
        try {
            Keys latest = cached.get(address);
            Keys keys = latest != null && latest.isFreshFor(keyId) ? latest : fetch(address, latest);
            cached.put(address, keys);
            own.complete(keys);
            return keys;
        } catch (RuntimeException | Error failure) {
            own.completeExceptionally(failure);
            throw failure;
        } finally {
            fetching.remove(address);
        }
    }

    private static Keys await(CompletableFuture<Keys> fetch) {
        try {
            return fetch.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof LmsClient.Failure failure ? failure : e;
        }
    }

    /** While the key set cannot be fetched, the keys that we have still let students in. */
    private Keys fetch(String address, @Nullable Keys known) {
        try {
            return new Keys(
                    JoseParser.keySet(
                            lmsClient.send(lmsClient.to(address)).json().toString()),
                    Instant.now());
        } catch (ParseException | LmsClient.Failure e) {
            if (known == null) {
                throw new LmsClient.Failure(
                        e instanceof ParseException ? "They are not a key set." : String.valueOf(e.getMessage()));
            }
            return new Keys(known.set(), Instant.now());
        }
    }
}
