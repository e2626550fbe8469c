package dev.nerode.format.diagram;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.Point;
import dev.nerode.theory.construction.Thompson.Piece;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Thompson's pieces as a textbook nests them. Each runs from its entry on the left to its exit at the same height on
 * the right. A concatenation is a row and a union a stack. A repeat has its way back above it and its way past below.
 */
final class NestedLayout {
    private static final double PADDING = 7;
    private static final double CLEARANCE = 14;
    private static final double LABEL_HEIGHT = 20;
    private static final double HIGHEST_ARCH = 1200;

    private record Move(int from, int to) {}

    private final double radius;
    private final double pitch;
    private final Map<Integer, Point> centres = new HashMap<>();
    private final Map<Move, Curve> curves = new HashMap<>();

    /** {@code pitch} is the distance between neighbours in a row. */
    NestedLayout(Piece whole, double radius, double pitch) {
        this.radius = radius;
        this.pitch = pitch;
        build(whole);
    }

    Placement placement() {
        Map<String, Point> named = new HashMap<>();
        Map<Placement.Ends, Curve> ways = new HashMap<>();
        centres.forEach((state, centre) -> named.put(Piece.name(state), centre));
        curves.forEach(
                (move, curve) -> ways.put(new Placement.Ends(Piece.name(move.from()), Piece.name(move.to())), curve));
        return new Placement(named, ways);
    }

    /** It holds the frames of the piece's parts. */
    Box frame(Piece piece) {
        Box box = Box.around(at(piece.entry()), radius, radius).with(Box.around(at(piece.exit()), radius, radius));
        for (Piece part : piece.parts()) {
            box = box.with(frame(part));
        }
        if (piece.regex() instanceof Regex.Repeat) {
            Box arches = Box.of(curvesIn(piece).flatMap(curve -> curve.samples().stream()));
            box = box.with(new Box(
                    arches.left(), arches.top() - LABEL_HEIGHT, arches.right(), arches.bottom() + LABEL_HEIGHT));
        }
        return box.padded(PADDING);
    }

    /** Lays the piece out with its entry at the origin. */
    private void build(Piece piece) {
        piece.parts().forEach(this::build);
        if (piece.regex() instanceof Regex.Concat) {
            for (int i = 1; i < piece.parts().size(); i++) {
                int exit = piece.parts().get(i - 1).exit();
                shift(piece.parts().get(i), at(exit).plus(new Point(pitch, 0)));
                join(exit, piece.parts().get(i).entry());
            }
            return;
        }
        double widest = piece.parts().stream().mapToDouble(this::width).max().orElse(-pitch);
        centres.put(piece.entry(), new Point(0, 0));
        centres.put(piece.exit(), new Point(widest + 2 * pitch, 0));
        if (piece.parts().isEmpty()) {
            join(piece.entry(), piece.exit());
            return;
        }
        List<Double> heights = heights(piece.parts());
        for (int i = 0; i < heights.size(); i++) {
            Piece part = piece.parts().get(i);
            shift(part, new Point(pitch + (widest - width(part)) / 2, heights.get(i)));
            fan(piece, part, width(part) < widest);
        }
        if (piece.regex() instanceof Regex.Repeat repeat) {
            addArches(piece, repeat);
        }
    }

    /** Where each part's entry goes in a stack. The stack's own entry faces its middle part, or its middle gap. */
    private List<Double> heights(List<Piece> parts) {
        List<Double> heights = new ArrayList<>();
        double bottom = 0;
        double axis = 0;
        for (Piece part : parts) {
            Box box = frame(part);
            double height = bottom + CLEARANCE - box.top();
            if (heights.size() == parts.size() / 2) {
                axis = parts.size() % 2 == 1 ? height : bottom + CLEARANCE / 2;
            }
            heights.add(height);
            bottom = height + box.bottom();
        }
        double middle = axis;
        return heights.stream().map(height -> height - middle).toList();
    }

    /** The arrows to and from a short part bend, so that they keep clear of the longer parts beside it. */
    private void fan(Piece piece, Piece part, boolean isShort) {
        if (!isShort) {
            join(piece.entry(), part.entry());
            join(part.exit(), piece.exit());
            return;
        }
        Point in = new Point(pitch * 0.6, at(part.entry()).y());
        Point out = new Point(at(piece.exit()).x() - pitch * 0.6, in.y());
        curves.put(
                new Move(piece.entry(), part.entry()),
                Curve.steered(at(piece.entry()), in, in, at(part.entry()), radius));
        curves.put(
                new Move(part.exit(), piece.exit()),
                Curve.steered(at(part.exit()), out, out, at(piece.exit()), radius));
    }

    private void addArches(Piece piece, Regex.Repeat repeat) {
        Piece body = piece.parts().get(0);
        if (repeat.max() != 1) {
            curves.put(new Move(body.exit(), body.entry()), arch(body.exit(), body.entry(), body, -1));
        }
        if (repeat.min() == 0) {
            curves.put(new Move(piece.entry(), piece.exit()), arch(piece.entry(), piece.exit(), body, 1));
        }
    }

    /** The lowest arch that clears the body. {@code side} is -1 for above it, and 1 for below. */
    private Curve arch(int from, int to, Piece body, int side) {
        double lean = Math.signum(at(to).x() - at(from).x()) * radius / 2;
        DoubleFunction<Curve> of = height -> Curve.steered(
                at(from),
                at(from).plus(new Point(lean, side * height)),
                at(to).plus(new Point(-lean, side * height)),
                at(to),
                radius);
        Box box = frame(body);
        List<Point> states = IntStream.rangeClosed(body.entry(), body.exit())
                .filter(state -> state != from && state != to)
                .mapToObj(this::at)
                .toList();
        List<Point> inner = curvesIn(body)
                .flatMap(curve -> curve.samples().stream())
                .filter(point -> Math.min(point.distanceTo(at(from)), point.distanceTo(at(to))) > 2 * radius)
                .toList();
        double height = 2 * radius;
        Curve arch = of.apply(height);
        while (height < HIGHEST_ARCH
                && (side * arch.at(0.5).y() < (side < 0 ? -box.top() : box.bottom()) + PADDING
                        || comesWithin(arch, radius + PADDING, states)
                        || comesWithin(arch, CLEARANCE, inner))) {
            height += 6;
            arch = of.apply(height);
        }
        return arch;
    }

    private static boolean comesWithin(Curve curve, double distance, List<Point> points) {
        return points.stream().anyMatch(point -> curve.distanceTo(point) < distance);
    }

    private void join(int from, int to) {
        curves.put(new Move(from, to), Curve.arc(at(from), at(to), 0, radius));
    }

    private void shift(Piece piece, Point by) {
        centres.replaceAll((state, centre) -> piece.has(state) ? centre.plus(by) : centre);
        curves.replaceAll((move, curve) -> piece.has(move.from()) ? curve.shifted(by) : curve);
    }

    /** An arrow out of the piece's exit belongs to the piece around it. */
    private Stream<Curve> curvesIn(Piece piece) {
        return curves.entrySet().stream()
                .filter(arrow -> piece.has(arrow.getKey().from())
                        && piece.has(arrow.getKey().to())
                        && arrow.getKey().from() != piece.exit())
                .map(Map.Entry::getValue);
    }

    private double width(Piece piece) {
        return at(piece.exit()).x() - at(piece.entry()).x();
    }

    private Point at(int state) {
        return requireNonNull(centres.get(state));
    }
}
