package dev.nerode.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** Each call of {@link Accounts#setupLink} stands for a node that starts. */
@QuarkusTest
class SetupLinkTest {
    private static final int NODES = 6;

    @Inject
    Accounts accounts;

    private List<String> links;

    @BeforeEach
    void startNodesWithNoAdministrator() {
        QuarkusTransaction.requiringNew()
                .run(() -> Account.update(
                        "siteRole = ?1 where siteRole = ?2", SiteRole.INSTRUCTOR, SiteRole.ADMINISTRATOR));
        links = Stream.generate(() -> accounts.setupLink().orElseThrow())
                .limit(NODES)
                .toList();
    }

    @Test
    void everyLinkWorksUntilThereIsAnAdministrator() {
        Visitor operator = new Visitor();
        assertThat(links).allMatch(link -> operator.get(link).status() == 200);
        operator.postTo(links.get(1), "name", "Root", "login", "no login", "password", "a long enough password");
        assertThat(links)
                .as("after a mistake")
                .allMatch(link -> operator.get(link).status() == 200);
        operator.postTo(links.get(0), "name", "Root", "login", "first-node", "password", "a long enough password");
        assertThat(operator.get("/admin").text("h1")).isEqualTo("Accounts");
        assertThat(links).allMatch(link -> operator.get(link).status() == 410);
        assertThat(accounts.setupLink()).isEmpty();
        String tooLate = QuarkusTransaction.requiringNew()
                .call(() -> AccessLink.issue(AccessLink.Purpose.NEW_ADMINISTRATOR, null));
        assertThat(operator.get(tooLate).status())
                .as("from a node that started at that moment")
                .isEqualTo(410);
    }

    @RepeatedTest(10)
    void ofLinksUsedAtOnceOneCreatesAnAdministrator() throws Exception {
        CyclicBarrier together = new CyclicBarrier(NODES);
        List<Callable<Integer>> uses = new ArrayList<>();
        for (String path : links) {
            AccessLink link = QuarkusTransaction.requiringNew()
                    .call(() -> AccessLink.open(path.substring(AccessLink.PATH.length())));
            uses.add(() -> {
                together.await();
                try {
                    accounts.create(link, new NewAccount("u" + UUID.randomUUID(), "Root", "pbkdf2-sha256$1$x$x"));
                    return 200;
                } catch (Refusal refusal) {
                    return refusal.status();
                }
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(NODES);
        List<Integer> statuses = new ArrayList<>();
        try {
            for (Future<Integer> use : threads.invokeAll(uses)) {
                statuses.add(use.get());
            }
        } finally {
            threads.shutdown();
        }
        assertThat(statuses).containsOnly(200, 410).containsOnlyOnce(200);
        assertThat(QuarkusTransaction.requiringNew().call(() -> Account.count("siteRole", SiteRole.ADMINISTRATOR)))
                .isOne();
    }
}
