package dev.nerode.theory.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The liberties taken in reading an input, each said once. */
public final class Notes {
    private static final int MOST = 20;
    private static final int MOST_QUOTED = 3;

    private final Set<String> notes = new LinkedHashSet<>();

    public void add(String note) {
        if (notes.size() < MOST) {
            notes.add(note);
        }
    }

    /** One note for texts that were skipped, of which the first few are quoted. No text gives no note. */
    public void addUnread(List<String> texts) {
        if (!texts.isEmpty()) {
            add("This text was not read: "
                    + texts.stream().limit(MOST_QUOTED).map(Text::quote).collect(Collectors.joining(", "))
                    + (texts.size() > MOST_QUOTED ? " and " + (texts.size() - MOST_QUOTED) + " more." : "."));
        }
    }

    public List<String> list() {
        return List.copyOf(notes);
    }
}
