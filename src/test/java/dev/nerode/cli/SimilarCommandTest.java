package dev.nerode.cli;

import static dev.nerode.grading.similarity.Students.jflap;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.text.Json;
import dev.nerode.grading.similarity.Students;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarCommandTest {
    private static final NamedAutomaton RIGHT = Students.dfa("(a+b)*abb");
    private static final String EXERCISE = "exercises/prefixes-and-suffixes/ends-with-abb.yaml";

    private final Students students = new Students(1);

    @TempDir
    private Path folder;

    private String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private static List<List<String>> groups(Invocation run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.results().stream()
                .map(group -> Json.texts(group.path("answers"), "answers"))
                .toList();
    }

    @Test
    void groupsComeALineEachAndUnreadableFilesAreNamed() throws IOException {
        NamedAutomaton shifted = students.scattered(RIGHT);
        String exact = jflap(students.scattered(RIGHT));
        List<String> weaker =
                List.of(write("a.jff", jflap(shifted)), write("b.jff", jflap(students.disguised(shifted))));
        List<String> stronger = List.of(write("c.jff", exact), write("d.jff", exact));
        write("own.jff", jflap(students.scattered(RIGHT)));
        write("broken.jff", "<structure>");
        Invocation run = Invocation.of("similar", folder, "--json");
        assertThat(groups(run)).containsExactly(stronger, weaker);
        JsonNode first = run.results().get(0);
        assertThat(first.fieldNames()).toIterable().containsExactly("answers", "evidence");
        assertThat(first.path("evidence").asText()).contains("all 4 states at exactly the same coordinates");
        assertThat(run.err())
                .startsWith("note: Skipped " + folder.resolve("broken.jff"))
                .contains("wrong languages were not compared");
        assertThat(Invocation.of("similar", folder).out())
                .startsWith(String.join(", ", stronger) + ": They have")
                .contains("5 answers compared: 2 groups.", "accuses nobody");
        assertThat(groups(Invocation.of("similar", folder, "--json", "--given", stronger.get(0))))
                .containsExactly(weaker);
    }

    @Test
    void aFileIsNotAlikeWithItself() throws IOException {
        String file = write("a.jff", jflap(students.scattered(RIGHT)));
        assertThat(Invocation.of("similar", folder, file, folder.resolve("./a.jff")))
                .isEqualTo(new Invocation(0, "1 answer compared: no group.\n", ""));
    }

    @Test
    void twoFilesOfOneSenderAreNoGroup() throws IOException {
        String own = jflap(students.scattered(RIGHT));
        String copied = jflap(students.scattered(RIGHT));
        Path archive = folder.resolve("class.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, String> file : Map.of(
                            "ngada_5021_88123_q1.jff", own,
                            "ngada_5021_88124_q1-1.jff", own,
                            "libo_5022_88125_q2.jff", copied,
                            "oseicy_5023_88126_q2.jff", copied)
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        assertThat(groups(Invocation.of("similar", archive, "--json")))
                .containsExactly(List.of(archive + "/libo_5022_88125_q2.jff", archive + "/oseicy_5023_88126_q2.jff"));
        assertThat(groups(Invocation.of("similar", archive, "--json", "--only", "q1*")))
                .isEmpty();
    }

    @Test
    void anySymbolStandsForThoseOfTheClass() throws IOException {
        for (int i = 0; i < 20; i++) {
            write("right" + i + ".txt", "(a+b)*abb");
        }
        write("stray.txt", "c*");
        List<String> wrong = List.of(write("x.txt", "aaΣaΣΣa"), write("y.txt", "aa(a+b)a(a+b)(a+b)a"));
        assertThat(groups(Invocation.of("similar", folder, "--json"))).containsExactly(wrong);
        assertThat(Invocation.of("similar", folder, "--exercise", EXERCISE).out())
                .contains("the same wrong language, which only 2 of 22");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() throws IOException {
        String copied = jflap(students.scattered(RIGHT));
        write("a\u001b[2J.jff", copied);
        write("b.jff", copied);
        write("c\u001b[2J.jff", "");
        Invocation run = Invocation.of("similar", folder);
        assertThat(run.out() + run.err()).contains("a?[2J.jff", "c?[2J.jff").doesNotContain("\u001b");
    }

    @Test
    void aClassOfUnreadableFilesIsNotReportedAsClean() throws IOException {
        write("broken.jff", "<structure>");
        Invocation run = Invocation.of("similar", folder, "--json");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("Skipped", "nothing was compared");
    }

    @Test
    void misuseExitsWithTwo() throws IOException {
        assertThat(Invocation.of("similar", folder).err()).contains("no answer file");
        write("a.txt", "a*");
        assertThat(List.of(
                        Invocation.of("similar"),
                        Invocation.of("similar", folder.resolve("missing")),
                        Invocation.of("similar", folder, "--given", folder.resolve("missing")),
                        Invocation.of("similar", folder, "--exercise", folder.resolve("a.txt")),
                        Invocation.of("similar", folder, "--exercise", EXERCISE, "--alphabet", "ab"),
                        Invocation.of("similar", folder, "--parameter", "w=ab")))
                .allSatisfy(run -> {
                    assertThat(run.exitCode()).isEqualTo(2);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).isNotEmpty().doesNotContain("Exception");
                });
    }
}
