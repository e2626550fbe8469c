package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.nerode.server.Someone;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.account.SiteRole;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;

/** {@code H2RecoveryIT} shows what the lock is for. */
@QuarkusTest
@DisabledIfEnvironmentVariable(named = "NERODE_TEST_DATABASE_URL", matches = "jdbc:postgresql:.*")
class H2WriteLockTest {
    @Inject
    DataSource database;

    @Inject
    TransactionSynchronizationRegistry transactions;

    private Account actor;

    @BeforeEach
    void createAnAccount() {
        actor = new Someone(SiteRole.STUDENT).account;
    }

    private void write() {
        QuarkusTransaction.requiringNew().run(() -> LogEntry.write(null, actor, "Wrote."));
    }

    private long written() {
        return QuarkusTransaction.requiringNew().call(() -> LogEntry.count("actorId", actor.id));
    }

    private static CompletableFuture<Void> start(Runnable work) {
        return CompletableFuture.runAsync(work, job -> new Thread(job).start());
    }

    private void assertHoldsOffAWriterButNoReader(Runnable statement) {
        Thread second = new Thread(this::write);
        QuarkusTransaction.requiringNew().run(() -> {
            statement.run();
            second.start();
            Waiting.until("the second writer waits or ends", () -> !second.isAlive() || waitsForItsTurn(second));
            start(() -> assertThat(written()).isZero()).join();
        });
        Waiting.until("the second writer ends", () -> !second.isAlive());
        assertThat(written()).isOne();
    }

    private static boolean waitsForItsTurn(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Semaphore.class.getName()));
    }

    @Test
    void aChangeHoldsOffAWriterOfOtherRows() {
        long other = new Someone(SiteRole.STUDENT).account.id;
        assertHoldsOffAWriterButNoReader(() -> Account.update("name = 'Renamed' where id = ?1", other));
    }

    /** Otherwise its holder could wait for the turn of a writer that waits for the row. */
    @Test
    void soDoesARowsLock() {
        long other = new Someone(SiteRole.STUDENT).account.id;
        assertHoldsOffAWriterButNoReader(() -> RowLock.ADMINISTRATORS.take(Account.class, other));
    }

    @Test
    void aRollbackEndsTheTurnAndAnInnerTransactionSharesIt() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    LogEntry.write(null, actor, "Rolled back.");
                    write();
                    throw new IllegalArgumentException("Refused");
                }))
                .hasMessage("Refused");
        start(this::write).join();
        assertThat(written()).isEqualTo(2);
    }

    @Test
    void aTransactionThatTimesOutLosesItsTurn() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().timeout(1).run(() -> {
            LogEntry.write(null, actor, "Too slow.");
            start(this::write).join();
        }));
        assertThat(written()).isOne();
    }

    @Test
    void moreWritersThanConnectionsAllGetThrough() {
        List<CompletableFuture<Boolean>> writers = Waiting.atOnce(
                60,
                i -> QuarkusTransaction.requiringNew().call(() -> {
                    if (i % 2 == 0) {
                        Account.withId(actor.id);
                    }
                    LogEntry.write(null, actor, "Wrote.");
                    return true;
                }));
        Waiting.results(writers);
        assertThat(written()).isEqualTo(60);
    }

    @Test
    void aWaitThatIsTooLongIsALockTimeout() {
        H2WriteLock lock = new H2WriteLock(database, transactions, Duration.ofMillis(20));
        lock.betweenWriters(() -> assertThat(DatabaseFailures.kindOf(catchThrowable(
                        () -> QuarkusTransaction.requiringNew().run(() -> lock.inspect("delete from notice")))))
                .contains(DatabaseFailures.Kind.LOCK_TIMEOUT));
    }
}
