package dev.nerode.format.read;

import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** JFLAP files: automata, regexes and grammars, in the schema of versions 4 to 7 and in that of version 8. */
final class JflapReader {
    private static final Pattern XML = Pattern.compile("<[?!]|<[A-Za-z][\\w:]{2,}+[\\s>]");
    private static final Map<String, String> OTHER_MACHINES = Map.of(
            "pda", "a pushdown automaton",
            "turing", "a Turing machine",
            "turingbb", "a Turing machine",
            "tm", "a Turing machine",
            "block_tm", "a Turing machine",
            "mealy", "a Mealy machine",
            "moore", "a Moore machine",
            "lsystem", "an L-system");

    private final Sketch sketch = Sketch.ofJflap();
    private final Map<String, Integer> statesById = new HashMap<>();

    private JflapReader() {}

    static boolean recognises(String text) {
        String content = text.strip();
        return XML.matcher(content).lookingAt()
                && !Grammar.resembles(content.lines().findFirst().orElse(""));
    }

    static Notation read(String xml) {
        XmlElement root = XmlElement.parse(xml.strip());
        if (!root.name().equals("structure")) {
            throw new UnreadableException("This is XML or HTML, but not a JFLAP file.");
        }
        // Version 8 wraps the machine in the panel and the graph that show it.
        XmlElement machine = root;
        while (List.of("editor_panel", "transition_graph").contains(machine.attribute("type"))
                && machine.child("structure").isPresent()) {
            machine = machine.child("structure").orElseThrow();
        }
        String type =
                (machine.attribute("type") + machine.textOf("type")).strip().toLowerCase(Locale.ROOT);
        return switch (type) {
            case "fa" -> new JflapReader().classic(root.child("automaton").orElse(root));
            case "fsa" -> new JflapReader().version8(root, machine);
            case "re", "regex" -> Sources.regex(expression(machine), Dialect.TEXTBOOK);
            case "grammar" -> grammar(machine);
            default ->
                throw new UnreadableException("This JFLAP file holds "
                        + OTHER_MACHINES.getOrDefault(type, "something of type " + Text.quote(type))
                        + ", not a finite automaton.");
        };
    }

    private Sketch classic(XmlElement automaton) {
        for (XmlElement state : automaton.children("state")) {
            addState(
                    state.attribute("id"),
                    state.attribute("name"),
                    state.child("initial").isPresent(),
                    state.child("final").isPresent(),
                    point(state));
        }
        for (XmlElement arrow : automaton.children("transition")) {
            sketch.add(state(arrow.textOf("from")), arrow.textOf("read"), state(arrow.textOf("to")));
        }
        return sketch;
    }

    private Sketch version8(XmlElement root, XmlElement machine) {
        Map<String, Point> points = new HashMap<>();
        for (XmlElement entry : root.find(element -> element.name().equals("state_point"))) {
            entry.child("point")
                    .flatMap(JflapReader::point)
                    .ifPresent(at -> points.put(entry.textOf("state").strip(), at));
        }
        Set<String> initial = ids(part(machine, "start_state", "state"));
        Set<String> accepting = ids(part(machine, "final_states", "state"));
        for (XmlElement state : part(machine, "state_set", "state")) {
            String id = state.textOf("id").strip();
            addState(
                    id,
                    state.textOf("name"),
                    initial.contains(id),
                    accepting.contains(id),
                    Optional.ofNullable(points.get(id)));
        }
        for (XmlElement arrow : part(machine, "transition_set", "fsa_trans")) {
            sketch.add(endOf(arrow, "from"), arrow.textOf("input"), endOf(arrow, "to"));
        }
        return sketch;
    }

    private static List<XmlElement> part(XmlElement machine, String type, String item) {
        return machine.children("structure").stream()
                .filter(structure -> structure.attribute("type").equals(type))
                .flatMap(structure -> structure.children(item).stream())
                .toList();
    }

    private static Set<String> ids(List<XmlElement> states) {
        return states.stream().map(state -> state.textOf("id").strip()).collect(Collectors.toSet());
    }

    private int endOf(XmlElement arrow, String end) {
        return state(arrow.child(end).map(state -> state.textOf("id")).orElse(""));
    }

    private void addState(String id, String name, boolean initial, boolean accepting, Optional<Point> position) {
        String shown = name.isBlank() ? "q" + id.strip() : Text.tidy(name);
        if (statesById.put(id.strip(), sketch.add(new State(shown, initial, accepting, position))) != null) {
            throw new UnreadableException(
                    "Two states have the id " + Text.quote(id) + ". Save the file again from JFLAP.");
        }
    }

    private int state(String id) {
        Integer state = statesById.get(id.strip());
        if (state == null) {
            throw new UnreadableException(
                    "An arrow joins a state with the id " + Text.quote(id) + ", which is not in the file.");
        }
        return state;
    }

    private static Optional<Point> point(XmlElement place) {
        try {
            return Point.of(Double.parseDouble(place.textOf("x")), Double.parseDouble(place.textOf("y")));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String expression(XmlElement machine) {
        return machine.find(element -> element.name().equals("expression")).stream()
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
    }

    private static Grammar grammar(XmlElement machine) {
        List<Grammar.Rule> rules = new ArrayList<>();
        for (XmlElement production : machine.find(element -> element.name().equals("production"))) {
            String left = production.textOf("left") + production.textOf("lhs");
            rules.add(new Grammar.Rule(
                    Text.tidy(left), Text.tidy(production.textOf("right") + production.textOf("rhs"))));
        }
        return Grammar.ofSingleLetters(rules);
    }
}
