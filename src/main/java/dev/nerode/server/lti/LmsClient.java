package dev.nerode.server.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Every call to an LMS: over HTTPS, without redirects, within a time and a size, and never to this machine. */
@ApplicationScoped
public class LmsClient {
    public static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static final int MOST_BYTES = 8 << 20;

    /** The call could not be made, or brought nothing usable. The message is for an instructor or administrator. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message, null, false, false);
        }
    }

    public record Reply(int status, HttpHeaders headers, String body) {
        public boolean succeeded() {
            return status / 100 == 2;
        }

        /** Reads the body as JSON whatever its content type, because Moodle labels its JSON as HTML. */
        public JsonNode json() {
            if (!succeeded()) {
                throw new Failure(summary());
            }
            try {
                return Json.parse(body);
            } catch (UnreadableException e) {
                throw new Failure("The LMS did not answer with JSON.");
            }
        }

        public String summary() {
            String text = body.stripLeading().startsWith("<")
                    ? ""
                    : StorableText.of(body).replaceAll("\\s+", " ").strip();
            return "The LMS answered " + status + (text.isEmpty() ? "." : ": " + Text.truncated(text, 200));
        }
    }

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final boolean loopback;

    LmsClient(@ConfigProperty(name = "nerode.lti.allow-loopback", defaultValue = "false") boolean loopback) {
        this.loopback = loopback;
    }

    /** Parses the address, and refuses one that is not HTTPS or that carries a password. */
    public URI wellFormed(String label, String address) {
        try {
            URI uri = new URI(Fields.required(label, address, 2000));
            boolean local = loopback
                    && "http".equals(uri.getScheme())
                    && String.valueOf(uri.getHost()).matches("localhost|.+\\.localhost|127(\\.\\d+){3}|\\[::1]");
            if (uri.getHost() != null && uri.getUserInfo() == null && ("https".equals(uri.getScheme()) || local)) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // It is refused below, like anything else that is not an HTTPS address.
        }
        throw Refusal.invalid(label + " must be an address that begins with `https://`.");
    }

    public HttpRequest.Builder to(String address) {
        try {
            URI uri = wellFormed("The LMS's address", address);
            for (InetAddress host : InetAddress.getAllByName(uri.getHost())) {
                if (host.isLoopbackAddress()
                        ? !loopback
                        : host.isAnyLocalAddress() || host.isLinkLocalAddress() || host.isMulticastAddress()) {
                    throw new Failure(uri.getHost()
                            + " is an address of this machine or its own link, which Nerode does not call.");
                }
            }
            return HttpRequest.newBuilder(uri).header("User-Agent", "Nerode");
        } catch (Refusal e) {
            throw new Failure(e.detail());
        } catch (UnknownHostException e) {
            throw new Failure("The LMS's host name cannot be found.");
        }
    }

    /**
     * Must be called outside a transaction, which would hold a connection and its locks for as long as the LMS takes.
     */
    public Reply send(HttpRequest.Builder request) {
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            throw new IllegalStateException("An LMS may not be called inside a transaction");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<Void> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = client.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (body.size() + bytes.length > MOST_BYTES) {
                        tooLarge.complete(null);
                    } else {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            CompletableFuture.anyOf(call, tooLarge).get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
            if (tooLarge.isDone()) {
                throw new Failure("The LMS's answer is too large.");
            }
            return new Reply(call.get().statusCode(), call.get().headers(), body.toString(UTF_8));
        } catch (TimeoutException | ExecutionException e) {
            throw new Failure("The LMS cannot be reached"
                    + (e.getCause() instanceof SSLException
                            ? ": its certificate is not trusted."
                            : ", or took too long."));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("Nerode was stopping.");
        } finally {
            call.cancel(true);
        }
    }

    public static String encoded(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue(), UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("&"));
    }

    public static String withQuery(String address, Map<String, String> fields) {
        return address + (address.contains("?") ? "&" : "?") + encoded(fields);
    }
}
