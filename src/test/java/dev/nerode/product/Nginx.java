package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The real nginx on loopback, with both server blocks from deploy/. Only ports, names and certificates are changed. */
final class Nginx implements AutoCloseable {
    private static final String STORE_PASSWORD = "holds-no-secret";

    /** Every header by which a client might claim another address, host, port or scheme. */
    static final List<String> FORGED_HEADERS = List.of(
            "Host: forged.invalid:4444",
            "X-Forwarded-For: 192.0.2.7",
            "X-Forwarded-Host: forged.invalid",
            "X-Forwarded-Port: 4444",
            "X-Forwarded-Proto: http",
            "X-Forwarded-Prefix: /forged",
            "Forwarded: for=192.0.2.7;host=forged.invalid;proto=http");

    /** The two names are different sites to a browser, as they may be in a deployment. */
    final String nerode = "https://127.0.0.1:" + Ports.next();

    final String keycloak = "https://localhost:" + Ports.next();
    final Path certificate;

    /** Trusts the throwaway certificate, and no other. */
    final SSLContext tls = SSLContext.getInstance("TLS");

    private final Path folder;
    private final Process process;

    Nginx(Path parent, int nerodePort, int keycloakPort) throws Exception {
        folder = Files.createDirectories(parent.resolve("nginx"));
        certificate = folder.resolve("fullchain.pem");
        makeCertificate();
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                error_log stderr;
                events {}
                http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                scgi_temp_path scgi;
                uwsgi_temp_path uwsgi;
                %s%s}
                """.formatted(
                        block("nginx.conf", nerode, nerodePort), block("nginx-keycloak.conf", keycloak, keycloakPort)));
        // Debian puts it in a folder that is on the PATH of root alone.
        String program = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        process = new ProcessBuilder(program, "-p", folder + "/", "-e", "stderr", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        // nginx writes this file once it is listening.
        Instant deadline = Instant.now().plusSeconds(60);
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                close();
                throw new IllegalStateException("nginx did not start: " + Files.readString(folder.resolve("log")));
            }
            Thread.sleep(50);
        }
    }

    private String block(String file, String address, int upstreamPort) throws IOException {
        URI outside = URI.create(address);
        String block = Files.readString(Path.of("deploy", file));
        assertThat(block).containsOnlyOnce("listen ").contains("listen 443 ").containsOnlyOnce("proxy_pass ");
        return block.replace("listen 443 ", "listen 127.0.0.1:" + outside.getPort() + " ")
                .replaceAll("\\w+\\.example\\.edu", outside.getHost())
                .replaceAll("proxy_pass http://127.0.0.1:\\d+", "proxy_pass http://127.0.0.1:" + upstreamPort)
                .replaceAll("/etc/\\w+/", folder + "/");
    }

    private void makeCertificate() throws Exception {
        String command = "openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost"
                + " -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -keyout privkey.pem -out fullchain.pem";
        RunningJar.run(
                0,
                new ProcessBuilder(command.split(" ", -1))
                        .directory(folder.toFile())
                        .redirectErrorStream(true));
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream in = Files.newInputStream(certificate);
                OutputStream out = Files.newOutputStream(folder.resolve("trusted.p12"))) {
            trusted.setCertificateEntry(
                    "nginx", CertificateFactory.getInstance("X.509").generateCertificate(in));
            trusted.store(out, STORE_PASSWORD.toCharArray());
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        tls.init(null, trust.getTrustManagers(), null);
    }

    /** The options with which another Java process trusts the certificate. */
    List<String> trustOptions() {
        return List.of(
                "-Djavax.net.ssl.trustStore=" + folder.resolve("trusted.p12"),
                "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
    }

    /** The whole response to a request with exactly these headers, which HttpClient would not send. */
    String send(String address, String methodAndPath, List<String> headers, String body) throws IOException {
        URI uri = URI.create(address);
        try (Socket socket = uri.getScheme().equals("https")
                ? tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), uri.getPort())
                : new Socket(InetAddress.getLoopbackAddress(), uri.getPort())) {
            socket.setSoTimeout(120_000);
            socket.getOutputStream()
                    .write((methodAndPath + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                                    + "\r\nConnection: close\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
