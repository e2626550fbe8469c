package dev.nerode.format.read;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Automata in JSON: Nerode's own form, with transitions as triples, and the five fields of automata-lib. */
final class JsonReader {
    static final String NEEDED_KEYS = "An automaton in JSON needs `states`, `initial`, `accepting` and `transitions`.";

    private final Sketch sketch = new Sketch("Name one under `initial`.", "Name them under `accepting`.");
    private final Map<String, Integer> states = new HashMap<>();

    private JsonReader() {}

    static boolean recognises(JsonNode json) {
        return json.has("automaton") || json.has("states") || json.has("transitions");
    }

    static Notation read(JsonNode json) {
        JsonNode automaton = json.has("automaton") ? json.path("automaton") : json;
        if (!automaton.has("states") || !automaton.has("transitions")) {
            throw new UnreadableException(NEEDED_KEYS);
        }
        return new JsonReader().automaton(automaton);
    }

    private Sketch automaton(JsonNode json) {
        Set<String> initial = names(json, "initial", "initial_state", "initial_states");
        Set<String> accepting = names(json, "accepting", "final_states");
        for (String typed : Json.texts(json.path("states"), "`states`")) {
            String name = Text.tidy(typed);
            JsonNode at = json.path("positions").path(typed);
            Optional<Point> position =
                    Point.of(at.path(0).asDouble(Double.NaN), at.path(1).asDouble(Double.NaN));
            if (states.put(
                            name,
                            sketch.add(new State(name, initial.contains(name), accepting.contains(name), position)))
                    != null) {
                throw new UnreadableException("`states` lists " + Text.quote(name) + " twice.");
            }
        }
        initial.forEach(this::state);
        accepting.forEach(this::state);
        Json.texts(json.path("input_symbols"), "`input_symbols`").forEach(sketch::declare);
        JsonNode transitions = json.path("transitions");
        if (transitions.isObject()) {
            transitions.properties().forEach(row -> addRow(row.getKey(), row.getValue()));
        } else if (transitions.isArray()) {
            transitions.forEach(this::addTriple);
        } else {
            throw new UnreadableException("`transitions` must be a list, such as `[[\"p\", \"a\", \"q\"]]`.");
        }
        return sketch;
    }

    /** A missing key is a fault: reading a mistyped one as "no states" would change the language silently. */
    private static Set<String> names(JsonNode json, String... keys) {
        String key = Arrays.stream(keys)
                .filter(json::has)
                .findFirst()
                .orElseThrow(() -> new UnreadableException("The automaton has no " + Text.quote(keys[0]) + " key."));
        return Json.texts(json.path(key), Text.quote(key)).stream()
                .map(Text::tidy)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void addTriple(JsonNode triple) {
        if (!triple.isArray() || triple.size() != 3) {
            throw new UnreadableException("The transition " + Text.quote(triple.toString())
                    + " must be a list of a state, a label and a state.");
        }
        List<String> parts = Json.texts(triple, "a transition");
        sketch.add(state(parts.get(0)), parts.get(1), state(parts.get(2)));
    }

    private void addRow(String from, JsonNode moves) {
        if (!moves.isObject()) {
            throw new UnreadableException("The transitions of " + Text.quote(from) + " must map symbols to states.");
        }
        for (Map.Entry<String, JsonNode> move : moves.properties()) {
            for (String to : Json.texts(move.getValue(), "the transitions of " + Text.quote(from))) {
                sketch.add(state(from), move.getKey(), state(to));
            }
        }
    }

    private int state(String name) {
        Integer state = states.get(Text.tidy(name));
        if (state == null) {
            throw new UnreadableException("The state " + Text.quote(name) + " is used, but not listed under `states`.");
        }
        return state;
    }
}
