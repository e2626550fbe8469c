package dev.nerode.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.input.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LadderTest {
    private static final Exercise NEVER_BB =
            Library.bundled().find("regexes/avoids-bb").orElseThrow().exercise();

    /** As a page shows it: from the stored JSON. */
    private static Feedback feedback(String regex, Disclosure.Level level) {
        Source source = Source.regex(regex);
        return Feedback.of(
                NEVER_BB,
                new Answer(source, ""),
                Grade.fromJson(NEVER_BB.grade(source).toJson()),
                FeedbackVisibility.of(Disclosure.ALL.atMost(level), 1, false));
    }

    private static String marked(List<Excerpt> excerpts) {
        return excerpts.stream()
                .map(part -> part.underlined() ? "[" + part.text() + "]" : part.text())
                .collect(Collectors.joining());
    }

    @Test
    void theRungsGoFromTheIdeaToThePlace() {
        Feedback feedback = feedback("(a+bb)*(ε+b)", Disclosure.Level.HINTS);
        assertThat(feedback.ladder())
                .map(Rung::title)
                .containsExactly("the idea", "more words", "the cause", "the place");
        assertThat(feedback.ladder()).flatMap(Rung::hints).containsExactlyInAnyOrderElementsOf(feedback.hints());
        assertThat(feedback.ladder().subList(2, 4))
                .map(rung -> marked(feedback.excerpts(rung.hints().get(0))))
                .containsExactly("(a+[bb])*(ε+b)", "(a+b[b])*(ε+b)");
    }

    @Test
    void thereIsNoRungBeyondWhatTheExerciseAllows() {
        assertThat(feedback("(a+bb)*", Disclosure.Level.COUNTEREXAMPLE).ladder())
                .isEmpty();
        assertThat(feedback("(a+bb)*", Disclosure.Level.VERDICT).picture()).isEmpty();
    }

    @Test
    void anExcerptKeepsWhatIsNearItsPlacesAndSplitsNoCharacter() {
        String text = "𝐚".repeat(100) + "b" + "c".repeat(200) + "de";
        assertThat(marked(Excerpt.around(text, List.of(new Span(401, 402), new Span(200, 201), new Span(900, 901)))))
                .isEqualTo("…" + "𝐚".repeat(60) + "[b]" + "c".repeat(60) + "…" + "c".repeat(60) + "[d]e");
    }
}
