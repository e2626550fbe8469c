package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Waiting;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback, which keeps what it is sent. It can stop, and start again on the same port. */
public final class SmtpServer implements AutoCloseable {
    public static final String FROM = "nerode@uni.example";

    /** A mail as a mail program decodes it. {@code to} is the envelope's recipient. */
    public record Received(String to, String subject, String body, String raw) {
        public List<String> links() {
            return body.lines().filter(line -> line.matches("https?://\\S+")).toList();
        }

        /** Its only link. */
        public String link() {
            assertThat(links()).as(body).hasSize(1);
            return links().get(0);
        }

        /** For a server that does not listen at its public address. */
        public String path() {
            return URI.create(link()).getPath();
        }
    }

    private final int port;
    private final List<Received> all = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> read = new HashMap<>();
    private final Map<String, RejectException> refusals = new ConcurrentHashMap<>();
    private SMTPServer server;

    public SmtpServer() throws IOException {
        this(freePort());
    }

    public SmtpServer(int port) {
        this.port = port;
        start(UnaryOperator.identity());
    }

    public static int freePort() throws IOException {
        return Ports.next();
    }

    /** The variables with which a Nerode at that public address sends here, without TLS and at full speed. */
    public static Map<String, String> environment(int port, String site) {
        return Map.of(
                "NERODE_URL",
                site,
                "NERODE_MAIL_HOST",
                "127.0.0.1",
                "NERODE_MAIL_PORT",
                String.valueOf(port),
                "NERODE_MAIL_TLS",
                "none",
                "NERODE_MAIL_FROM",
                FROM,
                "NERODE_MAIL_PER_MINUTE",
                "60000");
    }

    /** The command that serves the jar from that folder, on a free port, with its mail going here. */
    public ProcessBuilder serve(Path folder) throws IOException {
        int web = freePort();
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", web);
        command.environment().putAll(environment(port, "http://127.0.0.1:" + web));
        return command;
    }

    /** Stops the server if it runs, and starts it with further settings, such as those of TLS. */
    public void start(UnaryOperator<SMTPServer.Builder> settings) {
        close();
        server = settings.apply(SMTPServer.port(port)
                        .bindAddress(InetAddress.getLoopbackAddress())
                        .hostName("localhost")
                        .insertReceivedHeaders(false)
                        .messageHandlerFactory(context -> new Delivery()))
                .build();
        server.start();
    }

    public void refuse(String address, int code, String reason) {
        refusals.put(address, new RejectException(code, reason));
    }

    public void accept(String address) {
        refusals.remove(address);
    }

    /** Waits for the next mail to that address that no earlier call has returned. */
    public Received next(String address) {
        int count = read.merge(address, 1, Integer::sum);
        Waiting.until(
                "mail " + count + " to " + address + " comes", () -> to(address).size() >= count);
        return to(address).get(count - 1);
    }

    public List<Received> to(String address) {
        return all.stream().filter(mail -> mail.to().equals(address)).toList();
    }

    public List<Received> all() {
        return List.copyOf(all);
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop();
            server = null;
        }
    }

    private final class Delivery implements MessageHandler {
        private final List<String> recipients = new ArrayList<>();

        @Override
        public void from(String sender) throws RejectException {
            if (!sender.equals(FROM)) {
                throw new RejectException(553, "Unknown sender");
            }
        }

        @Override
        public void recipient(String address) throws RejectException {
            if (refusals.containsKey(address)) {
                throw refusals.get(address);
            }
            recipients.add(address);
        }

        @Override
        public String data(InputStream in) throws IOException {
            byte[] raw = in.readAllBytes();
            try {
                MimeMessage message =
                        new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(raw));
                String body = new String(message.getInputStream().readAllBytes(), UTF_8);
                for (String to : recipients) {
                    all.add(new Received(to, message.getSubject(), body, new String(raw, UTF_8)));
                }
            } catch (MessagingException e) {
                throw new IOException(e);
            }
            return null;
        }

        @Override
        public void done() {}
    }
}
