package dev.nerode.format.read.tool;

import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.HashMap;
import java.util.Map;

/** The states of a format that lists them all, by the ids that its arrows use. */
final class StateIds {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Sketch sketch;
    private final String list;

    /** {@code list} is the key or heading under which the format lists its states. */
    StateIds(Sketch sketch, String list) {
        this.sketch = sketch;
        this.list = Text.quote(list);
    }

    void add(String id, State state) {
        if (numbers.put(id, sketch.add(state)) != null) {
            throw new UnreadableException(list + " lists " + Text.quote(id) + " twice.");
        }
    }

    int numberOf(String id) {
        Integer number = numbers.get(id);
        if (number == null) {
            throw new UnreadableException(
                    "The state " + Text.quote(id) + " is used, but not listed under " + list + ".");
        }
        return number;
    }
}
