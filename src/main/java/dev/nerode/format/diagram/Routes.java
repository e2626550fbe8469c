package dev.nerode.format.diagram;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.diagram.Placement.Ends;
import dev.nerode.format.maths.Formula;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The curves of an automaton whose states have their places, and the room for its labels and badges. */
final class Routes {
    private final Placement placement;
    private final double radius;
    private final Map<Ends, Curve> curves = new HashMap<>();
    private final Map<String, Curve> entries = new HashMap<>();
    private final Map<Ends, Box> labels = new HashMap<>();
    private final Map<String, Box> badges = new HashMap<>();

    /** {@code badge} is a sample of what each state will wear, if anything. */
    Routes(
            NamedAutomaton automaton,
            Placement placement,
            double radius,
            Map<Ends, Formula> texts,
            Optional<Formula> badge) {
        this.placement = placement;
        this.radius = radius;
        List<String> names = automaton.states().stream().map(State::name).toList();
        List<Point> centres = names.stream().map(placement::centre).toList();
        if (!texts.isEmpty() && placement.curves.keySet().containsAll(texts.keySet())) {
            texts.keySet().forEach(ends -> curves.put(ends, requireNonNull(placement.curves.get(ends))));
        } else {
            for (Diagram.Edge edge : new Diagram(automaton, centres, radius).edges) {
                if (edge.from() == Diagram.ENTRY) {
                    entries.put(names.get(edge.to()), edge.curve());
                } else {
                    curves.put(new Ends(names.get(edge.from()), names.get(edge.to())), edge.curve());
                }
            }
        }
        Captions captions = new Captions(
                centres,
                radius,
                Stream.concat(
                                texts.keySet().stream().map(this::curve),
                                automaton.initialStates().stream().map(state -> entry(names.get(state))))
                        .toList());
        // A short arrow has the least choice, so it chooses first.
        texts.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        text -> curve(text.getKey()).start.distanceTo(curve(text.getKey()).end)))
                .forEach(text -> labels.put(text.getKey(), captions.beside(curve(text.getKey()), text.getValue())));
        badge.ifPresent(sample ->
                names.forEach(name -> badges.put(name, captions.onRim(placement.centre(name), sample))));
    }

    Curve curve(Ends ends) {
        return requireNonNull(curves.get(ends));
    }

    /** A state that is initial only for a while is entered from the left. */
    Curve entry(String state) {
        return entries.getOrDefault(state, Curve.entry(placement.centre(state), Math.PI, radius));
    }

    Box label(Ends ends) {
        return requireNonNull(labels.get(ends));
    }

    Box badge(String state) {
        return requireNonNull(badges.get(state));
    }
}
