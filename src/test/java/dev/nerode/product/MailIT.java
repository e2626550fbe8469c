package dev.nerode.product;

import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** The jar with mail on: its pages in a browser, its TLS, and its outbox across a kill. */
class MailIT {
    private static final String PASSWORD = "a long enough password";
    private static final String SMTP_PASSWORD = "p$ss${word}\\,x";
    private static final String TESS = "tess@uni.example";
    private static final String ADA = "ada@uni.example";

    @TempDir
    Path folder;

    private final List<String> passwordsSeen = new CopyOnWriteArrayList<>();

    @Test
    void anAssistantAndAStudentGetInByMail() throws Exception {
        try (Chromium chromium = new Chromium();
                SmtpServer smtp = new SmtpServer();
                RunningJar nerode = new RunningJar(smtp.serve(folder))) {
            Page teacher = chromium.open(nerode.address());
            teacher.navigate(RunningJar.link(nerode.output()));
            TermIT.createAccount(teacher, "Tess Teacher", TESS);
            link(teacher, "Confirm it").click();
            teacher.getByLabel("Current password").fill(PASSWORD);
            button(teacher, "Send me a link").click();
            assertUsable(teacher);
            teacher.navigate(smtp.next(TESS).link());
            button(teacher, "Confirm the address").click();
            teacher.getByLabel("Title").fill("Automata");
            button(teacher, "Create the course").click();
            link(teacher, "People").click();
            String join = teacher.locator("#join-link").textContent();
            teacher.navigate(teacher.url().replace("/people", "/invitations"));

            smtp.refuse("gone@uni.example", 550, "No such user");
            teacher.getByLabel("Their e-mail addresses").fill("\ngone@uni.example\nBo Li");
            button(teacher, "Add and mail them").click();
            assertThat(teacher.locator(".problem").textContent()).contains("Line 3");
            assertThat(teacher.getByLabel("Their e-mail addresses").inputValue())
                    .isEqualTo("\ngone@uni.example\nBo Li");
            teacher.getByLabel("Their e-mail addresses").fill("gone@uni.example\nZo Li <zo@uni.example>");
            button(teacher, "Add and mail them").click();
            String invitation = smtp.next("zo@uni.example").link();
            teacher.reload();
            assertThat(teacher.locator("#invitees").textContent()).contains("550 No such user");
            assertUsable(teacher);
            Page assistant = chromium.open(nerode.address());
            assistant.navigate(invitation);
            TermIT.createAccount(assistant, "Zo Li", "zo");
            link(assistant, "Gradebook").click();

            Page student = chromium.open(nerode.address());
            student.navigate(join);
            student.getByLabel("E-mail address").fill(ADA);
            button(student, "Send me the link").click();
            assertUsable(student);
            student.navigate(smtp.next(ADA).link());
            assertUsable(student);
            TermIT.createAccount(student, "Ada Ng", ADA);
            button(student, "Sign out").click();
            link(student, "Sign in").click();
            link(student, "Forgot your password?").click();
            student.getByLabel("E-mail address or username").fill(ADA);
            button(student, "Send me a link").click();
            assertUsable(student);
            student.navigate(smtp.next(ADA).link());
            student.getByLabel("Password").fill(PASSWORD + " again");
            button(student, "Set the password").click();
            assertThat(student.locator(".tiles").textContent()).contains("Automata");
        }
    }

    @Test
    void thePasswordGoesOnlyToTheRightServerAndTheOutboxOutlastsAKill() throws Exception {
        SSLContext right = certificate("right", "ip:127.0.0.1");
        SSLContext misnamed = certificate("misnamed", "dns:other.example");
        SSLContext unknown = certificate("unknown", "ip:127.0.0.1");
        Path trusted = Files.writeString(folder.resolve("trusted, both.pem"), pem("right") + pem("misnamed"));
        try (SmtpServer smtp = new SmtpServer()) {
            ProcessBuilder serve = smtp.serve(folder);
            serve.environment()
                    .putAll(Map.of(
                            "NERODE_MAIL_USER",
                            "nerode",
                            "NERODE_MAIL_PASSWORD",
                            SMTP_PASSWORD,
                            "NERODE_MAIL_CERTIFICATE",
                            trusted.toString()));
            assertThat(RunningJar.run(2, serve)).contains("in the clear").hasLineCount(1);
            serve.environment().remove("NERODE_MAIL_TLS");

            Visitor tess = new Visitor();
            try (RunningJar nerode = new RunningJar(serve)) {
                Reply welcome = tess.get(nerode.address() + RunningJar.link(nerode.output()));
                tess.submit(welcome, "main form", "name", "Tess", "login", TESS, "password", PASSWORD);
                smtp.start(this::withPassword);
                tess.submit(tess.get(nerode.address() + "/admin"), "#mail form");
                untilTheTroubleIs(tess, nerode, "STARTTLS required");
                smtp.start(server -> withPassword(server).enableTLS().startTlsSocketFactory(unknown));
                untilTheTroubleIs(tess, nerode, "certification path");
                smtp.start(server -> withPassword(server).enableTLS().startTlsSocketFactory(misnamed));
                untilTheTroubleIs(tess, nerode, "subject alternative");
                assertThat(passwordsSeen).isEmpty();
                smtp.start(
                        server -> withPassword(server).requireTLS().enableTLS().startTlsSocketFactory(right));
                assertThat(smtp.next(TESS).link()).isEqualTo(nerode.address() + "/");
                assertThat(passwordsSeen).containsExactly(SMTP_PASSWORD);

                smtp.close();
                String code =
                        tess.submit(tess.get(nerode.address() + "/courses"), "form[action=/courses]", "title", "T")
                                        .uri()
                                + "/people";
                Visitor ada = new Visitor();
                ada.submit(ada.get(tess.get(code).text("#join-link")), "main form", "address", ADA);
                untilTheTroubleIs(tess, nerode, "refused");
                nerode.kill();
                assertThat(nerode.output()).contains("Mail cannot be sent").doesNotContain(SMTP_PASSWORD);
            }

            // The kill may have cut off a try, whose claim would last two minutes.
            try (Connection database = RunningJar.connect(folder);
                    Statement sql = database.createStatement()) {
                sql.execute("update outgoing_mail set due_at = queued_at where status = 'WAITING'");
            }
            assertThatARestoreHoldsNoWaitingMail();
            serve.environment().put("NERODE_MAIL_TLS", "implicit");
            smtp.start(server -> withPassword(server).serverSocketFactory(right));
            String link;
            try (RunningJar nerode = new RunningJar(serve)) {
                link = smtp.next(ADA).link();
                assertThat(link).startsWith(nerode.address());
                assertThat(new Visitor().get(link).text()).contains("Create your account");
            }
            assertThat(backup()).contains(ADA).doesNotContain(link.substring(link.lastIndexOf('/') + 1));
        }
    }

    private static void untilTheTroubleIs(Visitor administrator, RunningJar nerode, String words) {
        Waiting.until("the trouble is " + words, () -> {
            // Asking without a pause would starve the server.
            LockSupport.parkNanos(100_000_000);
            return administrator
                    .get(nerode.address() + "/admin")
                    .text("#mail-trouble")
                    .contains(words);
        });
    }

    /** It offers to take a password even without TLS, as a server in the middle would. */
    private SMTPServer.Builder withPassword(SMTPServer.Builder server) {
        return server.requireAuth()
                .showAuthCapabilitiesBeforeSTARTTLS(true)
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((user, password, context) -> {
                    passwordsSeen.add(password);
                    if (!password.equals(SMTP_PASSWORD)) {
                        throw new LoginFailedException();
                    }
                }));
    }

    private void assertThatARestoreHoldsNoWaitingMail() throws Exception {
        assertThat(backup()).contains("WAITING");
        Path restored = Files.createTempDirectory(folder, "restored");
        RunningJar.run(0, RunningJar.command(restored, "restore", folder.resolve("all.zip")));
        try (Connection database = RunningJar.connect(restored);
                Statement sql = database.createStatement();
                ResultSet row = sql.executeQuery("select status from outgoing_mail where kind = 'JOIN'")) {
            assertThat(row.next()).isTrue();
            assertThat(row.getString(1)).isEqualTo("FAILED");
        }
    }

    private String backup() throws Exception {
        Files.deleteIfExists(folder.resolve("all.zip"));
        RunningJar.run(0, RunningJar.command(folder, "backup", "all.zip"));
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(folder.resolve("all.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }

    private SSLContext certificate(String name, String host) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        RunningJar.run(
                0,
                new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        name,
                        "-dname",
                        "CN=" + name,
                        "-ext",
                        "san=" + host,
                        "-keystore",
                        folder.resolve(name).toString(),
                        "-storepass",
                        PASSWORD));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(keyStore(name), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    private KeyStore keyStore(String name) throws Exception {
        return KeyStore.getInstance(folder.resolve(name).toFile(), PASSWORD.toCharArray());
    }

    private String pem(String name) throws Exception {
        return "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(keyStore(name).getCertificate(name).getEncoded())
                + "\n-----END CERTIFICATE-----\n";
    }
}
