package dev.nerode.format.write;

import dev.nerode.format.diagram.Layout;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.text.Xml;
import dev.nerode.theory.input.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the schema of JFLAP 7, with an arrow for each label, as JFLAP needs. */
final class JflapWriter {
    private static final double RADIUS = 20;
    private static final double MARGIN = 80;

    private JflapWriter() {}

    static String write(NamedAutomaton given, Notes notes) {
        NamedAutomaton automaton = withOneInitialState(given, notes);
        List<Point> places = places(automaton);
        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n");
        for (int id = 0; id < places.size(); id++) {
            State state = automaton.states().get(id);
            xml.append(String.format(
                    Locale.ROOT,
                    "\t\t<state id=\"%d\" name=\"%s\"><x>%.1f</x><y>%.1f</y>%s%s</state>\n",
                    id,
                    Xml.escape(state.name()),
                    places.get(id).x(),
                    places.get(id).y(),
                    state.initial() ? "<initial/>" : "",
                    state.accepting() ? "<final/>" : ""));
        }
        for (Arrow arrow : automaton.arrows()) {
            xml.append(String.format(
                    Locale.ROOT,
                    "\t\t<transition><from>%d</from><to>%d</to><read>%s</read></transition>\n",
                    arrow.from(),
                    arrow.to(),
                    Xml.escape(arrow.label())));
        }
        return xml.append("\t</automaton>\n</structure>\n").toString();
    }

    /** The author's own, moved onto JFLAP's canvas only if some lie off it. */
    private static List<Point> places(NamedAutomaton automaton) {
        List<Point> own = automaton.states().stream()
                .flatMap(state -> state.position().stream())
                .toList();
        if (own.size() == automaton.states().size() && own.stream().allMatch(at -> at.x() >= 0 && at.y() >= 0)) {
            return own;
        }
        List<Point> centres = Layout.centres(automaton, RADIUS);
        Point shift = new Point(
                MARGIN - centres.stream().mapToDouble(Point::x).min().orElse(0),
                MARGIN - centres.stream().mapToDouble(Point::y).min().orElse(0));
        return centres.stream().map(shift::plus).toList();
    }

    /** JFLAP keeps only one initial state, and would silently read another language. */
    private static NamedAutomaton withOneInitialState(NamedAutomaton automaton, Notes notes) {
        if (automaton.initialStates().size() == 1) {
            return automaton;
        }
        notes.add("JFLAP has only one initial state, so a new one was added, with ε moves to the others.");
        List<State> states = new ArrayList<>();
        automaton.states().forEach(state -> states.add(new State(state.name(), false, state.accepting())));
        List<Arrow> arrows = new ArrayList<>(automaton.arrows());
        automaton.initialStates().forEach(initial -> arrows.add(new Arrow(states.size(), "", initial)));
        states.add(new State("start", true, false));
        return new NamedAutomaton(automaton.alphabet(), states, arrows);
    }
}
