package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where TikZ puts a node, in centimetres with y growing upwards. A place that cannot be worked out is NaN, which costs
 * the author's layout and never the language.
 */
final class TikzPlacement {
    static final Point UNKNOWN = new Point(Double.NaN, Double.NaN);

    private static final Point ORIGIN = new Point(0, 0);
    private static final double PIXELS_PER_CENTIMETRE = 48;
    private static final double STATE_DIAMETER = 0.88;
    private static final Map<String, Double> UNITS =
            Map.of("", 1.0, "cm", 1.0, "mm", 0.1, "in", 2.54, "pt", 0.03515, "bp", 0.03528, "em", 0.3515, "ex", 0.1513);
    private static final Pattern LENGTH =
            Pattern.compile("([-+]?+(?:\\d{1,9}+\\.?+\\d{0,20}+|\\.\\d{1,20}+))\\s*+([a-z]*+)");
    private static final Pattern SIDE = Pattern.compile("(above|below|left|right)(?: (left|right))?( of)?");
    private static final Pattern OF = Pattern.compile("(?:^|(?<=[\\s\\w}]))of\\s");

    private String nodeDistance = "1 and 1";
    private boolean onGrid;
    private double scale = 1;
    private Point origin = ORIGIN;

    private Point shift = ORIGIN;
    private double ownScale = 1;
    private Optional<Point> at = Optional.empty();
    private String neighbour = "";
    private Point direction = ORIGIN;
    private String distance = "";
    private boolean betweenCentres;

    /** The shift and the scale of a scope or path become the frame of what is in it. */
    TikzPlacement inherited() {
        TikzPlacement inner = new TikzPlacement();
        inner.nodeDistance = nodeDistance;
        inner.onGrid = onGrid;
        inner.origin = origin.plus(shift.times(scale));
        inner.scale = scale * ownScale;
        return inner;
    }

    /** False if the option places nothing. */
    boolean set(String key, String value) {
        switch (key) {
            case "node distance" -> nodeDistance = value.length() > 100 ? "" : value;
            case "on grid" -> onGrid = !value.equals("false");
            case "scale" -> ownScale *= length(value);
            case "xshift" -> shift = shift.plus(new Point(offset(value), 0));
            case "yshift" -> shift = shift.plus(new Point(0, offset(value)));
            case "shift" -> shift = shift.plus(vector(value.replaceAll("[()]", "")));
            case "at" -> at(point(value.replaceAll("[()]", "")));
            default -> {
                return setSide(key, value);
            }
        }
        return true;
    }

    private boolean setSide(String key, String value) {
        Matcher side = SIDE.matcher(key);
        if (!side.matches()) {
            return false;
        }
        Matcher of = OF.matcher(value);
        betweenCentres = side.group(3) != null;
        if (betweenCentres || of.find()) {
            neighbour = betweenCentres ? value : value.substring(of.end()).strip();
            distance = betweenCentres ? "" : value.substring(0, of.start()).strip();
            direction = new Point(
                    key.contains("right") ? 1 : key.contains("left") ? -1 : 0,
                    key.contains("above") ? 1 : key.contains("below") ? -1 : 0);
        }
        return true;
    }

    /** Whether the shift is enough to take a point on the rim of a state clear of it. */
    boolean shiftsFar() {
        return !(shift.distanceTo(ORIGIN) < STATE_DIAMETER / 2);
    }

    void at(Point point) {
        at = Optional.of(point);
    }

    /** The place of a coordinate such as {@code 1,2} or {@code 30:2cm}. */
    Point point(String coordinate) {
        return origin.plus(vector(coordinate).times(scale));
    }

    /** The centre of the node with these options, on a path that has reached {@code current}. */
    Point centre(Optional<Point> current, Function<String, Point> places) {
        if (neighbour.isEmpty()) {
            return at.or(() -> current).orElse(origin).plus(shift);
        }
        String[] lengths = (distance.isEmpty() ? nodeDistance : distance).split("and", 2);
        double slant = lengths.length == 1 && direction.x() * direction.y() != 0 ? Math.sqrt(0.5) : 1;
        double borders = betweenCentres || onGrid ? 0 : STATE_DIAMETER / Math.hypot(direction.x(), direction.y());
        return places.apply(neighbour)
                .plus(new Point(
                        direction.x() * (length(lengths[lengths.length - 1]) * slant + borders),
                        direction.y() * (length(lengths[0]) * slant + borders)))
                .plus(shift);
    }

    static Optional<Point> inPixels(Point centre) {
        return Point.of(centre.x() * PIXELS_PER_CENTIMETRE, 0 - centre.y() * PIXELS_PER_CENTIMETRE);
    }

    private static Point vector(String coordinate) {
        String[] parts = coordinate.split("[,:]", 2);
        if (parts.length < 2) {
            return UNKNOWN;
        }
        return coordinate.contains(":")
                ? ORIGIN.atAngle(Math.toRadians(length(parts[0])), length(parts[1]))
                : new Point(length(parts[0]), length(parts[1]));
    }

    /** A shift without a unit is in points. */
    private static double offset(String value) {
        return length(value.matches("[-+.\\d]++") ? value + "pt" : value);
    }

    private static double length(String value) {
        Matcher length = LENGTH.matcher(value.strip());
        return length.matches()
                ? Double.parseDouble(length.group(1)) * UNITS.getOrDefault(length.group(2), Double.NaN)
                : Double.NaN;
    }
}
