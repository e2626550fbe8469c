package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.Property;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.task.Given;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an instructor types at first try: sources without a key, and without the quotes that YAML wants. */
class KeylessSourcesTest {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    private static Exercise read(String alphabet, String lines) {
        return ExerciseFile.read(
                "title: T\nprompt: P\nalphabet: " + alphabet + "\nanswer: [regex, dfa]\n" + lines.replace("⏎", "\n"),
                SourceJson.NO_FILES);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            ab ~ target: contains("ab") ~ Σ*abΣ*
            ab ~ target: all ~ Σ*
            ab ~ target: length % 2 == 0 ~ (ΣΣ)*
            ab ~ target: a*b ~ a*b
            01 ~ target: 010 ~ 010
            ab ~ target: "ab" ~ ab
            ab ~ target: a + eps ~ a+ε
            abc ~ target: abc(a+b)* ~ abc(a+b)*
            ab ~ target: S -> aS | b ~ a*b
            ab ~ target: |⏎  a b⏎  ->p p q⏎  *q - - ~ a*b
            ab ~ target: |⏎  any = a+b⏎  any any ~ ΣΣ
            ab ~ target: image(regex("a*"), "a" -> "ab") ~ (ab)*
            ab ~ target: a*b⏎sameAs: [a*a*b, regex("a*b")]⏎solution: a*b ~ a*b
            ab ~ target: every "a": after(starts("b")) ~ (b+ab)*
            ab ~ target: |⏎  n = count("a")⏎  one = n == 1⏎  one or n == 0 ~ b*(ε+a)b*
            ab ~ target: a*⏎sameAs:⏎  - every symbol: "a" or none⏎  - "" or no "b": all ~ a*
            [if, then] ~ target: (if then)* ~ (if then)*
            ab ~ target: regex: a*b ~ a*b
            ab ~ target: ends("{{w}}")⏎parameters: {w: [ab]} ~ Σ*ab
            ab ~ target: {{w}}*b⏎parameters: {w: [a]} ~ a*b
            ab ~ dialect: programmer⏎target: [ab]*a ~ (a|b)*a
            """)
    void theContentDecides(String alphabet, String lines, String regex) {
        assertThat(read(alphabet, lines).grade(Source.regex(regex)).verdict().isRight())
                .isTrue();
    }

    @Test
    void givensNeedNoKey() {
        assertThat(read("ab", "task: convert⏎operation: union⏎given:⏎  - a*b⏎  - S -> bS | a")
                        .given())
                .map(Given::text)
                .containsExactly("a*b", "S -> bS | a");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            ab ~ target: contians("ab") ~ Did you mean `contains`?
            ab ~ target: contians(ab) ~ Did you mean `contains`?
            ab ~ target: 2*lenght > 3 ~ Did you mean `length`?
            ab ~ target: a⏎sameAs: [no "b": all] ~ Put it all in 'single quotes'
            ab ~ target: a*c ~ `c` is not in the alphabet
            ab ~ target: key.jff ~ `{file: key.jff}`
            ab ~ target: ~ It is empty
            ab ~ target: [ab] ~ needs quotes
            ab ~ target: !(a*b) ~ Say which
            al ~ target: all ~ Say which
            ab ~ target: a⏎given: contains("a") ~ Students do not know conditions
            ab ~ target: a⏎sameAs: [a, b] ~ The two definitions differ
            ab ~ target: a⏎solution: b ~ solution:
            ab ~ target:⏎  S -> aA⏎  A -> b ~ write `|` after
            ab ~ target: a⏎topics: Week 1: parity ~ Write `topics: 'Week 1: parity'`.
            ab ~ target: a⏎topics: !x ~ Write `topics: '!x'`.
            ab ~ target: {regex: a*, explanation: so: that} ~ not valid YAML
            """)
    void aFaultSaysWhatToWrite(String alphabet, String lines, String says) {
        assertThatThrownBy(() -> read(alphabet, lines)).hasMessageContaining(says);
    }

    @Test
    void aMistypedConditionIsNeverTakenForARegex() {
        List<String> conditions = List.of(
                "contains(\"ab\")",
                "contains(ab)",
                "starts(a) and ends(b)",
                "not ends(\"a\")",
                "even(a)",
                "star(words(\"ab\"))",
                "every symbol: a",
                "no \"a\": b",
                "length == 2");
        Property.holds(600, random -> {
            StringBuilder typed = new StringBuilder(Property.pick(random, conditions));
            int at = random.nextInt(typed.length());
            typed.replace(at, at + random.nextInt(2), Property.pick(random, List.of("", "e", " ")));
            String line = YamlText.with("", "target", Json.object().textNode(typed.toString()));
            try {
                assertThat(read(Property.pick(random, List.of("ab", LETTERS)), line)
                                .target()
                                .orElseThrow()
                                .kind())
                        .as(line)
                        .isEqualTo(Source.Kind.LANGUAGE);
            } catch (UnsoundFileException e) {
                assertThat(e.faults()).allMatch(fault -> fault.message().startsWith("target: "));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            target: every "00": after(starts("1")) ~ /target ~ every "00": after(starts("1"))
            target: every "0": ends("1")  # Week 2 ~ /target ~ every "0": ends("1")
            target: no '0': ends("0 # 1") ~ /target ~ no '0': ends("0 # 1")
            target:⏎  language: no run("0"): length == 2 ~ /target/language ~ no run("0"): length == 2
            target:⏎  no run("0"): "00" ~ /target ~ no run("0"): "00"
            target:⏎  language:⏎    no run("0"): "00" ~ /target/language ~ no run("0"): "00"
            target: {language: no run("0"): "00"} ~ /target/language ~ no run("0"): "00"
            target: language: contains("0") ~ /target/language ~ contains("0")
            target: "ab" or "ba" ~ /target ~ "ab" or "ba"
            target: !contains("a") && ends("b") ~ /target ~ !contains("a") && ends("b")
            target: ! starts("a") ~ /target ~ ! starts("a")
            sameAs:⏎  - a*⏎  - no run("b"): all⏎  - !ends("b") ~ /sameAs/1 ~ no run("b"): all
            sameAs:⏎- a*⏎- language: no run("b"): all ~ /sameAs/1/language ~ no run("b"): all
            solution:⏎  regex: a⏎  explanation: Note: short. ~ /solution/explanation ~ Note: short.
            prompt: |-⏎  target: a: b⏎target: !ends("a") ~ /prompt ~ target: a: b
            """)
    void aSourceThatYamlTripsOverIsReadAsTyped(String lines, String pointer, String value) {
        String yaml = "title: T\n" + lines.replace("⏎", "\n") + "\npoints: 2\n";
        JsonNode values = YamlText.values(yaml).orElseThrow();
        assertThat(values.at(pointer).asText()).isEqualTo(value);
        assertThat(YamlText.with(yaml, "points", Json.object().textNode("3")))
                .isEqualTo(yaml.replace("points: 2", "points: 3"));
    }

    @Test
    void theStudioWritesSuchAValueInQuotes() {
        assertThat(YamlText.with("", "target", Json.object().put("language", "every \"0\": ends(\"1\")")))
                .isEqualTo("target:\n  language: 'every \"0\": ends(\"1\")'\n");
    }
}
