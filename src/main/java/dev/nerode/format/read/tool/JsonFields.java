package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Point;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An object in a tool's JSON. A key that is missing, unknown or of the wrong kind is never passed over in silence. */
final class JsonFields {
    /** What a kind of object is called in the middle of a sentence, and every key that it may have. */
    record Shape(String what, Set<String> keys) {
        static Shape of(String what, String keys) {
            return new Shape(what, Set.of(keys.split(" ", -1)));
        }
    }

    private final JsonNode json;
    private final Shape shape;
    private final Sketch sketch;

    JsonFields(JsonNode json, Shape shape, Sketch sketch) {
        if (!json.isObject()) {
            throw damaged("Braces, `{…}`, are missing around " + shape.what() + ".");
        }
        this.json = json;
        this.shape = shape;
        this.sketch = sketch;
        noteUnknownKeys(json, shape, sketch);
    }

    static void noteUnknownKeys(JsonNode json, Shape shape, Sketch sketch) {
        json.fieldNames().forEachRemaining(key -> {
            if (!shape.keys().contains(key)) {
                sketch.note("The key " + Text.quote(key) + " of " + shape.what() + " was not read.");
            }
        });
    }

    static UnreadableException damaged(String fault) {
        return new UnreadableException(fault + " Mend that, or save the file again from the tool that made it.");
    }

    boolean has(String key) {
        return json.hasNonNull(key);
    }

    JsonNode required(String key) {
        if (!has(key)) {
            throw damaged("The key " + place(key) + " is missing.");
        }
        return json.path(key);
    }

    String text(String key) {
        return Json.text(required(key), "The value of " + place(key));
    }

    List<String> texts(String key) {
        return Json.texts(required(key), place(key));
    }

    /** A state's name, which has no bearing on the language. */
    String name(String key, String otherwise) {
        String name = Text.tidy(json.path(key).asText(""));
        return name.isEmpty() ? otherwise : name;
    }

    /** Some tools put quotes around {@code true} and {@code false}. */
    boolean flag(String key) {
        if (!has(key)) {
            sketch.note("The key " + place(key) + " is missing, and was taken to be `false`.");
            return false;
        }
        String value = json.path(key).asText();
        if (!value.equals("true") && !value.equals("false")) {
            throw damaged("The value of " + place(key) + " must be `true` or `false`.");
        }
        return value.equals("true");
    }

    /** For a key that the tool writes only on some objects. */
    boolean optionalFlag(String key) {
        return has(key) && flag(key);
    }

    JsonFields object(String key, Shape inner) {
        return new JsonFields(required(key), inner, sketch);
    }

    List<JsonFields> objects(String key, Shape inner) {
        if (!required(key).isArray()) {
            throw damaged("The value of " + place(key) + " must be a list, `[…]`.");
        }
        List<JsonFields> objects = new ArrayList<>();
        json.path(key).forEach(item -> objects.add(new JsonFields(item, inner, sketch)));
        return objects;
    }

    Optional<Point> position(String x, String y) {
        return Point.of(json.path(x).asDouble(Double.NaN), json.path(y).asDouble(Double.NaN));
    }

    private String place(String key) {
        return Text.quote(key) + " of " + shape.what();
    }
}
