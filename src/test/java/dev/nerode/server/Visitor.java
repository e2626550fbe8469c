package dev.nerode.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import io.restassured.RestAssured;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Someone with a browser that keeps cookies and runs no scripts. */
public class Visitor {
    private static final String BOUNDARY = "----visitor";

    private final CookieManager cookies = new CookieManager();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    private String formToken;

    /** A response, after any redirects. */
    public record Reply(int status, URI uri, HttpHeaders headers, String body) {
        public Document page() {
            return Jsoup.parse(body, uri.toString());
        }

        public String text(String selector) {
            return page().select(selector).text();
        }

        public String text() {
            return text("main");
        }

        public String problem() {
            return text(".problem");
        }

        public JsonNode json() {
            return Json.parse(body);
        }
    }

    public static URI uri(String path) {
        return path.startsWith("http") ? URI.create(path) : URI.create("http://localhost:" + RestAssured.port + path);
    }

    public void setCookie(String name, String value) {
        setCookie("/", name, value);
    }

    public void setCookie(String site, String name, String value) {
        try {
            cookies.put(uri(site), Map.of("Set-Cookie", List.of(name + "=" + value + "; Path=/")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String cookie(String name) {
        return cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Posts fields with a valid form token, as a page of ours would. */
    public Reply postTo(String path, Object... fields) {
        return send(post(
                path,
                Stream.concat(Stream.of("form-token", formToken()), Arrays.stream(fields))
                        .toArray()));
    }

    public String formToken() {
        if (formToken == null) {
            formToken = get("/sign-in").page().expectFirst("[name=form-token]").val();
        }
        return formToken;
    }

    public Reply get(String path) {
        return send(HttpRequest.newBuilder(uri(path)));
    }

    public Reply send(HttpRequest.Builder request) {
        Reply reply = sendOnce(request);
        return reply.status() == 303
                ? get(reply.uri()
                        .resolve(reply.headers().firstValue("Location").orElseThrow())
                        .toString())
                : reply;
    }

    public Reply sendOnce(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.uri(), response.headers(), response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public Reply json(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    /** Sends the form that {@code selector} finds on a page. A value of bytes is a file, and null clears a field. */
    public Reply submit(Reply page, String selector, Object... changes) {
        return send(request(page, selector, changes));
    }

    /** Sends a page's main form by the button of that name, with the button's own value. */
    public Reply press(Reply page, String button, Object... changes) {
        List<Object> fields = new ArrayList<>(Arrays.asList(changes));
        fields.addAll(
                List.of(button, page.page().expectFirst("[name=" + button + "]").val()));
        return submit(page, "main form", fields.toArray());
    }

    public HttpRequest.Builder request(Reply page, String selector, Object... changes) {
        FormElement form = (FormElement) page.page().expectFirst(selector);
        List<Object> fields = new ArrayList<>(Arrays.asList(changes));
        Set<Object> changed = IntStream.range(0, changes.length / 2)
                .mapToObj(i -> changes[2 * i])
                .collect(Collectors.toSet());
        // A browser sends nothing from a disabled fieldset, but jsoup looks only at each field's own attribute.
        form.select("fieldset[disabled] [name]").attr("disabled", "");
        for (Connection.KeyVal field : form.formData()) {
            if (!changed.contains(field.key())
                    && form.select("button[name=" + field.key() + "]").isEmpty()) {
                fields.addAll(List.of(field.key(), field.value()));
            }
        }
        return post(form.hasAttr("action") ? form.absUrl("action") : page.uri().toString(), fields.toArray());
    }

    public static HttpRequest.Builder post(String path, Object... fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < fields.length; i += 2) {
            if (fields[i + 1] != null) {
                String file = fields[i + 1] instanceof byte[]
                        ? "; filename=\"upload.dat\"\r\nContent-Type: application/octet-stream"
                        : "";
                body.writeBytes(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + fields[i] + "\""
                                + file + "\r\n\r\n")
                        .getBytes(UTF_8));
                body.writeBytes(
                        fields[i + 1] instanceof byte[] bytes
                                ? bytes
                                : fields[i + 1].toString().getBytes(UTF_8));
                body.writeBytes("\r\n".getBytes(UTF_8));
            }
        }
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return HttpRequest.newBuilder(uri(path))
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    public byte[] download(String path) {
        try {
            return client.send(HttpRequest.newBuilder(uri(path)).build(), HttpResponse.BodyHandlers.ofByteArray())
                    .body();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
