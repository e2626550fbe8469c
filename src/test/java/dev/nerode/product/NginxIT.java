package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each server block in deploy/ passes on, as seen by a server that repeats the headers which it gets. */
@Tag("keycloak")
class NginxIT {
    private static final int BODY_LIMIT = 10 << 20;

    private static HttpServer echo;
    private static Nginx nginx;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        echo = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        echo.createContext("/", exchange -> {
            StringBuilder seen =
                    new StringBuilder("Bytes: " + exchange.getRequestBody().readAllBytes().length + "\n");
            exchange.getRequestHeaders().forEach((name, values) -> seen.append(name + ": " + values + "\n"));
            if (exchange.getRequestHeaders().containsKey("Cookie")) {
                exchange.getResponseHeaders()
                        .put("Set-Cookie", exchange.getRequestHeaders().get("Cookie"));
            }
            byte[] body = seen.toString().getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        echo.start();
        nginx = new Nginx(folder, echo.getAddress().getPort(), echo.getAddress().getPort());
    }

    @AfterAll
    static void stop() throws InterruptedException {
        echo.stop(0);
        if (nginx != null) {
            nginx.close();
        }
    }

    static List<String> addresses() {
        return List.of(nginx.nerode, nginx.keycloak);
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aClientCannotChooseItsAddressOrTheHost(String address) throws Exception {
        URI outside = URI.create(address);
        assertThat(nginx.send(address, "GET /", Nginx.FORGED_HEADERS, ""))
                .contains(
                        "Host: [" + outside.getAuthority() + "]",
                        "X-forwarded-for: [127.0.0.1]",
                        "X-forwarded-host: [" + outside.getHost() + "]",
                        "X-forwarded-port: [" + outside.getPort() + "]",
                        "X-forwarded-proto: [https]")
                .doesNotContain("forged", "192.0.2.7");
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void largeCookiesPassInBothDirections(String address) throws Exception {
        String cookie = "tokens=" + "x".repeat(15_000);
        assertThat(nginx.send(address, "GET /", List.of("Host: localhost", "Cookie: " + cookie), ""))
                .startsWith("HTTP/1.1 200")
                .contains("Set-cookie: " + cookie);
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void aBodyPassesUpToNerodesLimit(String address) throws Exception {
        List<String> largest = List.of("Host: localhost", "Content-Length: " + BODY_LIMIT);
        assertThat(nginx.send(address, "POST /", largest, "x".repeat(BODY_LIMIT)))
                .contains("Bytes: " + BODY_LIMIT);
        List<String> tooLarge = List.of("Host: localhost", "Content-Length: " + (BODY_LIMIT + 1));
        assertThat(nginx.send(address, "POST /", tooLarge, "").lines().findFirst())
                .hasValue("HTTP/1.1 413 Request Entity Too Large");
    }
}
