package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonFields.Shape;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Automatarium's projects. Each character of a label is a choice of its own, so {@code ab} means a or b. */
public final class AutomatariumReader {
    private static final Shape FILE = Shape.of(
            "the project",
            "projectType states transitions initialState config meta comments tests simResult id _id userid isPublic __v");
    private static final Shape STATE = Shape.of("a state", "id isFinal x y name label _id");
    private static final Shape TRANSITION = Shape.of("a transition", "id from to read _id pop push write direction");
    private static final Pattern CHOICE = Pattern.compile("\\[(\\w)-(\\w)]|\\S");

    /** The order in which a range runs. Each run is also a range of code points, but the whole is not. */
    private static final List<String> RUNS =
            List.of("0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    private static final String ORDER = String.join("", RUNS);

    private final Sketch sketch = new Sketch(
            "In Automatarium, right-click a state and make it the initial state.",
            "In Automatarium, right-click a state and make it final.");
    private final StateIds states = new StateIds(sketch, "states");

    private final Alphabet alphabet;

    private AutomatariumReader(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    public static boolean recognises(JsonNode json) {
        return json.has("projectType")
                || json.path("config").has("statePrefix")
                || (json.has("states") && json.path("config").has("type") && json.has("initialState"))
                || (json.has("initialState") && json.path("states").path(0).has("isFinal") && hasReads(json))
                || json.path("projects").path(0).has("projectType");
    }

    private static boolean hasReads(JsonNode json) {
        return json.path("transitions").path(0).has("read");
    }

    /** A label is a choice of characters, except that the longer symbols of {@code alphabet} stay whole. */
    public static Notation read(JsonNode json, Alphabet alphabet) {
        if (json.has("projects")) {
            throw new UnreadableException(
                    "This is an Automatarium module, which holds several projects. Export only your answer's project.");
        }
        for (JsonNode type :
                List.of(json.path("projectType"), json.path("config").path("type"))) {
            if (!type.isMissingNode() && !type.asText().equals("FSA")) {
                throw OtherMachine.refusal("Automatarium", type.asText());
            }
        }
        return new AutomatariumReader(alphabet).automaton(json);
    }

    private Sketch automaton(JsonNode json) {
        JsonFields file = new JsonFields(json, FILE, sketch);
        Optional<String> initial = file.has("initialState") ? Optional.of(file.text("initialState")) : Optional.empty();
        String prefix = Text.truncated(json.path("config").path("statePrefix").asText("q"), 20);
        for (JsonFields state : file.objects("states", STATE)) {
            String id = state.text("id");
            states.add(
                    id,
                    new State(
                            state.name("name", prefix + id),
                            initial.filter(id::equals).isPresent(),
                            state.flag("isFinal"),
                            state.position("x", "y")));
        }
        file.objects("transitions", TRANSITION).forEach(this::addArrow);
        return sketch;
    }

    private void addArrow(JsonFields transition) {
        for (String key : List.of("pop", "push", "write")) {
            if (transition.has(key) && !transition.text(key).isEmpty()) {
                sketch.note("The key " + Text.quote(key)
                        + " of a transition was not read: a finite automaton has no stack or tape.");
            }
        }
        int from = states.numberOf(transition.text("from"));
        int to = states.numberOf(transition.text("to"));
        String read = transition.text("read");
        Limit.TEXT_LENGTH.check(read.length());
        if (Text.tidy(read).isEmpty()) {
            ListedSymbols.none(sketch).addArrow(from, read, to);
        } else if (read.contains("!") && read.length() > 1) {
            sketch.addAllBut(from, excluded(read), to);
        } else {
            choices(read).forEach(choice -> sketch.add(from, choice, to));
        }
    }

    private List<String> excluded(String read) {
        if (read.lastIndexOf('!') != 0 || read.substring(1).isBlank()) {
            throw new UnreadableException("The label " + Text.quote(read) + " cannot be read. A `!` stands once and"
                    + " first, as in `!a`, `![a-c]` or `!(a&b)`. Give other choices an arrow of their own.");
        }
        boolean isList = read.startsWith("!(") && read.endsWith(")");
        return choices(isList ? read.substring(2, read.length() - 1).replace("&", "") : read.substring(1));
    }

    private List<String> choices(String read) {
        List<String> choices = new ArrayList<>();
        String label = Text.tidy(read);
        Matcher choice = CHOICE.matcher(label);
        int offset = 0;
        while (choice.find(offset)) {
            int symbol = alphabet.symbolAt(label, choice.start());
            if (symbol >= 0) {
                choices.add(alphabet.symbol(symbol));
                offset = choice.start() + alphabet.symbol(symbol).length();
            } else {
                choices.addAll(choice.group(1) == null ? List.of(choice.group()) : ranges(choice));
                offset = choice.end();
            }
        }
        List<String> distinct = choices.stream().distinct().toList();
        if (distinct.size() < choices.size()) {
            sketch.note("The label " + Text.quote(read) + " repeats a symbol. It was read as a choice of one symbol, as"
                    + " in Automatarium, and not as a word.");
        }
        return distinct;
    }

    private static List<String> ranges(Matcher range) {
        int first = ORDER.indexOf(range.group(1));
        int last = ORDER.indexOf(range.group(2));
        if (first < 0 || last < first) {
            throw new UnreadableException("The range " + Text.quote(range.group())
                    + " is empty. In Automatarium a range runs through 0-9, then a-z, then A-Z.");
        }
        List<String> ranges = new ArrayList<>();
        for (String run : RUNS) {
            int low = Math.max(first, ORDER.indexOf(run));
            int high = Math.min(last, ORDER.indexOf(run) + run.length() - 1);
            if (low <= high) {
                ranges.add("[" + ORDER.charAt(low) + "-" + ORDER.charAt(high) + "]");
            }
        }
        return ranges;
    }
}
