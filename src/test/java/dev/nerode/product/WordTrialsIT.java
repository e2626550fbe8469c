package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class WordTrialsIT extends OnOneServer {
    /** Its examples are a, ba and abba in the language, and ε, b and aab outside it. */
    private static final String ENDS_WITH_A = "/practice/prefixes-and-suffixes/ends-with-a";

    private static final String ROUTE = "**/reading/words";
    private static final String MARKED = ".facts :is(.passes, .fails)";
    private static final String PLACES = """
            [...document.querySelectorAll('.facts code, .tally')]
                .map((each) => each.getBoundingClientRect())
                .map((box) => [box.x, box.y + scrollY, box.height].join())""";

    private static Page open(String path) {
        Page page = chromium.open(nerode.address());
        page.navigate(path);
        return page;
    }

    private static void choose(Page page, String tab) {
        page.locator("[name=tab][value=" + tab + "]").check();
    }

    private static void assertFailing(Page page, String... words) {
        assertThat(page.locator(".facts .fails code")).hasText(words);
    }

    @Test
    void theExamplesFollowARegexWithoutMoving() {
        Page page = open(ENDS_WITH_A);
        page.setViewportSize(340, 700);
        assertThat(page.locator(".tally")).containsText("tried as you write");
        Object places = page.evaluate(PLACES);
        Locator regex = page.getByLabel("Your regex");
        regex.fill("a*+b");
        assertFailing(page, "ba", "abba", "ε", "b");
        assertThat(page.locator(".tally")).hasText("4 of the 6 examples fail.");
        assertThat(page.locator("[data-example=b]")).hasText("b Fails: your regex matches it.");
        assertThat(page.locator("[data-example=aab]")).hasText("aab Passes: your regex does not match it.");
        Assertions.assertThat(page.evaluate(PLACES)).isEqualTo(places);

        regex.fill("a+ba+abba");
        assertThat(page.locator(".tally")).hasText("All examples pass. That alone does not make it right.");
        Assertions.assertThat(page.evaluate(PLACES)).isEqualTo(places);

        regex.fill("(a");
        assertThat(page.locator("#reading .fault")).isVisible();
        assertThat(page.locator(MARKED)).hasCount(0);
        regex.fill("a");
        assertFailing(page, "ba", "abba");
        assertUsable(page);
        regex.fill("");
        assertThat(page.locator(MARKED)).hasCount(0);
    }

    @Test
    void theExamplesFollowTheChosenTabAndADraft() {
        Page page = open(ENDS_WITH_A);
        page.getByLabel("Your regex").fill("a");
        assertFailing(page, "ba", "abba");
        choose(page, "table");
        assertThat(page.locator(MARKED)).hasCount(0);
        page.getByLabel("Row 1 is accepting").check();
        assertFailing(page, "a", "ba", "abba", "ε");
        page.getByLabel("Row 1 on a").fill("q0");
        assertFailing(page, "ba", "abba", "ε");
        page.getByLabel("Row 1 on b").fill("nowhere");
        assertThat(page.locator(MARKED)).hasCount(0);
        page.getByLabel("Row 1 on b").fill("q0");
        assertFailing(page, "ε", "b", "aab");
        page.reload();
        assertFailing(page, "ε", "b", "aab");
        choose(page, "file");
        assertThat(page.locator(MARKED)).hasCount(0);
        choose(page, "regex");
        assertFailing(page, "ba", "abba");
        Chromium.wordField(page).fill("a");
        assertThat(page.locator(".tried")).hasText("Matches a");
    }

    @Test
    void aSlowOrLostReplyLeavesNothingStale() {
        Page page = open(ENDS_WITH_A);
        Locator regex = page.getByLabel("Your regex");
        Locator words = Chromium.wordField(page);
        words.fill("a");
        regex.fill("a");
        assertThat(page.locator(".tried")).hasText("Matches a");

        List<Route> held = new ArrayList<>();
        page.route(ROUTE, held::add);
        regex.fill("b");
        page.waitForCondition(() -> held.size() == 1);
        assertThat(page.locator(MARKED)).hasCount(0);
        assertThat(page.locator(".tried")).isEmpty();
        regex.fill("ba");
        page.waitForCondition(() -> held.size() == 2);
        held.get(1).resume();
        assertFailing(page, "a", "abba");
        held.get(0).resume();

        regex.fill("abba");
        page.waitForCondition(() -> held.size() == 3);
        held.get(2).abort();
        assertThat(page.locator(".tried")).containsText("The server did not reply.");
        assertThat(page.locator(MARKED)).hasCount(0);
        words.press("Enter");
        page.waitForCondition(() -> held.size() == 4);
        held.get(3).resume();
        assertFailing(page, "a", "ba");
    }

    @Test
    void ownWordsAreNoPartOfTheAnswer() {
        Page page = open(ENDS_WITH_A);
        page.getByLabel("Your regex").fill("Σ*a");
        page.evaluate("""
                window.heard = [];
                for (const type of ['input', 'submit']) {
                  document.querySelector('form.answer').addEventListener(type, () => heard.push(type));
                }""");
        Locator words = Chromium.wordField(page);
        words.pressSequentially("bba, ε ab abc");
        words.press("Enter");
        assertThat(page.locator(".tried")).hasText("Matches bba Does not match ε ab c is not in the alphabet {a, b}.");
        Assertions.assertThat(page.evaluate("heard")).isEqualTo(List.of());
        Assertions.assertThat(page.evaluate("[...new FormData(document.querySelector('form.answer')).values()].join()"))
                .asString()
                .doesNotContain("bba");
        assertUsable(page);
    }

    @Test
    void aGrammarOfLongSymbolsIsReadAndTried() {
        Page page = open("/practice/tokens/sums-and-signs");
        Locator grammar = page.getByLabel("Your grammar");
        grammar.fill("S -> id S num");
        assertThat(page.locator("#grammar-reading")).containsText("symbols on both sides of its variable");
        grammar.fill("S -> id | id plus S");
        Chromium.wordField(page).fill("num, id plus ");
        button(page, "Insert id").click();
        assertThat(page.locator(".tried")).hasText("Generates idplusid Does not generate num");
        assertThat(page.locator(".facts .passes").first()).isVisible();
        assertUsable(page);
    }
}
