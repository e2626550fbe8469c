package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.Property;
import dev.nerode.format.Answers;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthoringTest {
    private static final String HEAD = "title: T\nprompt: P {{w}}\nalphabet: ab\nanswer: dfa\n";
    private static final Library BUNDLED = Library.bundled();

    private static Family family(String more) {
        return ExerciseFile.family(HEAD + more.replace("\\n", "\n"), SourceJson.NO_FILES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "target: {language: none}; no word at all",
                "target: {language: all}; every word",
                "target: '[ab]*a'; Square brackets only group here",
                "target: regex('a+b+') and length > 2; was read as “one or more”",
                "target: count('a') >= {{w}}\\nparameters: {w: [7-3]}; is one value, not a range",
                "target: {regex: aa*}; No word of the language has `b`",
                "target: {regex: Σ*abbaΣ}\\nmaxStates: 3; No answer can meet it",
                "target: {regex: 'Σ*aΣ^{30}'}; costly to grade",
                "target: {regex: Σ*abaΣ*}; open for practice as “Contains aba”",
                "target: {regex: Σ*bbbbbb}\\nparameters: {w: [a], v: [b]}; Only one variant",
                "target: {regex: 'Σ*{{v}}bbbbb'}\\nparameters: {w: [a], v: [ab, ba]}; students cannot know theirs"
            })
    void warns(String more, String says) {
        assertThat(Warnings.of(HEAD + more.replace("\\n", "\n"), family(more), BUNDLED))
                .anyMatch(warning -> warning.message().contains(says));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            [01] ~ length == 1 ~ `01` is taken for one symbol
            [a-zA-Z, _] ~ length == 1 ~ `a-zA-Z` is taken for one symbol
            [0, ..., 9] ~ length == 1 ~ `...` is taken for one symbol
            ab# ~ a* # b* ~ If that `#` is the symbol
            0-9 ~ value(10) == 5 ~ You may have meant the list `[0-9]`
            [0, #] ~ all ~ put signs in quotes
            [+, -, 0-9] ~ all ~ put signs in quotes
            ab ~ {a, ab} ~ A set in braces is no source
            ab ~ '|w| >= 3' ~ Write `length` for |w|
            """)
    void aSlipThatChangesTheLanguageIsNamed(String alphabet, String target, String says) {
        String yaml = "title: T\nprompt: P\nalphabet: " + alphabet + "\ntarget: " + target + "\nanswer: dfa\n";
        List<Fault> said;
        try {
            said = Warnings.of(yaml, ExerciseFile.family(yaml, SourceJson.NO_FILES), BUNDLED);
        } catch (UnsoundFileException e) {
            said = e.faults();
        }
        assertThat(said).anyMatch(fault -> fault.message().contains(says));
    }

    @Test
    void aSecondDefinitionThatDiffersBlocksAndShowsTheWord() {
        assertThatThrownBy(() -> family("target: {regex: Σ*ab}\nsameAs:\n  - language: ends('ab')\n  - regex: a*b"))
                .hasMessageContainingAll("line=8", "only this one has `b`");
    }

    @Test
    void variantsAreProperDistinctAndEquallyHard() {
        Family family = family("target: {regex: '{{w}}'}\nparameters:\n  w: [∅, Σ*, ab, (a)(b), ba, bb, a]");
        assertThat(family.variants()).map(Exercise::prompt).containsExactly("P ab", "P ba", "P bb");
        assertThat(family.selection())
                .isEqualTo(
                        "3 of 7 variants are kept. Dropped: 2 empty, universal or too large, 1 doubles, 1 of another size.");
        assertThat(family.with(new Variant(Map.of("w", "aaa"))).orElseThrow().prompt())
                .isEqualTo("P aaa");
        assertThat(family.with(Variant.NONE)).isEmpty();
        assertThatThrownBy(() -> family("target: {regex: '{{w}}'}\nparameters: {w: [a, c]}"))
                .hasMessageContaining("with w = `c`");
        assertThatThrownBy(() -> family("target: {regex: '{{w}}'}\nparameters: {w: {length: 40}}"))
                .hasMessageContaining("512 variants");
    }

    @Test
    void variantsKeepUnequalSizesOnlyWhenAsked() {
        String lines = "target: length % {{w}} == 0\nparameters: {w: [1, 5, 6, 7]}\n";
        assertThat(family(lines).variants()).map(Exercise::prompt).containsExactly("P 7");
        assertThat(Warnings.of(HEAD + lines, family(lines), BUNDLED))
                .anyMatch(warning -> warning.message().contains("add `unequalSizes: true`"));
        assertThat(family(lines + "unequalSizes: true").variants())
                .map(Exercise::prompt)
                .containsExactly("P 5", "P 6", "P 7");
    }

    @Test
    void aSolutionMayBeExplainedForEachVariant() {
        String lines = "target: '{{w}}'\nparameters: {w: [ab, ba]}\ndifficulty: Hard\n";
        Exercise explained =
                family(lines + "solution: {explanation: 'Spell {{w}}.'}").first();
        assertThat(explained.explanation()).contains("Spell ab.");
        assertThat(explained.solution()).isEmpty();
        assertThat(explained.difficulty()).contains(Difficulty.HARD);
        assertThatThrownBy(() -> family(lines + "solution: {table: 'a b', explanation: E}"))
                .hasMessageContaining("solution: ");
        assertThatThrownBy(() -> family(lines + "solution: {regx: ab, explanation: E}"))
                .hasMessageContaining("Did you mean `regex`?");
    }

    @Test
    void aNewVariantTakesStudentsFromTheOthersAndMovesNobodyElse() {
        Family three = family("target: {regex: '{{w}}'}\nparameters: {w: [ab, ba, bb]}");
        Family four = family("target: {regex: '{{w}}'}\nparameters: {w: [aa, ab, ba, bb]}");
        List<String> students =
                IntStream.range(0, 200).mapToObj(String::valueOf).toList();
        assertThat(students)
                .allSatisfy(student -> assertThat(four.drawnFor(student).prompt())
                        .isIn("P aa", three.drawnFor(student).prompt()));
        assertThat(students.stream()
                        .collect(Collectors.groupingBy(
                                student -> four.drawnFor(student).prompt(), Collectors.counting()))
                        .values())
                .hasSize(4)
                .allMatch(count -> count > 30);
    }

    @Test
    void changingAKeyLeavesTheRestOfTheFile() {
        String yaml = "# Week 1\ntitle: T  # short\nprompt: |\n  Old\n\n# The key\ntarget: {regex: a}\n";
        assertThat(YamlText.with(yaml, "prompt", Json.object().textNode("New")))
                .isEqualTo(yaml.replace("|\n  Old", "New"));
        List<String> splinters = List.of(
                "a", "010", "no", " ", "\n", "#", ": ", "*", "!", "'", "\"", "\\", "{{w}}", "- ", "ε", "😀", "---",
                "\t", "null", "~", "[");
        Property.holds(1000, random -> {
            String text = Stream.generate(() -> Property.pick(random, splinters))
                    .limit(random.nextInt(5))
                    .collect(Collectors.joining());
            JsonNode value = Property.pick(
                    random,
                    List.of(
                            Json.object().textNode(text),
                            Json.array(List.of(text, "b")),
                            Json.object().put("regex", text)));
            String key = Property.pick(random, List.of("title", "target", "accepts"));
            String before =
                    Property.pick(random, List.of(yaml, "{title: T, points: 3}", "", "  title: T\n  points: 3"));
            assertThat(YamlText.values(YamlText.with(before, key, value)))
                    .contains(((ObjectNode) YamlText.values(before).orElseThrow()).set(key, value));
        });
    }

    @Test
    void aFolderOfOnesOwnJoinsTheLibrary(@TempDir Path folder) throws IOException {
        Path week = Files.createDirectory(folder.resolve("Week 1"));
        Files.writeString(
                week.resolve("First One.yml"), HEAD + "target: {file: keys/one.jff}", StandardCharsets.UTF_16);
        Files.writeString(Files.createDirectory(week.resolve("keys")).resolve("one.jff"), Answers.jflap("p~a~q"));
        Files.writeString(week.resolve("slides.pdf"), "%PDF-1.4");
        Library library = BUNDLED.with(folder);
        assertThat(library.entries().get(0).id()).isEqualTo("week-1/first-one");
        assertThat(library.folder().onlySet("week-1").files())
                .containsOnlyKeys("week-1/first-one.yaml", "week-1/keys/one.jff");
        Files.writeString(week.resolve("bad.yaml"), HEAD + "target: {file: ../../../etc/passwd}");
        assertThatThrownBy(() -> BUNDLED.with(folder))
                .hasMessageContaining("week-1/bad.yaml:5: target: There is no file");
    }
}
