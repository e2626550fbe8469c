package dev.nerode.theory.construction;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A diagram at one step. Figures with the same place and caption show one automaton as it changes, and a name means the
 * same state in all of them.
 *
 * @param lit the nodes that the step is about
 * @param fresh the nodes that the step adds
 * @param stressed the edges that the step adds, changes or follows
 * @param classes the number of each node's class, if it has one
 * @param classLetter what stands before that number in a class's name
 * @param nesting the piece of Thompson's construction that the finished diagram is
 * @param framed the piece of it that the step builds
 */
public record Figure(
        Place place,
        String caption,
        Step.Graph graph,
        Set<Integer> lit,
        Set<Integer> fresh,
        Set<Step.Edge> stressed,
        Map<Integer, Integer> classes,
        String classLetter,
        Optional<Thompson.Piece> nesting,
        Optional<Thompson.Piece> framed) {
    public enum Place {
        INPUT,
        SECOND_INPUT,
        RESULT
    }

    /** The classes of a DFA that is being minimised are not that DFA until they have their arrows. */
    public String shownCaption() {
        return place == Place.RESULT && !classes.isEmpty() && graph.edges().isEmpty() ? "The classes so far" : caption;
    }

    public boolean continues(Figure other) {
        return place == other.place && caption.equals(other.caption);
    }
}
