package dev.nerode.format.read;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An automaton whose labels are still as typed. Every automaton reader fills one in. */
final class Sketch implements Notation {
    private final boolean fromJflap;
    private final String howToMarkInitial;
    private final List<State> states = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<String> declaredLabels = new ArrayList<>();
    private final Notes ownNotes = new Notes();

    Sketch(boolean fromJflap, String howToMarkInitial) {
        this.fromJflap = fromJflap;
        this.howToMarkInitial = howToMarkInitial;
    }

    int add(State state) {
        Limit.STATES.check(states.size() + 1L);
        states.add(state);
        return states.size() - 1;
    }

    void add(int from, String label, int to) {
        Limit.TRANSITIONS.check(arrows.size() + 1L);
        arrows.add(new Arrow(from, label, to));
    }

    /** A label that counts towards the alphabet even if no arrow has it. */
    void declare(String label) {
        declaredLabels.add(label);
    }

    void note(String note) {
        ownNotes.add(note);
    }

    @Override
    public Set<Integer> symbols() {
        Labels labels = new Labels(null, new Notes(), fromJflap);
        Set<Integer> symbols = new HashSet<>();
        resolve(labels).forEach(arrow -> arrow.label().codePoints().forEach(symbols::add));
        declaredLabels.forEach(
                label -> labels.words(label).forEach(word -> word.codePoints().forEach(symbols::add)));
        return symbols;
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        if (states.isEmpty()) {
            throw new UnreadableException("The automaton has no states. It needs at least an initial state.");
        }
        if (states.stream().noneMatch(State::initial)) {
            throw new UnreadableException("The automaton has no initial state. " + howToMarkInitial);
        }
        ownNotes.list().forEach(notes::add);
        return new Description.OfAutomaton(
                new NamedAutomaton(alphabet, states, resolve(new Labels(alphabet, notes, fromJflap))));
    }

    private List<Arrow> resolve(Labels labels) {
        Map<String, List<String>> known = new HashMap<>();
        List<Arrow> resolved = new ArrayList<>();
        for (Arrow arrow : arrows) {
            List<String> words;
            try {
                words = known.computeIfAbsent(arrow.label(), labels::words);
            } catch (UnreadableException e) {
                throw new UnreadableException(
                        "The label " + Text.quote(arrow.label().strip()) + " on the arrow from "
                                + Text.quote(states.get(arrow.from()).name()) + " to "
                                + Text.quote(states.get(arrow.to()).name())
                                + " cannot be read. " + e.reason());
            }
            Limit.TRANSITIONS.check((long) resolved.size() + words.size());
            words.forEach(word -> resolved.add(new Arrow(arrow.from(), word, arrow.to())));
        }
        return resolved;
    }
}
