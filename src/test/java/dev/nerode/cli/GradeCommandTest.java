package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.Answers;
import dev.nerode.format.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    private static final String EXERCISE = "exercises/prefixes-and-suffixes/ends-with-a.yaml";

    @TempDir
    Path folder;

    private Path zip(String... namesAndContents) throws IOException {
        Path archive = folder.resolve("class.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return archive;
    }

    @Test
    void gradesFilesFoldersAndArchivesPastBrokenOnes() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "(a+b)*a");
        Files.writeString(folder.resolve(".DS_Store"), "litter");
        zip(
                "../b.jff",
                Answers.jflap("p~a~q"),
                "c.pdf",
                "%PDF-1.4",
                "d.jff",
                Answers.jflap("p~a,b~p", "p~a~q"),
                "__MACOSX/._b.jff",
                "x");
        List<JsonNode> results =
                Invocation.of("grade", EXERCISE, folder, "--json").results();
        assertThat(results)
                .map(result -> result.path("verdict").asText() + " "
                        + result.path("credit").asInt())
                .containsExactly("equal 1", "different 0", "unreadable 0", "breaks-rule 0");
        assertThat(results.get(0).path("answer").asText())
                .isEqualTo(folder.resolve("a.txt").toString());
        assertThat(results.get(1).path("counterexample").asText()).isEqualTo("aa");
        assertThat(results.get(1).path("hints").isArray()).isTrue();
        assertThat(folder.resolveSibling("b.jff")).doesNotExist();
    }

    @Test
    void printsATable() throws IOException {
        assertThat(Invocation.of("grade", EXERCISE, zip("x.txt", "a", "y.txt", "Σ*a"))
                        .out())
                .contains("The answer rejects `aa`", "2 graded: 1 different, 1 equal.");
    }

    @Test
    void followsNoLinkOutOfAFolder() throws IOException {
        Path answers = Files.createDirectory(folder.resolve("answers"));
        Files.createSymbolicLink(answers.resolve("copied.txt"), Files.writeString(folder.resolve("key.txt"), "Σ*a"));
        assertThat(Invocation.of("grade", EXERCISE, answers, "--json").out()).contains("unreadable", "link");
    }

    @Test
    void anEntryThatUnpacksTooLargeIsRefusedAlone() throws IOException {
        List<JsonNode> results = Invocation.of(
                        "grade", EXERCISE, zip("big", "a".repeat(9 << 20), "small", "Σ*a"), "--json")
                .results();
        assertThat(results.get(0).path("message").asText()).contains("8,388,608 bytes");
        assertThat(results.get(1).path("verdict").asText()).isEqualTo("equal");
    }

    @Test
    void anUnsoundExerciseStopsBeforeGrading() throws IOException {
        Invocation grade = Invocation.of("grade", Files.writeString(folder.resolve("e.yaml"), "title: T"), folder);
        assertThat(grade.exitCode()).isEqualTo(2);
        assertThat(grade.err()).contains("e.yaml:1: The key `prompt` is missing.");
    }

    @Test
    void knowsTheStudentsInCanvasAndMoodleDownloads() throws IOException {
        Path archive = zip(
                "ngada_LATE_5021_889123_my_dfa-1.jff", "Σ*a",
                "roybo_5022_text.html",
                        "<html><body><h1>HW: Bo</h1><div><p>(a+b)<sup>*</sup>&nbsp;a</p></div></body></html>",
                "stone_cy5023_question_7_889124_q1.txt", "a",
                "=Dí O'Neil_77_assignsubmission_file_/q1.txt", "Σ*a",
                "=Dí O'Neil_77_assignsubmission_file_/q2.txt", "b",
                "Ed Li_78_assignsubmission_file_q1.txt", "Σ*a",
                "Flo Wu_79_assignsubmission_onlinetext/onlinetext.html",
                        "<table><tr><td></td> <td>a</td><td>b</td></tr>\n<tr><td><p>-&gt;p</p></td><td>q</td><td>p</td></tr><tr><td>*q</td><td>q</td><td>p</td></tr></table>");
        Invocation grade = Invocation.of("grade", EXERCISE, archive, "--json");
        assertThat(grade.results())
                .map(result -> Stream.of("student", "studentId", "late", "verdict")
                        .map(key -> result.path(key).asText())
                        .collect(Collectors.joining("/")))
                .containsExactly(
                        "=Dí O'Neil/77/false/equal",
                        "=Dí O'Neil/77/false/different",
                        "Ed Li/78/false/equal",
                        "Flo Wu/79/false/equal",
                        "ngada/5021/true/equal",
                        "roybo/5022/false/equal",
                        "stone_cy/5023/false/different");
        assertThat(grade.err()).contains("Several files", "=Dí O'Neil (77).");
        Invocation only = Invocation.of("grade", EXERCISE, archive, "--csv", "--only", "Q1*");
        assertThat(only.out()).hasLineCount(4).contains("\n'=Dí O'Neil,77,,");
        assertThat(only.err().lines())
                .containsExactly(
                        "note: --only passed over 4 files. That leaves nothing from Flo Wu (79), ngada (5021), roybo (5022).");
    }

    @Test
    void onlyCountsWhatItPassedOverOutsideTheResults() throws IOException {
        Path archive = zip("q1.txt", "Σ*a", "q2.txt", "a");
        Invocation one = Invocation.of("grade", EXERCISE, archive, "--json", "--only", "q1*");
        assertThat(one.results()).hasSize(1);
        assertThat(one.err().lines()).containsExactly("note: --only passed over 1 file.");
        assertThat(Invocation.of("grade", EXERCISE, archive, "--only", "q*").err())
                .isEmpty();
        Invocation none = Invocation.of("grade", EXERCISE, archive, "--only", "q3*");
        assertThat(none.exitCode()).isEqualTo(2);
        assertThat(none.err()).contains("No file there is named `q3*`", "passed over 2 files");
    }

    @Test
    void keepsAnonymousStudentsApartAndOpensNoLink() throws IOException {
        Invocation grade = Invocation.of(
                "grade",
                EXERCISE,
                zip(
                        "LATE_anon_k7Rb2_text.html", "<body><h1>HW: Bo</h1><div>Σ*a</div></body>",
                        "anon_K7rb2_88123_q_1.txt", "Σ*a",
                        "anon_m3Xw9_link.html",
                                "<head><meta http-equiv='Refresh' content='0; url=dfa'></head><body>a</body>"),
                "--csv");
        assertThat(grade.out())
                .containsPattern("\nanon,k7Rb2,late,.*,equal,")
                .containsPattern("\nanon,K7rb2,,.*,equal,")
                .containsPattern("\nanon,m3Xw9,,.*,unreadable,.*This is a link");
        assertThat(grade.err()).isEmpty();
    }

    @Test
    void saysWhoseIdWasGuessed() throws IOException {
        Path archive = zip("roybo_5020_88120_q1.txt", "a", "team_1_5021_88123_q1.txt", "a");
        assertThat(Invocation.of("grade", EXERCISE, archive).err())
                .hasLineCount(1)
                .contains("Check team_1 (5021).");
    }

    @Test
    void opensAStudentsOwnArchiveInsideTheDownload() throws IOException {
        byte[] inner = Files.readAllBytes(zip("hw/dfa.txt", "Σ*a"));
        Path outer = folder.resolve("outer.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(outer))) {
            zip.putNextEntry(new ZipEntry("ngada_5021_889123_hw.zip"));
            zip.write(inner);
        }
        assertThat(Invocation.of("grade", EXERCISE, outer).out())
                .containsPattern("ngada \\(5021\\) +hw.zip/hw/dfa.txt +equal");
    }

    @Test
    void writesGradescopesResultsAndTakesOnlyOneGuess() throws IOException {
        Path results = folder.resolve("results/results.json");
        Invocation.of("grade", EXERCISE, zip("a.txt", "Σ*a", "notes.pdf", "%PDF-1.4"), "--gradescope", results);
        Invocation.of(
                "grade",
                "exercises/counting/even-length.yaml",
                zip("a.txt", "(ΣΣ)*", "b.txt", "a"),
                "--gradescope",
                results);
        JsonNode json = Json.parse(Files.readString(results));
        assertThat(json.path("score").asInt()).isEqualTo(10);
        assertThat(json.at("/tests/0/max_score").asInt()).isEqualTo(10);
        assertThat(json.at("/tests/1/output").asText()).isEqualTo("Submit only one of these answers:\na.txt\nb.txt");
    }

    @Test
    void progressRewritesOneLineAndClearsIt() {
        StringWriter terminal = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(terminal), 2, true)) {
            progress.advance();
        }
        assertThat(terminal.toString())
                .contains("###...", "1 of 2")
                .doesNotContain("\n")
                .endsWith(" \r");
    }
}
