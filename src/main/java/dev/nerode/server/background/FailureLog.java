package dev.nerode.server.background;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Logs failures that may come many times a second, as they do in an outage. The first of a kind gets its stack trace,
 * and while it goes on it gets a line a minute with its causes and a count. A message may quote what a user typed, so
 * each is kept to one line.
 */
public final class FailureLog {
    private static final Duration BETWEEN_LINES = Duration.ofMinutes(1);
    /** A kind that was not logged for this long is new again. */
    private static final Duration MEMORY = Duration.ofMinutes(10);

    private static final int LONGEST_MESSAGE = 1000;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");

    private record Seen(Instant loggedAt, int unlogged) {}

    private final Consumer<String> log;
    private final InstantSource clock;
    private final Map<List<String>, Seen> kinds = new HashMap<>();

    public FailureLog(Consumer<String> log) {
        this(log, InstantSource.system());
    }

    FailureLog(Consumer<String> log, InstantSource clock) {
        this.log = log;
        this.clock = clock;
    }

    /** {@code summary} is a sentence of our own, with no user's text in it. */
    public synchronized void write(String summary, Throwable failure) {
        Instant now = clock.instant();
        kinds.values().removeIf(old -> now.isAfter(old.loggedAt().plus(MEMORY)));
        List<String> kind = kind(summary, failure);
        Seen seen = kinds.get(kind);
        if (seen != null && now.isBefore(seen.loggedAt().plus(BETWEEN_LINES))) {
            kinds.put(kind, new Seen(seen.loggedAt(), seen.unlogged() + 1));
            return;
        }
        kinds.put(kind, new Seen(now, 0));
        log.accept(
                seen == null
                        ? summary + " " + stackTrace(failure)
                        : summary + " Times since it was last logged: " + (seen.unlogged() + 1) + ". "
                                + causes(failure).stream()
                                        .map(FailureLog::describe)
                                        .collect(Collectors.joining("; from ")));
    }

    /** Messages are left out, since they hold ids and users' text and would make each failure a kind of its own. */
    private static List<String> kind(String summary, Throwable failure) {
        List<String> kind = new ArrayList<>(List.of(summary));
        for (Throwable cause : causes(failure)) {
            kind.add(cause.getClass().getName()
                    + state(cause)
                    + Arrays.stream(cause.getStackTrace()).findFirst());
        }
        return kind;
    }

    /** The failure, and each that caused it or that it suppressed, once. */
    public static List<Throwable> causes(Throwable failure) {
        List<Throwable> all = new ArrayList<>(List.of(failure));
        for (int i = 0; i < all.size(); i++) {
            List<Throwable> next = new ArrayList<>(List.of(all.get(i).getSuppressed()));
            next.add(0, all.get(i).getCause());
            next.stream().filter(cause -> cause != null && !all.contains(cause)).forEach(all::add);
        }
        return all;
    }

    /** Like Java's own, but no message can pass for another line of the log. */
    public static String stackTrace(Throwable failure) {
        StringWriter text = new StringWriter();
        new OneLineCopy(failure, Collections.newSetFromMap(new IdentityHashMap<>()))
                .printStackTrace(new PrintWriter(text));
        return text.toString().stripTrailing();
    }

    private static String describe(Throwable failure) {
        String line = CONTROLS.matcher(failure.toString()).replaceAll(" ");
        return (line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line) + state(failure);
    }

    private static String state(Throwable failure) {
        return failure instanceof SQLException sql && sql.getSQLState() != null
                ? " (SQL state " + sql.getSQLState() + ")"
                : "";
    }

    @SuppressWarnings("OverrideThrowableToString") // A stack trace prints toString, which must name the original class.
    private static final class OneLineCopy extends Exception {
        private static final long serialVersionUID = 1L;

        OneLineCopy(Throwable original, Set<Throwable> copied) {
            super(describe(original));
            copied.add(original);
            setStackTrace(original.getStackTrace());
            if (original.getCause() != null && !copied.contains(original.getCause())) {
                initCause(new OneLineCopy(original.getCause(), copied));
            }
            for (Throwable suppressed : original.getSuppressed()) {
                if (!copied.contains(suppressed)) {
                    addSuppressed(new OneLineCopy(suppressed, copied));
                }
            }
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
