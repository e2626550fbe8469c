package dev.nerode.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.construction.Method;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import dev.nerode.theory.automata.Closure;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkbenchTest {
    private final Visitor visitor = new Visitor();

    @Test
    void everyExampleStepsToItsResult() {
        List<String> examples =
                visitor.get("/workbench").page().select(".examples a").eachAttr("href");
        assertThat(examples).hasSize(2 * Method.values().length);
        for (String example : examples) {
            String address = example.replace("#stage", "");
            int steps = Integer.parseInt(
                    visitor.get(address).page().expectFirst("#last").val());
            for (int step = 2; step < steps; step++) {
                assertThat(visitor.get(address + "&step=" + step).text("#stage h2"))
                        .as(address)
                        .isNotEmpty();
            }
            Reply last = visitor.get(address + "&step=" + steps);
            assertThat(last.text("#result")).as(address).isNotEmpty();
            assertThat(visitor.submit(last, "[action=/download], [action=/workbench/text]", "format", "jflap")
                            .headers()
                            .firstValue("Content-Disposition"))
                    .isPresent();
            assertThat(visitor.submit(last, "#stage form.actions").text("#stage h2"))
                    .as(address)
                    .isEqualTo("The language");
        }
    }

    @Test
    void examplesShowTheirInput() {
        assertThat(visitor.get("/workbench").page().select(".examples a .typed").eachText())
                .hasSize(2 * Method.values().length + 2)
                .contains("(a+b)*abb", "contains(\"ab\")");
    }

    @Test
    void aLectureGoesOnAndBackWithoutScripts() {
        Reply nfa = visitor.get("/workbench?do=thompson&a=(a%2Bb)*abb&present=1&step=8");
        assertThat(nfa.page().expectFirst("#onward").val()).isEqualTo("subset");
        Reply subsets = visitor.get("/workbench?do=thompson&a=(a%2Bb)*abb&present=1&then=subset");
        assertThat(subsets.text("#stage.presenting .lecture"))
                .isEqualTo("The subset construction the ε-NFA from (a+b)*abb");
        assertThat(subsets.page().expectFirst("#back").attr("form")).isEqualTo("previous");
        assertThat(subsets.page().expectFirst("#previous [name=step]").val()).isEqualTo("8");
        Reply handout = visitor.submit(subsets, "[action=/workbench/handout]");
        assertThat(handout.headers().firstValue("Content-Disposition").orElseThrow())
                .contains("handout.tex");
        assertThat(handout.body()).containsSubsequence("Thompson's construction", "The subset construction");
    }

    @Test
    void aSequelOrAHandoutThatCannotBeMadeIsExplained() {
        assertThat(visitor.get("/workbench?a=a&then=subsets").problem()).contains("no method");
        assertThat(visitor.get("/workbench?a=a&then=product").problem()).contains("two languages");
        assertThat(visitor.get("/workbench?a=a&b=b&do=compare&then=subset").problem())
                .contains("no result");
        assertThat(visitor.get("/workbench?a=a&then=subset" + ",subset".repeat(12))
                        .problem())
                .contains("At most 12");
        Reply refused = visitor.submit(
                visitor.get("/workbench?do=glushkov&a=" + "a".repeat(130)), "[action=/workbench/handout]");
        assertThat(refused.problem()).contains("at most 120 steps");
        assertThat(refused.text("textarea[name=a]")).hasSize(130);
    }

    @Test
    void closuresWordsAndComparison() {
        Reply page = visitor.get("/workbench");
        for (Closure closure : Closure.values()) {
            assertThat(visitor.submit(page, "#workbench", "a", "ab*", "b", "b", "do", closure.id())
                            .text("#result"))
                    .as(closure.id())
                    .contains("q0");
        }
        Reply union = visitor.submit(page, "#workbench", "a", "ab*", "b", "b", "do", "union", "words", "ab^2, b ε c");
        assertThat(union.text("#tested"))
                .isEqualTo(
                        "Word The first The second The result abb accepts rejects accepts b rejects accepts accepts ε rejects rejects rejects");
        assertThat(new Visitor().get(union.uri().toString()).text("#stage"))
                .isEqualTo(union.text("#stage"))
                .contains("c was not tested");
        assertThat(visitor.submit(page, "#workbench", "a", "a*", "b", "aa*", "do", "compare")
                        .text(".narration"))
                .isEqualTo("Only the first has ε. The second is contained in the first.");
    }

    @Test
    void aFaultKeepsTheInputAndALongOneStillSteps() {
        Reply page = visitor.get("/workbench");
        Reply refused = visitor.submit(page, "#workbench", "a", "<b>(a", "do", "subset");
        assertThat(refused.problem()).contains("never closed");
        assertThat(refused.text("[name=a]")).isEqualTo("<b>(a");
        assertThat(visitor.submit(page, "#workbench", "a", "Σ*aΣ^{40}b", "do", "subset")
                        .problem())
                .contains("too large");
        Reply large = visitor.submit(page, "#workbench", "a", "a" + " ".repeat(5000) + "b", "do", "thompson");
        assertThat(visitor.submit(large, ".stepping", "step", "2").text("#stage"))
                .contains("Step 2 of 3", "too long for an address");
    }

    @Test
    void anAdministratorClosesThemForAnExam() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        Classroom room = new Classroom();
        Someone student = room.student();
        String request = "{'target':{'regex':'a'},'answer':{'regex':'a'}}";
        try {
            administrator.postTo("/admin/features");
            assertThat(List.of(
                            student.get("/workbench"),
                            student.get("/practice/counting/even-length"),
                            student.api("POST", "/compare", request)))
                    .map(Reply::status)
                    .containsOnly(403);
            assertThat(List.of(
                            student.get(room.item),
                            student.get("/"),
                            room.teacher.get("/workbench"),
                            room.teacher.api("POST", "/compare", request)))
                    .map(Reply::status)
                    .containsOnly(200);
        } finally {
            administrator.postTo("/admin/features", "on", "PRACTICE", "on", "WORKBENCH", "on", "COMPARISON");
        }
        assertThat(student.get("/workbench").status()).isEqualTo(200);
    }

    @Test
    void aNewAlphabetRenamesADrawingsSymbolsAndNeverDropsItsArrows() {
        Reply page = visitor.get("/workbench");
        Function<String, Reply> over = alphabet -> visitor.submit(
                page, "#workbench", "tab", "table", "alphabet", alphabet, "cell-0-1", "q1", "accepting-1", "on");
        assertThat(over.apply("01").uri().getQuery()).contains("[\"q0\",\"1\",\"q1\"]");
        assertThat(over.apply("abc").uri().getQuery()).contains("[\"q0\",\"b\",\"q1\"]");
        assertThat(over.apply("a").problem()).contains("has arrows on b");
    }

    @Test
    void aLeftQuotientTakesTheFirstLanguageOffTheSecond() {
        assertThat(visitor.get("/workbench?do=left-quotient&a=a&b=abb").text("#stage"))
                .contains("bb");
    }
}
