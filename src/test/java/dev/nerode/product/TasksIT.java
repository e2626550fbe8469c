package dev.nerode.product;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.product.Chromium.button;
import static dev.nerode.product.Chromium.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.task.BuildTask;
import dev.nerode.grading.task.EitherTask;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each task on its practice page, and in the studio. Answers are in the form of a file, with {@code /} for the end of a line. */
class TasksIT extends OnOneServer {
    private static final Library LIBRARY = Library.bundled();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "words/in-and-out; in: a ab abb/out: b eps bb; ab is not in the language.",
                "running-automata/which-words-are-accepted; accepted: none of them; that you left out is in the",
                "running-automata/all-runs-at-once; set1: t/set2: p s/set3: pst; Your set has only accepting states.",
                "running-automata/every-closure; set1: {p,q}/set2: {q,r}; {p,q} is not the ε-closure of p",
                "constructions/product-with-missing-moves; a b/->px qx -/qx - ry/*ry ry rx/*rx rx ry; has no move from p",
                "constructions/a-chain-of-epsilon-moves; a b/->*p {p,q} r/q q r/*r q -; The row of q is wrong",
                "constructions/eliminate-three-states; remove q/p -> r: ab; Line 2, p -> r: ab, is wrong",
                "constructions/three-equations; q0 = a q1 + b q0/q1 = a q2; Line 2, q1 = a q2, is wrong",
                "constructions/rounds-of-refinement; {A,B,C,D,E} {F}/{A,B,D,E} {C} {F}; a block can still be split",
                "fooling-sets/never-in-debt; family: d^i/suffix: w^i; It fails for i = 0 and j = 1.",
                "regular-or-not/as-many-01-as-10; family: (01)^i/suffix: (10)^i; does not separate them",
                "regular-or-not/as-many-00-as-11; (01)*; but that word is in the language",
                "restricted-forms/right-to-left; S -> aS | b; S → aS has symbols before its variable.",
            })
    void aMistakeIsExplainedAndThenMended(String id, String wrong, String feedback) {
        Library.Entry entry = LIBRARY.find(id).orElseThrow();
        Page page = chromium.open(nerode.address());
        page.navigate("/practice/" + id);
        send(page, entry.exercise(), wrong.replace('/', '\n'));
        assertThat(page.locator("#feedback")).containsText(feedback);
        Chromium.assertUsable(page);
        send(page, entry.exercise(), modelAnswer(entry));
        assertThat(page.locator("#verdict")).hasText("Correct");
    }

    @Test
    void everyKindOfTaskIsSolvedOnItsPage() {
        Page page = chromium.open(nerode.address());
        Set<Class<?>> seen = new HashSet<>(Set.of(BuildTask.class));
        for (Library.Entry entry : LIBRARY.entries()) {
            if (!entry.family().varies() && seen.add(entry.exercise().task().getClass())) {
                page.navigate("/practice/" + entry.id());
                send(page, entry.exercise(), modelAnswer(entry));
                assertThat(page.locator("#verdict")).hasText("Correct");
                Chromium.assertUsable(page);
            }
        }
    }

    @Test
    void theStudioSendsOnlyTheChosenTasksFields() throws Exception {
        Page page = chromium.open(nerode.address());
        setUpAnAssignment(page);
        link(page, "Library").click();
        link(page, "Write an exercise").click();
        page.getByLabel("Given to the students").fill("a b\n->p p,q p\nq - r\n*r - -");
        page.locator("#key-task").selectOption("accepted");
        page.getByLabel("The words to choose from").fill("a ab");
        assertThat(page.locator("#right-answer")).hasText("accepted: ab");
        page.locator("#key-task").selectOption("reached");
        assertThat(page.getByLabel("The words to choose from")).isHidden();
        assertThat(page.getByLabel("The target as a condition")).isHidden();
        page.getByLabel("The words to read").fill("ba");
        assertThat(page.locator("#right-answer")).hasText("set1: {p,q}");
        Chromium.assertUsable(page);
    }

    private static String modelAnswer(Library.Entry entry) {
        return entry.exercise()
                .solution()
                .map(Source::text)
                .orElseGet(() -> Decoder.read(Path.of("src/test/resources/model-answers", entry.id() + ".txt")));
    }

    private static void send(Page page, Exercise exercise, String answer) {
        if (exercise.task() instanceof QuestionTask task && !task.isDescription(Source.file(answer))) {
            if (task instanceof EitherTask) {
                page.locator("[name=tab][value=fields]").check();
            }
            fill(page, task, task.responses(answer));
        } else {
            page.getByLabel("File or text").check();
            page.locator("#pasted").fill(answer);
        }
        button(page, "Check my answer").click();
    }

    /** A field that is not there yet comes with the engine's move. */
    private static void fill(Page page, QuestionTask task, Responses responses) {
        task.questions(responses).forEach(question -> {
            Locator field = page.locator("[name=field-" + question.name() + "]");
            String response = responses.get(question.name());
            if (field.count() == 0) {
                button(page, "Check my answer").click();
            }
            if (question.choices().isEmpty()) {
                field.fill(response);
            }
            for (int i = 0; i < question.choices().size(); i++) {
                boolean ticked = question.isTicked(question.choices().get(i), response);
                if (ticked || question.takesSeveral()) {
                    field.nth(i).setChecked(ticked);
                }
            }
        });
    }
}
