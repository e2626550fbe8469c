package dev.nerode.grading.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that the grader says of an answer. Its JSON is both the API's and the stored form.
 *
 * @param mistake the same for wrong answers that denote one language and have one target, whatever their form; else empty
 */
public record Grade(Result result, Credit credit, List<Hint> hints, String mistake) {
    public Grade {
        hints = hints.stream().sorted(Comparator.comparing(Hint::kind)).toList();
    }

    /** Full credit or none, and no hints. */
    public static Grade of(Result result) {
        return new Grade(result, result.verdict().isRight() ? Credit.FULL : Credit.NONE, List.of(), "");
    }

    public static Grade right(String message) {
        return of(new Result(new Verdict.Equal(message), List.of()));
    }

    /** For an answer that has no language. Those with one message count as one mistake. */
    public static Grade wrong(String message, Credit credit) {
        return new Grade(new Result(new Verdict.Mistaken(message), List.of()), credit, List.of(), message);
    }

    public Verdict verdict() {
        return result.verdict();
    }

    public List<String> notes() {
        return result.notes();
    }

    public Grade withCredit(Credit other) {
        return new Grade(result, other, hints, mistake);
    }

    /** Adds this grade's fields after those that {@code json} has. */
    public ObjectNode writeTo(ObjectNode json) {
        result.writeTo(json).put("credit", credit.percent() / 100.0);
        if (!credit.reason().isEmpty()) {
            json.put("creditReason", credit.reason());
        }
        ArrayNode list = json.putArray("hints");
        hints.forEach(hint -> hint.writeTo(list.addObject()));
        return json;
    }

    public String toJson() {
        return writeTo(Json.object()).toString();
    }

    /** The mistake is not part of the JSON. */
    public static Grade fromJson(String text) {
        JsonNode json = Json.parse(text);
        List<Hint> hints = new ArrayList<>();
        json.path("hints").forEach(hint -> hints.add(Hint.fromJson(hint)));
        return new Grade(
                Result.fromJson(json),
                new Credit(
                        (int) Math.round(100 * json.path("credit").asDouble()),
                        json.path("creditReason").asText()),
                hints,
                "");
    }

    /**
     * What may be seen at that level. The credit's reason names the hint that earned it, so it is withheld with the
     * hints.
     */
    public Grade upTo(Disclosure.Level level) {
        if (level == Disclosure.Level.HINTS) {
            return this;
        }
        Verdict shown = verdict();
        if (level == Disclosure.Level.VERDICT && shown instanceof Verdict.BreaksRule broken) {
            shown = new Verdict.BreaksRule(broken.message(), Optional.empty());
        } else if (level == Disclosure.Level.VERDICT && shown.id().equals(Verdict.DIFFERENT)) {
            shown = new Verdict.Mistaken("The answer is not right.");
        }
        return new Grade(new Result(shown, notes()), new Credit(credit.percent(), ""), List.of(), mistake);
    }
}
