package dev.nerode.benchmark;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;

/** Seeded inputs for the engine and its peers. */
final class Workloads {
    static final Alphabet AB = Alphabet.of("ab");
    static final net.automatalib.alphabet.Alphabet<Character> SYMBOLS = Alphabets.characters('a', 'b');

    /** A target, a right answer and a wrong one. */
    static final String CLASSROOM = """
            (a|b)*aba(a|b)* (a*b*)*aba(b|a)* b*a+ba(a|b)*
            (a|b)*ab (b*a)+b a*b*ab
            ((a|b)(a|b))* (aa|ab|ba|bb)* (aa|bb)*
            b*(ab*ab*)* (b|ab*a)* (b*ab*a)*
            (b|ab)*a? a?(b|ba)* (b|ab)*
            a(a|b)*b a+b(a*b)* ab*a*b
            (a|b)*a(a|b)(a|b) (a|b)*(aaa|aab|aba|abb) (a|b)*a(a|b)
            b*ab*ab* b*a(b*a)b* b*aab*
            (a|b)*a(a|b)*a(a|b)* b*ab*a(a|b)* (a|b)*aa(a|b)*
            (aa|bb|(ab|ba)(aa|bb)*(ab|ba))* (aa|bb)*((ab|ba)(aa|bb)*(ab|ba)(aa|bb)*)* (aa|bb|abab|baba)*
            (a|b(ab*a)*b)* a*(b(ab*a)*ba*)* (a|bb|baab)*
            b?(ab)*a? a?(ba)*b? (ab)*|(ba)*
            a*b* a*|a*b+ a+b*|b+
            (a|b)*(aa|bb)(a|b)* b?(ab)*aa(a|b)*|a?(ba)*bb(a|b)* (a|b)*aa|bb(a|b)*
            a(a|b)*a|b(a|b)*b|a|b a(b*a)*|b(a*b)* a(a|b)*a|b(a|b)*b
            """;

    private Workloads() {}

    /** Pairs of regexes; none if the workload is of automata. */
    static List<List<String>> regexes(String workload) {
        return switch (workload) {
            case "classroom" ->
                CLASSROOM
                        .lines()
                        .map(line -> line.split(" ", -1))
                        .flatMap(row -> Stream.of(List.of(row[0], row[1]), List.of(row[0], row[2])))
                        .toList();
            case "blow-up-equal" -> List.of(List.of("(a|b)*a(a|b){18}", "(a*b*)*a(a|b){18}"));
            case "blow-up-wrong" -> List.of(List.of("(a|b)*a(a|b){14}", "(a*b*)*a(a|b){14}|ab"));
            case "blow-up-factor" -> List.of(List.of("(a|b)*a(a|b){12}a(a|b)*", "b*(ab*)*(aa|ab)(a|b){11}a(b|a)*"));
            default -> List.of();
        };
    }

    static List<FiniteAutomaton> automata(String workload) {
        Random random = new Random(1);
        if (workload.startsWith("nfa")) {
            Nfa nfa = tabakovVardi(random, 100, 125);
            return List.of(nfa, copy(nfa, random, workload.equals("nfa-reshaped") ? 2 : 1));
        }
        int size = 100_000;
        int[] moves = random.ints(2 * size, 0, size).toArray();
        BitSet accepting = new BitSet();
        IntStream.range(0, size).forEach(state -> accepting.set(state, random.nextBoolean()));
        Dfa dfa = Dfa.of(AB, size, 0, moves, accepting);
        List<Integer> names = shuffled(size, random);
        int[] permuted = new int[2 * size];
        BitSet flags = new BitSet();
        for (int state = 0; state < size; state++) {
            permuted[2 * names.get(state)] = names.get(moves[2 * state]);
            permuted[2 * names.get(state) + 1] = names.get(moves[2 * state + 1]);
            flags.set(names.get(state), accepting.get(state));
        }
        if (workload.equals("dfa-flipped")) {
            flags.flip(
                    names.get(dfa.stateAfter(Word.of(AB, random.ints(40, 0, 2).toArray()))));
        }
        return List.of(dfa, Dfa.of(AB, size, names.get(0), permuted, flags));
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> names = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(names, random);
        return names;
    }

    /** Half of the states accept, and the initial one has a move on each symbol. */
    private static Nfa tabakovVardi(Random random, int size, int movesASymbol) {
        Nfa.Builder nfa = new Nfa.Builder(AB, Budget.standard());
        nfa.initial(nfa.addStates(size));
        shuffled(size, random).subList(0, size / 2).forEach(nfa::accepting);
        for (int symbol = 0; symbol < 2; symbol++) {
            nfa.move(0, symbol, random.nextInt(size));
            for (int pair : shuffled(size * size, random).subList(1, movesASymbol)) {
                nfa.move(pair / size, symbol, pair % size);
            }
        }
        return nfa.build();
    }

    /**
     * Renamed. With several twins of each state, its moves are dealt out among them, so that no twin behaves like it.
     */
    private static Nfa copy(Nfa nfa, Random random, int twins) {
        List<Integer> names = shuffled(twins * nfa.stateCount(), random);
        Nfa.Builder copy = new Nfa.Builder(AB, Budget.standard());
        copy.addStates(names.size());
        IntStream.range(0, twins).forEach(twin -> copy.initial(names.get(twin)));
        for (int state = 0; state < nfa.stateCount(); state++) {
            if (nfa.isAccepting(state)) {
                copy.accepting(names.get(twins * state));
            }
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                int from = names.get(twins * state + random.nextInt(twins));
                for (int twin = 0; twin < twins; twin++) {
                    copy.move(from, nfa.label(move), names.get(twins * nfa.target(move) + twin));
                }
            }
        }
        return copy.build();
    }

    static CompactDFA<Character> compactDfa(Dfa dfa) {
        CompactDFA<Character> compact = new CompactDFA<>(SYMBOLS, dfa.stateCount());
        IntStream.range(0, dfa.stateCount()).forEach(state -> compact.addIntState(dfa.isAccepting(state)));
        compact.setInitialState(dfa.initial());
        for (int move = 0; move < 2 * dfa.stateCount(); move++) {
            compact.setTransition(move / 2, move % 2, dfa.next(move / 2, move % 2));
        }
        return compact;
    }

    static CompactNFA<Character> compactNfa(Nfa nfa) {
        CompactNFA<Character> compact = new CompactNFA<>(SYMBOLS, nfa.stateCount());
        IntStream.range(0, nfa.stateCount()).forEach(state -> compact.addIntState(nfa.isAccepting(state)));
        nfa.initialStates().stream().forEach(state -> compact.setInitial(state, true));
        for (int state = 0; state < nfa.stateCount(); state++) {
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                compact.addTransition(state, nfa.label(move), nfa.target(move));
            }
        }
        return compact;
    }

    /** dk.brics has one initial state, so a new one takes the moves of all. */
    static Automaton brics(FiniteAutomaton automaton) {
        Nfa nfa = automaton.toNfa(Budget.standard());
        List<State> states = Stream.generate(State::new).limit(nfa.stateCount()).toList();
        BitSet initial = nfa.initialStates();
        State start = initial.cardinality() == 1 ? states.get(initial.nextSetBit(0)) : new State();
        for (int state = 0; state < nfa.stateCount(); state++) {
            for (State from : initial.get(state) ? List.of(start, states.get(state)) : List.of(states.get(state))) {
                from.setAccept(from.isAccept() || nfa.isAccepting(state));
                for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                    from.addTransition(new Transition((char) ('a' + nfa.label(move)), states.get(nfa.target(move))));
                }
            }
        }
        Automaton brics = new Automaton();
        brics.setInitialState(start);
        brics.setDeterministic(automaton instanceof Dfa);
        return brics;
    }
}
