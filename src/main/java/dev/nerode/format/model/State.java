package dev.nerode.format.model;

import java.util.Optional;

/** A state as its author named and placed it. Names need not be unique. */
public record State(String name, boolean initial, boolean accepting, Optional<Point> position) {

    public State(String name, boolean initial, boolean accepting) {
        this(name, initial, accepting, Optional.empty());
    }
}
