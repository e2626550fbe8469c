package dev.nerode.format.read.tool;

import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What JFLAP writes in each element. Anything else in a file is not read, and so gets a note. */
final class JflapSchema {
    /**
     * A line is an element and its children, of which those with a star may repeat. A {@code structure} of version 8 goes
     * by its type. An element without a line holds only text.
     */
    static final JflapSchema AUTOMATON = new JflapSchema("""
            structure type automaton note*
            automaton state* transition* note*
            state x y label initial final
            transition from to read controlx controly
            """);

    static final JflapSchema BARE_AUTOMATON = new JflapSchema("""
            structure type state* transition* note*
            state x y label initial final
            transition from to read controlx controly
            """);
    static final JflapSchema AUTOMATON_8 = new JflapSchema("""
            editor_panel transition_graph fsa state_label_map note_map
            transition_graph fsa state_point_map control_point_map
            fsa state_set* start_state* final_states* transition_set* input_alph
            state_set state*
            start_state state*
            final_states state*
            transition_set fsa_trans*
            fsa_trans from to input
            state name id
            from name id
            to name id
            """);
    static final JflapSchema REGEX = new JflapSchema("""
            structure type expression
            regex expression exp input_alph
            exp exp
            """);
    static final JflapSchema GRAMMAR = new JflapSchema("""
            structure type production*
            grammar production* production_set* start_var terminal_alph variable_alph
            production_set production*
            start_var value
            production left right lhs rhs
            """);

    /** Layout, remarks and alphabets, whose content has no bearing on the language. */
    private static final Set<String> FREE = Set.of(
            "note",
            "label",
            "note_map",
            "state_label_map",
            "state_point_map",
            "control_point_map",
            "input_alph",
            "terminal_alph",
            "variable_alph");

    private static final Map<String, Set<String>> ATTRIBUTES =
            Map.of("structure", Set.of("type", "mode"), "state", Set.of("id", "name"));

    private final Map<String, List<String>> children;

    private JflapSchema(String lines) {
        children = lines.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .collect(Collectors.toUnmodifiableMap(line -> line.get(0), line -> line.subList(1, line.size())));
    }

    void check(XmlElement element, Notes notes) {
        String tag = tag(element);
        element.attributeNames().stream()
                .filter(name ->
                        !ATTRIBUTES.getOrDefault(element.name(), Set.of()).contains(name))
                .forEach(name -> notes.add("The attribute " + Text.quote(name) + " of " + tag + " was not read."));
        List<String> allowed = children.getOrDefault(key(element), List.of());
        String skipped =
                element.laterText() + (allowed.isEmpty() || element.name().equals("exp") ? "" : element.text());
        if (!skipped.isBlank()) {
            notes.add("The text " + Text.quote(skipped.strip()) + " in " + tag + " was not read.");
        }
        Set<String> seen = new HashSet<>();
        for (XmlElement child : element.children()) {
            String key = key(child);
            if (!allowed.contains(key + "*") && !allowed.contains(key)) {
                notes.add(tag(child) + " in " + tag + " was not read.");
            } else if (allowed.contains(key) && !seen.add(key)) {
                notes.add("Only the first " + tag(child) + " in " + tag + " was read.");
            } else if (!FREE.contains(key)) {
                check(child, notes);
            }
        }
    }

    private static String key(XmlElement element) {
        return element.name().equals("structure") && !element.attribute("type").isEmpty()
                ? element.attribute("type")
                : element.name();
    }

    private static String tag(XmlElement element) {
        return Text.quote("<" + key(element) + ">");
    }
}
