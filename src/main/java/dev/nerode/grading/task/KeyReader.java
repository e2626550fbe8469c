package dev.nerode.grading.task;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The values of an exercise file. A value that is refused becomes a fault on its own line and is then absent, so that
 * an author sees every fault at once.
 */
public interface KeyReader {
    boolean has(String key);

    /** Notes a fault if the key is missing. */
    void require(String key);

    /** The value of a key, if it is there and {@code reader} takes it. */
    <T> Optional<T> read(String key, Function<JsonNode, T> reader);

    /** Reads each item of a list, or a lone value as a list of one. */
    <T> List<T> readEach(String key, Function<String, T> reader);

    /** A text that may not be blank. */
    Optional<String> text(String key);

    /** True for the first of two allowed words. */
    boolean choice(String key, String first, String second, boolean otherwise);

    /** A whole number from 1. */
    OptionalInt whole(String key);

    /** One of the constants, written in lower case with hyphens. */
    <E extends Enum<E>> Optional<E> oneOf(String key, E[] constants);

    void fault(String key, String message);

    boolean hasFaultsIn(String... keys);
}
