package dev.nerode.format.read.python;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.read.python.PythonLiteral.Kind;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonReader;
import dev.nerode.format.read.tool.OtherMachine;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Python that writes out one automaton for automata-lib. Its five arguments become JSON, for {@link JsonReader}. */
public final class AutomataLibReader {
    static final List<String> FIELDS =
            List.of("states", "input_symbols", "transitions", "initial_state", "final_states");
    static final Set<String> FINITE = Set.of("DFA", "NFA", "VisualDFA", "VisualNFA");

    private static final Set<String> OTHERS = Set.of("GNFA", "DPDA", "NPDA", "DTM", "NTM", "MNTM");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^\\h*+(?:from|import)\\h++(?:visual_)?automata\\.(?:fa|pda|tm)\\b");
    private static final Pattern CALL = Pattern.compile("(?:[DN]FA|[DN]PDA|[DN]TM)\\h?\\(");
    private static final Pattern KEYWORD = Pattern.compile("\\binput_symbols\\h*+=");

    /** A class's name, at {@code index} in a statement, with a bracket after it. */
    private record Call(PythonStatement statement, int index) {
        String type() {
            return statement.at(index).text();
        }
    }

    private final Sketch sketch = new Sketch("Name it as `initial_state`.", "List them in `final_states`.");
    private final Map<String, Kind> states = new LinkedHashMap<>();
    private final boolean isNfa;

    private AutomataLibReader(boolean isNfa) {
        this.isNfa = isNfa;
    }

    public static boolean recognises(String text) {
        return IMPORT.matcher(text).find()
                || (KEYWORD.matcher(text).find() && CALL.matcher(text).find());
    }

    public static Notation read(String text) {
        List<PythonStatement> program = PythonTokens.statements(text);
        Call call = onlyCall(program);
        PythonStatement statement = call.statement();
        int start = call.index();
        while (statement.at(start - 1).is(".")
                && !statement.at(start - 2).name().isEmpty()) {
            start -= 2;
        }
        if (start != (statement.at(0).is("return") ? 1 : statement.valueStart())) {
            throw statement.fault("does more than make an automaton. Begin the line as in `answer = " + call.type()
                    + "(` or `return " + call.type() + "(`.");
        }
        PythonLiterals literals = new PythonLiterals(program, statement, call.index() + 2);
        Map<String, PythonLiteral> arguments = literals.arguments(FIELDS);
        AutomataLibReader reader = new AutomataLibReader(call.type().endsWith("NFA"));
        PythonUses.check(program, statement, literals.variables(), reader.sketch);
        return JsonReader.fill(reader.json(arguments, statement), reader.sketch);
    }

    /** {@code VisualDFA(dfa)} only draws an automaton that is made elsewhere. */
    static boolean isWrapper(PythonStatement statement, int index) {
        return (statement.at(index).is("VisualDFA") || statement.at(index).is("VisualNFA"))
                && statement.at(index + 1).is("(")
                && !statement.at(index + 2).name().isEmpty()
                && !statement.at(index + 3).is("=")
                && !statement.at(index + 3).is(",");
    }

    private static Call onlyCall(List<PythonStatement> program) {
        List<Call> calls = new ArrayList<>();
        for (PythonStatement statement : program) {
            for (int index = 0; index < statement.size(); index++) {
                String name = statement.at(index).name();
                if ((FINITE.contains(name) || OTHERS.contains(name))
                        && statement.at(index + 1).is("(")
                        && !statement.at(index - 1).is("class")
                        && !isWrapper(statement, index)) {
                    calls.add(new Call(statement, index));
                }
            }
        }
        if (calls.isEmpty()) {
            throw noCall(program);
        }
        if (calls.stream().allMatch(call -> OTHERS.contains(call.type()))) {
            throw OtherMachine.refusal("Python", calls.get(0).type());
        }
        if (calls.size() > 1) {
            throw new UnreadableException("This file makes " + calls.size() + " automata, the first two on lines "
                    + calls.get(0).statement().line() + " and "
                    + calls.get(1).statement().line()
                    + ". Send only the one that answers this exercise.");
        }
        return calls.get(0);
    }

    private static UnreadableException noCall(List<PythonStatement> program) {
        for (PythonStatement statement : program) {
            for (int index = 0; index < statement.size(); index++) {
                if (FINITE.contains(statement.at(index).name())
                        && statement.at(index + 1).is(".")) {
                    return statement.fault("computes an automaton. " + PythonLiterals.WRITE_IT_OUT);
                }
            }
        }
        return new UnreadableException("This Python makes no automaton. " + PythonLiterals.WRITE_IT_OUT);
    }

    private ObjectNode json(Map<String, PythonLiteral> arguments, PythonStatement call) {
        arguments.forEach((keyword, value) -> {
            if (!FIELDS.contains(keyword) && !keyword.equals("allow_partial")) {
                throw value.fault(Text.quote(keyword) + " is not an argument of a finite automaton."
                        + Text.suggestion(keyword, FIELDS));
            }
        });
        for (PythonLiteral state : argument(arguments, "states", call).members()) {
            Kind other = states.put(state.name(), state.kind());
            if (other != null && other != state.kind()) {
                throw state.fault("two states are both called " + Text.quote(state.name()) + ". Rename one.");
            }
        }
        ObjectNode json = Json.object();
        json.set("states", Json.array(List.copyOf(states.keySet())));
        json.set("input_symbols", Json.array(names(argument(arguments, "input_symbols", call))));
        json.set("initial_state", Json.array(oneOrMany(argument(arguments, "initial_state", call), false)));
        json.set("final_states", Json.array(oneOrMany(argument(arguments, "final_states", call), true)));
        ObjectNode rows = json.putObject("transitions");
        PythonLiterals.entries(argument(arguments, "transitions", call)).forEach((from, moves) -> {
            ObjectNode row = rows.putObject(from);
            PythonLiterals.entries(moves).forEach((label, to) -> row.set(label, Json.array(oneOrMany(to, isNfa))));
        });
        return json;
    }

    private static PythonLiteral argument(Map<String, PythonLiteral> arguments, String keyword, PythonStatement call) {
        PythonLiteral value = arguments.get(keyword);
        if (value == null) {
            throw call.fault("lacks the argument " + Text.quote(keyword) + ". Add it.");
        }
        return value;
    }

    private static List<String> names(PythonLiteral collection) {
        return collection.members().stream().map(PythonLiteral::name).toList();
    }

    /** One state may stand for a set of it, and a set where one state is expected, unless that set is itself a state. */
    private List<String> oneOrMany(PythonLiteral value, boolean expectsMany) {
        if (value.isCollection()) {
            boolean isState = !expectsMany && value.kind() != Kind.DICTIONARY && states.containsKey(value.name());
            return isState ? List.of(value.name()) : names(value);
        }
        // Where automata-lib expects a set, it takes a string for the set of its characters.
        if (expectsMany && value.kind() == Kind.STRING && states.keySet().containsAll(names(value))) {
            if (value.members().size() != 1 && states.containsKey(value.text())) {
                throw value.fault(Text.quote(value.text()) + " may be one state or a set of them. Put it in braces.");
            }
            return names(value);
        }
        return List.of(value.name());
    }
}
