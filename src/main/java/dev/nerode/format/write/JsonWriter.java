package dev.nerode.format.write;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Notes;
import java.util.List;

/** Writes Nerode's own JSON for an automaton, which is also the value of an {@code automaton} source. */
public final class JsonWriter {
    private JsonWriter() {}

    public static ObjectNode write(NamedAutomaton automaton, Notes notes) {
        List<String> names = Names.distinct(automaton, name -> true, notes);
        ObjectNode json = Json.object();
        names.forEach(json.putArray("states")::add);
        automaton.alphabet().symbols().forEach(json.putArray("input_symbols")::add);
        ArrayNode initial = json.putArray("initial");
        ArrayNode accepting = json.putArray("accepting");
        ArrayNode transitions = json.putArray("transitions");
        automaton
                .arrows()
                .forEach(arrow -> transitions
                        .addArray()
                        .add(names.get(arrow.from()))
                        .add(arrow.label())
                        .add(names.get(arrow.to())));
        for (int id = 0; id < names.size(); id++) {
            State state = automaton.states().get(id);
            String name = names.get(id);
            if (state.initial()) {
                initial.add(name);
            }
            if (state.accepting()) {
                accepting.add(name);
            }
            state.position()
                    .ifPresent(at -> json.withObjectProperty("positions")
                            .putArray(name)
                            .add(at.x())
                            .add(at.y()));
        }
        return json;
    }
}
