package dev.nerode.server.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Fault;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.exercise.Warnings;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Question;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.AnswerFields;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.submission.Solution;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.language.English;
import io.quarkus.qute.RawString;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the studio shows beside an exercise while it is written.
 *
 * @param faults what blocks publishing
 * @param draftPrompt a sentence for the target, if it is a condition
 */
public record StudioPreview(List<String> faults, List<String> warnings, String draftPrompt, Optional<Shown> shown) {
    private static final int WORDS = 8;

    /** Keys that only check the target. With a fault in one, the language is still shown, to help find the fault. */
    private static final List<String> CHECKS = List.of("accepts", "rejects", "sameAs", "solution");

    public record Shown(
            Family family,
            Exercise exercise,
            Optional<RawString> diagram,
            List<String> accepted,
            List<String> rejected,
            Optional<Feedback> trial) {
        public boolean hasWords() {
            return !accepted.isEmpty() || !rejected.isEmpty();
        }

        public List<Question> questions() {
            return AnswerFields.blank(exercise).questions();
        }
    }

    /** {@code variant} counts from 0, and {@code trial} is an answer to try. */
    static StudioPreview of(ExerciseText text, boolean withLines, Library practice, int variant, String trial) {
        String task = YamlText.values(text.yaml())
                .map(values -> values.path("task").asText())
                .orElse("");
        Function<Fault, String> say = fault -> withLines
                ? "Line " + fault.line() + ": " + fault.message()
                : StudioKey.relabelled(fault.message(), task);
        try {
            Family family = text.compile();
            return new StudioPreview(
                    List.of(),
                    Warnings.of(text.yaml(), family, practice).stream().map(say).toList(),
                    draftPrompt(text),
                    Optional.of(show(family, variant, trial)));
        } catch (UnsoundFileException e) {
            return new StudioPreview(
                    e.faults().stream().map(say).toList(),
                    List.of(),
                    draftPrompt(text),
                    leniently(text).map(family -> show(family, variant, trial)));
        }
    }

    /** The feedback on the answer that the author is trying, if there is one. */
    public Optional<Feedback> trial() {
        return shown.flatMap(Shown::trial);
    }

    private static Optional<Family> leniently(ExerciseText text) {
        Optional<JsonNode> values = YamlText.values(text.yaml());
        if (values.isEmpty()) {
            return Optional.empty();
        }
        ObjectNode bare = ((ObjectNode) values.get()).remove(CHECKS);
        Stream.of("title", "prompt")
                .filter(key -> bare.path(key).asText().isBlank())
                .forEach(key -> bare.put(key, "(No " + key + " yet)"));
        try {
            return Optional.of(new ExerciseText(bare.toString(), text.files()).compile());
        } catch (UnsoundFileException e) {
            return Optional.empty();
        }
    }

    private static Shown show(Family family, int variant, String trial) {
        Exercise exercise =
                family.variants().get(Math.floorMod(variant, family.variants().size()));
        Answer answer = new Answer(Source.file(trial), "");
        return new Shown(
                family,
                exercise,
                Solution.minimalDiagram(exercise),
                exercise.task().firstWords(true, WORDS),
                exercise.task().firstWords(false, WORDS),
                trial.isBlank()
                        ? Optional.empty()
                        : Optional.of(Feedback.of(
                                exercise, answer, exercise.grade(answer.source()), FeedbackVisibility.FULL)));
    }

    private static String draftPrompt(ExerciseText text) {
        JsonNode values = YamlText.values(text.yaml()).orElseGet(Json::object);
        if (!values.path("task").asText("build").equals("build")) {
            return "";
        }
        try {
            JsonNode target = TargetField.keyed(values.path("target"), AlphabetField.readable(values.path("alphabet")));
            Condition condition = ConditionParser.parse(target.path("language").asText());
            List<AnswerForm> forms = Arrays.stream(AnswerForm.values())
                    .filter(form -> values.path("answer").toString().contains(form.id()))
                    .toList();
            return "Give " + AnswerForm.anyOf(forms.isEmpty() ? List.of(AnswerForm.DFA) : forms)
                    + " for the words over "
                    + Text.quote(AlphabetJson.read(values.path("alphabet")).toString()) + " that "
                    + English.of(condition) + ".";
        } catch (UnreadableException e) {
            return "";
        }
    }
}
