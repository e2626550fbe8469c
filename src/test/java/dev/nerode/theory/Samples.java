package dev.nerode.theory;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random and ready-made inputs for tests. */
public final class Samples {
    public static final Alphabet AB = Alphabet.of("ab");

    private Samples() {}

    public static Nfa regex(String text) {
        return compile(RegexParser.parse(text, Dialect.PROGRAMMER, AB, new Notes()), AB);
    }

    public static Nfa compile(Regex regex, Alphabet alphabet) {
        return RegexCompiler.compile(regex, alphabet, Budget.standard());
    }

    /** Without counted ranges unless {@code ranges}, since only one dialect can write those. */
    public static Regex regex(Random random, Alphabet alphabet, int depth, boolean ranges) {
        int kind = random.nextInt(depth == 0 ? 10 : 30);
        if (kind < 7) {
            return new Regex.Symbol(alphabet.symbol(random.nextInt(alphabet.size())));
        }
        if (kind < 10) {
            return List.of(Regex.ANY_SYMBOL, Regex.EMPTY_WORD, Regex.EMPTY_SET).get(kind - 7);
        }
        Supplier<Regex> smaller = () -> regex(random, alphabet, depth - 1, ranges);
        if (kind < 23) {
            List<Regex> parts =
                    Stream.generate(smaller).limit(2 + random.nextInt(2)).toList();
            return kind < 16 ? Regex.union(parts) : Regex.concat(parts);
        }
        int[][] repeats = {{0, -1}, {0, -1}, {1, -1}, {0, 1}, {0, 0}, {2, 2}, {2, -1}, {1, 3}, {0, 2}};
        int[] repeat = repeats[random.nextInt(ranges ? repeats.length : 6)];
        return new Regex.Repeat(smaller.get(), repeat[0], repeat[1]);
    }

    /** With ε moves, and any number of initial states. */
    public static Nfa nfa(Random random, Alphabet alphabet, int states) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, Budget.standard());
        nfa.addStates(states);
        for (int state = 0; state < states; state++) {
            if (state == 0 || random.nextInt(states + 2) == 0) {
                nfa.initial(state);
            }
            if (random.nextInt(3) == 0) {
                nfa.accepting(state);
            }
            for (int moves = random.nextInt(2 * alphabet.size() + 1); moves > 0; moves--) {
                int label = random.nextInt(7) == 0 ? Nfa.EPSILON : random.nextInt(alphabet.size());
                nfa.move(state, label, random.nextInt(states));
            }
        }
        return nfa.build();
    }

    public static Dfa dfa(Random random, Alphabet alphabet, int states) {
        BitSet accepting = new BitSet();
        IntStream.range(0, states).forEach(state -> accepting.set(state, random.nextBoolean()));
        return Dfa.of(
                alphabet,
                states,
                0,
                random.ints((long) states * alphabet.size(), 0, states).toArray(),
                accepting);
    }

    /** In shortlex order. */
    public static List<String> wordsUpTo(Alphabet alphabet, int length) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).codePoints().count() < length; i++) {
            for (String symbol : alphabet.symbols()) {
                words.add(words.get(i) + symbol);
            }
        }
        return words;
    }

    public static boolean accepts(FiniteAutomaton automaton, String word) {
        return automaton.accepts(Word.parse(automaton.alphabet(), word), Budget.standard());
    }

    public static Optional<String> counterexample(FiniteAutomaton left, FiniteAutomaton right) {
        return Equivalence.counterexample(left, right, Budget.standard()).map(Word::text);
    }

    /** With one arrow redirected, or one state's acceptance changed. The language may stay the same. */
    public static Dfa slipped(Random random, Dfa dfa) {
        int symbols = dfa.alphabet().size();
        int[] moves = IntStream.range(0, dfa.stateCount() * symbols)
                .map(i -> dfa.next(i / symbols, i % symbols))
                .toArray();
        BitSet accepting = dfa.toNfa(Budget.standard()).acceptingStates();
        if (random.nextInt(4) == 0) {
            accepting.flip(random.nextInt(dfa.stateCount()));
        } else {
            moves[random.nextInt(moves.length)] = random.nextInt(dfa.stateCount());
        }
        return Dfa.of(dfa.alphabet(), dfa.stateCount(), dfa.initial(), moves, accepting);
    }
}
