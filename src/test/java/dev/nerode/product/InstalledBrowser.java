package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A browser of this machine's own, driven by Playwright, which downloads none. */
public class InstalledBrowser implements AutoCloseable {
    private final Playwright playwright;
    private final Browser browser;
    private final List<String> complaints = new ArrayList<>();

    /** Skips the test if the browser is missing, except in CI, where that is a failure. */
    InstalledBrowser(
            String name,
            List<String> commands,
            Function<Playwright, BrowserType> type,
            BrowserType.LaunchOptions options) {
        String variable = name.toUpperCase(Locale.ROOT);
        Optional<Path> executable = find(variable, commands);
        String reason = name + " is not installed. Put it on the PATH, or name it in " + variable + ".";
        if (System.getenv("CI") != null) {
            assertThat(executable).as(reason).isPresent();
        }
        assumeTrue(executable.isPresent(), reason);
        // As long as Playwright waits for an action. A page can take over its default of 5 seconds on a busy machine.
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = type.apply(playwright).launch(options.setExecutablePath(executable.orElseThrow()));
    }

    /** The channel selects WebDriver BiDi, which a stock Firefox speaks. */
    static InstalledBrowser firefox() {
        return new InstalledBrowser(
                "Firefox",
                List.of("firefox-esr", "firefox", "firefox.exe"),
                Playwright::firefox,
                new BrowserType.LaunchOptions().setChannel("moz-firefox"));
    }

    private static Optional<Path> find(String variable, List<String> commands) {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> commands.stream().map(command -> Path.of(folder, command)));
        return Stream.concat(Stream.ofNullable(System.getenv(variable)).map(Path::of), onPath)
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

    /** Fails if any page had a script error or broke the content security policy. */
    @Override
    public void close() {
        playwright.close();
        assertThat(complaints).isEmpty();
    }
}
