package dev.nerode.server.course;

import dev.nerode.server.web.Refusal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times as a course's wall clock shows them. */
public record CourseTime(ZoneId zone) {
    private static final DateTimeFormatter SHOWN =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter EXACT =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss z", Locale.ENGLISH);
    private static final DateTimeFormatter FIELD = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);

    public static List<String> zones() {
        Stream<String> places =
                ZoneId.getAvailableZoneIds().stream().filter(id -> id.matches("(?!Etc|SystemV|US)[A-Za-z]+/.+"));
        return Stream.concat(Stream.of("UTC"), places.sorted()).toList();
    }

    public String show(Instant time) {
        return SHOWN.format(time.atZone(zone));
    }

    public String exact(Instant time) {
        return EXACT.format(time.atZone(zone));
    }

    /** For an input of type datetime-local. */
    public String field(@Nullable Instant time) {
        return time == null ? "" : FIELD.format(time.atZone(zone));
    }

    /** The start of that minute. When the clocks go back and it comes twice, the later one. */
    public Instant start(String label, String typed) {
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(typed.replace(' ', 'T')).truncatedTo(ChronoUnit.MINUTES);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(label + " needs a date and a time, such as `2027-03-01 23:59`.");
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw Refusal.invalid(
                    label + " does not exist in " + zone + ": the clocks go forward then. Choose another time.");
        }
        return local.atZone(zone).withLaterOffsetAtOverlap().toInstant();
    }

    /** The end of that minute: “due 23:59” lasts until midnight. */
    public Instant end(String label, String typed) {
        return start(label, typed).plusSeconds(60).minus(1, ChronoUnit.MICROS);
    }

    /** Keeps the time of day across a change of the clocks. */
    public Instant plusDays(Instant time, long days) {
        return time.atZone(zone).plusDays(days).toInstant();
    }
}
