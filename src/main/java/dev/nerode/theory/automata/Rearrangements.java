package dev.nerode.theory.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The closure properties that sheets set as puzzles: shuffle, one symbol more or less, rotation, half and root. */
public final class Rearrangements {
    private Rearrangements() {}

    /** The interleavings of a word of each. A state is a pair, and a move is made by either side. */
    public static Nfa shuffle(Nfa left, Nfa right, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(left.alphabet(), budget);
        int width = right.stateCount();
        for (int p = 0; p < left.stateCount(); p++) {
            nfa.addCopy(right);
        }
        left.initialStates().stream()
                .forEach(p -> right.initialStates().stream().forEach(q -> nfa.initial(p * width + q)));
        for (int p = 0; p < left.stateCount(); p++) {
            for (int q = 0; q < width; q++) {
                if (left.isAccepting(p) && right.isAccepting(q)) {
                    nfa.accepting(p * width + q);
                }
                for (int move = left.firstMove(p); move < left.endOfMoves(p); move++) {
                    nfa.move(p * width + q, left.label(move), left.target(move) * width + q);
                }
            }
        }
        return nfa.build();
    }

    /** The words with one of {@code symbols} put in anywhere. */
    public static Nfa insertions(Nfa language, IntPredicate symbols, Budget budget) {
        Alphabet alphabet = language.alphabet();
        List<Word> words = IntStream.range(0, alphabet.size())
                .filter(symbols)
                .mapToObj(symbol -> Word.of(alphabet, symbol))
                .toList();
        return shuffle(RegularOperations.words(alphabet, words, budget), language, budget);
    }

    /** The words with one of {@code symbols} taken out: a move on it is skipped, from a first copy into a second. */
    public static Nfa deletions(Nfa language, IntPredicate symbols, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(language.alphabet(), budget);
        nfa.addCopy(language);
        int second = nfa.addCopy(language);
        language.initialStates().stream().forEach(nfa::initial);
        language.acceptingStates().stream().forEach(state -> nfa.accepting(second + state));
        for (int state = 0; state < language.stateCount(); state++) {
            for (int move = language.firstMove(state); move < language.endOfMoves(state); move++) {
                if (language.label(move) != Nfa.EPSILON && symbols.test(language.label(move))) {
                    nfa.move(state, Nfa.EPSILON, second + language.target(move));
                }
            }
        }
        return nfa.build();
    }

    /** The vu with uv in {@code language}. Two copies for each state that u may lead to make it quadratic. */
    public static Nfa rotations(Nfa language, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(language.alphabet(), budget);
        for (int cut = 0; cut < language.stateCount(); cut++) {
            int tail = nfa.addCopy(language);
            int head = nfa.addCopy(language);
            int joint = nfa.addState();
            nfa.initial(tail + cut);
            language.acceptingStates().stream().forEach(state -> nfa.move(tail + state, Nfa.EPSILON, joint));
            language.initialStates().stream().forEach(state -> nfa.move(joint, Nfa.EPSILON, head + state));
            nfa.accepting(head + cut);
        }
        return nfa.build();
    }

    /** The u with uv in {@code language} for some v as long as u. A state also has where such a v may start. */
    public static Dfa firstHalves(Nfa language, Budget budget) {
        Dfa dfa = Minimisation.minimise(language, budget);
        int symbolCount = dfa.alphabet().size();
        List<BitSet> starts = new ArrayList<>();
        Map<BitSet, Integer> lengths = new HashMap<>();
        BitSet states = dfa.toNfa(budget).acceptingStates();
        while (lengths.putIfAbsent(states, starts.size()) == null) {
            budget.store(20 + (long) dfa.stateCount() * symbolCount);
            starts.add(states);
            BitSet later = states;
            states = new BitSet();
            for (int state = 0; state < dfa.stateCount(); state++) {
                for (int symbol = 0; symbol < symbolCount; symbol++) {
                    if (later.get(dfa.next(state, symbol))) {
                        states.set(state);
                    }
                }
            }
        }
        int repeated = starts.indexOf(states);
        return Dfa.explore(
                dfa.alphabet(),
                Numbering.pair(dfa.initial(), 0),
                (pair, symbol) -> Numbering.pair(
                        dfa.next(Numbering.first(pair), symbol),
                        Numbering.second(pair) + 1 < starts.size() ? Numbering.second(pair) + 1 : repeated),
                pair -> starts.get(Numbering.second(pair)).get(Numbering.first(pair)),
                budget);
    }

    /** The u with uu in {@code language}: for some state q, u leads from the start to q, and from q to acceptance. */
    public static Nfa squareRoot(Nfa language, Budget budget) {
        Dfa dfa = Minimisation.minimise(language, budget);
        Nfa.Builder nfa = new Nfa.Builder(dfa.alphabet(), budget);
        for (int state = 0; state < dfa.stateCount(); state++) {
            int middle = state;
            Dfa both = Product.of(dfa.accepting(q -> q == middle), dfa.startingAt(middle), (p, q) -> p && q, budget);
            Nfa part = Minimisation.minimise(both, budget).toNfa(budget);
            int offset = nfa.addCopy(part);
            part.initialStates().stream().forEach(q -> nfa.initial(offset + q));
            part.acceptingStates().stream().forEach(q -> nfa.accepting(offset + q));
        }
        return nfa.build();
    }
}
