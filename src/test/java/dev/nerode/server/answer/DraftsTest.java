package dev.nerode.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.SiteRole;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DraftsTest {
    private static final String PAGE = "/practice/regexes/avoids-bb";

    private Someone laptop;
    private Someone phone;

    @BeforeEach
    void oneAccountOnTwoDevices() {
        laptop = new Someone(SiteRole.STUDENT);
        phone = new Someone(laptop.account);
    }

    private static String written(String key, int revision, String text) {
        return "{'key':'" + key + "','revision':" + revision + ",'draft':{'attempt':'0','tab':'regex','status':'open',"
                + "'savedAt':" + System.currentTimeMillis() + ",'panels':{'regex':'" + text + "'}}}";
    }

    private static String ended(String key, int revision) {
        return "{'key':'" + key + "','revision':" + revision + "}";
    }

    private static Reply sync(Someone who, String page, String... changes) {
        return who.postTo(
                page.replaceFirst("\\?|$", "/drafts$0"), "author", who.account.id, "changes", List.of(changes));
    }

    /** The texts of the drafts that come with the page. */
    private static List<String> shown(Visitor who, String page) {
        JsonNode stored =
                Json.parse(who.get(page).page().select("#account-drafts").attr("data-stored"));
        return stored.findValues("regex").stream().map(JsonNode::asText).toList();
    }

    @Test
    void aDraftComesWithThePageOnTheAccountsDevicesOnly() {
        sync(laptop, PAGE, written("a", 1, "</div><b>\\\"ε"));
        assertThat(shown(phone, PAGE)).containsExactly("</div><b>\"ε");
        assertThat(shown(phone, "/practice/factors/contains-aba")).isEmpty();
        assertThat(shown(new Someone(SiteRole.STUDENT), PAGE)).isEmpty();
        assertThat(phone.get(PAGE).page().select(".attempts")).isEmpty();
        laptop.postTo("/sign-out");
        assertThat(laptop.get(PAGE).page().select("#account-drafts")).isEmpty();
        assertThat(sync(laptop, PAGE, written("a", 2, "b")).status()).isEqualTo(401);
    }

    @Test
    void changesInAnyOrderAndRepeatedEndOnlyWhatTheirSenderHadSeen() {
        Random random = new Random(17);
        for (int round = 0; round < 6; round++) {
            List<String> changes = new ArrayList<>(List.of(
                    written("edited", 1, "seen"),
                    ended("edited", 1),
                    written("edited", 2, "not seen"),
                    written("sent", 3, "sent"),
                    written("sent", 3, "sent"),
                    ended("sent", 3),
                    written("other", 1, "from the phone")));
            Collections.shuffle(changes, random);
            Someone who = new Someone(SiteRole.STUDENT);
            changes.forEach(change -> sync(who, PAGE, change));
            assertThat(shown(who, PAGE)).containsExactlyInAnyOrder("not seen", "from the phone");
        }
    }

    @Test
    void requestsAtOnceLeaveTheLatestRevision() {
        laptop.formToken();
        assertThat(Waiting.atOnce(8, i -> sync(laptop, PAGE, written("a", i + 1, "r" + i))))
                .allSatisfy(reply -> assertThat(reply.join().status()).isEqualTo(200));
        assertThat(shown(phone, PAGE)).containsExactly("r7");
    }

    @Test
    void aPageThatWasMadeForSomeoneElseNeitherWritesNorReads() {
        sync(laptop, PAGE, written("a", 1, "mine"));
        Reply refused = laptop.postTo(PAGE + "/drafts", "author", 0, "changes", List.of(written("b", 1, "theirs")));
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).doesNotContain("mine");
        assertThat(shown(phone, PAGE)).containsExactly("mine");
    }

    @Test
    void aMalformedChangeIsRefusedWithTheRest() {
        String good = written("a", 1, "x");
        for (String bad : List.of(
                "{",
                "null",
                ended("", 1),
                ended("k".repeat(44), 1),
                ended("b", 0),
                "{'key':'b','revision':1,'draft':[]}",
                good.replace("'x'", "3"),
                good.replace("open", "marked"))) {
            Reply reply = sync(laptop, PAGE, good, bad);
            assertThat(reply.status()).as(bad).isEqualTo(422);
            assertThat(reply.json().path("fault").asText()).isNotEmpty();
        }
        assertThat(shown(phone, PAGE)).isEmpty();
    }

    @Test
    void anAccountKeepsTheNewestDraftsThatFit() {
        Reply reply = sync(laptop, PAGE, written("huge", 1, "a".repeat(Drafts.LONGEST)), written("small", 1, "b"));
        assertThat(reply.json().path("fault").asText()).contains("too large");
        assertThat(shown(phone, PAGE)).containsExactly("b");

        int fitting = Drafts.MOST_CHARACTERS / Drafts.LONGEST;
        for (int i = 0; i <= fitting; i++) {
            sync(laptop, PAGE, written("k" + i, 1, i + "a".repeat(Drafts.LONGEST - 200)));
        }
        assertThat(shown(phone, PAGE)).hasSize(fitting + 1).contains("b").noneMatch(text -> text.startsWith("0"));
    }

    @Test
    void recordsOfEndedDraftsAreBoundedAndGoBeforeAnyDraft() {
        sync(laptop, PAGE, written("oldest", 1, "b"));
        for (int batch = 0; batch < Drafts.MOST / 100; batch++) {
            String prefix = batch + "-";
            sync(
                    laptop,
                    PAGE,
                    IntStream.range(0, 100).mapToObj(i -> ended(prefix + i, 1)).toArray(String[]::new));
        }
        assertThat(shown(phone, PAGE)).containsExactly("b");
        assertThat(QuarkusTransaction.requiringNew().call(() -> Draft.count("accountId", laptop.account.id)))
                .isEqualTo(Drafts.MOST);
    }

    @Test
    void aDraftIsWhereToContinueButNoAttempt() {
        String varied = "/practice/prefixes-and-suffixes/ends-with-a-word?variant=2";
        sync(laptop, varied, written("a", 1, "b"));
        Reply home = phone.get("/");
        assertThat(home.page().expectFirst(".hero a.primary").attr("href")).isEqualTo(varied);
        assertThat(home.page().select("li.tried")).isEmpty();
        assertThat(shown(phone, varied.replace("?variant=2", ""))).containsExactly("b");
        assertThat(shown(phone, varied.replace("=2", "=1"))).isEmpty();
    }

    @Test
    void inACourseADraftIsNeverMarkedAndAnExamHasNone() {
        Classroom room = new Classroom();
        room.join(laptop);
        sync(laptop, room.item, written("a", 1, "prepared"));
        assertThat(shown(phone, room.item)).containsExactly("prepared");
        assertThat(room.mark(laptop)).isEqualTo("null");

        room.set(24, ",'durationMinutes':30");
        assertThat(sync(laptop, room.item).status()).isEqualTo(403);
        room.start(laptop, "");
        assertThat(sync(laptop, room.item, written("b", 1, "during")).status()).isEqualTo(403);
        assertThat(phone.get(room.item).body()).contains("Submit my answer").doesNotContain("prepared", "data-stored");
        room.set(24, ",'durationMinutes':null");
        assertThat(shown(phone, room.item)).containsExactly("prepared");
    }
}
