package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradescopeResultsTest {
    private static final String RIGHT = "Σ*a";
    private static final String WRONG = "b";
    private static final String EXERCISE = "title: Q\nprompt: P\nalphabet: ab\nanswer: regex\ntarget: {regex: Σ*a}\n";

    @TempDir
    Path folder;

    private Path results = Path.of("");
    private Path exercise = Path.of("");

    @BeforeEach
    void writeTheExercise() throws IOException {
        results = folder.resolve("results.json");
        exercise = write("one/q.yaml", EXERCISE);
    }

    private Path write(String name, String text) throws IOException {
        Subcommand.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private JsonNode grade(Path exerciseFile, String answer, Object... flags) throws IOException {
        Invocation grade = Invocation.of(Stream.concat(
                        Stream.of("grade", exerciseFile, write("q1_v2_5_2024_a.txt", answer), "--gradescope", results),
                        Stream.of(flags))
                .toArray());
        assertThat(grade.exitCode()).as(grade.err()).isZero();
        return Json.parse(Files.readString(results));
    }

    private static Stream<String> scores(JsonNode json) {
        return json.path("tests")
                .valueStream()
                .map(test ->
                        test.path("name").asText() + ": " + test.path("score").asText());
    }

    @Test
    void keepsEveryOtherKeyAndThePlaceOfATest() throws IOException {
        String others = """
                {"visibility": "after_published", "output": "Hello", "extra_data": {"a": [1.5]}, "leaderboard": [],
                 "tests": [{"name": "Q", "visibility": "hidden", "number": "1.1", "tags": ["dfa"], "extra_data": {"b": 2}},
                           {"name": "Style", "score": 2.5, "visibility": "visible"}]}""";
        Files.writeString(results, others);
        grade(exercise, WRONG);
        ObjectNode json = (ObjectNode) grade(exercise, RIGHT);
        assertThat(scores(json)).containsExactly("Q: 10", "Style: 2.5");
        assertThat(json.remove("score").asText()).isEqualTo("12.5");
        json.withObject("/tests/0").remove(List.of("score", "max_score", "output"));
        json.withObject("/tests/0/extra_data").remove("nerode");
        assertThat(json).isEqualTo(Json.parse(others));
    }

    @Test
    void twoExercisesOfOneTitleAndFileNameKeepATestEach() throws IOException {
        Path other = write("two/q.yaml", EXERCISE);
        grade(exercise, WRONG);
        assertThat(scores(grade(other, RIGHT))).containsExactly("Q: 0", "Q (2): 10");
        grade(other, WRONG);
        JsonNode json = grade(folder.resolve("two/../one/q.yaml"), RIGHT);
        assertThat(scores(json)).containsExactly("Q: 10", "Q (2): 0");
        assertThat(json.path("score").asInt()).isEqualTo(10);
    }

    @Test
    void twoVariantsOfOneTitleKeepATestEach() throws IOException {
        write(
                "one/q.yaml",
                "title: Q\nprompt: End in {{w}}\nalphabet: ab\nanswer: regex\nparameters: {w: [a, b]}\ntarget: {regex: 'Σ*{{w}}'}");
        grade(exercise, RIGHT, "--parameter", "w=a");
        grade(exercise, "a", "--parameter", "w=b");
        assertThat(scores(grade(exercise, "Σ*b", "--parameter", "w=b"))).containsExactly("Q: 10", "Q (2): 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                     | 10
            {"score": 5}                                           | 15
            {"score": 1, "tests": [{"score": 3}]}                  | 11
            {"score": 4, "tests": [{"name": "Q", "score": 4}]}     | 10
            {"score": null, "tests": [{"score": "3"}]}             | 13
            {"tests": null}                                        | 10
            """)
    void theTotalKeepsABonusOrPenalty(String before, int total) throws IOException {
        Files.writeString(results, before);
        grade(exercise, WRONG);
        assertThat(grade(exercise, RIGHT).path("score").asInt()).isEqualTo(total);
    }

    @Test
    void theTotalCountsATestThatWasAppendedBetweenRuns() throws IOException {
        JsonNode json = grade(exercise, RIGHT);
        json.withArrayProperty("tests").addObject().put("score", 3);
        Files.writeString(results, json.toString());
        assertThat(grade(exercise, RIGHT).path("score").asInt()).isEqualTo(13);
    }

    @Test
    void anUndecidedAnswerLosesTheEarlierScoreAndALaterOneLosesTheTag() throws IOException {
        Files.writeString(results, "{\"tests\": [{\"name\": \"Q\", \"score\": 10, \"tags\": [\"dfa\"]}]}");
        JsonNode test = grade(exercise, "(Σ?)^{60000}Σ*a").at("/tests/0");
        assertThat(test.has("score")).isFalse();
        assertThat(test.path("tags")).map(JsonNode::asText).containsExactly("dfa", "undecided");
        assertThat(grade(exercise, RIGHT).at("/tests/0/tags"))
                .map(JsonNode::asText)
                .containsExactly("dfa");
    }

    @Test
    void onlyFindsAFileWhoseNameResemblesACanvasName() throws IOException {
        assertThat(scores(grade(exercise, RIGHT, "--only", "q1*"))).containsExactly("Q: 10");
    }

    @Test
    void aStudentWhoseFileIsPassedOverIsToldWhatToCallIt() throws IOException {
        assertThat(grade(exercise, RIGHT, "--only", "q2*").at("/tests/0/output").asText())
                .endsWith("like q2*.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"visibility": "hidden"                       | not valid JSON near line 1
            [{"score": 1}]                                | must be a JSON object
            {"tests": {"name": "Q"}}                      | `tests` must be a list of objects
            {"tests": [3]}                                | `tests` must be a list of objects
            {"tests": [{"score": "all"}]}                 | `score` must be a number
            {"score": 1e999}                              | `score` must be a number
            {"tests": [{"name": "Q", "extra_data": 1}]}   | `extra_data` of `Q` must be an object
            """)
    void resultsThatAreNotValidAreLeftAsTheyAre(String before, String fault) throws IOException {
        Files.writeString(results, before);
        Invocation grade = Invocation.of("grade", exercise, write("a.txt", RIGHT), "--gradescope", results);
        assertThat(grade.exitCode()).isEqualTo(2);
        assertThat(grade.err()).hasLineCount(1).contains(results.toString(), fault);
        assertThat(results).hasContent(before);
    }
}
