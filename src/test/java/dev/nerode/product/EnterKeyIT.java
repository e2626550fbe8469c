package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Enter moves through an answer, and spends no attempt by itself. */
class EnterKeyIT extends OnOneServer {
    private static final String DFA = "/practice/factors/contains-aba";

    /** Counts what a page tries to send and holds it back, so that a test need not wait to see nothing happen. */
    private static final String COUNT_SUBMISSIONS = """
            () => {
              window.submissions = 0;
              addEventListener('submit', event => { event.preventDefault(); window.submissions++; }, true);
            }""";

    @Test
    void enterMovesThroughTheTableInPracticeAndOnTheWorkbench() {
        Page page = chromium.open(nerode.address());
        page.navigate(DFA);
        walkTheTable(page, "b");
        page.navigate("/workbench");
        page.getByLabel("Draw one").check();
        walkTheTable(page, "ε");

        page.getByLabel("Words to test").press("Enter");
        assertSubmissions(page, 1);
    }

    @Test
    void enterSpendsNoAttemptInACourseAndSendsNothingFromTheStudiosTable() throws Exception {
        Page page = chromium.open(nerode.address());
        setUpAnAssignment(page);
        link(page, "Ends with a").click();
        page.locator("[name=tab][value=table]").check();
        walkTheTable(page, page.locator(".transitions thead code").last().textContent());

        page.locator("[name=tab][value=regex]").check();
        page.getByLabel("Your regex").fill("(a+b)*");
        page.keyboard().down("Enter");
        assertThat(button(page, "Submit my answer")).isFocused();
        // A second "down" without an "up" is the key repeating.
        page.keyboard().down("Enter");
        page.keyboard().up("Enter");
        assertSubmissions(page, 0);
        page.keyboard().press("Enter");
        assertSubmissions(page, 1);

        link(page, "Library").click();
        link(page, "Write an exercise").click();
        page.getByLabel("Drawing", new Page.GetByLabelOptions().setExact(true)).check();
        walkTheTable(page, "ε");
    }

    @Test
    void enterMovesThroughATasksFieldsAndTheLastOneSendsInPractice() {
        Page page = chromium.open(nerode.address());
        page.navigate("/practice/regexes/sliding");
        page.evaluate(COUNT_SUBMISSIONS);
        page.locator("[name=field-equal]").first().press("Enter");
        assertThat(page.locator(".questions input.code")).isFocused();
        assertSubmissions(page, 0);

        page.navigate("/practice/words/in-and-out");
        assertThat(page.locator("#field-in")).hasAttribute("enterkeyhint", "next");
        page.locator("#field-in").fill("a, abb, abab");
        page.keyboard().press("Enter");
        page.keyboard().type("eps, ab, bb");
        page.keyboard().press("Enter");
        assertThat(page.locator("#verdict")).hasText("Correct");
        assertThat(page.locator(".attempts li")).hasCount(1);
    }

    @Test
    void anInputMethodKeepsItsEnter() {
        Page page = chromium.open(nerode.address());
        page.navigate(DFA);
        page.getByLabel("Row 1 on a").focus();
        page.context()
                .newCDPSession(page)
                .send(
                        "Input.imeSetComposition",
                        new Gson()
                                .toJsonTree(Map.of("text", "に", "selectionStart", 1, "selectionEnd", 1))
                                .getAsJsonObject());
        page.keyboard().press("Enter");
        assertThat(page.getByLabel("Row 1 on a")).isFocused();
    }

    @Test
    void withoutScriptsEnterInACellSendsNothing() {
        Page page = chromium.open(nerode.address(), new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(DFA);
        page.getByLabel("Row 1 on a").fill("q1");
        page.keyboard().press("Enter");
        page.getByLabel("Row 2 is accepting").check();
        button(page, "Check my answer").click();
        assertThat(page.locator("#feedback")).containsText("accepts a, but");
        assertThat(page.locator(".attempts li")).hasCount(1);
        assertThat(page.getByLabel("Row 3 on a")).hasCount(0);
    }

    /** Presses Enter on each kind of input of a blank table with two rows, and finds that nothing was sent. */
    private static void walkTheTable(Page page, String lastColumn) {
        assertThat(page.locator(".drawing")).isVisible();
        page.evaluate(COUNT_SUBMISSIONS);
        String endOfFirstRow = "Row 1 on " + lastColumn;
        String last = "Row 2 on " + lastColumn;
        for (List<String> move : List.of(
                List.of("Row 1 on a", "Enter", "Row 1 on b"),
                List.of(endOfFirstRow, "Enter", "Row 2 on a"),
                List.of("Row 2 on a", "Shift+Enter", endOfFirstRow),
                List.of("Row 1 on a", "Shift+Enter", "Row 1 on a"),
                List.of(last, "Enter", last),
                List.of("Name of row 2", "Enter", "Row 2 on a"),
                List.of("Row 1 is initial", "Enter", "Row 1 on a"),
                List.of("Row 2 is accepting", "Enter", "Row 2 on a"))) {
            page.getByLabel(move.get(0)).press(move.get(1));
            assertThat(page.getByLabel(move.get(2))).isFocused();
        }
        Chromium.wordField(page).press("Enter");
        assertThat(Chromium.wordField(page)).isFocused();
        page.locator("[name=tab]:checked").press("Enter");
        assertThat(page.getByLabel(endOfFirstRow)).hasAttribute("enterkeyhint", "next");
        assertThat(page.getByLabel(last)).hasAttribute("enterkeyhint", "done");
        assertSubmissions(page, 0);
    }

    private static void assertSubmissions(Page page, int count) {
        Assertions.assertThat(page.evaluate("window.submissions")).isEqualTo(count);
    }
}
