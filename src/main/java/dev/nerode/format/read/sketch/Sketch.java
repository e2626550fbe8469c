package dev.nerode.format.read.sketch;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An automaton whose labels are still as typed. Every automaton reader fills one in. */
public final class Sketch implements Notation {
    public static final String UNLABELLED_ARROW = "An arrow without a label was read as an ε move.";

    /** An arrow for what its labels allow or, if it is {@code negated}, for each symbol that they do not. */
    private record Move(int from, List<String> labels, boolean negated, int to) {}

    private final boolean fromJflap;
    private final String howToMarkInitial;
    private final String howToMarkAccepting;
    private final List<State> states = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final Set<String> declaredLabels = new HashSet<>();
    private final List<String> prose = new ArrayList<>();
    private final Notes ownNotes = new Notes();
    private final Map<String, String> notesOnSymbols = new LinkedHashMap<>();

    /** Each argument is a sentence of advice, for an author who marked no state in that way. */
    public Sketch(String howToMarkInitial, String howToMarkAccepting) {
        this(false, howToMarkInitial, howToMarkAccepting);
    }

    private Sketch(boolean fromJflap, String howToMarkInitial, String howToMarkAccepting) {
        this.fromJflap = fromJflap;
        this.howToMarkInitial = howToMarkInitial;
        this.howToMarkAccepting = howToMarkAccepting;
    }

    /** Its notes also say where JFLAP would read a label differently. */
    public static Sketch ofJflap() {
        return new Sketch(
                true,
                "In JFLAP, right-click a state and choose Initial.",
                "In JFLAP, right-click a state and choose Final.");
    }

    public int add(State state) {
        Limit.STATES.check(states.size() + 1L);
        states.add(state);
        return states.size() - 1;
    }

    public void add(int from, String label, int to) {
        add(new Move(from, List.of(label), false, to));
    }

    /** Adds an arrow for every symbol of the alphabet that none of the labels allows. */
    public void addAllBut(int from, List<String> labels, int to) {
        labels.forEach(this::declare);
        add(new Move(from, List.copyOf(labels), true, to));
    }

    private void add(Move move) {
        Limit.TRANSITIONS.check(moves.size() + 1L);
        moves.add(move);
    }

    /** A label that counts towards the alphabet even if no arrow has it. */
    public void declare(String label) {
        declaredLabels.add(label);
    }

    public void note(String note) {
        ownNotes.add(note);
    }

    /** A note that is given only if the alphabet turns out not to have that symbol. */
    public void noteUnlessSymbol(String symbol, String note) {
        notesOnSymbols.put(symbol, note);
    }

    /** Text beside the automaton. A line that names start or accepting states is read, and any other gets a note. */
    public void addProse(String text) {
        text.lines().filter(line -> !line.isBlank()).forEach(prose::add);
    }

    @Override
    public Set<Integer> symbols() {
        Labels labels = new Labels(null, new Notes(), fromJflap);
        Set<Integer> symbols = new HashSet<>();
        resolve(labels).stream()
                .map(Arrow::label)
                .distinct()
                .forEach(word -> word.codePoints().forEach(symbols::add));
        declaredLabels.forEach(
                label -> labels.words(label).forEach(word -> word.codePoints().forEach(symbols::add)));
        new Prose(prose)
                .members(Declaration.Part.ALPHABET).stream()
                        .filter(member -> member.codePoints().count() == 1 && !Labels.meansEpsilon(member))
                        .forEach(member -> symbols.add(member.codePointAt(0)));
        return symbols;
    }

    @Override
    public Description over(Alphabet alphabet, Notes notes) {
        if (states.isEmpty()) {
            throw new UnreadableException("The automaton has no states. It needs at least an initial state.");
        }
        Prose beside = new Prose(prose);
        List<State> marked = new DeclaredMarks(states, beside, alphabet, notes).apply();
        if (marked.stream().noneMatch(State::initial)) {
            throw new UnreadableException("The automaton has no initial state. " + howToMarkInitial);
        }
        if (marked.stream().noneMatch(State::accepting)) {
            notes.add("No state is accepting, so the automaton accepts no word. " + howToMarkAccepting);
        }
        beside.noteUnread(notes);
        notesOnSymbols.forEach((symbol, note) -> {
            if (alphabet.indexOf(symbol) < 0) {
                notes.add(note);
            }
        });
        ownNotes.list().forEach(notes::add);
        return new Description.OfAutomaton(
                new NamedAutomaton(alphabet, marked, resolve(new Labels(alphabet, notes, fromJflap))));
    }

    private List<Arrow> resolve(Labels labels) {
        Map<String, List<String>> known = new HashMap<>();
        List<Arrow> resolved = new ArrayList<>();
        for (Move move : moves) {
            List<String> words;
            try {
                words = move.negated()
                        ? labels.allBut(move.labels())
                        : known.computeIfAbsent(move.labels().get(0), labels::words);
            } catch (UnreadableException e) {
                throw new UnreadableException("The label "
                        + Text.quote(String.join(",", move.labels()).strip()) + " on the arrow from "
                        + Text.quote(states.get(move.from()).name()) + " to "
                        + Text.quote(states.get(move.to()).name())
                        + " cannot be read. " + e.reason());
            }
            Limit.TRANSITIONS.check((long) resolved.size() + words.size());
            words.forEach(word -> resolved.add(new Arrow(move.from(), word, move.to())));
        }
        return resolved;
    }
}
