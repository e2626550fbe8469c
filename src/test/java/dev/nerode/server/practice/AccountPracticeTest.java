package dev.nerode.server.practice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.SiteRole;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountPracticeTest {
    private static final String SET = "/practice/regexes/";
    private static final String ENDS_WITH_A = "/practice/prefixes-and-suffixes/ends-with-a";
    private static final String VARIED = SET + "prefix-and-suffix";

    private Someone laptop;
    private Someone phone;

    @BeforeEach
    void oneAccountOnTwoDevices() {
        laptop = new Someone(SiteRole.STUDENT);
        phone = new Someone(laptop.account);
    }

    private static Reply answer(Visitor who, String path, String regex) {
        return who.postTo(path, "tab", "regex", "regex", regex);
    }

    private static String action(Reply page) {
        return page.page().expectFirst("form.answer").attr("action").replace("#feedback", "");
    }

    private static String resumes(Visitor who) {
        return who.get("/").page().expectFirst(".hero a.primary").attr("href");
    }

    @Test
    void attemptsAndProgressAreOnEveryDeviceOfTheAccountAndOnNoOther() {
        String address = answer(laptop, ENDS_WITH_A, "bbbba").uri().toString();
        assertThat(phone.get(ENDS_WITH_A).text("#regex")).isEqualTo("bbbba");
        assertThat(phone.get("/").text("li.tried")).contains("Ends with a");
        assertThat(new Someone(SiteRole.STUDENT).get(address).body()).doesNotContain("bbbba");
        laptop.postTo("/sign-out");
        assertThat(laptop.get(address).body()).doesNotContain("bbbba");
        assertThat(laptop.get("/").page().select("li.tried, li.solved")).isEmpty();
    }

    @Test
    void everyDeviceDrawsTheSameVariantAndThenKeepsTheOneLastWorkedOn() {
        String drawn = action(laptop.get(VARIED));
        for (int device = 0; device < 5; device++) {
            assertThat(action(new Someone(laptop.account).get(VARIED))).isEqualTo(drawn);
        }
        String other = VARIED + "?variant=" + (drawn.endsWith("=1") ? 2 : 1);
        answer(laptop, other, "b");
        assertThat(action(phone.get(VARIED))).isEqualTo(other);
    }

    @Test
    void aSignInMovesAGuestsWorkToTheAccount() {
        Visitor guest = new Visitor();
        answer(guest, ENDS_WITH_A, "Σ*a");
        String variant = action(answer(guest, action(guest.get(VARIED)), "bbbba"));
        String login = "u" + UUID.randomUUID();
        guest.postTo(
                "/join?code=" + new Classroom().code, "name", "N", "login", login, "password", "long enough, this");
        guest.postTo("/sign-out");
        assertThat(guest.get("/").page().select("li.tried, li.solved")).isEmpty();

        Someone elsewhere = new Someone(QuarkusTransaction.requiringNew()
                .call(() -> Account.withLogin(login).orElseThrow()));
        assertThat(elsewhere.get("/").text("li.solved")).contains("Ends with a");
        assertThat(action(elsewhere.get(VARIED))).isEqualTo(variant);
        assertThat(elsewhere.get(VARIED).text(".attempts")).contains("bbbba");
    }

    @Test
    void aBrowserThatWasSignedInBeforeTheUpgradeBringsItsAttempts() {
        Visitor before = new Visitor();
        answer(before, ENDS_WITH_A, "bbbba");
        answer(phone, ENDS_WITH_A, "aab");
        laptop.setCookie("nerode-browser", before.cookie("nerode-browser"));
        laptop.get("/");
        assertThat(phone.get(ENDS_WITH_A).text(".attempts")).contains("bbbba", "aab");
    }

    @Test
    void continueResumesTheLastVariantOrGoesOnFromIt() {
        assertThat(laptop.get("/").text(".hero a.primary")).startsWith("Start with");
        answer(laptop, VARIED + "?variant=2", "b");
        assertThat(resumes(phone)).isEqualTo(VARIED + "?variant=2");
        answer(laptop, SET + "starts-a-ends-b", "b");
        assertThat(resumes(phone)).isEqualTo(SET + "starts-a-ends-b");
        answer(laptop, SET + "avoids-bb", "(a+ba)*(ε+b)");
        answer(laptop, SET + "not-ending-in-ab", "ε+b+Σ*(a+bb)");
        assertThat(resumes(phone)).isEqualTo(SET + "odd-number-of-bs");
    }
}
