package dev.nerode.server.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** Difficulty, worked solutions and the preview, from the library through the studio to the student. */
@QuarkusTest
class LibraryTest {
    private static final String YAML = """
            title: Last letter
            prompt: P
            alphabet: ab
            answer: [regex, dfa]
            target: ends("a")
            sameAs: [Σ*a]
            solution:
              table: |2
                         a      b
                ->other  lastA  other
                 *lastA  lastA  other
              explanation: Remember the *final* symbol. <b>
            """;

    private static String yaml(Reply studio) {
        return studio.page().select("#studio [name=yaml]").val();
    }

    @Test
    void theExplanationWaitsForTheSolution() {
        Classroom room = new Classroom(YAML);
        Someone student = room.student();
        assertThat(room.submit(student, Classroom.RIGHT).body()).doesNotContain("Remember the");
        assertThat(student.get(room.item).body()).doesNotContain("Remember the");
        assertThat(student.api("GET", room.assignment, "").body()).doesNotContain("Remember the");

        room.set(-1, "");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        Reply released = student.get(room.item);
        assertThat(released.text("#solution .explanation")).isEqualTo("Remember the final symbol. <b>");
        assertThat(released.page().select("#solution svg")).hasSize(1);
        assertThat(released.text("#solution svg")).contains("lastA");
    }

    @Test
    void theStudioOpensSourcesWithoutAKeyAndEditsOnePartOfASolution() {
        Classroom room = new Classroom(YAML);
        Reply studio = room.teacher.postTo(room.item + "/studio");
        assertThat(studio.text("[name=target-language]")).isEqualTo("ends(\"a\")");
        assertThat(studio.text("#key-sameAs")).isEqualTo("Σ*a");
        assertThat(studio.text("#key-solution")).contains("lastA").doesNotContain("Remember");
        assertThat(studio.text("#language")).contains("Give a regex or a DFA");
        assertThat(yaml(room.teacher.submit(studio, "#studio"))).isEqualTo(YAML);

        Reply explained =
                room.teacher.submit(studio, "#studio", "key-explanation", "So: that", "key-difficulty", "hard");
        assertThat(yaml(explained))
                .isEqualTo(YAML.replace("Remember the *final* symbol. <b>", "'So: that'") + "difficulty: hard\n");
        assertThat(explained.text("#preview")).contains("It is sound", "So: that", "hard");
        assertThat(yaml(room.teacher.submit(explained, "#studio", "key-solution", "b*a(b*a)*")))
                .contains("solution:\n  regex: b*a(b*a)*\n  explanation: 'So: that'\n");
        assertThat(yaml(room.teacher.submit(explained, "#studio", "key-solution", "", "key-explanation", "")))
                .doesNotContain("solution");
    }

    @Test
    void theStudioOffersToKeepVariantsOfUnequalSizes() {
        Classroom room = new Classroom("title: T\nprompt: '{{m}}'\nalphabet: ab\nanswer: dfa\n"
                + "parameters: {m: [5, 6, 7]}\ntarget: length % {{m}} == 0\n");
        Reply studio = room.teacher.postTo(room.item + "/studio");
        assertThat(studio.text(".warning")).contains("Only one variant", "tick “Keep variants of unequal sizes”");
        Reply kept = room.teacher.submit(studio, "#studio", "key-unequalSizes", "true");
        assertThat(kept.page().select("#variant option")).hasSize(3);
        assertThat(yaml(kept)).endsWith("unequalSizes: true\n");
        assertThat(yaml(room.teacher.submit(kept, "#studio"))).isEqualTo(yaml(kept));
    }

    @Test
    void theLibraryIsFilteredByDifficulty() {
        Classroom room = new Classroom();
        Reply hard = room.teacher.get(room.course + "/library?difficulty=hard");
        assertThat(hard.page().select(".problem-set li"))
                .isNotEmpty()
                .allMatch(row -> row.select(".difficulty").text().equals("hard"));
        assertThat(new Visitor().get("/practice/counting/even-length").text(".difficulty"))
                .isEqualTo("easy");
    }

    @Test
    void aPreviewGradesAnAnswerAndShowsTheSolution() {
        Classroom room = new Classroom(YAML);
        room.teacher.postTo(room.item + "/studio");
        Reply own = room.teacher.get(room.teacher
                .get(room.course + "/library")
                .page()
                .select(".problem-set:has(.equal) a[href*=library-preview]")
                .attr("href"));
        assertThat(own.text("#solution")).contains("Remember the");
        assertThat(own.text(".titled .button, .titled button")).isEqualTo("Edit");
        Reply wrong = room.teacher.submit(own, "form.answer", "regex", "a*");
        assertThat(wrong.page().select("#feedback.different")).isNotEmpty();
        assertThat(wrong.text("#regex")).isEqualTo("a*");
        assertThat(room.teacher.submit(own, "form.answer", "regex", " ").status())
                .isEqualTo(422);
        assertThat(room.teacher.api("GET", room.assignment + "/submissions", "").json())
                .isEmpty();

        Classroom other = new Classroom();
        assertThat(other.teacher
                        .get(own.uri().getPath().replace(room.course, other.course))
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aPreviewGradesTheVariantThatItShows() {
        Classroom room = new Classroom();
        Reply second = room.teacher.get(room.course + "/library-preview/regexes/prefix-and-suffix?variant=2");
        assertThat(second.text(".prompt"))
                .isNotEqualTo(room.teacher.get(second.uri().getPath()).text(".prompt"));
        assertThat(second.text(".titled .button, .titled button")).isEqualTo("Copy and edit");
        Reply graded = room.teacher.submit(second, "form.answer", "regex", "a*");
        assertThat(graded.text(".prompt")).isEqualTo(second.text(".prompt"));
        assertThat(graded.page().select("#feedback")).isNotEmpty();
        assertThat(room.teacher
                        .get(room.course + "/library-preview/regexes/unknown")
                        .status())
                .isEqualTo(404);
    }
}
