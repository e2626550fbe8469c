package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitUntilState;
import dev.nerode.format.Answers;
import dev.nerode.format.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class EditorIT extends OnOneServer {
    private static final String DFA = "/practice/factors/contains-aba";
    private static final String NFA = "/practice/position-from-the-end/last-two-differ";
    private static final String CONTAINS_ABA = "->q0|q1|q0 q1|q1|q2 q2|q3|q0 *q3|q3|q3";

    private static EditorPage open(String path) {
        return new EditorPage(
                chromium.open(nerode.address(), new Browser.NewContextOptions().setViewportSize(1280, 1000)), path);
    }

    @Test
    void aDfaIsBuiltByMouse() {
        EditorPage editor = open(DFA);
        Page page = editor.page;
        Point free = editor.centre(editor.state(1)).plus(new Point(170, 0));
        page.mouse().dblclick(free.x(), free.y());
        editor.drag(editor.stub(2, 0), free.plus(new Point(-90, 110)));
        editor.button("Accepting").click();
        for (int[] move : new int[][] {{0, 0, 1}, {0, 1, 0}, {1, 0, 1}, {1, 1, 2}, {2, 1, 1}}) {
            editor.drag(editor.stub(move[0], move[1]), editor.centre(editor.state(move[2])));
        }
        editor.label(2, 1).click();
        editor.drag(page.locator(".tip .knob"), editor.centre(editor.state(0)));
        editor.state(3).hover();
        editor.drag(editor.handle(3), editor.centre(editor.state(3)));
        editor.button("a").click();
        editor.button("b").click();
        editor.button("Done").click();
        assertThat(editor.label(3, 3)).hasText("a, b");
        editor.drag(editor.state(3), free.plus(new Point(0, 120)));
        editor.assertTable(CONTAINS_ABA);

        String layout = editor.layout();
        editor.check("Correct");
        Assertions.assertThat(editor.layout()).isEqualTo(layout);
        Locator pictured = page.locator("#feedback .state circle:first-of-type");
        assertThat(pictured.nth(3)).hasAttribute("cx", pictured.nth(2).getAttribute("cx"));
        assertThat(page.locator(".drafts")).isEmpty();
    }

    @Test
    void aDfaIsBuiltByTouch() {
        Browser.NewContextOptions phone = new Browser.NewContextOptions()
                .setViewportSize(360, 740)
                .setHasTouch(true)
                .setIsMobile(true);
        EditorPage editor = new EditorPage(chromium.open(nerode.address(), phone), DFA);
        Fingers fingers = new Fingers(editor.page);
        editor.button("New state").tap();
        editor.button("New state").tap();
        editor.button("Accepting").tap();
        editor.page.locator(".board").evaluate("board => board.scrollIntoView()");
        for (int[] move : new int[][] {{0, 0, 1}, {0, 1, 0}, {1, 0, 1}, {1, 1, 2}, {2, 0, 3}}) {
            fingers.drag(editor.centre(editor.stub(move[0], move[1])), editor.centre(editor.state(move[2])));
        }
        editor.stub(2, 1).tap();
        editor.state(0).tap();
        editor.state(3).tap();
        fingers.drag(editor.centre(editor.handle(3)), editor.centre(editor.state(3)));
        editor.button("a").tap();
        editor.button("b").tap();
        editor.button("Done").tap();
        editor.assertTable(CONTAINS_ABA);

        String layout = editor.layout();
        double size = editor.state(0).boundingBox().width;
        fingers.pinch(editor.centre(editor.page.locator(".canvas")), 120, 60);
        Assertions.assertThat(editor.state(0).boundingBox().width).isLessThan(0.7 * size);
        Assertions.assertThat(editor.layout()).isEqualTo(layout);
        Point last = editor.centre(editor.state(3));
        fingers.drag(last, last.plus(new Point(40, 30)));
        Assertions.assertThat(editor.layout()).isNotEqualTo(layout);
        editor.button("Check my answer").tap();
        assertThat(editor.page.locator("#verdict")).hasText("Correct");
    }

    @Test
    void aDfaIsBuiltByKeyboardAlone() {
        EditorPage editor = open(DFA);
        editor.tabTo(editor.page.locator(".canvas"));
        editor.press("n n f");
        assertThat(editor.announcement()).hasText("q3 is now accepting.");
        editor.press("a Enter a b Enter");
        assertThat(editor.announcement()).hasText("Drew the loop at q3 on a, b.");
        editor.press("ArrowRight a Enter b Enter a ArrowRight Enter Enter");
        editor.press("ArrowRight a Enter a Enter a ArrowRight Enter b Enter");
        editor.press("ArrowRight a ArrowRight Enter a Enter a ArrowLeft ArrowLeft Enter b Enter");
        editor.assertTable(CONTAINS_ABA);

        editor.press("ArrowDown");
        assertThat(editor.page.locator(":focus")).hasAccessibleName("arrow from q2 to q0 on b");
        editor.press("Backspace ArrowRight Delete");
        editor.assertTable("q1|q1|q2 q2|q3| *q3|q3|q3");
        assertThat(editor.announcement()).hasText("Deleted state q0 and its arrows. No state is initial.");
        String layout = editor.layout();
        editor.press("Control+z Control+z Control+Shift+z Control+z ArrowLeft Shift+ArrowDown Enter s Enter");
        editor.assertTable(CONTAINS_ABA.replace("q1", "s"));
        Assertions.assertThat(editor.layout()).doesNotContain(layout);
        editor.press("t");
        assertThat(editor.announcement()).hasText("Tidied the layout.");
        editor.tabTo(editor.button("Check my answer"));
        editor.press("Enter");
        assertThat(editor.page.locator("#verdict")).hasText("Correct");
    }

    @Test
    void cancellingChangesNothing() {
        EditorPage editor = open(DFA);
        String layout = editor.layout();
        editor.state(0).click();
        editor.press("Enter x Escape a ArrowRight Escape a ArrowRight Enter a Escape a Enter b");
        assertUsable(editor.page);
        editor.button("Cancel").click();
        editor.press("Enter q 1 Enter");
        assertThat(editor.page.locator(".ask")).containsText("Another state is named q1.");
        editor.press("Escape");
        for (Locator grip : new Locator[] {editor.state(1), editor.stub(0, 0)}) {
            editor.hold(grip, editor.centre(editor.state(1)).plus(new Point(150, 20)));
            editor.press("Escape");
            editor.page.mouse().up();
        }
        editor.assertTable("->q0|| q1||");
        Assertions.assertThat(editor.layout()).isEqualTo(layout);
        assertThat(editor.button("Undo")).isDisabled();
    }

    @Test
    void faultsAreMarkedAndNothingTypedIsLost() {
        EditorPage editor = open(DFA);
        Page page = editor.page;
        page.getByLabel("Row 1 on a").fill("q1, q");
        page.getByLabel("Name of row 2").fill("{r,p}");
        page.getByLabel("Row 1 on b").fill("p, r");
        assertThat(editor.label(0, 1)).hasText("a, b");
        page.getByLabel("Row 1 on b").fill("{p, r}");
        assertThat(editor.label(0, 1)).hasText("a, b");
        assertThat(page.getByLabel("Row 1 on a")).hasAttribute("aria-invalid", "true");
        editor.state(0).click();
        editor.press("a Enter a b Enter");
        editor.assertTable("->q0|{r,p},q0,q|{p, r},q0 {r,p}||");
        assertThat(page.locator(".checks")).containsText("q0 on a: “q” is not a state.");
        assertThat(page.locator(".checks")).containsText("q0 has 2 arrows for b");
        assertThat(page.locator(".edge.conflict")).hasCount(2);
        assertThat(page.locator(".stub")).hasCount(2);
        assertUsable(page);

        editor.button("Add a dead state").click();
        editor.button("Remove row 2").click();
        editor.assertTable("->q0|q0,q|q0 dead|dead|dead");
        editor.check("Not checked");
        assertThat(page.locator("#feedback")).containsText("q is not a state");
    }

    @Test
    void aWordIsSteppedThroughAnNfa() {
        EditorPage editor = open(NFA);
        Page page = editor.page;
        page.getByLabel("Automaton", new Page.GetByLabelOptions().setExact(true))
                .check();
        String symbol = page.locator(".transitions thead code").first().textContent();
        editor.button("Add a state").click();
        page.getByLabel("Row 1 on " + symbol).fill("q0 q1");
        page.getByLabel("Row 2 on ε").fill("q2");
        page.getByLabel("Row 3 is accepting").check();
        Chromium.wordField(page).fill(symbol);
        assertThat(page.locator(".outcome")).hasText("Starts in {q0}.");
        editor.press("Enter");
        assertThat(editor.announcement()).hasText("From {q0} on " + symbol + " to {q0, q1, q2}. Accepted.");
        assertThat(page.locator(".node.current")).hasCount(3);
        assertUsable(page);
        page.getByLabel("Row 2 on ε").fill("");
        assertThat(page.locator(".outcome")).containsText("Rejected: none of them is accepting.");
        Chromium.wordField(page).fill("x");
        assertThat(page.locator(".outcome")).containsText("“x” is not in the alphabet");
    }

    @Test
    void aDroppedFileOpensInItsOwnLayout() {
        EditorPage editor = open(DFA);
        drop(editor, Answers.jflap("p~a~q", "q~b~q"));
        editor.assertTable("->p|q| *q||q");
        Assertions.assertThat(editor.layout()).isEqualTo("50,60 250,60");
        drop(editor, Answers.jflap("p~ab~q"));
        assertThat(editor.page.locator(".message")).containsText("longer labels were spelled out");
        assertUsable(editor.page);
        for (Map.Entry<String, String> refused : Map.of(
                        "(a+b)*aba",
                        "opens only automata",
                        "S -> aS | b",
                        "opens only automata",
                        Answers.jflap("p~~q"),
                        "It has ε moves",
                        Answers.jflap("p~" + "a".repeat(500) + "~q"),
                        "at most 100 states")
                .entrySet()) {
            editor.button("Dismiss").click();
            drop(editor, refused.getKey());
            assertThat(editor.page.locator(".message:visible")).containsText(refused.getValue());
        }
        editor.assertTable("->p|m1| *q|| m1||q");
        editor.button("Undo").click();
        editor.assertTable("->p|q| *q||q");
    }

    private static void drop(EditorPage editor, String content) {
        JSHandle files = editor.page.evaluateHandle(
                "text => { const files = new DataTransfer(); files.items.add(new File([text], 'mine.jff')); return files; }",
                content);
        editor.page.dispatchEvent(".canvas", "drop", Map.of("dataTransfer", files));
    }

    @Test
    void aWordInTheFeedbackRunsOnAnUploadedAutomaton() {
        EditorPage editor = open(DFA);
        Page page = editor.page;
        page.getByLabel("File or text").check();
        page.getByLabel("A file of your answer")
                .setInputFiles(new FilePayload(
                        "mine.jff", "text/xml", Answers.jflap("p~a~q").getBytes(UTF_8)));
        editor.check("Not yet");
        // A word of the test's own, so that it does not depend on which words the feedback offers.
        page.route(
                "**/contains-aba?*",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/html;charset=UTF-8")
                        .setBody(route.fetch()
                                .text()
                                .replace("Not yet</h2>", "Not yet</h2><code data-word=\"aaab\">aaab</code>"))));
        page.reload();
        editor.button("aaab").click();
        assertThat(page.locator(".outcome")).hasText("Starts in p.");
        editor.press("Enter Enter");
        assertThat(page.locator(".outcome")).hasText("No arrow leaves q on a. Rejected.");
        assertThat(page.locator("#feedback .earlier")).isHidden();
        page.getByLabel("Row 2 on a").fill("q");
        assertThat(page.locator("#feedback .earlier")).isVisible();
        assertUsable(page);
    }

    @Test
    void aDraftSurvivesAReloadAndAnEarlierAttempt() {
        EditorPage editor = open(DFA);
        Page page = editor.page;
        page.getByLabel("Row 1 is accepting").check();
        editor.check("Not yet");
        page.getByLabel("Row 1 on a").fill("q1");
        editor.button("Check my answer").click();
        assertThat(page.locator(".attempts li")).hasCount(2);
        page.waitForLoadState();
        editor.button("New state").click();
        page.getByLabel("Row 3 on b").fill("half");
        String layout = editor.layout();
        page.reload();
        editor.assertTable("->*q0|q1| q1|| q2||half");
        Assertions.assertThat(editor.layout()).isEqualTo(layout);
        assertThat(page.locator("#feedback .earlier")).isVisible();

        page.locator(".attempts a").last().click();
        editor.assertTable("->*q0|| q1||");
        page.waitForLoadState();
        page.getByLabel("Row 2 on b").fill("q0");
        editor.button("Open the draft").click();
        editor.assertTable("->*q0|q1| q1|| q2||half");
        assertUsable(page);
        editor.button("Open the draft").click();
        editor.assertTable("->*q0|| q1||q0");
    }

    @Test
    void aDraftFromBeforeTheAlphabetChangedKeepsItsSymbols() {
        EditorPage editor = open(DFA);
        editor.page.locator("[name=columns]").evaluate("headings => headings.value = ' | c | a'");
        editor.page.getByLabel("Row 1 on b").fill("q1");
        editor.page.reload();
        editor.assertTable("->q0|q1| q1||");
    }

    @Test
    void whereEpsilonMovesAreForbiddenTheEditorHasNone() {
        EditorPage editor = open("/practice/restricted-forms/without-epsilon-moves");
        assertThat(editor.page.locator(".transitions thead code")).hasText(new String[] {"a", "b"});
        editor.page
                .waitForFileChooser(() -> editor.button("Open").click())
                .setFiles(new FilePayload("e.txt", "text/plain", "a b ε\n->p - - q\n*q q p -\n".getBytes(UTF_8)));
        assertThat(editor.page.locator(".editor")).containsText("It has ε moves, and this exercise allows none.");
    }

    @Test
    void aDraftOutlastsASignInAndIsShownToNobodyElse() throws Exception {
        Page page = chromium.open(nerode.address());
        page.navigate(RunningJar.link(nerode.output()));
        page.getByLabel("Your name").fill("Ada");
        signIn(page);
        page.navigate("/practice/regexes/avoids-bb");
        page.getByLabel("Your regex").fill("(a+ba)*");
        page.context().clearCookies();
        page.keyboard().press("Enter");
        assertThat(page.locator("#feedback.unreadable")).isVisible();
        assertThat(page.getByLabel("Your regex")).hasValue("(a+ba)*");
        page.navigate("/practice/regexes/avoids-bb");
        assertThat(page.getByLabel("Your regex")).isEmpty();
        assertThat(page.locator(".drafts")).isEmpty();
        link(page, "Sign in").click();
        signIn(page);
        page.navigate("/practice/regexes/avoids-bb");
        assertThat(page.getByLabel("Your regex")).hasValue("(a+ba)*");
        assertThat(page.locator("#reading")).containsText("Read as");
    }

    private static void signIn(Page page) {
        page.getByLabel("E-mail address or username").fill("ada@uni.example");
        page.getByLabel("Password").fill("a long enough password");
        page.keyboard().press("Enter");
        assertThat(Chromium.button(page, "Sign out")).isVisible();
    }

    @Test
    void whatIsTypedBeforeTheScriptsArriveIsADraftToo() {
        Page page = chromium.open(nerode.address());
        List<Route> held = new ArrayList<>();
        page.route("**/exercise.js", held::add, new Page.RouteOptions().setTimes(1));
        page.navigate(DFA, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.getByLabel("Row 1 on a").fill("q1");
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();
        assertThat(page.locator(".canvas .edge")).hasCount(1);
        assertThat(page.getByLabel("Row 1 on a")).isFocused();
        new EditorPage(page, DFA).assertTable("->q0|q1| q1||");
    }

    @Test
    void withoutStorageTheEditorWorksAndSaysSo() {
        Page page = chromium.open(nerode.address());
        page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied'); } })");
        EditorPage editor = new EditorPage(page, DFA);
        editor.button("New state").click();
        editor.assertTable("->q0|| q1|| q2||");
        assertThat(page.locator("form.answer")).containsText("This browser cannot keep drafts.");
    }
}
