package dev.nerode.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test begins with every hashing thread occupied, so that requests wait for as long as it wants. */
@QuarkusTest
class ClassSignInTest {
    private static final String PASSWORD = "a password of some length";

    /** A stored hash names its own cost, and this one has a single round. */
    private static final String QUICK_HASH = Passwords.hash(PASSWORD, 1, "salt");

    @Inject
    HashingQueue queue;

    private final String suffix = "-" + UUID.randomUUID() + "@uni.example";
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final Visitor browser = new Visitor();

    @BeforeEach
    void occupyTheThreads() {
        browser.formToken();
        for (int i = 0; i < HashingQueue.THREADS; i++) {
            queue.offer("test", released::join, released::join);
        }
        untilWaiting(0);
    }

    @AfterEach
    void release() {
        released.complete(null);
        untilWaiting(0);
    }

    private void untilWaiting(int requests) {
        Waiting.until(requests + " requests wait", () -> queue.waiting() == requests);
    }

    private List<Reply> finish(List<CompletableFuture<Reply>> replies) {
        released.complete(null);
        return Waiting.results(replies);
    }

    private void createAccounts(int count) {
        QuarkusTransaction.requiringNew().run(() -> {
            for (int i = 0; i < count; i++) {
                new NewAccount(i + suffix, "Student " + i, QUICK_HASH).create(SiteRole.STUDENT);
            }
        });
    }

    private static void setHash(Someone who, String hash) {
        QuarkusTransaction.requiringNew().run(() -> Account.withId(who.account.id).passwordHash = hash);
    }

    private Reply signIn(String login, String password) {
        return browser.sendOnce(
                Visitor.post("/sign-in", "form-token", browser.formToken(), "login", login, "password", password));
    }

    private Reply signUp(String path, String login) {
        return new Visitor().postTo(path, "name", "New", "login", login + suffix, "password", PASSWORD);
    }

    private static String linkIn(Reply page) {
        return URI.create(page.text("#link").replace(":0/", ":1/")).getPath();
    }

    /** That is more than there are worker threads, and more than make an address noisy. */
    @Test
    void threeHundredWaitWithoutAThreadOrAConnectionAndAllGetIn() {
        Classroom room = new Classroom();
        Someone other = room.student();
        createAccounts(300);
        long failures = QuarkusTransaction.requiringNew().call(() -> FailedSignIn.count());
        List<CompletableFuture<Reply>> replies = Waiting.atOnce(300, i -> signIn(i + suffix, PASSWORD));
        untilWaiting(300);

        Waiting.untilNoConnectionIsInUse();
        assertThat(QuarkusTransaction.requiringNew().call(() -> FailedSignIn.count()))
                .isEqualTo(failures);
        assertThat(room.submit(other, Classroom.RIGHT).status()).isEqualTo(201);
        assertThat(other.get("/courses").text()).contains("Theory");

        assertThat(finish(replies)).extracting(Reply::status).containsOnly(303);
        assertThat(QuarkusTransaction.requiringNew()
                        .call(() -> Account.count(
                                "login like ?1 and id in (select s.accountId from BrowserSession s)", "%" + suffix)))
                .isEqualTo(300);
    }

    @Test
    void ofFortyGuessesAtOnceNoMoreThanTenAreChecked() {
        createAccounts(1);
        List<CompletableFuture<Reply>> replies = Waiting.atOnce(40, i -> signIn(0 + suffix, "guess " + i));
        untilWaiting(40);
        List<Integer> statuses = finish(replies).stream().map(Reply::status).toList();
        assertThat(statuses).isSubsetOf(422, 429);
        assertThat(statuses).filteredOn(status -> status == 422).hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void everyOtherRouteThatHashesWaitsInTheSameWay() {
        Classroom room = new Classroom();
        room.teacher.postTo(room.course + "/people", "name", "Invited", "email", "place" + suffix, "role", "student");
        long place = QuarkusTransaction.requiringNew()
                .call(() -> Account.getEntityManager()
                        .createQuery("select id from Member where email = ?1", Long.class)
                        .setParameter(1, "place" + suffix)
                        .getSingleResult());
        String invitation = linkIn(room.teacher.postTo(room.course + "/people/" + place + "/link"));
        String reset = linkIn(
                room.teacher.postTo(room.course + "/people/" + room.student().memberId(room) + "/link"));
        String welcome = linkIn(new Someone(SiteRole.ADMINISTRATOR).postTo("/admin/invitations"));
        Someone owner = new Someone(SiteRole.STUDENT);
        setHash(owner, QUICK_HASH);
        List<Supplier<Reply>> requests = List.of(
                () -> signUp("/join?code=" + room.code, "joined"),
                () -> signUp(invitation, "invited"),
                () -> signUp(welcome, "welcomed"),
                () -> new Visitor().postTo(reset, "password", PASSWORD),
                () -> owner.postTo("/account/password", "current", PASSWORD, "password", "another long password"));
        List<CompletableFuture<Reply>> replies =
                Waiting.atOnce(requests.size(), i -> requests.get(i).get());
        untilWaiting(requests.size());

        Waiting.untilNoConnectionIsInUse();
        // The student who waits had the code in time.
        room.teacher.postTo(room.course + "/code", "off", "on");

        assertThat(finish(replies))
                .extracting(reply -> reply.status() + " " + reply.uri().getPath())
                .containsExactly(
                        "200 " + room.course, "200 " + room.course, "200 /courses", "200 /courses", "200 /account");
    }

    @Test
    void whatNeedsNoHashDoesNotWait() {
        Classroom room = new Classroom();
        String join = "/join?code=" + room.code;
        createAccounts(1);
        assertThat(new Someone(SiteRole.STUDENT).postTo(join).uri()).hasPath(room.course);
        assertThat(signUp("/join?code=WRONG", "new").problem()).contains("No course has the code");
        assertThat(signUp(join, "0").problem()).contains("already an account");
        assertThat(browser.postTo(join, "name", "N", "login", "new" + suffix, "password", "short")
                        .problem())
                .contains("A password needs");
        assertThat(signIn("new", "x".repeat(100_000)).problem()).contains("too large");
    }

    @Test
    void aPasswordThatIsReplacedDuringTheWaitNoLongerWorks() {
        Someone owner = new Someone(SiteRole.STUDENT);
        setHash(owner, QUICK_HASH);
        List<CompletableFuture<Reply>> replies = new ArrayList<>(Waiting.atOnce(
                1, i -> owner.postTo("/account/password", "current", PASSWORD, "password", "another long password")));
        replies.addAll(Waiting.atOnce(1, i -> signIn(owner.account.login, PASSWORD)));
        untilWaiting(2);
        setHash(owner, Passwords.hash("the password that replaced it", 1, "salt"));
        assertThat(finish(replies)).extracting(Reply::status).containsExactly(422, 422);
    }

    @Test
    void beyondTheBoundTheFormComesBackWithRetryAfter() {
        createAccounts(1);
        Stream.iterate(0, i -> i < HashingQueue.MOST_OF_ALL, i -> i + 1)
                .forEach(i -> queue.offer("address " + i, () -> {}, () -> {}));
        Reply refused = signIn(0 + suffix, PASSWORD);
        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).contains("60");
        assertThat(refused.problem()).contains("Too many people are signing in");
        assertThat(refused.page().expectFirst("[name=login]").val()).isEqualTo(0 + suffix);
        release();
        assertThat(signIn(0 + suffix, PASSWORD).status()).isEqualTo(303);
    }
}
