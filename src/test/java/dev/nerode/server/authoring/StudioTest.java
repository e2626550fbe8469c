package dev.nerode.server.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.Answers;
import dev.nerode.format.text.Archive;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.theory.input.Limit;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StudioTest {
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private Reply studio() {
        return room.teacher.postTo(room.item + "/studio");
    }

    private Reply publish(String target, Object neverLower) throws InterruptedException {
        Reply preview = room.teacher.submit(
                studio(), "#studio", "target-language", target, "key-solution", "", "do", "publish");
        Reply progress = room.teacher.submit(preview, "main form", "never-lower", neverLower);
        for (int i = 0; i < 600 && progress.page().selectFirst("[data-running]") != null; i++) {
            Thread.sleep(100);
            progress = room.teacher.get(progress.uri().toString());
        }
        assertThat(progress.text("#progress")).startsWith("All");
        return preview;
    }

    @Test
    void exportingAndImportingTheBundledSetsChangesNothing() {
        byte[] bundled = room.teacher.download(room.course + "/library-export?site=true");
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", bundled)
                        .problem())
                .isEmpty();
        Map<String, byte[]> exported =
                Archive.entries(room.teacher.download(room.course + "/library-export"), Limit.SET_FILES);
        assertThat(exported.keySet())
                .isEqualTo(Library.bundled().folder().files().keySet());
        exported.forEach((path, bytes) -> assertThat(Path.of("exercises", path)).hasBinaryContent(bytes));
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", bundled)
                        .problem())
                .isEmpty();
        assertThat(room.teacher
                        .get(room.course + "/library?search=ABA&answer=dfa&topic=DFAs:+factors")
                        .page()
                        .select(".problem-set:has(.equal) li > span > a[href*=library/]")
                        .eachText())
                .contains("Contains aba")
                .hasSize(2);
    }

    @Test
    void openingAndSavingAnExerciseChangesNothing() {
        room.teacher.postTo(
                room.course + "/library-import",
                "file",
                room.teacher.download(room.course + "/library-export?site=true"));
        for (String address : room.teacher
                .get(room.course + "/library")
                .page()
                .select(".problem-set li > span > a[href*=library/]")
                .eachAttr("href")) {
            room.teacher.submit(room.teacher.get(address), "#studio", "do", "save");
        }
        Archive.entries(room.teacher.download(room.course + "/library-export"), Limit.SET_FILES)
                .forEach((path, bytes) -> assertThat(Path.of("exercises", path)).hasBinaryContent(bytes));
    }

    @Test
    void anImportIsAllOrNothingAndReplacesOnlyWhenAsked() {
        byte[] broken = Archive.zip(Map.of("week/good.yaml", Classroom.YAML, "week/bad.yaml", "title: T"));
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", broken)
                        .problem())
                .contains("week/bad.yaml:1:");
        assertThat(room.teacher.get(room.course + "/library-export").status()).isEqualTo(404);
        room.teacher.postTo(
                room.course + "/library-import", "file", Archive.zip(Map.of("week/good.yaml", Classroom.YAML)));
        byte[] changed = Archive.zip(Map.of("week/good.yaml", Classroom.YAML + "points: 3\n"));
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", changed)
                        .problem())
                .contains("another week/good.yaml");
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", changed, "replace", "on")
                        .text())
                .contains("Changes not published");
    }

    @Test
    void faultyExercisesComeInAsDraftsWhenAsked() {
        byte[] broken = Archive.zip(Map.of("week/good.yaml", Classroom.YAML, "week/bad.yaml", "title: T"));
        assertThat(room.teacher
                        .postTo(room.course + "/library-import", "file", broken, "drafts", "on")
                        .problem())
                .isEmpty();
        assertThat(Archive.entries(room.teacher.download(room.course + "/library-export"), Limit.SET_FILES))
                .containsKeys("week/good.yaml", "week/bad.yaml");
    }

    @Test
    void theHiddenFieldsOfOtherTasksStayOutOfTheFile() {
        Reply reply = room.teacher.submit(
                room.teacher.get(room.course + "/studio"),
                "#studio",
                "key-title",
                "T",
                "key-prompt",
                "P",
                "key-task",
                "convert",
                "target-language",
                "ends('a')",
                "key-inside",
                "3",
                "key-given",
                "b*",
                "do",
                "publish");
        assertThat(reply.uri().getPath()).endsWith("/published");
    }

    @Test
    void aMistypedTaskKeepsItsKeys() {
        Reply text = room.teacher.submit(room.teacher.get(room.course + "/studio"), "#studio", "view", "text");
        Reply fields = room.teacher.submit(text, "#studio", "yaml", "task: sufix\nwords: [a, b]\n", "view", "fields");
        assertThat(room.teacher.submit(fields, "#studio", "view", "text").text("#yaml"))
                .contains("task: sufix", "words: [a, b]");
    }

    @Test
    void aDrawingWithATypoIsStillADrawingWhenItsDraftIsOpened() {
        Reply reply = room.teacher.submit(
                room.teacher.get(room.course + "/studio"),
                "#studio",
                "tab",
                "table",
                "cell-0-0",
                "zz",
                "accepting-1",
                "on",
                "do",
                "save");
        assertThat(reply.page().expectFirst("[name=cell-0-0]").val()).isEqualTo("zz");
        assertThat(reply.page().expectFirst("[name=accepting-1]").hasAttr("checked"))
                .isTrue();
    }

    @Test
    void aWrongKeyIsSavedButNotPublished() {
        Reply reply = room.teacher.submit(
                studio(),
                "#studio",
                "key-accepts",
                "ε ba",
                "key-prompt",
                "<script>x</script> [a](javascript:x)",
                "do",
                "publish");
        assertThat(reply.problem()).contains("The target rejects ε");
        Reply reopened = studio();
        assertThat(reopened.page().expectFirst("#key-accepts").val()).isEqualTo("ε ba");
        assertThat(reopened.text("#language")).contains("States in the minimal DFA 2");
        assertThat(reopened.page().expectFirst("#as-seen").html())
                .contains("&lt;script&gt;")
                .doesNotContain("href=\"javascript");
        assertThat(room.student().get(room.item).text(".prompt")).isEqualTo("P");
    }

    @Test
    void twoPeopleDoNotSilentlyOverwriteEachOther() {
        Reply opened = studio();
        room.teacher.submit(opened, "#studio", "key-title", "Theirs", "do", "save");
        Reply clash = room.teacher.submit(opened, "#studio", "key-title", "Mine", "do", "save");
        assertThat(clash.status()).isEqualTo(409);
        assertThat(clash.problem()).contains("while you were editing", "title: Theirs");
        assertThat(studio().page().expectFirst("#key-title").val()).isEqualTo("Theirs");
        assertThat(room.teacher
                        .submit(clash, "#studio", "do", "save")
                        .page()
                        .expectFirst("#key-title")
                        .val())
                .isEqualTo("Mine");
    }

    @Test
    void aJflapFileBecomesTheDrawingAndTheTarget() {
        Reply uploaded = room.teacher.submit(
                room.teacher.get(room.course + "/studio"),
                "#studio",
                "key-title",
                "T",
                "key-prompt",
                "P",
                "file",
                Answers.jflap("p~a,b~q").getBytes(UTF_8));
        assertThat(uploaded.page().expectFirst("[name=tab][checked]").val()).isEqualTo("table");
        assertThat(room.teacher.submit(uploaded, "#studio", "do", "publish").text("h1"))
                .isEqualTo("T is published");
        assertThat(new String(
                        room.teacher.download(room.course + "/library-export?exercise=my-exercises/t.yaml"), UTF_8))
                .contains("automaton:", "[p, b, q]", "positions:");
    }

    @Test
    void aRegradeKeepsOverridesAndHistoryAndTellsThoseAffected() throws InterruptedException {
        Someone rises = room.student();
        Someone falls = room.student();
        Someone overridden = room.student();
        room.submit(rises, "Σ*bb");
        String submission =
                room.submit(falls, Classroom.RIGHT).json().path("id").asText();
        room.submit(overridden, Classroom.RIGHT);
        room.teacher.api("PUT", room.item + "/overrides/" + overridden.memberId(room), "{'points':7,'reason':'R'}");
        assertThat(publish("ends('bb')", null).text()).contains("would rise: 1", "would fall: 1", "The override stays");
        assertThat(Stream.of(rises, falls, overridden).map(room::mark)).containsExactly("10", "0", "7");
        assertThat(falls.get(room.course).text(".news")).contains("went from 10 to 0");
        assertThat(room.teacher.get(room.course + "/submissions/" + submission).text(".earlier"))
                .contains("Correct, 100%");
        falls.get(room.item);
        assertThat(falls.get(room.course).text(".news")).isEmpty();
        publish("ends('a')", "on");
        assertThat(Stream.of(rises, falls, overridden).map(room::mark)).containsExactly("10", "10", "7");
        assertThat(rises.get(room.item).text(".receipt")).contains("keeps its higher credit");
    }

    @Test
    void aNoteReachesEveryoneWithThatLanguageNowAndLater() {
        List<Someone> students = Stream.generate(room::student).limit(4).toList();
        room.submit(students.get(0), "bb*");
        students.get(1).postTo(room.item, "tab", "file", "pasted", "a b\n->x - y\n*y - z\n*z - y");
        room.submit(students.get(2), "bbb");
        Reply mistakes = room.teacher.get(room.item + "/mistakes");
        assertThat(mistakes.page().select(".group h2").eachText())
                .containsExactly("2 students 2 answers", "1 student 1 answer");
        String key = mistakes.page().expectFirst("[name=mistake]").val();
        room.teacher.submit(mistakes, ".group form", "remark-" + key, "<b>Wrong letter</b>", "percent-" + key, "40");
        room.submit(students.get(3), "b*b");
        assertThat(students).map(room::mark).containsExactly("4", "4", "0", "4");
        assertThat(students.get(3).get(room.item).text("#staff-comment")).contains("<b>Wrong letter</b>", "40%");
        room.teacher.submit(mistakes, ".group form");
        assertThat(students).map(room::mark).containsOnly("0");
    }

    @Test
    void theChartsCountStudentsAndListTheStuck() {
        Someone stuck = room.student();
        Someone solver = room.student();
        Stream.of("b", "bb", "bbb").forEach(regex -> room.submit(stuck, regex));
        Stream.of("b", Classroom.RIGHT).forEach(regex -> room.submit(solver, regex));
        room.submit(room.teacher, Classroom.RIGHT);
        Reply insight = room.teacher.get(room.assignment + "/insight");
        assertThat(insight.text("#solved tbody")).isEqualTo("Last letter 1 of 2");
        assertThat(insight.text("#attempts tbody")).startsWith("1 0 2 1 3 0");
        assertThat(insight.page().select("#days tbody td:last-child").eachText().stream()
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(5);
        assertThat(insight.page().select("#days svg.days rect")).hasSize(7);
        assertThat(insight.text("#stuck li")).isEqualTo(stuck.account.name + " Last letter, 3 attempts");
    }

    @Test
    void eachStudentIsGradedOnAStableVariantOfTheirOwn() {
        room = new Classroom(
                "title: T\nprompt: Σ*{{w}}\nalphabet: ab\nanswer: regex\nparameters: {w: {length: 5}}\ntarget: {regex: 'Σ*{{w}}'}\n");
        Set<String> prompts = new HashSet<>();
        for (Someone student : Stream.generate(room::student).limit(6).toList()) {
            String prompt = student.get(room.item).text(".prompt");
            assertThat(room.submit(student, prompt).json().at("/result/verdict").asText())
                    .isEqualTo("equal");
            assertThat(student.api("GET", room.assignment, "")
                            .json()
                            .at("/items/0/prompt")
                            .asText())
                    .isEqualTo(prompt);
            prompts.add(prompt);
        }
        assertThat(prompts).hasSizeGreaterThan(1);
    }

    @Test
    void practiceOffersAnotherVariant() {
        Visitor visitor = new Visitor();
        Reply first = visitor.get("/practice/regexes/prefix-and-suffix");
        Reply checked = visitor.submit(first, "form.answer", "regex", "a");
        assertThat(checked.text("h1")).isEqualTo(first.text("h1"));
        Reply another = visitor.get(
                checked.page().expectFirst("a:contains(Another one)").attr("href"));
        assertThat(another.text("h1")).isNotEqualTo(first.text("h1"));
        assertThat(another.text(".attempts")).isEmpty();
    }

    @Test
    void faultsNameFieldsAndAGameShowsItsFirstMove() {
        Reply blank = room.teacher.get(room.course + "/studio");
        assertThat(blank.text("#faults"))
                .contains("Title: It is empty", "The language: ")
                .doesNotContain("target:");
        assertThat(room.teacher.submit(blank, "#studio", "key-task", "subset").text("#faults"))
                .contains("Task: It needs an automaton under “Given to the students”.");
        assertThat(room.teacher.submit(blank, "#studio", "view", "text").text("#faults"))
                .contains("Line 1: title: It is empty");
        assertThat(room.teacher
                        .submit(blank, "#studio", "key-task", "pumping", "key-pattern", "a^i b^i")
                        .text("#as-seen"))
                .contains("Try it below as word:");
    }
}
