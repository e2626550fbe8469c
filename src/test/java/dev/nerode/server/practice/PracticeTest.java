package dev.nerode.server.practice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PracticeTest {
    private static final String ENDS_WITH_A = "/practice/prefixes-and-suffixes/ends-with-a";
    private static final String FORM = "form.answer";

    private final Visitor student = new Visitor();

    private Reply answer(Object... fields) {
        return student.submit(student.get(ENDS_WITH_A), FORM, fields);
    }

    @Test
    void aWrongAnswerThenARightOneAreStoredAndListed() {
        Reply wrong = answer("regex", "aa*");
        assertThat(wrong.text("#feedback")).contains("Your regex does not match ba, but that word is in the language.");
        assertThat(student.get("/").text("li.tried")).contains("Ends with a");
        Reply right = student.submit(wrong, FORM, "regex", "Σ*a");
        assertThat(right.text("#verdict")).isEqualTo("Correct");
        assertThat(right.page().select(".attempts .summary").eachText()).containsExactly("Σ*a", "aa*, wrong on ba");
        assertThat(student.get(wrong.uri().toString()).text("#regex")).isEqualTo("aa*");
        assertThat(student.get("/").text("li.solved")).contains("Ends with a");
    }

    @Test
    void anotherBrowserSeesNoneOfIt() {
        Reply mine = answer("regex", "bbbba");
        Visitor other = new Visitor();
        assertThat(other.get(mine.uri().toString()).body()).doesNotContain("bbbba");
        assertThat(other.get("/").page().select("li.tried, li.solved")).isEmpty();
    }

    @Test
    void aTableGrowsAndIsDrawnWithoutScripts() {
        Reply grown = answer("tab", "table", "cell-0-0", "q2", "add-state", "yes");
        assertThat(grown.page().select("input.name").eachAttr("value")).containsExactly("q0", "q1", "q2");
        assertThat(grown.page().select(".attempts")).isEmpty();
        Reply checked = student.submit(grown, FORM, "accepting-2", "on");
        assertThat(checked.text(".sentence")).isEqualTo("Your automaton rejects aa, but that word is in the language.");
        assertThat(checked.text("figcaption")).contains("gets stuck in q2");
        assertThat(checked.page().select("svg .state.on-path title").eachText()).containsExactly("q0", "q2");
    }

    @Test
    void anUploadIsGradedAndItsTextKept() {
        String file = Answers.jflap("p~a~q", "p~b~p", "q~a~q", "q~b ~p");
        Reply reply = answer("tab", "file", "file", file.getBytes(StandardCharsets.UTF_16));
        assertThat(reply.text("#feedback")).contains("Correct", "Spaces around a label");
        assertThat(reply.page().expectFirst("#pasted").wholeText().strip()).isEqualTo(file);
    }

    @Test
    void afterAnyErrorTheAnswerIsStillThere() {
        Reply unreadable = answer("regex", "(a+<b>\0");
        assertThat(unreadable.text("#verdict")).isEqualTo("Not checked");
        assertThat(unreadable.text("#regex")).startsWith("(a+<b>");
        assertThat(unreadable.text("#reading mark")).isEqualTo("<");

        Reply misnamed = answer("tab", "table", "cell-1-1", "\"><q9");
        assertThat(misnamed.text("#feedback")).contains("\"><q9 is not a state");
        assertThat(misnamed.page().expectFirst("[name=cell-1-1]").val()).isEqualTo("\"><q9");

        Reply picture = answer("tab", "file", "file", "GIF89a".getBytes(UTF_8), "regex", "kept");
        assertThat(picture.status()).isEqualTo(422);
        assertThat(picture.text("#feedback")).contains("picture");
        assertThat(picture.text("#regex")).isEqualTo("kept");

        assertThat(answer("tab", "file", "file", new byte[2 << 20]).text("#feedback"))
                .contains("1,048,576 bytes");
        assertThat(answer("tab", "regex", "regex", "a".repeat(100_001)).text("#regex"))
                .hasSize(100_001);
    }

    @Test
    void aForgedFormIsRefusedButItsAnswerIsShown() {
        Reply forged = answer("regex", "ababa", "form-token", "guess");
        assertThat(forged.status()).isEqualTo(403);
        assertThat(forged.text("pre")).isEqualTo("ababa");
        assertThat(student.send(student.request(student.get(ENDS_WITH_A), FORM, "regex", "a")
                                .header("Sec-Fetch-Site", "same-site"))
                        .status())
                .isEqualTo(403);
        assertThat(student.get(ENDS_WITH_A).page().select(".attempts")).isEmpty();
    }

    @Test
    void noPageHoldsItsTarget() {
        for (Library.Entry entry : Library.bundled().entries()) {
            Reply page = student.get("/practice/" + entry.id());
            assertThat(page.status()).isEqualTo(200);
            assertThat(page.page().wholeText() + page.body())
                    .doesNotContain(entry.exercise().target().map(Source::text).orElse("\0"));
            assertThat(student.get("/exercises/" + entry.id() + ".yaml").status())
                    .isEqualTo(404);
        }
    }

    @Test
    void anUnknownAddressGetsAPage() {
        assertThat(student.get("/practice/no/such").text("h1")).isEqualTo("Not found");
        assertThat(student.get("/nowhere").text("h1")).isEqualTo("Not found");
    }

    @Test
    void theApiComparesAndRefusesFiles() {
        String request = "{\"id\":\"1\",\"target\":{\"regex\":\"(a+b)*a\"},\"answer\":{\"regex\":\"ε+aa*\"}}";
        assertThat(student.json("POST", "/api/v1/compare", request).body())
                .isEqualTo(
                        "{\"id\":\"1\",\"verdict\":\"different\",\"counterexample\":\"\",\"missing\":\"ba\",\"extra\":\"\",\"notes\":[]}");
        Reply file =
                student.json("POST", "/api/v1/compare", request.replace("\"regex\":\"ε+aa*\"", "\"file\":\"pom.xml\""));
        assertThat(file.status()).isEqualTo(400);
        assertThat(file.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(file.json().path("detail").asText()).contains("`file` is not allowed");
        assertThat(student.json("POST", "/api/v1/compare", "{").status()).isEqualTo(400);
        assertThat(student.json("POST", "/api/v1/compare", "").status()).isEqualTo(400);
    }

    @Test
    void describesItselfAndItsHealth() {
        assertThat(student.get("/q/health/ready").json().path("status").asText())
                .isEqualTo("UP");
        assertThat(student.get("/q/openapi").body()).contains("/api/v1/compare").doesNotContain("/practice");
    }

    @Test
    void everyFormOfAnswerWorksOnThePageAndCanBeDownloaded() {
        Visitor visitor = new Visitor();
        Reply page = visitor.get("/practice/prefixes-and-suffixes/ends-with-a");
        String answer = Answers.jflap("p~a~q", "p~b~p", "q~a~q", "q~b~p");
        for (String format : List.of("dot", "table", "json", "jflap")) {
            page = visitor.submit(page, "form.answer", "tab", "file", "pasted", answer);
            assertThat(page.text("#verdict")).as(answer).isEqualTo("Correct");
            Reply file = visitor.submit(page, ".downloads form", "format", format);
            assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                    .startsWith("attachment");
            answer = file.body();
        }
        assertThat(answer).contains("<state id=\"1\" name=\"q\">", "<final/>");
    }
}
