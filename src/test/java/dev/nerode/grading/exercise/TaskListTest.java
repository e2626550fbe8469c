package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.format.text.Decoder;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.task.TaskType;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskListTest {
    private static final Pattern FIELD = Pattern.compile("\\{#key '(\\w+)'");

    @Test
    void everyTaskHasItsOwnNameAndATemplateWithAFieldForEachKey() {
        assertThat(Tasks.ALL.stream().map(TaskType::name)).doesNotHaveDuplicates();
        for (TaskType type : Tasks.ALL) {
            String template =
                    Decoder.read(Path.of("src/main/resources/templates/authoring/tasks", type.name() + ".html"));
            assertThat(FIELD.matcher(template).results().map(field -> field.group(1)))
                    .as(type.name())
                    .containsExactlyInAnyOrderElementsOf(type.keys().stream()
                            .filter(key -> !key.name().equals("target") && !Rules.KEYS.contains(key))
                            .map(Key::name)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "task: pumping/pattern: a^i c^j/where: i < j; 5; pattern: ",
                "task: pumping/pattern: a^i b^j/where: i < k; 6; where: ",
                "task: derivative/target: {regex: a*}/word: c; 6; word: ",
                "task: words/target: {regex: a*}/outside: 21; 6; outside: ",
                "task: convert/given: {regex: a*}/answer: dfa/operation: half a; 7; operation: ",
                "task: classes/target: {regex: (a}; 5; target: ",
                "task: classes/target: {regex: a}/word: a; 6; word: It does not go with the task `classes`."
            })
    void aFaultIsReportedOnceAndOnItsOwnLine(String keys, int line, String start) {
        String yaml = "title: T\nprompt: P\nalphabet: ab\n" + keys.replace('/', '\n');
        assertThat(catchThrowableOfType(UnsoundFileException.class, () -> ExerciseFile.read(yaml, name -> ""))
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.in("f")).startsWith("f:" + line + ": " + start.strip()));
    }
}
