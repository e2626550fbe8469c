package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.web.Secrets;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One connection to a server on loopback, as members of a {@link SeededCourse}. Bare, since it shares the server's
 * cores.
 */
public final class Wire implements AutoCloseable {
    private static final String BOUNDARY = "----wire";

    private final int port;
    private Socket socket;
    private InputStream in;

    /** The status is 0 if the connection broke. Header names are in lower case. */
    public record Response(int status, Map<String, String> headers, String body) {}

    public Wire(String address) {
        port = URI.create(address).getPort();
    }

    public Response get(int member, String path) {
        return send(member, "GET " + path, "", Optional.empty());
    }

    public Response post(int member, String path, String... fields) {
        return send(member, "POST " + path, form(member, fields), Optional.empty());
    }

    /** Runs {@code meanwhile} when all but the request's last byte has been sent. */
    Response postSlowly(Runnable meanwhile, int member, String path, String... fields) {
        return send(member, "POST " + path, form(member, fields), Optional.of(meanwhile));
    }

    private static String form(int member, String... fields) {
        StringBuilder body =
                new StringBuilder(part("form-token", Secrets.digest("form " + SeededCourse.session(member))));
        for (int i = 0; i < fields.length; i += 2) {
            body.append(part(fields[i], fields[i + 1]));
        }
        return body + "--" + BOUNDARY + "--\r\n";
    }

    private static String part(String name, String value) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }

    private Response send(int member, String request, String body, Optional<Runnable> beforeLastByte) {
        try {
            if (socket == null) {
                socket = new Socket(InetAddress.getLoopbackAddress(), port);
                socket.setTcpNoDelay(true);
                socket.setSoTimeout(300_000);
                in = new BufferedInputStream(socket.getInputStream());
            }
            String session = SeededCourse.session(member);
            byte[] bytes = (request + " HTTP/1.1\r\nHost: 127.0.0.1:" + port + "\r\nCookie: nerode-session=" + session
                            + "; nerode-browser=" + session
                            + (body.isEmpty() ? "" : "\r\nContent-Type: multipart/form-data; boundary=" + BOUNDARY)
                            + "\r\nContent-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
                    .getBytes(UTF_8);
            int held = beforeLastByte.isPresent() ? 1 : 0;
            socket.getOutputStream().write(bytes, 0, bytes.length - held);
            beforeLastByte.ifPresent(Runnable::run);
            socket.getOutputStream().write(bytes, bytes.length - held, held);
            int status = Integer.parseInt(line().substring(9, 12));
            Map<String, String> headers = new HashMap<>();
            for (String header = line(); !header.isEmpty(); header = line()) {
                headers.put(
                        header.substring(0, header.indexOf(':')).toLowerCase(Locale.ROOT),
                        header.substring(header.indexOf(':') + 1).strip());
            }
            return new Response(status, headers, body(headers));
        } catch (IOException e) {
            close();
            return new Response(0, Map.of(), e.toString());
        }
    }

    private String body(Map<String, String> headers) throws IOException {
        if (!headers.containsKey("transfer-encoding")) {
            return new String(in.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0"))), UTF_8);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int size = -1; size != 0; line()) {
            size = Integer.parseInt(line(), 16);
            body.writeBytes(in.readNBytes(size));
        }
        return body.toString(UTF_8);
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    @Override
    public void close() {
        try (Socket open = socket) {
            socket = null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
