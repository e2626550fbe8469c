package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.nerode.format.model.Point;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;

/** A page with the editor on it. States and columns are counted from 0. */
final class EditorPage {
    private static final int MOST_TABS = 60;
    private static final String TABLE = """
            rows => rows.map(row => {
              const [initial, accepting, ...texts] = row.querySelectorAll('input:not([type=hidden])');
              return (initial.checked ? '->' : '') + (accepting.checked ? '*' : '') + texts.map(text => text.value).join('|');
            }).join(' ')""";

    final Page page;

    EditorPage(Page page, String path) {
        this.page = page;
        page.navigate(path);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator state(int state) {
        return page.locator("[data-part=state][data-state='%d']".formatted(state));
    }

    /** The mark of a missing arrow. */
    Locator stub(int state, int column) {
        return page.locator(".stub[data-state='%d'][data-column='%d'] .symbols".formatted(state, column));
    }

    Locator handle(int state) {
        return page.locator(".handle:not(.stub)[data-state='%d'] .knob".formatted(state));
    }

    Locator label(int from, int to) {
        return page.locator(".edge[data-state='%d'][data-to='%d'] .symbols".formatted(from, to));
    }

    Locator announcement() {
        return page.locator(".announcer");
    }

    Point centre(Locator part) {
        BoundingBox box = part.boundingBox();
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    /** Drags with the mouse, and does not let go. */
    void hold(Locator grip, Point to) {
        Point from = centre(grip);
        page.mouse().move(from.x(), from.y());
        page.mouse().down();
        page.mouse().move(to.x(), to.y(), new Mouse.MoveOptions().setSteps(4));
    }

    void drag(Locator grip, Point to) {
        hold(grip, to);
        page.mouse().up();
    }

    /** Keys with spaces between them. */
    void press(String keys) {
        Pattern.compile(" ").splitAsStream(keys).forEach(page.keyboard()::press);
    }

    void tabTo(Locator target) {
        for (int i = 0; i < MOST_TABS && target.and(page.locator(":focus")).count() == 0; i++) {
            press("Tab");
        }
        assertThat(target).isFocused();
    }

    void check(String verdict) {
        button("Check my answer").click();
        assertThat(page.locator("form:not([data-sending]) ~ .results #verdict")).hasText(verdict);
    }

    /** The positions that the form would send. */
    String layout() {
        return (String)
                page.locator("[data-layout]").evaluateAll("inputs => inputs.map(input => input.value).join(' ')");
    }

    /** Waits for the table to hold these rows, such as {@code ->p|q| *q||q}. */
    void assertTable(String rows) {
        Instant deadline = Instant.now().plus(Duration.ofSeconds(10));
        while (!rows.equals(table()) && Instant.now().isBefore(deadline)) {
            page.waitForTimeout(50);
        }
        Assertions.assertThat(table()).isEqualTo(rows);
    }

    private Object table() {
        return page.locator(".transitions tbody tr").evaluateAll(TABLE);
    }
}
