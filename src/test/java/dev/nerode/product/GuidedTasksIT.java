package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

/** The form helps with a task's own notation: rows that are named by sets or pairs, and the pumping game's word. */
class GuidedTasksIT extends OnOneServer {
    private static final String SUBSETS = "/practice/subsets/first-subsets";

    private static EditorPage open(String path) {
        return new EditorPage(chromium.open(nerode.address()), path);
    }

    @Test
    void aSubsetInACellOffersItsRow() {
        EditorPage editor = open(SUBSETS);
        Page page = editor.page;
        editor.assertTable("->{p}||");
        page.getByLabel("Row 1 on a").fill("{q, p}");
        assertUsable(page);
        button(page, "Add the row {p,q}").click();
        editor.assertTable("->{p}|{p,q}| {p,q}||");
        assertThat(page.getByLabel("Row 1 on b")).isFocused();

        page.getByLabel("Row 1 on b").fill("{x}");
        assertThat(page.locator(".offers button")).hasCount(0);
        assertThat(page.getByLabel("Row 1 on b")).hasAttribute("aria-invalid", "true");
        page.getByLabel("Row 1 on b").fill("{p}");
        page.getByLabel("Row 2 on a").fill("pq");
        editor.press("Enter");
        page.getByLabel("Row 2 on b").fill("{p,q}");
        page.getByLabel("Row 2 is accepting").check();
        editor.assertTable("->{p}|{p,q}|{p} *{p,q}|{p,q}|{p,q}");
        editor.check("Correct");
    }

    @Test
    void aProductOpensWithItsInitialPairAndEnterAddsTheNext() {
        EditorPage editor = open("/practice/constructions/product-for-and");
        editor.assertTable("->(e,p)||");
        editor.page.getByLabel("Row 1 on a").fill("o,p");
        editor.press("Enter");
        editor.assertTable("->(e,p)|(o,p)| (o,p)||");
        editor.button("Undo").click();
        editor.assertTable("->(e,p)|o,p|");
    }

    @Test
    void withoutScriptsTheRowsThatTheCellsNameAreAdded() {
        Page page = chromium.open(nerode.address(), new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(SUBSETS);
        page.getByLabel("Row 1 on a").fill("{p,q}");
        button(page, "Add a state").click();
        assertThat(page.getByLabel("Name of row 2")).hasValue("{p,q}");
    }

    @Test
    void aWordIsSplitByClicking() {
        EditorPage game = open("/practice/non-regularity/pump-a-regex");
        Page page = game.page;
        page.getByLabel("The pumping length p").fill("4");
        game.button("Check my answer").click();
        button(page, "Cut after symbol 4").click();
        button(page, "Cut after symbol 2").click();
        assertThat(page.locator("[name=field-x]")).hasValue("ab");
        assertThat(page.locator("[name=field-y]")).hasValue("ba");
        assertThat(page.locator(".pumping [data-part=y] code")).hasText(new String[] {"b", "a"});
        assertUsable(page);
        game.check("Correct");
    }

    @Test
    void aWordIsGivenWithExponentsAndPumpedAsIIsTyped() {
        EditorPage game = open("/practice/non-regularity/as-many-as-as-bs");
        Page page = game.page;
        page.locator("[name=field-word]").fill("a^p b^p");
        game.button("Check my answer").click();
        assertThat(page.locator("[name=field-exponent]")).isFocused();
        page.locator("[name=field-word]").fill("a^n b^n");
        game.check("Not checked");
        assertThat(page.locator("#feedback .earlier")).isHidden();
        page.locator("[name=field-word]").fill("a^p b^p");
        game.button("Check my answer").click();
        assertThat(page.locator("[name=field-exponent]")).isFocused();
        page.keyboard().type("3");
        assertThat(page.locator(".pumping [data-part=y]")).hasCount(3);
        assertThat(page.locator(".pumping .parts > :last-child sup")).hasText(new String[] {"^{7}", "^{5}"});
        assertUsable(page);
        game.check("Correct");
    }
}
