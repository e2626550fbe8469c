package dev.nerode.server.workbench;

import dev.nerode.format.construction.Room;
import dev.nerode.format.construction.Slide;
import dev.nerode.format.diagram.SceneSvg;
import dev.nerode.format.maths.Prose;
import dev.nerode.theory.construction.Figure;
import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A slide as the page's template needs it. {@code slide-layout.js} shares out the screen by the room in it. */
public record SlideView(Slide content, Room room) {
    /** A place for a diagram. It is kept while it is empty. */
    public record Panel(String place, String room, Prose caption, Optional<RawString> svg) {}

    public List<Panel> panels() {
        return Stream.of(Figure.Place.values())
                .filter(room.drawings()::containsKey)
                .map(place -> {
                    Optional<Slide.Drawing> drawing = content.drawings().stream()
                            .filter(drawn -> drawn.place() == place)
                            .findFirst();
                    return new Panel(
                            place.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                            attribute(Optional.ofNullable(room.drawings().get(place))),
                            drawing.map(Slide.Drawing::caption).orElseGet(Prose::of),
                            drawing.map(drawn -> new RawString(SceneSvg.write(drawn.scene()))));
                })
                .toList();
    }

    public boolean hasTablePanel() {
        return room.table().isPresent() || content.table().isPresent();
    }

    public boolean hasLegendPanel() {
        return room.legend().isPresent() || !content.legend().isEmpty();
    }

    public String tableRoom() {
        return attribute(room.table());
    }

    public String legendRoom() {
        return attribute(room.legend());
    }

    public String textRoom() {
        return attribute(room.text().stream());
    }

    /** Prose escapes all of its text. */
    public RawString set(Prose prose) {
        return new RawString(prose.html());
    }

    private static String attribute(Optional<Room.Size> size) {
        return attribute(size.stream().flatMap(known -> Stream.of(known.width(), known.height())));
    }

    private static String attribute(Stream<Double> numbers) {
        return numbers.map(number -> String.format(Locale.ROOT, "%.2f", number)).collect(Collectors.joining(" "));
    }
}
