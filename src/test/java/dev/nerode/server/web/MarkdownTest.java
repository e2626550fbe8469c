package dev.nerode.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class MarkdownTest {

    @Test
    void mathsIsKeptFromMarkdownAndReadableWithoutScripts() {
        var formula = Jsoup.parse(Markdown.toHtml("Over $\\{a^*b^*\\} \\cup \\Sigma$, *please*."))
                .expectFirst(".math");
        assertThat(formula.attr("data-tex")).isEqualTo("\\{a^*b^*\\} \\cup \\Sigma");
        assertThat(formula.text()).isEqualTo("{a*b*} ∪ Σ");
        assertThat(Jsoup.parse(Markdown.toHtml("$S \\to a \\cdot b \\ne c$")).text())
                .isEqualTo("S → a · b ≠ c");
    }

    @Test
    void pricesAndCodeAreNotMaths() {
        assertThat(Markdown.toHtml("$5 or $6")).doesNotContain("math");
        assertThat(Markdown.toHtml("`$a$`")).doesNotContain("math");
    }

    @Test
    void htmlAndScriptLinksDoNothing() {
        var page = Jsoup.parse(Markdown.toHtml("<script>x</script>\n\n[a](javascript:x) $\"><img src=x>$"));
        assertThat(page.select("script, img, [href^=javascript]")).isEmpty();
        assertThat(page.text()).contains("<script>");
    }
}
