package dev.nerode.format.write;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Names for the states, where a format tells states apart by name or cannot hold every character. */
public final class Names {
    private Names() {}

    /** Each state's own name, unless it is taken or not {@code writable}. */
    public static List<String> distinct(NamedAutomaton automaton, Predicate<String> writable, Notes notes) {
        Set<String> taken = automaton.states().stream().map(State::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> given = new HashSet<>();
        List<String> names = new ArrayList<>();
        int spare = 0;
        for (State state : automaton.states()) {
            String name = state.name();
            if (!writable.test(name) || !given.add(name)) {
                do {
                    name = "q" + spare++;
                } while (!taken.add(name));
                notes.add("A state named " + Text.quote(state.name()) + " became " + Text.quote(name)
                        + ", since this format needs plain, distinct names.");
            }
            names.add(name);
        }
        return names;
    }
}
