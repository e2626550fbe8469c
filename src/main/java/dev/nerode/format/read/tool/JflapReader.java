package dev.nerode.format.read.tool;

import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.read.expression.Grammar;
import dev.nerode.format.read.expression.GrammarText;
import dev.nerode.format.read.expression.RegexText;
import dev.nerode.format.read.sketch.Noted;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JFLAP files: automata, regexes and grammars, in the schema of versions 4 to 7 and in that of version 8. */
public final class JflapReader {
    private static final Pattern XML = Pattern.compile("<[?!]|<[A-Za-z][\\w:]{2,}+[\\s>]");

    private final Sketch sketch = Sketch.ofJflap();
    private final Map<String, Integer> statesById = new HashMap<>();
    private final Notes skipped = new Notes();
    private int initialStates;

    private JflapReader() {}

    public static boolean recognises(String text) {
        String content = text.strip();
        return XML.matcher(content).lookingAt()
                && !GrammarText.isRule(content.lines().findFirst().orElse(""));
    }

    public static Notation read(String xml) {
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
        JflapReader reader = new JflapReader();
        return new Noted(
                switch (type) {
                    case "fa" -> reader.classic(root);
                    case "fsa" -> reader.version8(root, machine);
                    case "re", "regex" -> reader.regex(machine);
                    case "grammar" -> reader.grammar(machine);
                    default -> throw OtherMachine.refusal("JFLAP", type);
                },
                reader.skipped);
    }

    private Sketch classic(XmlElement root) {
        Optional<XmlElement> wrapper = root.child("automaton");
        (wrapper.isPresent() ? JflapSchema.AUTOMATON : JflapSchema.BARE_AUTOMATON).check(root, skipped);
        XmlElement automaton = wrapper.orElse(root);
        for (XmlElement state : automaton.children("state")) {
            addState(
                    state.attribute("id"),
                    state.attribute("name"),
                    isMarked(state, "initial"),
                    isMarked(state, "final"),
                    point(state));
        }
        for (XmlElement arrow : automaton.children("transition")) {
            sketch.add(state(arrow.textOf("from")), word(arrow, "read"), state(arrow.textOf("to")));
        }
        return sketch;
    }

    /** JFLAP asks only whether the element is there. */
    private boolean isMarked(XmlElement state, String mark) {
        String text = state.textOf(mark).strip();
        if (!text.isEmpty() && !text.equals("true")) {
            skipped.add("A state with " + Text.quote("<" + mark + ">" + text + "</" + mark + ">") + " was read as "
                    + mark + ", as in JFLAP. If it is not, remove that element.");
        }
        return state.child(mark).isPresent();
    }

    /** The text of a child, which may have another name in another version. For ε, JFLAP writes an empty one. */
    private String word(XmlElement parent, String... names) {
        List<String> present = Arrays.stream(names)
                .filter(name -> parent.child(name).isPresent())
                .toList();
        if (present.isEmpty()) {
            skipped.add("A `<" + parent.name() + ">` has no `<" + names[0] + ">`, which was read as ε.");
        } else if (present.size() > 1) {
            skipped.add("A `<" + parent.name() + ">` has both `<" + String.join(">` and `<", present)
                    + ">`, which were joined.");
        }
        return present.stream().map(parent::textOf).collect(Collectors.joining());
    }

    private Sketch version8(XmlElement root, XmlElement machine) {
        JflapSchema.AUTOMATON_8.check(root, skipped);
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
        Stream.concat(initial.stream(), accepting.stream())
                .filter(id -> !statesById.containsKey(id))
                .sorted()
                .forEach(id -> skipped.add("The initial or final state with the id " + Text.quote(id)
                        + " is not among the states, and was left out."));
        for (XmlElement arrow : part(machine, "transition_set", "fsa_trans")) {
            sketch.add(endOf(arrow, "from"), word(arrow, "input"), endOf(arrow, "to"));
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
        if (initial && ++initialStates == 2) {
            skipped.add("Several states are marked initial, and each was read so. JFLAP would keep only one.");
        }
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

    private Notation regex(XmlElement machine) {
        JflapSchema.REGEX.check(machine, skipped);
        List<XmlElement> expressions = machine.find(element -> element.name().equals("expression"));
        List<XmlElement> found = expressions.isEmpty() ? part(machine, "exp", "exp") : expressions;
        if (found.isEmpty()) {
            throw new UnreadableException("This JFLAP file has no `<expression>`. Save it again from JFLAP.");
        }
        return new RegexText(found.get(0).text(), Dialect.TEXTBOOK);
    }

    private Grammar grammar(XmlElement machine) {
        JflapSchema.GRAMMAR.check(machine, skipped);
        List<Grammar.Rule> rules = new ArrayList<>();
        for (XmlElement production : machine.find(element -> element.name().equals("production"))) {
            rules.add(new Grammar.Rule(
                    Text.tidy(word(production, "left", "lhs")), Text.tidy(word(production, "right", "rhs"))));
        }
        Optional<String> start = part(machine, "start_var", "value").stream()
                .map(value -> Text.tidy(value.text()))
                .filter(name -> !name.isEmpty())
                .findFirst();
        return Grammar.ofSingleLetters(rules, start);
    }
}
