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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives an automaton the start and accepting states that the prose beside it declares. Where the automaton has marks of
 * its own, they win, because the prose may be about another machine. Every disagreement gets a note.
 */
final class DeclaredMarks {
    private static final String USUAL_START = "q0";

    private final List<State> states;
    private final Prose prose;
    private final Alphabet alphabet;
    private final Notes notes;
    private final Map<String, List<Integer>> named = new HashMap<>();

    DeclaredMarks(List<State> states, Prose prose, Alphabet alphabet, Notes notes) {
        this.alphabet = alphabet;
        this.states = states;
        this.prose = prose;
        this.notes = notes;
    }

    List<State> apply() {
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

    private BitSet resolve(Declaration declaration) {
        BitSet found = new BitSet();
        Optional<List<String>> allBut =
                declaration.allBut().filter(but -> find(declaration.value()).isEmpty());
        List<String> names = allBut.orElseGet(
                () -> find(declaration.value()).isEmpty() ? declaration.members() : List.of(declaration.value()));
        boolean isSentence = !declaration.value().startsWith("{")
                && names.stream().anyMatch(name -> find(name).isEmpty() && !name.startsWith("("));
        if (isSentence || meansSomethingElse(declaration)) {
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
        if (allBut.isPresent()) {
            found.flip(0, states.size());
        }
        return found;
    }

    /** Only F is safe: {@code q0 = …} may explain the state of that name, and {@code A = {0, 1}} may be the alphabet. */
    private boolean meansSomethingElse(Declaration declaration) {
        String key = declaration.key();
        List<String> members = declaration.members();
        if (key.isEmpty() || key.equals("F") || key.equals(declaration.value())) {
            return false;
        }
        return !find(key).isEmpty()
                || (members.size() > 1 && Set.copyOf(members).equals(Set.copyOf(alphabet.symbols())));
    }

    /** An undeclared start is the one in the tuple, or in a sentence, or else q0. One that is no state is a fault. */
    private void assumeStart(BitSet initial) {
        for (Declaration declaration : declarations(Part.INITIAL)) {
            if (!meansSomethingElse(declaration)) {
                throw new UnreadableException("The automaton has no initial state: " + Text.quote(declaration.text())
                        + " names none of its states.");
            }
        }
        prose.declarations().stream()
                .filter(Declaration::isPlaceholder)
                .forEach(declaration -> find(declaration.value()).forEach(initial::set));
        Stream.concat(prose.mentionedStarts().stream(), Stream.of(USUAL_START))
                .filter(name -> initial.isEmpty() && !find(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    notes.add("No start state is declared, so " + Text.quote(name) + " was taken.");
                    find(name).forEach(initial::set);
                });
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
