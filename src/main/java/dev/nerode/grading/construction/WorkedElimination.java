package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.synthesis.Elimination;
import dev.nerode.theory.synthesis.RegexStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes out one state elimination, as its steps or as equations. They are the same work: to remove a state is to solve
 * its equation by Arden's lemma, and to put the result into the others.
 */
final class WorkedElimination {
    private final Machine machine;
    private final Dialect dialect;
    private final Elimination graph;
    private final List<String> lines = new ArrayList<>();

    WorkedElimination(Machine machine, Dialect dialect, Budget budget) {
        this.machine = machine;
        this.dialect = dialect;
        this.graph = Elimination.of(machine.nfa(), budget);
    }

    String steps() {
        graph.targets(graph.start()).forEach(initial -> arrow(graph.start(), initial));
        graph.sources(graph.end()).forEach(accepting -> arrow(accepting, graph.end()));
        while (!graph.remaining().isEmpty()) {
            int state = graph.cheapest();
            List<Integer> sources = graph.sources(state);
            List<Integer> targets = graph.targets(state);
            graph.remove(state);
            lines.add("remove " + machine.name(state));
            sources.forEach(from -> targets.forEach(to -> arrow(from, to)));
        }
        lines.add("regex: " + text(graph.label(graph.start(), graph.end())));
        return String.join("\n", lines);
    }

    private void arrow(int from, int to) {
        lines.add((from == graph.start() ? fresh("start") : machine.name(from)) + " -> "
                + (to == graph.end() ? fresh("end") : machine.name(to)) + ": " + text(graph.label(from, to)));
    }

    private String fresh(String name) {
        return machine.names().stream().anyMatch(name::equalsIgnoreCase) ? fresh("new" + name) : name;
    }

    /** Each unknown stands for the words that are accepted from its state. */
    String equations(Unknowns unknowns) {
        graph.remaining().forEach(state -> equation(state, unknowns));
        while (!graph.remaining().isEmpty()) {
            int state = graph.cheapest();
            if (graph.hasArrow(state, state)) {
                List<Integer> targets = graph.targets(state);
                String rest = sum(state, targets, unknowns);
                boolean isSum = targets.size() > 1
                        || (targets.contains(graph.end()) && isASum(graph.label(state, graph.end())));
                lines.add(unknowns.name(state) + " = " + text(graph.rounds(state))
                        + (isSum ? " (" + rest + ")" : rest.equals(text(Regex.EMPTY_WORD)) ? "" : " " + rest)
                        + "    # Arden's lemma");
            }
            List<Integer> sources = graph.sources(state);
            graph.remove(state);
            sources.stream().filter(from -> from != graph.start()).forEach(from -> equation(from, unknowns));
            if (sources.contains(graph.start()) || graph.remaining().isEmpty()) {
                lines.add("L = " + sum(graph.start(), graph.targets(graph.start()), unknowns));
            }
        }
        return String.join("\n", lines);
    }

    private void equation(int state, Unknowns unknowns) {
        List<Integer> targets = IntStream.concat(
                        graph.remaining().stream().mapToInt(other -> other), IntStream.of(graph.end()))
                .filter(to -> graph.hasArrow(state, to))
                .boxed()
                .toList();
        lines.add(unknowns.name(state) + " = " + sum(state, targets, unknowns));
    }

    private String sum(int from, List<Integer> targets, Unknowns unknowns) {
        List<String> terms = new ArrayList<>();
        for (int to : targets) {
            Regex label = graph.label(from, to);
            if (to == graph.end()) {
                terms.add(text(label));
            } else if (label.equals(Regex.EMPTY_WORD)) {
                terms.add(unknowns.name(to));
            } else {
                terms.add((isASum(label) ? "(" + text(label) + ")" : text(label)) + " " + unknowns.name(to));
            }
        }
        return terms.isEmpty() ? text(Regex.EMPTY_SET) : String.join(WrittenWork.or(dialect), terms);
    }

    /** Σ is written as the sum of the symbols. */
    private static boolean isASum(Regex regex) {
        return regex instanceof Regex.Union || regex instanceof Regex.AnySymbol;
    }

    private String text(Regex regex) {
        return RegexStyle.spelledOut(regex, dialect, machine.alphabet());
    }
}
