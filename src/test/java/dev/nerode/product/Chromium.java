package dev.nerode.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium that is installed: the one named by CHROMIUM, or the first on the PATH. */
public final class Chromium implements AutoCloseable {
    private static final String VIOLATIONS = """
            axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"]})
               .then(({violations}) => violations.map((rule) => rule.id + ": " + rule.nodes[0].html))""";

    private final Playwright playwright;
    private final Browser browser;
    private final List<String> complaints = new ArrayList<>();

    /** Skips the test if there is no Chromium, except in CI, where that is a failure. */
    public Chromium(String... flags) {
        Optional<Path> executable = find();
        String reason = "Chromium is not installed. Put it on the PATH, or name it in CHROMIUM.";
        if (System.getenv("CI") != null) {
            assertThat(executable).as(reason).isPresent();
        }
        assumeTrue(executable.isPresent(), reason);
        // As long as Playwright waits for an action. A page can take over its default of 5 seconds on a busy machine.
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable.orElseThrow())
                        .setArgs(Stream.concat(
                                        Stream.of(
                                                "--disable-background-networking",
                                                "--disable-component-update",
                                                "--disable-sync",
                                                "--disable-quic"),
                                        Arrays.stream(flags))
                                .toList()));
    }

    private static Optional<Path> find() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome", "chrome.exe")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** A page in a profile of its own. */
    public Page open(String address) {
        return open(address, new Browser.NewContextOptions());
    }

    public Page open(String address, Browser.NewContextOptions options) {
        Page page = browser.newContext(options.setBaseURL(address)).newPage();
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    || message.text().contains("KaTeX")) {
                complaints.add(message.text());
            }
        });
        return page;
    }

    public static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    public static Locator link(Page page, String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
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

    /** Fails if any page had a script error or broke the content security policy. */
    @Override
    public void close() {
        playwright.close();
        assertThat(complaints).isEmpty();
    }
}
