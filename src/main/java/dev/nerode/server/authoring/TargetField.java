package dev.nerode.server.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.KeylessSource;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Json;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.TableField;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.repair.Repair.Moves;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The studio's tabs for the target. {@code texts} holds what is typed under each, by the key of that source. */
public record TargetField(String tab, Map<String, String> texts, TableField drawing) {
    private static final String DRAWING = "table";
    private static final List<String> TYPED = List.of("language", "regex", "grammar", "text");

    /** What the form says about the target, besides the table of its drawing. */
    record Inputs(
            String tab,
            @FormField(name = "target-") Map<String, String> texts,
            String drawnAlphabet,
            boolean addState) {}

    /** A target under the key that its content calls for, if it has none. A missing node if there is no target. */
    static JsonNode keyed(JsonNode target, Alphabet alphabet) {
        String text = target.asText();
        if (text.isBlank()) {
            return target.isEmpty() ? MissingNode.getInstance() : target;
        }
        try {
            Source source =
                    KeylessSource.of(Variant.PLACEHOLDER.matcher(text).replaceAll("1"), alphabet, Dialect.TEXTBOOK);
            boolean isOneRegex = !text.strip().contains("\n") && !text.matches("(?s).*(->|→|::=).*");
            return Json.object()
                    .put(source.kind() == Source.Kind.LANGUAGE ? "language" : isOneRegex ? "regex" : "text", text);
        } catch (UnreadableException e) {
            return Json.object().put("text", text);
        }
    }

    /** {@code open} gives the content of a file that the target names. */
    static TargetField of(JsonNode target, Alphabet alphabet, UnaryOperator<String> open) {
        TableField blank = TableField.blank(alphabet, Moves.ANY, false);
        for (String key : List.of("language", "regex", "grammar")) {
            if (target.has(key)) {
                return new TargetField(
                        key, Map.of(key, target.path(key).asText().strip()), blank);
            }
        }
        // A draft's drawing that has a fault is saved as the form's own grid.
        String table = target.path("table").asText();
        if (table.startsWith("      | ")) {
            return new TargetField(DRAWING, Map.of(), blank.holding(Answer.grid(table)));
        }
        try {
            return target.isMissingNode()
                    ? new TargetField("language", Map.of(), blank)
                    : opened(SourceJson.read(target, open), blank, Map.of());
        } catch (UnreadableException e) {
            return new TargetField("text", Map.of(), blank);
        }
    }

    /** An automaton goes into the editor, if it can. */
    private static TargetField opened(Source source, TableField blank, Map<String, String> texts) {
        try {
            if (Sources.read(source, Dialect.TEXTBOOK).over(blank.alphabet(), new Notes())
                    instanceof Description.OfAutomaton drawn) {
                return new TargetField(DRAWING, texts, blank.holding(drawn.automaton(), new Notes()));
            }
        } catch (UnreadableException e) {
            // It stays text, and the preview says what is wrong with it.
        }
        Map<String, String> more = new HashMap<>(texts);
        more.put("text", source.text().strip());
        return new TargetField("text", more, blank);
    }

    static TargetField posted(Form form, Alphabet alphabet) {
        Inputs inputs = form.as(Inputs.class);
        TableField blank = TableField.blank(alphabet, Moves.ANY, false);
        Map<String, String> texts = TYPED.stream()
                .collect(Collectors.toMap(
                        key -> key, key -> inputs.texts().getOrDefault(key, "").strip()));
        Optional<Form.Upload> upload = form.file("file", Limit.UPLOAD_BYTES);
        if (upload.isPresent()) {
            return opened(Source.file(upload.get().text()), blank, texts);
        }
        // If the alphabet keeps its size, its symbols count as renamed. Otherwise each column stays with its symbol.
        Alphabet before = Alphabet.of(inputs.drawnAlphabet());
        TableField drawing = before.size() == alphabet.size()
                ? blank.posted(form)
                : blank.holding(
                        TableField.blank(before, Moves.ANY, false).posted(form).table());
        return new TargetField(
                TYPED.contains(inputs.tab()) ? inputs.tab() : DRAWING,
                texts,
                inputs.addState() || drawing.rows().isEmpty() ? drawing.withMoreRows() : drawing);
    }

    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    /** What the chosen tab holds, to tell whether it was changed. */
    Object content() {
        return tab.equals(DRAWING)
                ? drawing.rows().stream()
                        .map(row ->
                                List.of(row.name(), row.initial(), row.accepting(), row.cells(), drawing.position(row)))
                        .toList()
                : List.of(tab, text(tab));
    }

    JsonNode value() {
        if (tab.equals(DRAWING) ? drawing.isUntouched() : text(tab).isEmpty()) {
            return MissingNode.getInstance();
        }
        if (!tab.equals(DRAWING)) {
            return Json.object().put(tab, text(tab) + (text(tab).contains("\n") ? "\n" : ""));
        }
        try {
            NamedAutomaton drawn = Sources.read(drawing.toSource(), Dialect.TEXTBOOK)
                    .over(drawing.alphabet(), new Notes())
                    .asAutomaton(Budget.standard());
            return Json.object()
                    .set("automaton", JsonWriter.write(drawn, new Notes()).without("input_symbols"));
        } catch (UnreadableException e) {
            return Json.object().put("table", new Answer(drawing.toSource(), "").text());
        }
    }
}
