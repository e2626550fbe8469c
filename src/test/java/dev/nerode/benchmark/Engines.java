package dev.nerode.benchmark;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each job gives the length of a shortest counterexample, -1 if there is none, or the states of a minimal DFA. */
@State(Scope.Thread)
public class Engines {
    @Param({
        "classroom",
        "blow-up-equal",
        "blow-up-wrong",
        "blow-up-factor",
        "dfa-equal",
        "dfa-flipped",
        "dfa-minimise",
        "nfa-renamed",
        "nfa-reshaped"
    })
    public String workload;

    @Param({"nerode", "automatalib", "brics"})
    public String engine;

    private List<IntSupplier> jobs;

    @Setup
    public void prepare() {
        List<List<String>> pairs = Workloads.regexes(workload);
        jobs = pairs.isEmpty()
                ? List.of(job(Workloads.automata(workload)))
                : pairs.stream().map(pair -> job(pair.get(0), pair.get(1))).toList();
    }

    @Benchmark
    public int[] run() {
        int[] results = new int[jobs.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = jobs.get(i).getAsInt();
        }
        return results;
    }

    private IntSupplier job(String left, String right) {
        return switch (engine) {
            case "nerode" -> () -> nerode(compile(left), compile(right));
            case "brics" -> () -> brics(parse(left), parse(right));
            default -> () -> automatalib(determinise(parse(left)), determinise(parse(right)));
        };
    }

    private IntSupplier job(List<FiniteAutomaton> pair) {
        boolean minimise = workload.equals("dfa-minimise");
        FiniteAutomaton left = pair.get(0);
        FiniteAutomaton right = pair.get(1);
        if (engine.equals("nerode")) {
            return minimise
                    ? () -> Minimisation.minimise(left, Budget.standard()).stateCount()
                    : () -> nerode(left, right);
        }
        if (engine.equals("brics")) {
            // It works in place, so each run needs copies.
            Automaton first = Workloads.brics(left);
            Automaton second = Workloads.brics(right);
            return minimise
                    ? () -> Automaton.minimize(first.clone()).getNumberOfStates()
                    : () -> left instanceof Dfa ? brics(first, second) : brics(first.clone(), second.clone());
        }
        if (left instanceof Dfa dfa) {
            CompactDFA<Character> first = Workloads.compactDfa(dfa);
            CompactDFA<Character> second = Workloads.compactDfa((Dfa) right);
            return minimise ? () -> HopcroftMinimizer.minimizeDFA(first).size() : () -> automatalib(first, second);
        }
        CompactNFA<Character> first = Workloads.compactNfa((Nfa) left);
        CompactNFA<Character> second = Workloads.compactNfa((Nfa) right);
        return () -> automatalib(NFAs.determinize(first, false, false), NFAs.determinize(second, false, false));
    }

    private static Nfa compile(String regex) {
        return RegexCompiler.compile(
                RegexParser.parse(regex, Dialect.PROGRAMMER, Workloads.AB, new Notes()),
                Workloads.AB,
                Budget.standard());
    }

    private static int nerode(FiniteAutomaton left, FiniteAutomaton right) {
        return Equivalence.counterexample(left, right, Budget.standard())
                .map(Word::length)
                .orElse(-1);
    }

    private static Automaton parse(String regex) {
        return new RegExp(regex, RegExp.NONE).toAutomaton(false);
    }

    private static int brics(Automaton left, Automaton right) {
        left.determinize();
        right.determinize();
        if (left.equals(right)) {
            return -1;
        }
        return Stream.of(
                        left.minus(right).getShortestExample(true),
                        right.minus(left).getShortestExample(true))
                .filter(Objects::nonNull)
                .mapToInt(String::length)
                .min()
                .orElseThrow();
    }

    private static CompactDFA<Character> determinise(Automaton automaton) {
        Map<dk.brics.automaton.State, Integer> numbers = new IdentityHashMap<>();
        CompactNFA<Character> nfa = new CompactNFA<>(Workloads.SYMBOLS);
        automaton.getStates().forEach(state -> numbers.put(state, nfa.addIntState(state.isAccept())));
        nfa.setInitial(numbers.get(automaton.getInitialState()), true);
        numbers.forEach((state, number) -> state.getTransitions().forEach(move -> {
            for (char c = move.getMin(); c <= move.getMax(); c++) {
                nfa.addTransition(
                        number.intValue(), c - 'a', numbers.get(move.getDest()).intValue());
            }
        }));
        return NFAs.determinize(nfa, false, false);
    }

    private static int automatalib(CompactDFA<Character> left, CompactDFA<Character> right) {
        net.automatalib.word.Word<Character> word = Automata.findSeparatingWord(left, right, Workloads.SYMBOLS);
        return word == null ? -1 : word.length();
    }
}
