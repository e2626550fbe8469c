package dev.nerode.server.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.gradebook.Gradebook;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.launch.PlatformKeys;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Wherever a request waits, it holds no database connection. */
@QuarkusTest
class WaitingRequestsTest {
    /** More than the pool has connections. */
    private static final int CROWD = 25;

    @Inject
    GradingPool pool;

    @Inject
    LmsClient lmsClient;

    private final CompletableFuture<Void> released = new CompletableFuture<>();

    @AfterEach
    void release() {
        released.complete(null);
    }

    private static boolean holdsAConnection() {
        return Account.getEntityManager()
                .unwrap(SharedSessionContractImplementor.class)
                .getJdbcCoordinator()
                .getLogicalConnection()
                .isPhysicallyConnected();
    }

    @Test
    void noKindOfReadKeepsItsConnectionOutsideATransaction() {
        Account account = new Someone(SiteRole.STUDENT).account;
        Map<String, Runnable> reads = Map.of(
                "by id", () -> Account.withId(account.id),
                "first", () -> Account.withLogin(account.login),
                "list", () -> Account.list("id", account.id),
                "count", () -> Account.count("id", account.id),
                "count of a query", () -> Account.find("id", account.id).count(),
                "single result",
                        () -> Account.getEntityManager()
                                .createQuery("select max(id) from Account", Long.class)
                                .getSingleResult());
        assertThat(reads.keySet())
                .filteredOn(kind -> {
                    Account.getEntityManager().clear();
                    Account.withLogin("nobody");
                    reads.get(kind).run();
                    return holdsAConnection();
                })
                .isEmpty();
    }

    /** A download writes each batch to its reader, however slow, before it asks for the next. */
    @Test
    void anExportHoldsNoneBetweenItsBatches() {
        Classroom room = new Classroom();
        room.submit(room.student(), Classroom.RIGHT);
        long course = Long.parseLong(room.course.replace("/courses/", ""));
        int students = 0;
        for (Gradebook batch : Gradebook.inBatches(course, StudentScope.ALL, Assignment.of(course))) {
            assertThat(holdsAConnection()).isFalse();
            students += batch.lines().size();
        }
        assertThat(students).isEqualTo(1);
    }

    @Test
    void answersThatWaitForTheGraderHoldNone() {
        Classroom room = new Classroom();
        Someone student = room.student();
        student.formToken();
        // A client runs one job at a time, so the student's requests all wait behind this one.
        Waiting.atOnce(1, i -> pool.run("account " + student.account.id, 1, released::join));
        Waiting.until("the first job runs", () -> pool.jobs() == 1);
        List<CompletableFuture<Reply>> replies = Waiting.atOnce(
                CROWD,
                i -> i % 2 == 0
                        ? room.submit(student, "a^{" + (i + 1) + "}")
                        : student.postTo(room.item, "tab", "regex", "regex", "a^{" + (i + 1) + "}", "key", "k" + i));
        Waiting.until("all wait", () -> pool.jobs() == 1 + CROWD);

        Waiting.untilNoConnectionIsInUse();
        assertThat(room.teacher.get("/courses").status()).isEqualTo(200);
        release();
        assertThat(Waiting.results(replies)).extracting(Reply::status).containsOnly(200, 201);
    }

    @Test
    void launchesThatWaitForAKeySetHoldNoneAndShareOneFetch() throws IOException {
        AtomicInteger fetches = new AtomicInteger();
        HttpServer lms = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        lms.createContext("/keys", exchange -> {
            fetches.incrementAndGet();
            released.join();
            exchange.sendResponseHeaders(500, -1);
            exchange.close();
        });
        lms.start();
        try {
            String issuer = "http://127.0.0.1:" + lms.getAddress().getPort();
            register(issuer);
            Visitor browser = new Visitor();
            String token = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"RS256\"}".getBytes(UTF_8))
                    + ".e30.c2ln";
            List<String> states = Waiting.results(Waiting.atOnce(
                    CROWD,
                    i -> browser.sendOnce(HttpRequest.newBuilder(Visitor.uri("/lti/login?login_hint=x&iss=" + issuer)))
                            .headers()
                            .firstValue("Location")
                            .orElseThrow()
                            .replaceFirst(".*[?&]state=([^&]*).*", "$1")));
            List<CompletableFuture<Reply>> replies = Waiting.atOnce(
                    CROWD, i -> browser.send(Visitor.post("/lti/launch", "state", states.get(i), "id_token", token)));
            Waiting.until("all wait", () -> threadsWaitingForKeys() == CROWD);

            Waiting.untilNoConnectionIsInUse();
            release();
            assertThat(Waiting.results(replies))
                    .allSatisfy(reply -> assertThat(reply.text()).contains("keys could not be fetched"));
            assertThat(fetches).hasValue(1);
        } finally {
            release();
            lms.stop(0);
        }
    }

    private static void register(String issuer) {
        Reply page = new Someone(SiteRole.ADMINISTRATOR)
                .postTo(
                        "/admin/platforms",
                        "name",
                        "Slow",
                        "issuer",
                        issuer,
                        "client",
                        "nerode",
                        "authorize",
                        issuer + "/authorize",
                        "token",
                        issuer + "/token",
                        "keys",
                        issuer + "/keys");
        assertThat(page.status()).isEqualTo(200);
    }

    private static long threadsWaitingForKeys() {
        return Thread.getAllStackTraces().values().stream()
                .map(stack -> Arrays.stream(stack)
                        .map(StackTraceElement::getClassName)
                        .toList())
                .filter(classes -> classes.contains(PlatformKeys.class.getName())
                        && classes.contains(CompletableFuture.class.getName()))
                .count();
    }

    @Test
    void anLmsCannotBeCalledInsideATransaction() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew()
                        .run(() -> lmsClient.send(HttpRequest.newBuilder(Visitor.uri("/lti/jwks")))))
                .hasMessageContaining("inside a transaction");
    }
}
