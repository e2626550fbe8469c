package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonFields.Shape;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Automata in JSON: Nerode's own form, with transitions as triples, and the five fields of automata-lib. */
public final class JsonReader {
    public static final String NEEDED_KEYS =
            "An automaton in JSON needs `states`, `initial`, `accepting` and `transitions`.";

    private static final String REMARKS = " id name title description comment alphabet";
    private static final Shape WRAPPER = Shape.of("the file", "automaton" + REMARKS);
    private static final Shape AUTOMATON = Shape.of(
            "the automaton",
            "states input_symbols transitions initial initial_state initial_states accepting final_states positions"
                    + " epsilon_symbol allow_partial include_dump_state type" + REMARKS);
    private static final Pattern FINITE_TYPE = Pattern.compile("(?i)(?:[εeλ]-?)?[dn]?fs?a|fsm");

    interface MoveConsumer {
        void accept(String from, String label, String to);
    }

    private final Sketch sketch;
    private final StateIds states;

    /** By the name as typed, so that a long name is tidied once however many moves it has. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private JsonReader(Sketch sketch) {
        this.sketch = sketch;
        this.states = new StateIds(sketch, "states");
    }

    public static boolean recognises(JsonNode json) {
        return json.has("automaton") || json.has("states") || json.has("transitions");
    }

    public static Notation read(JsonNode json) {
        Sketch sketch = new Sketch("Name one under `initial`.", "Name them under `accepting`.");
        if (json.has("automaton")) {
            JsonFields.noteUnknownKeys(json, WRAPPER, sketch);
        }
        return fill(json.has("automaton") ? json.path("automaton") : json, sketch);
    }

    public static Sketch fill(JsonNode automaton, Sketch sketch) {
        if (!automaton.has("states") || !automaton.has("transitions")) {
            throw new UnreadableException(NEEDED_KEYS);
        }
        if (automaton.has("initial_stack_symbol") || automaton.has("blank_symbol")) {
            throw OtherMachine.refusal("JSON", automaton.has("blank_symbol") ? "tm" : "pda");
        }
        JsonFields.noteUnknownKeys(automaton, AUTOMATON, sketch);
        String type = automaton.path("type").asText("fa");
        if (!FINITE_TYPE.matcher(type).matches()) {
            sketch.note("This was read as a finite automaton, although its `type` is " + Text.quote(type) + ".");
        }
        JsonReader reader = new JsonReader(sketch);
        reader.addStates(automaton);
        reader.addArrows(automaton);
        return sketch;
    }

    /** Walks an object that maps each state to an object, which maps each label to a state or a list of states. */
    static void forEachMove(JsonNode rows, MoveConsumer consumer) {
        if (!rows.isObject()) {
            throw new UnreadableException("`transitions` must map each state to its moves.");
        }
        for (Map.Entry<String, JsonNode> row : rows.properties()) {
            String what = "transitions of " + Text.quote(row.getKey());
            if (!row.getValue().isObject()) {
                throw new UnreadableException("The " + what + " must map symbols to states.");
            }
            for (Map.Entry<String, JsonNode> move : row.getValue().properties()) {
                Json.texts(move.getValue(), "the " + what)
                        .forEach(to -> consumer.accept(row.getKey(), move.getKey(), to));
            }
        }
    }

    private void addStates(JsonNode json) {
        Set<String> initial = names(json, "initial", "initial_state", "initial_states");
        Set<String> accepting = names(json, "accepting", "final_states");
        for (String typed : Json.texts(json.path("states"), "`states`")) {
            String name = Text.tidy(typed);
            JsonNode at = json.path("positions").path(typed);
            Optional<Point> position =
                    Point.of(at.path(0).asDouble(Double.NaN), at.path(1).asDouble(Double.NaN));
            states.add(name, new State(name, initial.contains(name), accepting.contains(name), position));
        }
        initial.forEach(this::state);
        accepting.forEach(this::state);
    }

    /** A missing key is a fault: reading a mistyped one as "no states" would change the language silently. */
    private Set<String> names(JsonNode json, String... keys) {
        List<String> present = Arrays.stream(keys).filter(json::has).toList();
        if (present.isEmpty()) {
            throw new UnreadableException("The automaton has no " + Text.quote(keys[0]) + " key.");
        }
        String key = present.get(0);
        present.stream()
                .skip(1)
                .forEach(second -> sketch.note("The key " + Text.quote(second) + " was not read, because "
                        + Text.quote(key) + " stands for the same thing. Keep only one."));
        return Json.texts(json.path(key), Text.quote(key)).stream()
                .map(Text::tidy)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void addArrows(JsonNode json) {
        // TheorieLearn names the letter that stands for ε, and lists it among the symbols.
        List<String> epsilon = Json.texts(json.path("epsilon_symbol"), "`epsilon_symbol`").stream()
                .limit(1)
                .toList();
        ListedSymbols listed = new ListedSymbols(
                Json.texts(json.path("input_symbols"), "`input_symbols`").stream()
                        .filter(symbol -> !epsilon.contains(symbol))
                        .toList(),
                "input_symbols",
                sketch);
        JsonNode transitions = json.path("transitions");
        // The label of a triple may be a word or a list, which no alphabet lists.
        ListedSymbols symbols = transitions.isObject() ? listed : ListedSymbols.none(sketch);
        MoveConsumer add =
                (from, label, to) -> symbols.addArrow(state(from), epsilon.contains(label) ? "" : label, state(to));
        if (transitions.isObject()) {
            forEachMove(transitions, add);
        } else if (transitions.isArray()) {
            transitions.forEach(triple -> addTriple(triple, add));
        } else {
            throw new UnreadableException("`transitions` must be a list, such as `[[\"p\", \"a\", \"q\"]]`.");
        }
    }

    private static void addTriple(JsonNode triple, MoveConsumer add) {
        if (!triple.isArray() || triple.size() != 3) {
            throw new UnreadableException("The transition " + Text.quote(triple.toString())
                    + " must be a list of a state, a label and a state.");
        }
        List<String> parts = Json.texts(triple, "a transition");
        add.accept(parts.get(0), parts.get(1), parts.get(2));
    }

    private int state(String name) {
        return numbers.computeIfAbsent(name, typed -> states.numberOf(Text.tidy(typed)));
    }
}
