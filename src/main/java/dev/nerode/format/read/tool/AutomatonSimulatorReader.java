package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonFields.Shape;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files of automatonsimulator.com. Each holds the automaton twice: once as the site runs it, and once as it draws it. */
public final class AutomatonSimulatorReader {
    private static final Shape MACHINE = Shape.of("the automaton", "transitions startState acceptStates");
    private static final Shape STATE = Shape.of("a state", "top left displayId isAccept");
    private static final Shape ARROW = Shape.of("a transition", "stateA label stateB");

    /** The site pins the state {@code start} halfway down its left edge, and so saves no position for it. */
    private static final Point START = new Point(0, 250);

    private record Move(String from, String label, String to) {}

    private final Sketch sketch =
            new Sketch("Name one under `startState`.", "On the site, tick the box of each accepting state.");
    private final Set<Move> moves = new LinkedHashSet<>();
    private final Map<String, JsonFields> drawn = new LinkedHashMap<>();

    private AutomatonSimulatorReader() {}

    public static boolean recognises(JsonNode json) {
        return json.has("bulkTests")
                || Stream.of("dfa", "nfa", "pda").anyMatch(key -> json.path(key).has("startState"));
    }

    public static Notation read(JsonNode json) {
        String type = Json.text(json.path("type"), "The automaton's `type`");
        if (!type.equals("DFA") && !type.equals("NFA")) {
            throw OtherMachine.refusal("automatonsimulator", type);
        }
        return new AutomatonSimulatorReader().automaton(json, type.toLowerCase(Locale.ROOT));
    }

    private Sketch automaton(JsonNode json, String key) {
        JsonFields file =
                new JsonFields(json, Shape.of("the file", "type states transitions bulkTests " + key), sketch);
        JsonFields machine = file.object(key, MACHINE);
        String initial = machine.text("startState");
        Set<String> accepting = new LinkedHashSet<>(machine.texts("acceptStates"));
        JsonReader.forEachMove(machine.required("transitions"), (from, label, to) -> {
            Limit.TRANSITIONS.check(moves.size() + 1L);
            moves.add(new Move(from, label, to));
        });
        json.path("states")
                .properties()
                .forEach(state -> drawn.put(state.getKey(), new JsonFields(state.getValue(), STATE, sketch)));

        Set<String> ids = new LinkedHashSet<>(drawn.keySet());
        ids.add(initial);
        moves.forEach(move -> Stream.of(move.from(), move.to()).forEach(ids::add));
        ids.addAll(accepting);
        StateIds states = new StateIds(sketch, "states");
        ids.forEach(id -> states.add(id, state(id, id.equals(initial), accepting.contains(id))));
        ListedSymbols symbols = ListedSymbols.none(sketch);
        moves.forEach(move -> symbols.addArrow(states.numberOf(move.from()), move.label(), states.numberOf(move.to())));

        // The site draws `start` even if no arrow touches it, and then leaves it out of the file.
        ids.removeIf(id -> id.equals("start") && moves.isEmpty());
        if ((file.has("states") && !drawsStates(ids, accepting)) || (file.has("transitions") && !drawsMoves(file))) {
            sketch.note("The outer `states` and `transitions` draw another automaton than the one under "
                    + Text.quote(key) + ", which was read. Load the file on the site and check it.");
        }
        return sketch;
    }

    private State state(String id, boolean initial, boolean accepting) {
        Optional<JsonFields> look = Optional.ofNullable(drawn.get(id));
        return new State(
                look.map(state -> state.name("displayId", id)).orElse(id),
                initial,
                accepting,
                look.flatMap(state -> state.position("left", "top"))
                        .or(() -> id.equals("start") ? Optional.of(START) : Optional.empty()));
    }

    private boolean drawsStates(Set<String> ids, Set<String> accepting) {
        return drawn.keySet().containsAll(ids)
                && drawn.entrySet().stream()
                        .allMatch(state ->
                                state.getValue().optionalFlag("isAccept") == accepting.contains(state.getKey()));
    }

    private boolean drawsMoves(JsonFields file) {
        Set<Move> shown = new HashSet<>();
        file.objects("transitions", ARROW)
                .forEach(arrow -> shown.add(new Move(arrow.text("stateA"), arrow.text("label"), arrow.text("stateB"))));
        return moves.stream()
                .map(move -> move.label().isEmpty() ? new Move(move.from(), "ϵ", move.to()) : move)
                .collect(Collectors.toSet())
                .equals(shown);
    }
}
