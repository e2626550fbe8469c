package dev.nerode.format.diagram;

import dev.nerode.format.maths.Formula;
import dev.nerode.format.model.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One step's diagram, with everything in its place. {@link SceneSvg} and {@link SceneTikz} draw it. */
public final class Scene {
    /** The size of the lettering, in the units of the places. */
    public static final double EM = 22;

    /** A longer name is set smaller, so that its circle need not be huge. */
    private static final double WIDEST_FULL_NAME = 1.6;

    enum Mark {
        NONE,
        FRESH,
        LIT
    }

    /** {@code group} is the number of its class, or -1. */
    record Disc(
            String name, Formula label, Point centre, boolean accepting, Mark mark, Optional<Badge> badge, int group) {}

    /** The name of a state's class, on the state's rim. */
    record Badge(Formula label, Box box) {}

    record Caption(Formula label, Box box) {}

    /** The mark of an initial state has no caption. */
    record Link(Curve curve, boolean stressed, Optional<Caption> caption) {}

    /** The outline of the piece that a step builds, or of one of its parts. */
    record Region(Box box, boolean isPart) {}

    final Box frame;
    final double radius;
    final List<Disc> states;
    final List<Link> arrows;
    final List<Region> regions;

    Scene(Optional<Box> shared, double radius, List<Disc> states, List<Link> arrows, List<Region> regions) {
        this.radius = radius;
        this.states = states;
        this.arrows = arrows;
        this.regions = regions;
        Box own = Stream.of(
                        states.stream().map(state -> Box.around(state.centre(), radius, radius)),
                        states.stream().flatMap(state -> state.badge().stream()).map(Badge::box),
                        arrows.stream().map(arrow -> Box.of(arrow.curve().samples().stream())),
                        arrows.stream()
                                .flatMap(arrow -> arrow.caption().stream())
                                .map(Caption::box),
                        regions.stream().map(Region::box))
                .flatMap(boxes -> boxes)
                .reduce(Box::with)
                .orElseThrow()
                .padded(6);
        this.frame = shared.map(own::with).orElse(own);
    }

    /** The area that it shows. */
    public Box frame() {
        return frame;
    }

    /** The size of a state's name, as a share of {@link #EM}. */
    static double sizeOf(Formula name) {
        return name.width() > WIDEST_FULL_NAME ? 0.85 : 1;
    }
}
