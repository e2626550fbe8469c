package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.assertUsable;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In Chromium: an exercise with a wrong key, answers to it, the fix, the regrade, and a comment on a mistake. */
class StudioIT {
    @Test
    void fromAWrongKeyToARegradeAndAComment(@TempDir Path folder) throws Exception {
        try (Chromium chromium = new Chromium();
                RunningJar nerode = new RunningJar(folder)) {
            Page teacher = chromium.open(nerode.address());
            teacher.navigate(RunningJar.link(nerode.output()));
            TermIT.createAccount(teacher, "Tess Teacher", "tess");
            teacher.getByLabel("Title").fill("Automata");
            button(teacher, "Create the course").click();
            link(teacher, "People").click();
            String joinLink = teacher.locator("#join-link").textContent();
            preview(teacher);
            author(teacher);
            link(teacher, "Assignments").click();
            link(teacher, "New assignment").click();
            teacher.getByLabel("Title").fill("Homework 1");
            button(teacher, "Continue to the exercises").click();
            teacher.getByLabel("Three bs").check();
            button(teacher, "Add to the assignment").click();
            button(teacher, "Publish").click();

            Page ada = TermIT.join(chromium.open(nerode.address()), joinLink, "Ada Ng", "ada");
            TermIT.answer(ada, "Three bs", "Σ*bΣ*bΣ*bΣ*", "Not yet");
            Page bo = TermIT.join(chromium.open(nerode.address()), joinLink, "Bo Roy", "bo");
            TermIT.answer(bo, "Three bs", "bbb", "Not yet");

            fixTheKey(teacher);
            ada.reload();
            assertThat(ada.locator(".news")).containsText("to 10");
            assertThat(ada.locator("#verdict")).hasText("Correct");
            assertUsable(ada);

            link(teacher, "the class's mistakes").click();
            assertThat(teacher.locator(".group")).hasCount(1);
            teacher.getByLabel("Comment to everyone").fill("Other symbols may stand between them.");
            button(teacher, "Send").click();
            assertUsable(teacher);
            bo.reload();
            assertThat(bo.locator("#staff-comment")).containsText("may stand between them");
            link(teacher, "Homework 1").click();
            assertThat(teacher.locator("#solved")).containsText("1 of 2");
            assertUsable(teacher);
        }
    }

    private static void preview(Page teacher) {
        link(teacher, "Library").click();
        link(teacher, "There and back by lift").click();
        teacher.getByLabel("Your regex").fill("(ud)*");
        button(teacher, "Check this answer").click();
        assertThat(teacher.locator("#feedback")).containsText("uudd");
        teacher.getByText("Solution (staff only)").click();
        assertThat(teacher.locator("#solution .katex").first()).isVisible();
        assertUsable(teacher);
    }

    private static void author(Page teacher) {
        link(teacher, "Library").click();
        assertUsable(teacher);
        link(teacher, "Write an exercise").click();
        tryTheGuide(teacher);
        teacher.getByLabel("Title").fill("Three bs");
        teacher.getByLabel("The target as a condition").fill("count(\"b\") > 3");
        assertThat(teacher.locator("#preview")).containsText("more than 3");
        button(teacher, "Use this as the prompt").click();
        assertThat(teacher.locator("#as-seen")).containsText("have more than 3 occurrences of b");
        teacher.getByLabel("Prompt", new Page.GetByLabelOptions().setExact(true))
                .fill("The words with $\\ge 3$ `b`s.");
        assertThat(teacher.locator("#as-seen .katex")).isVisible();
        teacher.locator("[name=key-answer][value=regex]").check();
        teacher.getByLabel("Words in the language").fill("bbb");
        assertThat(teacher.locator("#faults")).containsText("The target rejects bbb");
        teacher.getByLabel("Try an answer").fill("Σ*bΣ*bΣ*bΣ*");
        assertThat(teacher.locator("#tried")).containsText("% credit");
        assertUsable(teacher);
        // The author takes the example for the mistake.
        teacher.getByLabel("Words in the language").fill("");
        button(teacher, "Publish").click();
        assertThat(teacher.locator("h1")).hasText("Three bs is published");
    }

    private static void tryTheGuide(Page teacher) {
        Locator condition = teacher.getByLabel("The target as a condition");
        teacher.getByText("How to write a condition").click();
        button(teacher, "value(2)").click();
        assertThat(teacher.locator("#key-alphabet")).hasValue("01");
        button(teacher, "after(starts").click();
        assertThat(condition).hasValue("every \"00\": after(starts(\"1\"))");
        assertThat(teacher.locator("#preview")).containsText("every occurrence of 00 is directly followed by 1");
        assertUsable(teacher);
        condition.fill("length > 2 and");
        button(teacher, "at(1)").click();
        assertThat(condition).hasValue("length > 2 and at(1) != at(-1)");
        teacher.locator("#key-alphabet").fill("ab");
    }

    private static void fixTheKey(Page teacher) {
        link(teacher, "Library").click();
        link(teacher, "Three bs").click();
        teacher.getByLabel("The target as a condition").fill("count(\"b\") >= 3");
        button(teacher, "Publish").click();
        assertThat(teacher.locator("tr", new Page.LocatorOptions().setHasText("Ada Ng")))
                .containsText("Rises");
        assertUsable(teacher);
        button(teacher, "Publish and regrade").click();
        teacher.getByText("All 2 answers are graded again.").waitFor();
        assertUsable(teacher);
    }
}
