package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.format.Answers;
import org.junit.jupiter.api.Test;

class PracticeIT extends OnOneServer {

    @Test
    void aStudentFindsTheirMistakeInATableAndMendsIt() {
        Page page = chromium.open(nerode.address());
        page.navigate("/");
        link(page, "Contains aba").click();
        assertThat(page.locator(".prompt .katex")).isVisible();
        for (int i = 0; i < 3; i++) {
            button(page, "Add a state").click();
        }
        button(page, "Remove row 3").click();
        page.getByLabel("Name of row 3").fill("q2");
        page.getByLabel("Name of row 4").fill("q3");
        String[][] moves = {{"q1", "q0"}, {"q0", "q2"}, {"q3", "q0"}, {"q3", "q3"}};
        for (int row = 0; row < moves.length; row++) {
            page.getByLabel("Row " + (row + 1) + " on a").fill(moves[row][0]);
            page.getByLabel("Row " + (row + 1) + " on b").fill(moves[row][1]);
        }
        page.getByLabel("Row 4 is accepting").check();
        button(page, "Check my answer").click();
        assertThat(page.locator("#feedback"))
                .containsText("Your automaton rejects aaba, but that word is in the language.");
        assertThat(page.locator("svg .state.last title")).hasText("q1");
        Chromium.assertUsable(page);

        page.getByLabel("Row 2 on a").fill("q1");
        button(page, "Check my answer").click();
        assertThat(page.locator("#verdict")).hasText("Correct");
        link(page, "Nerode").click();
        assertThat(page.locator("li.solved")).containsText("Contains aba");
        Chromium.assertUsable(page);
    }

    @Test
    void aRegexIsReadBackWhileItIsTyped() {
        Page page = chromium.open(nerode.address());
        page.navigate("/practice/regexes/avoids-bb");
        page.getByLabel("Your regex").pressSequentially("(a+ba)*(b");
        assertThat(page.locator("#reading mark")).hasText("(");
        Chromium.assertUsable(page);
        button(page, "∪").click();
        button(page, "empty word").click();
        page.keyboard().type(")");
        assertThat(page.locator("#reading")).containsText("Read as (a ∪ (ba))*(b ∪ ε)");
        page.keyboard().press("Enter");
        assertThat(page.locator("#verdict")).hasText("Correct");
    }

    @Test
    void aJflapFileIsGradedWithoutJavaScript() {
        Page page = chromium.open(nerode.address(), new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate("/practice/prefixes-and-suffixes/ends-with-a");
        assertThat(page.locator(".prompt")).containsText("over {a,b}");
        page.getByLabel("File or text").check();
        byte[] file = Answers.jflap("p~a~q", "p~b~p", "q~a~q", "q~b~p").getBytes(UTF_8);
        page.getByLabel("A file of your answer")
                .setInputFiles(new FilePayload("réponse.jff", "application/octet-stream", file));
        button(page, "Check my answer").click();
        assertThat(page.locator("#verdict")).hasText("Correct");
        assertThat(page.locator(".attempts")).containsText("réponse.jff");
    }

    @Test
    void aTableIsFilledInWithoutJavaScript() {
        Page page = chromium.open(nerode.address(), new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate("/practice/factors/contains-aba");
        assertThat(page.locator(".drawing")).isHidden();
        button(page, "Add a state").click();
        page.getByLabel("Row 1 on a").fill("q2");
        page.getByLabel("Row 3 is accepting").check();
        button(page, "Check my answer").click();
        assertThat(page.locator("#feedback")).containsText("accepts a, but");
    }

    @Test
    void aDrawingIsSteppedThroughOnTheWorkbenchAndShared() {
        Page page = chromium.open(nerode.address());
        page.navigate("/workbench");
        page.getByLabel("Draw one").check();
        page.getByLabel("Row 1 on a").fill("q0,q1");
        page.getByLabel("Row 2 is accepting").check();
        page.getByLabel("What to do").selectOption("subset");
        page.locator("#workbench .primary").click();
        button(page, "Next").click();
        assertThat(page.locator("#step-title")).hasText("The initial state");
        page.keyboard().press("ArrowRight");
        assertThat(page.locator(".working .marked")).containsText("{q0,q1}");
        Chromium.assertUsable(page);
        Page other = chromium.open(nerode.address());
        other.navigate(page.url());
        assertThat(other.locator("#step-title")).hasText("The row of {q0}");
        button(other, "← Back").click();
        assertThat(other.locator("#step-title")).hasText("The initial state");
    }
}
