package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.net.URLEncoder;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ColumnsIT extends OnOneServer {
    private static final String AUTOMATON = """
            {"states": ["p"], "initial": ["p"], "accepting": ["p"], "transitions": [["p", "[00]", "p"]]}""";

    @Test
    void columnsAreDrawnTypedAndRun() {
        EditorPage editor = new EditorPage(
                chromium.open(nerode.address()),
                "/workbench?alphabet=" + URLEncoder.encode("[00] [01] [10]", UTF_8) + "&a="
                        + URLEncoder.encode(AUTOMATON, UTF_8));
        editor.label(0, 0).first().dblclick();
        editor.press("1 0 Enter");
        editor.assertTable("->*p|p||p|");

        Locator run = Chromium.wordField(editor.page);
        run.fill("[00] ");
        editor.button("Insert [10]").click();
        assertThat(run).hasValue("[00] [10]");
        editor.button("Go to the end").click();
        assertThat(editor.page.locator(".outcome")).containsText("Accepted");

        Locator column = editor.page.locator(".tape .column").last();
        assertThat(column).hasText("[10]");
        BoundingBox top = column.getByText("1").boundingBox();
        BoundingBox bottom = column.getByText("0").boundingBox();
        Assertions.assertThat(bottom.y).isGreaterThan(top.y);
        Assertions.assertThat(bottom.x).isCloseTo(top.x, Assertions.within(1.0));
        assertUsable(editor.page);
    }
}
