package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A page speaks of unsaved work when there is some, and only then. */
class UnsavedWorkIT extends OnOneServer {
    @Test
    void editedPointsAreNotDroppedUnaskedAndASentAnswerLeavesNoDraft() throws Exception {
        Page page = chromium.open(nerode.address());
        List<String> dialogs = new ArrayList<>();
        page.onDialog(dialog -> {
            dialogs.add(dialog.type());
            dialog.dismiss();
        });
        setUpAnAssignment(page);
        page.getByLabel("Points for Ends with a").fill("15");
        button(page, "Save the settings").click();
        page.waitForCondition(() -> !dialogs.isEmpty());
        button(page, "Save the points").click();
        assertThat(page.getByLabel("Points for Ends with a")).hasAttribute("value", "15");
        link(page, "Ends with a").click();

        page.getByLabel("Your regex").fill("(a+b)*");
        button(page, "Submit my answer").click();
        assertThat(page.locator("#verdict")).hasText("Not yet");
        page.getByLabel("Your regex").fill("(a+b)* ");
        button(page, "Submit my answer").click();
        assertThat(page.locator("#unchanged")).isVisible();
        page.waitForFunction("() => document.querySelector('.drafts') && localStorage.length === 0");
        assertThat(page.locator(".drafts")).isEmpty();
        assertEquals(List.of("beforeunload"), dialogs);
    }
}
