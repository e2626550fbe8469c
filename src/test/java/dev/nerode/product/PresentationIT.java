package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** The workbench on a projector. */
class PresentationIT extends OnOneServer {
    private static final String CLASSIC = "/workbench?do=thompson&a=(a%2Bb)*abb";

    private static final String FAULTS = """
            () => {
              const faults = [];
              const boxOf = (part) => part.getBoundingClientRect();
              const holds = (outer, inner) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1
                  && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
              const all = (parts) => [...document.querySelectorAll(parts)].filter((part) => part.checkVisibility());
              const screen = {left: 0, top: 0, right: innerWidth, bottom: innerHeight};
              for (const part of all("#stage, #stage :is(.lecture, h2, .narration, .shown, .scroll, .controls button)")) {
                if (part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight + 1
                    || !holds(screen, boxOf(part))) {
                  faults.push(`clipped: ${part.className} ${part.textContent.trim().slice(0, 30)}`);
                }
              }
              for (const part of all(".scene > *")) {
                if (!holds(boxOf(part.closest(".scroll")), boxOf(part))) {
                  faults.push(`outside its diagram: ${part.textContent}`);
                }
              }
              for (const state of all(".scene .state")) {
                if (boxOf(state.querySelector("text")).width > boxOf(state.querySelector("circle")).width) {
                  faults.push(`wider than its circle: ${state.dataset.name}`);
                }
              }
              const panes = all(".pane").map(boxOf);
              panes.forEach((a, i) => panes.slice(0, i).forEach((b) => {
                if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) {
                  faults.push("two panes overlap");
                }
              }));
              return document.querySelector("#stage").innerText.includes("…") ? [...faults, "an ellipsis"] : faults;
            }""";

    /** The centre of each state and of each button that is always there, in pixels of the screen. */
    private static final String PLACES = """
            Object.fromEntries([...document.querySelectorAll(".scene .state, .stepping button, #leave")].map((part) => {
              const box = (part.querySelector("circle") ?? part).getBoundingClientRect();
              const slide = document.querySelector(".lecture strong").textContent;
              return [part.id || `${slide}, ${part.closest("figure").className}, ${part.dataset.name}`,
                  `${Math.round(box.x + box.width / 2)},${Math.round(box.y + box.height / 2)}`];
            }))""";

    /** The size on the screen of the smallest names, labels, cells and sentences. */
    private static final String SMALLEST_LETTERING = """
            Math.min(...[...document.querySelectorAll(".state > text, .label text, .shown td, .narration p")]
              .filter((part) => part.checkVisibility())
              .map((part) => parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1)))""";

    private static Page projector(String address) {
        Page page = chromium.open(nerode.address());
        page.setViewportSize(1920, 1080);
        page.navigate(address);
        return page;
    }

    @Test
    void nothingIsClippedAndNothingMovesFromTheRegexToTheMinimalDfa() {
        Page page = projector(CLASSIC + "&present=1");
        Map<Object, Object> places = new HashMap<>();
        List<String> titles = new ArrayList<>();
        for (int steps : List.of(8, 7, 8)) {
            for (int step = 1; step <= steps; step++) {
                assertThat(page.locator(".stepping span")).hasText("Step " + step + " of " + steps);
                page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))");
                String title = page.locator("#step-title").textContent();
                titles.add(title);
                Assertions.assertThat((List<?>) page.evaluate(FAULTS)).as(title).isEmpty();
                Assertions.assertThat(((Number) page.evaluate(SMALLEST_LETTERING)).doubleValue())
                        .as(title)
                        .isGreaterThan(26);
                ((Map<?, ?>) page.evaluate(PLACES))
                        .forEach((name, place) -> Assertions.assertThat(places.computeIfAbsent(name, first -> place))
                                .as("%s at %s", name, title)
                                .isEqualTo(place));
                page.keyboard().press("PageDown");
            }
        }
        Assertions.assertThat(titles).containsSubsequence("The piece for (a+b)*abb", "The row of E", "The classes");
        // Five buttons, the ε-NFA twice, the DFA twice, and the minimal DFA.
        Assertions.assertThat(places).hasSize(5 + 2 * 14 + 2 * 5 + 4);
        assertThat(page.locator(".result .state")).hasCount(4);
    }

    @Test
    void aClickerAndTheKeyboardRunTheLecture() {
        Page page = projector(CLASSIC);
        button(page, "Present").click();
        assertThat(page.locator("#stage.presenting")).isVisible();
        page.waitForFunction("() => document.fullscreenElement !== null");
        assertThat(page.locator("#workbench")).isHidden();

        List.of("Space", "PageDown", "ArrowRight", "PageUp").forEach(page.keyboard()::press);
        assertThat(page.locator(".stepping span")).hasText("Step 3 of 8");
        page.keyboard().press("b");
        assertThat(page.locator("#stage.blank")).hasCount(1);
        page.keyboard().press("PageDown");
        assertThat(page.locator("#stage.blank")).hasCount(0);

        List.of("End", "PageDown").forEach(page.keyboard()::press);
        assertThat(page.locator(".lecture")).containsText("The subset construction");
        page.keyboard().press("PageUp");
        assertThat(page.locator(".stepping span")).hasText("Step 8 of 8");
        page.getByText("Other", new Page.GetByTextOptions().setExact(true)).click();
        button(page, "Removing ε moves").click();
        assertThat(page.locator(".presenting .lecture")).containsText("Removing ε moves");

        page.keyboard().press("Escape");
        assertThat(button(page, "Present")).isFocused();
        page.waitForFunction("() => document.fullscreenElement === null");
        assertThat(page.locator("#workbench")).isVisible();

        // A real Escape in full screen never reaches the page, which sees only that full screen has ended.
        button(page, "Present").click();
        page.waitForFunction("() => document.fullscreenElement && document.querySelector('.presenting')");
        page.evaluate("document.exitFullscreen()");
        assertThat(page.locator("#workbench")).isVisible();

        button(page, "Present").click();
        assertThat(page.locator(".presenting")).isVisible();
        page.evaluate("history.back()");
        assertThat(page.locator("#workbench")).isVisible();
        assertThat(page.locator(".presenting")).hasCount(0);
    }

    @Test
    void aSlideThatArrivesLateLeavesABlankScreenDark() {
        Page page = projector(CLASSIC + "&present=1");
        List<Route> held = new ArrayList<>();
        page.route(address -> address.contains("/workbench?"), held::add);
        page.keyboard().press("PageDown");
        page.waitForCondition(() -> !held.isEmpty());
        page.keyboard().press("b");
        held.get(0).resume();
        assertThat(page.locator(".stepping span")).hasText("Step 2 of 8");
        assertThat(page.locator("#stage.blank")).hasCount(1);
    }

    @Test
    void aLostConnectionLeavesTheSlideUp() {
        Page page = projector(CLASSIC + "&then=subset,minimize&step=5&present=1");
        page.context().setOffline(true);
        page.keyboard().press("PageDown");
        assertThat(page.locator(".trouble")).containsText("did not answer");
        page.context().setOffline(false);
        page.keyboard().press("PageDown");
        assertThat(page.locator("#step-title")).hasText("Round 3");
        Chromium.assertUsable(page);
    }
}
