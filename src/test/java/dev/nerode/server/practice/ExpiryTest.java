package dev.nerode.server.practice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.server.Someone;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.answer.Answer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExpiryTest {
    @Inject
    PracticeExpiry expiry;

    private static PracticeAttempt store(String name, int characters, Instant received) {
        PracticeAttempt attempt = new PracticeAttempt();
        attempt.browser = "a guest's";
        attempt.exercise = name;
        attempt.keep(new Answer(Source.regex("a".repeat(characters)), ""), received);
        attempt.weigh();
        attempt.persist();
        return attempt;
    }

    private static List<String> keptFor(long account) {
        return QuarkusTransaction.requiringNew()
                .call(() -> PracticeAttempt.<PracticeAttempt>list("accountId", account).stream()
                        .map(attempt -> attempt.exercise)
                        .toList());
    }

    @Test
    void anAccountsAttemptsOutlastAgeAndAFloodAndItsRightOnesGoLast() {
        long account = new Someone(SiteRole.STUDENT).account.id;
        QuarkusTransaction.requiringNew().run(() -> {
            PracticeAttempt.deleteAll();
            store("right", 90_000, Instant.now()).verdict = "equal";
            store("large", 50_000, Instant.EPOCH);
            store("small", 1, Instant.EPOCH);
            PracticeAttempt.getEntityManager().flush();
            PracticeAttempt.adopt("a guest's", account);
        });
        expiry.trimTo(0);
        assertThat(keptFor(account)).contains("right", "large", "small");
        QuarkusTransaction.requiringNew().run(() -> PracticeExpiry.trimAccount(account, 100));
        assertThat(keptFor(account)).containsExactlyInAnyOrder("right", "small");
    }

    @Test
    void oldAttemptsGoAndThenTheLargest() {
        QuarkusTransaction.requiringNew().run(() -> {
            PracticeAttempt.deleteAll();
            store("old", 1, Instant.now().minus(PracticeExpiry.LIFETIME).minusSeconds(1));
            store("small", 1, Instant.now());
            store("first large", 50_000, Instant.now());
            store("second large", 50_000, Instant.now());
        });
        expiry.trimTo(60);
        assertThat(QuarkusTransaction.requiringNew().call(() -> PracticeAttempt.<PracticeAttempt>listAll()))
                .extracting(attempt -> attempt.exercise)
                .containsExactlyInAnyOrder("small", "second large");
    }
}
