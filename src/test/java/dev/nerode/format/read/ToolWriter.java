package dev.nerode.format.read;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes an automaton as other tools do. Its first state is its only initial one, and no text needs an escape. */
final class ToolWriter {
    private final NamedAutomaton automaton;

    ToolWriter(NamedAutomaton automaton) {
        this.automaton = automaton;
    }

    String wallace() {
        return "{'nodes':[%s],'links':[%s]}"
                .formatted(
                        states(i -> "{%s,'text':'%s','isAcceptState':%s}"
                                .formatted(place(i, "x", "y"), name(i), accepts(i))),
                        "{'type':'StartLink','node':0,'text':''},"
                                + each(
                                        automaton.arrows(),
                                        arrow -> (arrow.from() == arrow.to()
                                                        ? "{'type':'SelfLink','node':%d,'text':'%3$s'}"
                                                        : "{'type':'Link','nodeA':%d,'nodeB':%d,'text':'%s'}")
                                                .formatted(arrow.from(), arrow.to(), label(arrow, "\\\\epsilon"))));
    }

    String simulator() {
        return ("{'type':'NFA','nfa':{'transitions':{%s},'startState':'s0','acceptStates':[%s]},'states':{%s},"
                        + "'transitions':[%s]}")
                .formatted(
                        rows(i -> "'s" + i + "'"),
                        each(accepting(), i -> "'s" + i + "'"),
                        states(i -> "'s%d':{%s,'displayId':'%s','isAccept':%s}"
                                .formatted(i, place(i, "left", "top"), name(i), accepts(i))),
                        each(
                                automaton.arrows(),
                                arrow -> "{'stateA':'s%d','label':'%s','stateB':'s%d'}"
                                        .formatted(arrow.from(), label(arrow, "ϵ"), arrow.to())));
    }

    String flaci() {
        return "{'type':'NEA','automaton':{'Alphabet':[%s],'States':[%s]}}"
                .formatted(
                        symbols(),
                        states(i -> "{'ID':%d,'Name':'%s',%s,'Start':%s,'Final':%s,'Transitions':[%s]}"
                                .formatted(
                                        i,
                                        name(i),
                                        place(i, "x", "y"),
                                        i == 0,
                                        accepts(i),
                                        each(
                                                from(i),
                                                arrow -> "{'Source':%d,'Target':%d,'Labels':['%s']}"
                                                        .formatted(i, arrow.to(), arrow.label())))));
    }

    String automatarium() {
        return "{'projectType':'FSA','initialState':0,'states':[%s],'transitions':[%s]}"
                .formatted(
                        states(i -> "{'id':%d,'name':'%s',%s,'isFinal':%s}"
                                .formatted(i, name(i), place(i, "x", "y"), accepts(i))),
                        each(
                                automaton.arrows(),
                                arrow -> "{'from':%d,'to':%d,'read':'%s'}"
                                        .formatted(arrow.from(), arrow.to(), arrow.label())));
    }

    String python() {
        IntFunction<String> quoted = i -> "'" + name(i) + "'";
        return "moves = {%s}\nnfa = NFA(states={%s}, input_symbols={%s}, transitions=moves, initial_state=%s, final_states=set([%s]))"
                .formatted(rows(quoted), states(quoted), symbols(), quoted.apply(0), each(accepting(), quoted::apply));
    }

    String noam() {
        return "#states\n%s\n#initial\n%s\n#accepting\n%s\n#alphabet\n%s\n#transitions\n%s"
                .formatted(
                        states(this::name).replace(',', '\n'),
                        name(0),
                        each(accepting(), this::name).replace(',', ';'),
                        String.join("\n", automaton.alphabet().symbols()),
                        automaton.arrows().stream()
                                .map(arrow -> name(arrow.from()) + ":" + label(arrow, "$") + ">" + name(arrow.to()))
                                .collect(joining("\n")));
    }

    private String rows(IntFunction<String> id) {
        return states(i -> id.apply(i) + ":{"
                + each(
                        List.copyOf(from(i).stream()
                                .collect(groupingBy(Arrow::label))
                                .entrySet()),
                        move -> "'" + move.getKey() + "':[" + each(move.getValue(), arrow -> id.apply(arrow.to()))
                                + "]")
                + "}");
    }

    private static <T> String each(List<T> items, Function<T, String> writer) {
        return items.stream().map(writer).collect(joining(","));
    }

    private static String label(Arrow arrow, String epsilon) {
        return arrow.label().isEmpty() ? epsilon : arrow.label();
    }

    private String states(IntFunction<String> writer) {
        return IntStream.range(0, automaton.states().size()).mapToObj(writer).collect(joining(","));
    }

    private String symbols() {
        return each(automaton.alphabet().symbols(), symbol -> "'" + symbol + "'");
    }

    private List<Arrow> from(int state) {
        return automaton.arrows().stream()
                .filter(arrow -> arrow.from() == state)
                .toList();
    }

    private List<Integer> accepting() {
        return IntStream.range(0, automaton.states().size())
                .filter(this::accepts)
                .boxed()
                .toList();
    }

    private State state(int state) {
        return automaton.states().get(state);
    }

    private String name(int state) {
        return state(state).name();
    }

    private boolean accepts(int state) {
        return state(state).accepting();
    }

    private String place(int state, String x, String y) {
        Point at = state(state).position().orElseThrow();
        return "'%s':%s,'%s':%s".formatted(x, at.x(), y, at.y());
    }
}
