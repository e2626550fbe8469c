package dev.nerode.theory.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The liberties taken in reading an input, each said once. */
public final class Notes {
    private static final int MOST = 20;

    private final Set<String> notes = new LinkedHashSet<>();

    public void add(String note) {
        if (notes.size() < MOST) {
            notes.add(note);
        }
    }

    public List<String> list() {
        return List.copyOf(notes);
    }
}
