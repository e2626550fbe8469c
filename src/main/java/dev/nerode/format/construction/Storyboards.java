package dev.nerode.format.construction;

import dev.nerode.format.diagram.Placement;
import dev.nerode.format.diagram.Storyboard;
import dev.nerode.format.maths.Typesetter;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Figure;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.construction.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The {@link Storyboard} of each automaton in a lecture, made when it is first asked for. */
final class Storyboards {
    private record Key(Place place, String caption) {}

    private final List<Figure> figures;
    private final Function<Figure, Optional<Placement>> givenPlaces;
    private final boolean keepsStates;
    private final Typesetter typesetter;
    private final Budget budget;
    private final Map<Key, Storyboard> made = new HashMap<>();

    /** The short name of each long label. All diagrams share them, since they share a legend. */
    private final Map<String, String> shortLabels = new HashMap<>();

    /**
     * @param givenPlaces those that an input comes with, by its first figure
     * @param keepsStates whether the result has the input's states, and so should stand like it
     */
    Storyboards(
            List<Step> steps,
            Function<Figure, Optional<Placement>> givenPlaces,
            boolean keepsStates,
            Typesetter typesetter,
            Budget budget) {
        this.figures = steps.stream()
                .flatMap(step -> step.illustration().figures().stream())
                .toList();
        this.givenPlaces = givenPlaces;
        this.keepsStates = keepsStates;
        this.typesetter = typesetter;
        this.budget = budget;
    }

    /** The figure {@link Storyboard#fits}. */
    Storyboard of(Figure figure) {
        Key key = new Key(figure.place(), figure.caption());
        // One storyboard may ask for another, which computeIfAbsent does not allow.
        Storyboard storyboard = made.get(key);
        if (storyboard == null) {
            List<Figure> series = figures.stream()
                    .filter(figure::continues)
                    .filter(Storyboard::fits)
                    .toList();
            storyboard = new Storyboard(series, knownPlaces(series.get(0)), typesetter, shortLabels, budget);
            made.put(key, storyboard);
        }
        return storyboard;
    }

    /** The last figure that is drawn there. */
    Optional<Figure> last(Place place) {
        return figures.stream()
                .filter(figure -> figure.place() == place && Storyboard.fits(figure))
                .reduce((earlier, later) -> later);
    }

    Optional<Placement> placesAt(Place place) {
        return last(place).map(figure -> of(figure).placement());
    }

    private Optional<Placement> knownPlaces(Figure first) {
        if (first.place() == Place.RESULT) {
            return keepsStates ? placesAt(Place.INPUT).flatMap(Placement::forOtherArrows) : Optional.empty();
        }
        boolean isUnconverted = figures.stream()
                .filter(figure -> figure.place() == first.place())
                .limit(1)
                .allMatch(first::continues);
        return isUnconverted ? givenPlaces.apply(first) : Optional.empty();
    }
}
