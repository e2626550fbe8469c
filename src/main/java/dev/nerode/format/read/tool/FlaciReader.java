package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonFields.Shape;
import dev.nerode.theory.input.Text;
import java.util.List;

/** FLACI's automata. Each state holds the transitions that leave it, and each label of a transition is one choice. */
public final class FlaciReader {
    private static final Shape FILE = Shape.of("the file", "name description type automaton GUID");
    private static final Shape AUTOMATON = Shape.of(
            "the automaton", "Alphabet StackAlphabet States allowPartial acceptCache simulationInput lastInputs");

    /** What FLACI's editor and its conversions leave behind on the objects that they work on. */
    private static final String SCRATCH = " $$hashKey hasError play pathPoints arrowPoints textPoint textAlign"
            + " textVAlign CanReach NoTrap ELead EFollow InL OutL OutX";

    private static final Shape STATE =
            Shape.of("a state", "ID Name x y Radius Start Final Transitions Output" + SCRATCH);
    private static final Shape TRANSITION = Shape.of("a transition", "Source Target x y Labels" + SCRATCH);

    private final Sketch sketch = new Sketch(
            "In FLACI, select a state and make it the start state (Startzustand).",
            "In FLACI, select a state and make it a final state (Endzustand).");
    private final StateIds states = new StateIds(sketch, "States");

    private FlaciReader() {}

    public static boolean recognises(JsonNode json) {
        return json.path("automaton").has("States");
    }

    public static Notation read(JsonNode json) {
        return new FlaciReader().automaton(json);
    }

    private Sketch automaton(JsonNode json) {
        JsonFields file = new JsonFields(json, FILE, sketch);
        String type = file.text("type");
        if (!type.equals("DEA") && !type.equals("NEA")) {
            throw OtherMachine.refusal("FLACI", type);
        }
        JsonFields automaton = file.object("automaton", AUTOMATON);
        ListedSymbols symbols = new ListedSymbols(automaton.texts("Alphabet"), "Alphabet", sketch);
        List<JsonFields> listed = automaton.objects("States", STATE);
        for (JsonFields state : listed) {
            String id = state.text("ID");
            states.add(
                    id,
                    new State(
                            state.name("Name", "q" + id),
                            state.optionalFlag("Start"),
                            state.flag("Final"),
                            state.position("x", "y")));
        }
        listed.stream().filter(state -> state.has("Transitions")).forEach(state -> addArrows(state, symbols));
        return sketch;
    }

    private void addArrows(JsonFields state, ListedSymbols symbols) {
        int from = states.numberOf(state.text("ID"));
        for (JsonFields transition : state.objects("Transitions", TRANSITION)) {
            if (states.numberOf(transition.text("Source")) != from) {
                throw JsonFields.damaged("A transition of the state with the `ID` " + Text.quote(state.text("ID"))
                        + " has another state as its `Source`.");
            }
            int to = states.numberOf(transition.text("Target"));
            List<String> labels = transition.texts("Labels");
            if (labels.isEmpty()) {
                sketch.note("An arrow without a label was read as no move, as in FLACI. For an ε move, choose ε.");
            }
            labels.forEach(label -> symbols.addArrow(from, label, to));
        }
    }
}
