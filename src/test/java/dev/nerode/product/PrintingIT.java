package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.nio.file.Files;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class PrintingIT extends OnOneServer {
    @Test
    void aSheetIsChosenPrintedAndDownloaded() throws Exception {
        Page page = chromium.open(nerode.address());
        setUpAnAssignment(page);
        page.navigate(page.url().replaceFirst("/edit.*", "/sheet"));
        assertThat(button(page, "Print")).isEnabled();
        assertThat(page.locator(".sheet .katex").first()).isVisible();
        assertUsable(page);

        page.getByLabel("Solutions").check();
        assertThat(button(page, "Print")).isDisabled();
        button(page, "Show").click();
        assertThat(page.locator(".sheet")).containsText("Solution to 1");
        assertThat(button(page, "Print")).isEnabled();
        assertUsable(page);

        Assertions.assertThat(Files.readString(page.waitForDownload(
                                () -> button(page, "Download LaTeX").click())
                        .path()))
                .contains("\\exercise{1}{Ends with a}", "\\solution{1}")
                .endsWith("\\end{document}\n");

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        Assertions.assertThat(page.locator("body").innerText().strip())
                .isEqualTo(page.locator(".sheet").innerText().strip());
    }
}
