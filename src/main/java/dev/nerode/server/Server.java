package dev.nerode.server;

import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.server.account.KeycloakPages;
import dev.nerode.server.library.BundledExercises;
import dev.nerode.server.mail.MailSettings;
import dev.nerode.server.store.Database;
import dev.nerode.server.store.Environment;
import dev.nerode.server.store.StartupException;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Starts the platform. What commonly goes wrong is found before Quarkus starts, and told in one line. */
public final class Server {
    private Server() {}

    /** Returns the exit code once the server has stopped. */
    public static int run(String host, int port, Path data, PrintWriter err) {
        // Quarkus would set this too late: the database's driver starts Java's logging when it is first used.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        requireFree(host, port);
        configureKeycloak();
        MailSettings.properties(Environment::get).forEach(System::setProperty);
        Environment.get("nerode.proxies").ifPresent(Server::trustProxies);
        try (Database database = Database.open(data)) {
            System.setProperty("quarkus.http.host", host);
            System.setProperty("quarkus.http.port", String.valueOf(port));
            System.setProperty("quarkus.datasource.jdbc.url", database.url);
            database.user.ifPresent(user -> System.setProperty("quarkus.datasource.username", user));
            // A dollar sign would begin an expression in Quarkus's configuration.
            database.password.ifPresent(
                    password -> System.setProperty("quarkus.datasource.password", password.replace("$", "\\$")));
            AtomicInteger exitCode = new AtomicInteger();
            Quarkus.run(StartupBanner.class, (code, failure) -> {
                exitCode.set(failure == null ? code : 2);
                if (failure != null) {
                    err.println("nerode: The server could not start. " + StartupException.rootCause(failure));
                }
            });
            return exitCode.get();
        }
    }

    /** Serves a sample course from a folder that is deleted afterwards. */
    public static int demo(String host, int port, PrintWriter err) throws IOException {
        if (!InetAddress.getByName(host).isLoopbackAddress()) {
            throw new StartupException("The demo serves this machine only. Leave out --host.");
        }
        if (Database.isPostgresBuild() || Environment.get("nerode.keycloak.url").isPresent()) {
            throw new StartupException("The demo needs the jar from `mvn package`, and NERODE_KEYCLOAK_URL unset.");
        }
        if (Environment.get("nerode.mail.host").isPresent()) {
            throw new StartupException("The demo's people are generated, so it sends no mail. Unset NERODE_MAIL_HOST.");
        }
        Path folder = Files.createTempDirectory("nerode-demo");
        // Java deletes these after its shutdown hooks have closed the database, and the last named first.
        Stream.of("", "nerode.lock", "nerode.mv.db", "nerode.trace.db")
                .forEach(name -> folder.resolve(name).toFile().deleteOnExit());
        System.setProperty("nerode.demo", "true");
        return run(host, port, folder, err);
    }

    /** Reads the folder's exercises now, so that a fault in one is reported before anything starts. */
    public static void addExercises(Path folder) {
        new Library(List.of(), new SetFolder(Map.of())).with(folder);
        System.setProperty(BundledExercises.OWN_FOLDER, folder.toAbsolutePath().toString());
    }

    /** Only these proxies may name a client's address, because grading shares and sign-in limits are counted by it. */
    private static void trustProxies(String addresses) {
        System.setProperty("quarkus.http.proxy.proxy-address-forwarding", "true");
        System.setProperty("quarkus.http.proxy.allow-x-forwarded", "true");
        System.setProperty("quarkus.http.proxy.trusted-proxies", addresses.replace(" ", ""));
    }

    private static void configureKeycloak() {
        Optional<String> site = Environment.address("nerode.url");
        boolean secure = site.filter(address -> address.startsWith("https:")).isPresent();
        Environment.address("nerode.keycloak.url").ifPresent(address -> {
            // Quarkus derives from the secret the keys for the code flow's cookies, which is why they survive a
            // restart.
            if (Environment.get("nerode.keycloak.secret").orElse("").length() < 16) {
                throw new StartupException(
                        "With Keycloak, set NERODE_KEYCLOAK_SECRET to the client's secret, of 16 characters or more.");
            }
            System.setProperty("nerode.keycloak.url", address);
            System.setProperty("quarkus.oidc.tenant-enabled", "true");
            System.setProperty("quarkus.oidc.authentication.force-redirect-https-scheme", String.valueOf(secure));
            // Otherwise Quarkus builds this address from the request, whose host a client chooses and whose port
            // Quarkus drops behind a proxy.
            site.ifPresent(
                    own -> System.setProperty("quarkus.oidc.authentication.redirect-path", own + KeycloakPages.PATH));
        });
    }

    private static void requireFree(String host, int port) {
        try (ServerSocket probe = new ServerSocket()) {
            InetAddress address = InetAddress.getByName(host);
            if (!address.isAnyLocalAddress()
                    && !address.isLoopbackAddress()
                    && NetworkInterface.getByInetAddress(address) == null) {
                throw new UnknownHostException(host);
            }
            probe.bind(new InetSocketAddress(address, port));
        } catch (UnknownHostException e) {
            throw new StartupException(host + " is not an address of this machine. Try --host 127.0.0.1.");
        } catch (IOException e) {
            throw new StartupException(
                    "Port " + port + " is taken, or not open to this user. Choose another, as in --port "
                            + (port == 8081 ? 8082 : 8081) + ".");
        }
    }
}
