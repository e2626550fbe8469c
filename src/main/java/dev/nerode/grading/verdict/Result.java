package dev.nerode.grading.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;

/** A verdict, and the liberties taken in reading the inputs. */
public record Result(Verdict verdict, List<String> notes) {

    public Result {
        notes = List.copyOf(notes);
    }

    public static Result unreadable(UnreadableException fault) {
        return new Result(new Verdict.Unreadable(fault.reason(), fault.span()), List.of());
    }

    /** Adds this result's fields after those that {@code json} has. */
    public ObjectNode writeTo(ObjectNode json) {
        json.put("verdict", verdict.id());
        if (verdict instanceof Verdict.BreaksRule broken) {
            json.put("message", broken.message());
        } else if (verdict instanceof Verdict.Mistaken mistaken) {
            json.put("message", mistaken.message());
        } else if (verdict instanceof Verdict.Undecided undecided) {
            json.put("message", undecided.message());
        } else if (verdict instanceof Verdict.Unreadable unreadable) {
            json.put("message", unreadable.message());
            unreadable.span().ifPresent(span -> SpanJson.write(span, json.putObject("span")));
        }
        if (verdict instanceof Verdict.Equal equal && !equal.message().isEmpty()) {
            json.put("message", equal.message());
        } else if (verdict.isRight()) {
            json.putNull("counterexample").putNull("missing").putNull("extra");
        }
        verdict.difference().ifPresent(different -> {
            json.put("counterexample", different.counterexample());
            json.put("missing", different.missing().orElse(null));
            json.put("extra", different.extra().orElse(null));
            if (!different.complete()) {
                json.put("complete", false);
            }
        });
        notes.forEach(json.putArray("notes")::add);
        return json;
    }

    public String toJson() {
        return writeTo(Json.object()).toString();
    }

    static Result fromJson(JsonNode json) {
        String message = json.path("message").asText();
        Optional<Verdict.Different> difference = word(json, "counterexample")
                .map(word -> new Verdict.Different(
                        word,
                        word(json, "missing"),
                        word(json, "extra"),
                        json.path("complete").asBoolean(true)));
        Optional<Span> span = Optional.ofNullable(json.get("span")).map(SpanJson::read);
        Verdict verdict = switch (json.path("verdict").asText()) {
            case "equal" -> new Verdict.Equal(message);
            case "different" -> difference.isPresent() ? difference.get() : new Verdict.Mistaken(message);
            case "breaks-rule" -> new Verdict.BreaksRule(message, difference);
            case "unreadable" -> new Verdict.Unreadable(message, span);
            case "undecided" -> new Verdict.Undecided(message);
            default -> throw new IllegalArgumentException("Not a stored result");
        };
        return new Result(verdict, Json.texts(json.path("notes"), "notes"));
    }

    private static Optional<String> word(JsonNode json, String key) {
        return Optional.ofNullable(json.path(key).textValue());
    }
}
