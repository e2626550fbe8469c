package dev.nerode.format.read.sketch;

import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Declaration.Part;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Gives an automaton the start and accepting states that the prose beside it declares. Where the automaton has marks of
 * its own, they win, because the prose may be about another machine. Every disagreement gets a note.
 */
final class DeclaredMarks {
    private static final String USUAL_START = "q0";

    private final List<State> states;
    private final Prose prose;
    private final Notes notes;
    private final Map<String, List<Integer>> named = new HashMap<>();

    DeclaredMarks(List<State> states, Prose prose, Notes notes) {
        this.states = states;
        this.prose = prose;
        this.notes = notes;
    }

    List<State> apply(Alphabet alphabet) {
        if (prose.declarations().isEmpty()) {
            return states;
        }
        for (int i = 0; i < states.size(); i++) {
            named.computeIfAbsent(MarkedName.key(states.get(i).name()), key -> new ArrayList<>())
                    .add(i);
        }
        BitSet initial = marked(Part.INITIAL, State::initial);
        if (initial.isEmpty()) {
            assumeStart(initial);
        }
        BitSet accepting = marked(Part.ACCEPTING, State::accepting);
        checkStates();
        prose.members(Part.ALPHABET).stream()
                .filter(member -> !alphabet.symbols().contains(member) && !Labels.meansEpsilon(member))
                .findFirst()
                .ifPresent(member -> notes.add(Text.quote(member) + " is listed as a symbol, but the alphabet is "
                        + Text.quote(alphabet.toString()) + "."));
        return IntStream.range(0, states.size())
                .mapToObj(i -> new State(
                        states.get(i).name(),
                        initial.get(i),
                        accepting.get(i),
                        states.get(i).position()))
                .toList();
    }

    private BitSet marked(Part part, Predicate<State> hasMark) {
        BitSet own = new BitSet();
        IntStream.range(0, states.size())
                .filter(i -> hasMark.test(states.get(i)))
                .forEach(own::set);
        BitSet declared = new BitSet();
        for (Declaration declaration : declarations(part)) {
            BitSet these = resolve(declaration);
            if (!own.isEmpty() && !these.isEmpty() && !these.equals(own)) {
                notes.add(Text.quote(declaration.text()) + " differs from the automaton's own marks, which were used.");
            } else if (!declared.isEmpty() && !these.isEmpty() && !these.equals(declared)) {
                notes.add(Text.quote(declaration.text()) + " was read as an addition to an earlier line.");
            }
            declared.or(these);
        }
        return own.isEmpty() ? declared : own;
    }

    private List<Declaration> declarations(Part part) {
        return prose.declarations().stream()
                .filter(declaration -> declaration.part() == part && !declaration.isPlaceholder())
                .toList();
    }

    /** {@code q0 = …} explains a state if there is one of that name, and otherwise names the start. */
    private BitSet resolve(Declaration declaration) {
        BitSet found = new BitSet();
        List<String> names = find(declaration.value()).isEmpty() ? declaration.members() : List.of(declaration.value());
        boolean explainsAState = declaration.part() == Part.INITIAL
                && !declaration.key().equals(declaration.value())
                && !find(declaration.key()).isEmpty();
        boolean isSentence = !declaration.value().startsWith("{")
                && names.stream().anyMatch(name -> find(name).isEmpty());
        if (explainsAState || isSentence) {
            prose.leaveUnread(declaration);
            return found;
        }
        for (String name : names) {
            if (find(name).size() != 1) {
                notes.add(Text.quote(declaration.text()) + " names " + Text.quote(name) + ", but "
                        + (find(name).isEmpty() ? "no state has" : "several states have") + " that name.");
            }
            find(name).forEach(found::set);
        }
        return found;
    }

    /** Without a word on the start it is the one in the tuple, or else q0. A start that is no state is a fault. */
    private void assumeStart(BitSet initial) {
        for (Declaration declaration : declarations(Part.INITIAL)) {
            if (find(declaration.key()).isEmpty() || declaration.key().equals(declaration.value())) {
                throw new UnreadableException("The automaton has no initial state: " + Text.quote(declaration.text())
                        + " names none of its states.");
            }
        }
        prose.declarations().stream()
                .filter(Declaration::isPlaceholder)
                .forEach(declaration -> find(declaration.value()).forEach(initial::set));
        if (initial.isEmpty() && !find(USUAL_START).isEmpty()) {
            notes.add("No start state is stated, so " + Text.quote(USUAL_START) + " was taken.");
            find(USUAL_START).forEach(initial::set);
        }
    }

    private void checkStates() {
        for (Declaration declaration : declarations(Part.STATES)) {
            Set<String> listed = new HashSet<>();
            declaration.members().forEach(name -> listed.add(MarkedName.key(name)));
            if (!listed.equals(named.keySet())) {
                String unlisted = states.stream()
                        .map(State::name)
                        .filter(name -> !listed.contains(MarkedName.key(name)))
                        .findFirst()
                        .map(name -> " It lacks " + Text.quote(name) + ".")
                        .orElse("");
                notes.add(Text.quote(declaration.text()) + " differs from the states that were read." + unlisted);
            }
        }
    }

    private List<Integer> find(String name) {
        return named.getOrDefault(MarkedName.key(name), List.of());
    }
}
