package dev.nerode.format.read.table;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Brackets;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An automaton given one move at a time, as δ lines or rows of a table give it. A name is a state once it occurs, and
 * a mark on any occurrence counts. Targets are read last, because {@code {p,q}} may be one state or two.
 */
final class MoveList {
    private static final Pattern CHOICE = Pattern.compile("[,;|∪]| or |(?<=\\w)[/+](?=\\w)");
    private static final Pattern SPACE = Pattern.compile(" (?:and )?");

    private static final Pattern SET = Pattern.compile("\\{[^{}]*+}|\\[[^\\[\\]]*+]");

    private record Move(int line, String from, String label, String targets) {}

    private final Map<String, MarkedName> states = new LinkedHashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final Sketch sketch;

    MoveList(Sketch sketch) {
        this.sketch = sketch;
    }

    /** Adds the state if it is new, and returns its key. */
    String state(MarkedName marked) {
        String key = MarkedName.key(marked.name());
        states.merge(key, marked, (known, again) -> known.and(again, known.name()));
        Limit.STATES.check(states.size());
        return key;
    }

    boolean has(String name) {
        return states.containsKey(TextTable.keyOf(name));
    }

    void add(int line, MarkedName from, String label, String targets) {
        if (from.name().isEmpty()) {
            throw UnreadableException.onLine(line, "this move starts from no state.");
        }
        Limit.TRANSITIONS.check(moves.size() + 1L);
        moves.add(new Move(line, state(from), label, targets));
    }

    /** Adds the states and their arrows to the sketch, and returns it. */
    Sketch fill() {
        boolean setsAreStates =
                states.keySet().stream().anyMatch(name -> SET.matcher(name).matches());
        boolean pairsAreStates = states.keySet().stream().anyMatch(name -> name.startsWith("("));
        List<List<String>> targets = moves.stream()
                .map(move -> targets(move, setsAreStates).stream()
                        .map(name -> target(move, name, pairsAreStates))
                        .toList())
                .toList();
        Set<String> joined = new HashSet<>();
        moves.forEach(move -> joined.add(move.from()));
        targets.forEach(joined::addAll);
        Map<String, String> spellings = new HashMap<>();
        Map<String, Integer> numbers = new HashMap<>();
        states.forEach((key, marked) -> {
            numbers.put(key, sketch.add(new State(marked.name(), marked.initial(), marked.accepting())));
            marked.noteUnknownMark(sketch);
            String other = spellings.putIfAbsent(key.toLowerCase(Locale.ROOT), marked.name());
            if (other != null) {
                sketch.note(Text.quote(other) + " and " + Text.quote(marked.name()) + " were read as two states.");
            }
            if (!joined.contains(key) && states.size() > 1) {
                sketch.note("No move enters or leaves " + Text.quote(marked.name()) + ".");
            }
        });
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            sketch.declare(move.label());
            if (move.label().isEmpty()) {
                sketch.note("A move without a symbol was read as an ε move.");
            }
            for (String to : targets.get(i)) {
                sketch.add(requireNonNull(numbers.get(move.from())), move.label(), requireNonNull(numbers.get(to)));
            }
        }
        return sketch;
    }

    private List<String> targets(Move move, boolean setsAreStates) {
        String text = move.targets();
        if (has(text)) {
            return List.of(text);
        }
        if (TextTable.isNoMove(text)) {
            return List.of();
        }
        boolean isSet = !setsAreStates && SET.matcher(text).matches();
        List<String> names = new ArrayList<>();
        for (String member : Brackets.split(isSet ? text.substring(1, text.length() - 1) : text, CHOICE)) {
            List<String> spaced = Brackets.split(member, SPACE);
            boolean isList = !has(member) && spaced.stream().anyMatch(this::has);
            if (isList && !spaced.stream().allMatch(this::has)) {
                sketch.note(Text.quote(member) + " was read as several states.");
            }
            names.addAll(isList ? spaced : List.of(member));
        }
        return names;
    }

    private String target(Move move, String typed, boolean pairsAreStates) {
        MarkedName marked = MarkedName.of(typed);
        if (marked.name().isEmpty() || (marked.name().startsWith("(") && !pairsAreStates)) {
            throw UnreadableException.onLine(
                    move.line(),
                    Text.quote(typed)
                            + " is not a state. A finite automaton moves to states, with no stack or output.");
        }
        String key = state(new MarkedName(marked.name(), false, marked.accepting()));
        if (marked.initial() && !requireNonNull(states.get(key)).initial()) {
            sketch.note(MarkedName.arrowInATarget(typed));
        }
        return key;
    }
}
