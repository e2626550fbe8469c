package dev.nerode.server.answer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.SetNames;
import dev.nerode.format.text.Json;
import dev.nerode.grading.construction.ProductTask;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.RowsTask;
import dev.nerode.grading.task.SubsetTask;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a task lets the rows of its table be called. It serves the form without scripts, and tells the editor's
 * {@code naming.js} the same.
 *
 * @param states the names of each given automaton's states
 * @param opening the rows that the table begins with; none if any name will do
 */
public record StateNaming(Kind kind, List<List<String>> states, List<State> opening) {
    static final StateNaming ANY = new StateNaming(Kind.ANY, List.of(), List.of());

    private static final Pattern PLAIN_NAME = Pattern.compile("(?![Øøφϕ]$)[\\p{L}\\p{N}][\\p{L}\\p{N}_']*+");
    private static final Pattern AROUND_A_PAIR = Pattern.compile("^\\(|\\)$|(?<=,)\\h++|\\h++(?=,)");

    public enum Kind {
        ANY,
        SUBSETS,
        PAIRS,
        /** The given automaton's own names. */
        GIVEN
    }

    static StateNaming of(Exercise exercise) {
        if (!(exercise.task() instanceof RowsTask task)) {
            return ANY;
        }
        if (task instanceof SubsetTask subsets) {
            return new StateNaming(Kind.SUBSETS, List.of(subsets.nfa().names()), task.prescribedStates());
        }
        if (!(task instanceof ProductTask)) {
            List<State> prescribed = task.prescribedStates();
            return prescribed.isEmpty() ? ANY : new StateNaming(Kind.GIVEN, List.of(names(prescribed)), prescribed);
        }
        List<List<State>> dfas = exercise.given().stream()
                .flatMap(given -> given.automaton().stream())
                .map(NamedAutomaton::states)
                .toList();
        String initial = dfas.stream()
                .flatMap(dfa -> dfa.stream().filter(State::initial))
                .map(State::name)
                .collect(Collectors.joining(",", "(", ")"));
        return new StateNaming(
                Kind.PAIRS, dfas.stream().map(StateNaming::names).toList(), List.of(new State(initial, true, false)));
    }

    private static List<String> names(List<State> states) {
        return states.stream().map(State::name).toList();
    }

    /** The rows that a cell calls for, whether or not they exist. Equal names stand for the same state. */
    Stream<String> namesIn(String cell) {
        String text = Text.tidy(cell);
        return switch (kind) {
            case SUBSETS, PAIRS -> standard(text).filter(name -> !name.equals("∅")).stream();
            case ANY, GIVEN ->
                Pattern.compile("[,;\\s]++")
                        .splitAsStream(SetNames.isSet(text) ? text.substring(1, text.length() - 1) : text)
                        .filter(name -> kind == Kind.ANY
                                ? PLAIN_NAME.matcher(name).matches()
                                : states.get(0).contains(name));
        };
    }

    /** The one spelling of a set or a pair. Empty if the text is neither, or the task asks for neither. */
    Optional<String> standard(String name) {
        String text = Text.tidy(name);
        if (kind == Kind.PAIRS && text.contains(",")) {
            return Optional.of("(" + AROUND_A_PAIR.matcher(text).replaceAll("") + ")");
        }
        return kind == Kind.SUBSETS && !text.isEmpty()
                ? SubsetTask.standardName(states.get(0), text)
                : Optional.empty();
    }

    /** What a new row may be called, best first. A set or a pair is for the student to name, so its row is blank. */
    Stream<String> freshNames() {
        return switch (kind) {
            case ANY -> Stream.iterate(0, number -> number + 1).map(number -> "q" + number);
            case GIVEN -> states.get(0).stream();
            case SUBSETS, PAIRS -> Stream.of("");
        };
    }

    /** What an empty name's field shows. */
    public String placeholder() {
        return switch (kind) {
            case SUBSETS -> "{…}";
            case PAIRS -> "(…,…)";
            case ANY, GIVEN -> "";
        };
    }

    /** What a cell names. */
    public String noun() {
        return switch (kind) {
            case SUBSETS -> "subset";
            case PAIRS -> "pair";
            case ANY, GIVEN -> "state";
        };
    }

    public String json() {
        ObjectNode json = Json.object().put("kind", kind.name().toLowerCase(Locale.ROOT));
        ArrayNode lists = json.putArray("states");
        states.forEach(names -> names.forEach(lists.addArray()::add));
        return json.toString();
    }
}
