package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.Responses;
import dev.nerode.server.web.Form;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An answer form that has not been sent, with what is in each of its tabs. Its JSON is the stored form. */
public record WorkInProgress(AnswerFields fields) {
    /** A chosen file is kept as its text. Throws {@link UnreadableException} if the work is too large. */
    public static WorkInProgress posted(Exercise exercise, Form form) {
        AnswerFields fields = AnswerFields.posted(exercise, form);
        fields.tabs()
                .forEach(tab ->
                        Limit.UPLOAD_BYTES.check(fields.source(tab).text().length()));
        try {
            return new WorkInProgress(fields.keeping(fields.answer(form)));
        } catch (UnreadableException noAnswerYet) {
            return new WorkInProgress(fields);
        }
    }

    /** The exercise may have changed since, so whatever no longer fits its form is left out. */
    public static WorkInProgress fromJson(Exercise exercise, String text) {
        JsonNode json = Json.parse(text);
        Map<String, String> responses = new LinkedHashMap<>();
        json.path("responses")
                .properties()
                .forEach(field -> responses.put(field.getKey(), field.getValue().asText()));
        return new WorkInProgress(new AnswerFields(
                exercise,
                AnswerFields.tabWithId(exercise, json.path("tab").asText()),
                json.path("regex").asText(),
                AnswerFields.blank(exercise)
                        .table()
                        .holding(TransitionTable.fromJson(json.path("table").toString())),
                json.path("grammar").asText(),
                json.path("pasted").asText(),
                json.path("fileName").asText(),
                new Responses(responses)));
    }

    public String toJson() {
        ObjectNode json = Json.object()
                .put("tab", fields.tab().id())
                .put("regex", fields.regex())
                .put("grammar", fields.grammar())
                .put("pasted", fields.pasted())
                .put("fileName", fields.fileName());
        json.set("table", fields.table().table().toJson());
        fields.responses().values().forEach(json.putObject("responses")::put);
        return json.toString();
    }

    /** What would be handed in. */
    public Optional<Answer> answer() {
        return answers().stream().findFirst();
    }

    /** What is in each tab that is not blank, beginning with {@link #answer}. */
    public List<Answer> answers() {
        return filledTabs()
                .map(tab -> new Answer(fields.source(tab), tab == AnswerFields.Tab.FILE ? fields.fileName() : ""))
                .toList();
    }

    /** The label of the tab that would be handed in; empty unless several hold something. */
    public String handedInFrom() {
        List<AnswerFields.Tab> filled = filledTabs().toList();
        return filled.size() > 1 ? fields.label(filled.get(0)) : "";
    }

    /** The chosen tab comes first. An automaton without arrows comes last, since one stray click makes one. */
    private Stream<AnswerFields.Tab> filledTabs() {
        boolean arrows = fields.table().rows().stream().anyMatch(TransitionTable.Row::hasMoves);
        return Stream.concat(Stream.of(fields.tab()), fields.tabs().stream())
                .distinct()
                .filter(tab -> tab == AnswerFields.Tab.TABLE
                        ? !fields.table().isUntouched()
                        : !fields.source(tab).text().isBlank())
                .sorted(Comparator.comparing(tab -> tab == AnswerFields.Tab.TABLE && !arrows));
    }
}
