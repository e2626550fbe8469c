package dev.nerode.server.practice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.server.answer.Answer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExpiryTest {
    @Inject
    PracticeExpiry expiry;

    private static void store(String name, int characters, Instant received) {
        PracticeAttempt attempt = new PracticeAttempt();
        attempt.exercise = name;
        attempt.keep(new Answer(Source.regex("a".repeat(characters)), ""), received);
        attempt.weigh();
        attempt.persist();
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
