package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import dev.nerode.format.model.Point;
import dev.nerode.grading.exercise.Library;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** An exercise is worked on one screen, from a wrong answer through the hints to a right one, with no reload. */
class OneScreenIT extends OnOneServer {
    private static final String REGEX = "/practice/regexes/avoids-bb";
    private static final String OFFERED_RUNG = ".rung:not([open]) > summary:visible";

    private static Page open(InstalledBrowser browser, int width, int height) {
        return browser.open(nerode.address(), new Browser.NewContextOptions().setViewportSize(width, height));
    }

    private static void assertInView(Page page, String... parts) {
        for (String part : parts) {
            assertThat(page.locator(part).first())
                    .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.98));
        }
    }

    @Test
    void theMainFlowWorksInChromium() {
        mendADfaAndARegex(open(chromium, 1366, 768));
    }

    @Test
    void theMainFlowWorksInFirefox() {
        try (InstalledBrowser firefox = InstalledBrowser.firefox()) {
            mendADfaAndARegex(open(firefox, 1366, 768));
        }
    }

    private static void mendADfaAndARegex(Page page) {
        EditorPage editor = new EditorPage(page, "/practice/factors/contains-aba");
        editor.button("New state").click();
        editor.button("New state").click();
        editor.button("Accepting").click();
        int[][] moves = {{0, 0, 1}, {0, 1, 0}, {1, 1, 2}, {2, 0, 3}, {2, 1, 0}, {3, 0, 3}, {3, 1, 3}};
        for (int[] move : moves) {
            page.getByLabel("Row " + (move[0] + 1) + " on " + "ab".charAt(move[1]))
                    .fill("q" + move[2]);
        }
        editor.drag(editor.stub(1, 0), editor.centre(editor.state(0)));
        editor.button("Zoom out").click();
        editor.state(1).click();
        String view = page.locator(".canvas .plane").getAttribute("transform");
        editor.press("Control+Enter");
        assertThat(page.locator("#feedback .sentence")).containsText("rejects aaba");
        assertThat(editor.state(1)).isFocused();
        assertThat(page.locator(".canvas .plane")).hasAttribute("transform", view);
        assertInView(page, ".prompt", ".board", ".transitions", ".send .primary", ".sentence", OFFERED_RUNG);

        assertThat(page.locator(".hints li:visible")).hasCount(0);
        climbTo(page, page.locator("[data-kind=repair]"));
        assertThat(page.locator("[data-kind=repair]")).containsText("the a arrow from q1");
        editor.button("Undo").click();
        assertThat(page.locator("#feedback .earlier")).isVisible();
        editor.drag(editor.stub(1, 0), editor.centre(editor.state(1)));
        editor.check("Correct");
        assertThat(editor.button("Check my answer")).isFocused();
        assertThat(page.locator("#feedback .earlier")).isHidden();
        assertThat(page.locator(".attempts li")).hasCount(2);
        page.reload();
        assertThat(page.locator("#verdict")).hasText("Correct");
        assertThat(page.locator(".drafts")).isEmpty();

        page.navigate(REGEX);
        page.getByLabel("Your regex").fill("(a+ba)*(ε+a)");
        editor.press("Control+Enter");
        page.locator(".sentence .word").click();
        assertThat(page.locator(".tried")).hasText("Does not match b");
        climbTo(page, page.locator("[data-kind=repair]"));
        assertThat(page.locator("[data-kind=repair] .excerpt")).hasText("(a+ba)*(ε+a)");
        assertThat(page.locator("[data-kind=repair] mark")).hasText("a");
        page.locator(OFFERED_RUNG).click();
        page.getByLabel("Your regex").fill(page.locator("#solution pre").first().textContent());
        editor.check("Correct");
        assertThat(page.locator(".rung")).hasId("worked-solution");
    }

    /** Opens one rung after another, as only one is offered at a time. */
    private static void climbTo(Page page, Locator hint) {
        assertThat(page.locator(OFFERED_RUNG)).hasCount(1);
        while (!hint.isVisible() && page.locator(OFFERED_RUNG).count() > 0) {
            page.locator(OFFERED_RUNG).click();
        }
        assertThat(hint).isVisible();
    }

    @Test
    void everyExerciseOpensWithItsGivensFormAndButtonInView() {
        Page page = open(chromium, 1366, 768);
        for (Library.Entry entry : Library.bundled().entries()) {
            page.navigate("/practice/" + entry.id());
            assertThat(page.locator(".math:not(:has(.katex))")).hasCount(0);
            Assertions.assertThat(page.evaluate("""
                            [document.documentElement, document.querySelector(".brief")]
                              .map((pane) => pane.scrollHeight - pane.clientHeight)""")).as(entry.id()).isEqualTo(List.of(0, 0));
            assertInView(page, ".send .primary");
        }
    }

    @Test
    void aGivenAutomatonStaysInViewInTheFrameOfAnLms() {
        EditorPage editor = new EditorPage(open(chromium, 830, 600), "/practice/minimisation/merge-states");
        editor.drag(editor.stub(0, 0), editor.centre(editor.state(1)));
        editor.check("Not yet");
        assertInView(editor.page, ".prompt", ".givens .diagram", ".board", ".send .primary", ".sentence");
        Chromium.assertUsable(editor.page);
    }

    @Test
    void aPhoneScrollsPastTheCanvasAndShowsFeedbackBesideIt() {
        Page page = chromium.open(
                nerode.address(),
                new Browser.NewContextOptions()
                        .setViewportSize(360, 740)
                        .setHasTouch(true)
                        .setIsMobile(true));
        EditorPage editor = new EditorPage(page, "/practice/factors/contains-aba");
        page.getByLabel("Row 1 on a").fill("q1");
        editor.check("Not yet");
        assertInView(page, "#verdict", ".sentence", OFFERED_RUNG, ".board", ".send .primary");

        BoundingBox canvas = page.locator(".canvas").boundingBox();
        Point background = new Point(canvas.x + canvas.width - 20, canvas.y + canvas.height - 20);
        new Fingers(page).drag(background, background.minus(new Point(0, 200)));
        page.waitForCondition(() -> page.locator(".canvas").boundingBox().y < canvas.y - 100);
    }

    @Test
    void anAnswerWhoseReplyIsLostStaysAndCountsOnce() throws Exception {
        Page page = open(chromium, 1366, 768);
        setUpAnAssignment(page);
        link(page, "Ends with a").click();
        assertThat(page.getByText("Ctrl+Enter")).isVisible();
        page.getByLabel("Your regex").fill("a*");
        page.route(
                "**/items/*",
                route -> {
                    route.fetch();
                    route.abort();
                },
                new Page.RouteOptions().setTimes(1));
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("#verdict")).hasText("No reply came");
        assertThat(page.getByLabel("Your regex")).hasValue("a*");
        Chromium.assertUsable(page);
        button(page, "Submit my answer").click();
        assertThat(page.locator("#verdict")).hasText("Not yet");
        assertThat(page.locator(".attempts li")).hasCount(1);
        assertThat(page.locator("#worked-solution")).hasCount(0);

        page.getByLabel("Your regex").fill("(a+b)*a");
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("#mark")).containsText("10 / 10");
    }

    @Test
    void whatIsTypedAndSentDuringACheckIsCheckedNext() {
        Page page = open(chromium, 1366, 768);
        page.navigate(REGEX);
        List<Route> held = new ArrayList<>();
        page.route("**/avoids-bb", held::add, new Page.RouteOptions().setTimes(1));
        page.getByLabel("Your regex").fill("a*");
        page.keyboard().press("Control+Enter");
        page.waitForCondition(() -> !held.isEmpty());
        page.getByLabel("Your regex").fill("(a+ba)*(ε+b)");
        page.keyboard().press("Control+Enter");
        held.get(0).resume();
        assertThat(page.locator("#verdict")).hasText("Correct");
        assertThat(page.locator(".attempts li")).hasCount(2);
    }

    @Test
    void theWholeLadderAndTheSolutionsOwnPageAreUsable() {
        Page page = open(chromium, 1366, 768);
        page.navigate(REGEX);
        page.getByLabel("Your regex").fill("(a+bb)*(ε+b)");
        button(page, "Check my answer").click();
        climbTo(page, page.locator("#worked-solution"));
        page.locator(OFFERED_RUNG).click();
        page.getByText("The minimal DFA, with").click();
        Chromium.assertUsable(page);
        page.navigate(REGEX + "/solution");
        Chromium.assertUsable(page);
    }

    @Test
    void theLadderIsClimbedWithoutScripts() {
        Page page = chromium.open(nerode.address(), new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(REGEX);
        page.getByLabel("Your regex").fill("(a+ba)*");
        button(page, "Check my answer").click();
        climbTo(page, link(page, "Open the solution"));
        link(page, "Open the solution").click();
        assertThat(page.locator("#solution pre").first()).containsText("ba");
    }
}
