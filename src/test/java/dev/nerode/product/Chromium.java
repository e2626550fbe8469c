package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The Chromium that is installed: the one named by CHROMIUM, or the first on the PATH. */
public final class Chromium extends InstalledBrowser {
    private static final String VIOLATIONS = """
            axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"]})
               .then(({violations}) => violations.map((rule) => rule.id + ": " + rule.nodes[0].html))""";

    public Chromium(String... flags) {
        super(
                "Chromium",
                List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe"),
                Playwright::chromium,
                new BrowserType.LaunchOptions()
                        .setArgs(Stream.concat(
                                        Stream.of(
                                                "--disable-background-networking",
                                                "--disable-component-update",
                                                "--disable-sync",
                                                "--disable-quic"),
                                        Arrays.stream(flags))
                                .toList()));
    }

    public static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    public static Locator link(Page page, String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    /** Each tab of the answer form has one, and this is the chosen tab's. */
    static Locator wordField(Page page) {
        return page.getByRole(AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName("Try a word"));
    }

    /** No WCAG 2.1 AA violation in either theme, and no sideways scrolling on a phone. */
    public static void assertUsable(Page page) {
        page.waitForLoadState();
        page.evaluate(axe() + ";undefined");
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            page.setViewportSize(scheme == ColorScheme.DARK ? 360 : 1280, 720);
            assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .as("%s fits its window", page.url())
                    .isEqualTo(true);
            assertThat((List<?>) page.evaluate(VIOLATIONS)).as(page.url()).isEmpty();
        }
    }

    /** Run in the page itself: AxeBuilder opens a second page for each analysis, which takes seconds. */
    private static String axe() {
        try (InputStream in = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
