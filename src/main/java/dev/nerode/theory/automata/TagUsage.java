package dev.nerode.theory.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Which tags lie on the accepting paths of the words of some language. It is the "may" and "must" analysis of a
 * compiler's data flow (Kildall, 1973) on the product with the language's DFA, so all tags are decided at once. A pair
 * of states is visited again only when one of its two sets changes, which takes a few passes in practice.
 *
 * @param onSomePath the numbers of the tags that some such word can pass through
 * @param onEveryPath those without which no such word is accepted
 */
public record TagUsage(BitSet onSomePath, BitSet onEveryPath) {

    /** Empty if the automaton accepts none of the words. */
    public static Optional<TagUsage> of(TaggedNfa<?> tagged, LazyDfa words, Budget budget) {
        return new Search(tagged, words, budget).run();
    }

    public static Optional<TagUsage> of(TaggedNfa<?> tagged, Word word, Budget budget) {
        return of(tagged, new OneWord(word), budget);
    }

    /** Adds further paths, and says whether that changed anything. */
    private boolean add(TagUsage other) {
        int before = onSomePath.cardinality() - onEveryPath.cardinality();
        onSomePath.or(other.onSomePath);
        onEveryPath.and(other.onEveryPath);
        return onSomePath.cardinality() - onEveryPath.cardinality() != before;
    }

    private TagUsage copyWith(int tag) {
        TagUsage copy = new TagUsage((BitSet) onSomePath.clone(), (BitSet) onEveryPath.clone());
        if (tag != TaggedNfa.NONE) {
            copy.onSomePath.set(tag);
            copy.onEveryPath.set(tag);
        }
        return copy;
    }

    /** A state is the number of symbols read, and the one after the last is dead. */
    private record OneWord(Word word) implements LazyDfa {
        @Override
        public int initial() {
            return 0;
        }

        @Override
        public int next(int state, int symbol) {
            return state < word.length() && word.symbolAt(state) == symbol ? state + 1 : word.length() + 1;
        }

        @Override
        public boolean isAccepting(int state) {
            return state == word.length();
        }
    }

    private static final class Search {
        /** Copying and merging the two sets costs about this many steps, and one more for every 16 tags. */
        private static final int STEPS_PER_MERGE = 12;

        private final TaggedNfa<?> tagged;
        private final LazyDfa words;
        private final Budget budget;
        private final Numbering pairs = new Numbering();
        /** For each pair, the tags on the paths that lead to it. */
        private final List<TagUsage> usages = new ArrayList<>();

        private final BitSet changed = new BitSet();

        Search(TaggedNfa<?> tagged, LazyDfa words, Budget budget) {
            this.tagged = tagged;
            this.words = words;
            this.budget = budget;
        }

        Optional<TagUsage> run() {
            Nfa nfa = tagged.nfa();
            TagUsage nothing = new TagUsage(new BitSet(), new BitSet());
            nfa.initialStates().stream().forEach(state -> reach(state, words.initial(), nothing));
            while (!changed.isEmpty()) {
                for (int pair = changed.nextSetBit(0); pair >= 0; pair = changed.nextSetBit(pair + 1)) {
                    changed.clear(pair);
                    int state = Numbering.first(pairs.key(pair));
                    int read = Numbering.second(pairs.key(pair));
                    for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                        int label = nfa.label(move);
                        reach(
                                nfa.target(move),
                                label == Nfa.EPSILON ? read : words.next(read, label),
                                usages.get(pair));
                    }
                }
            }
            List<TagUsage> accepted = new ArrayList<>();
            for (int pair = 0; pair < pairs.size(); pair++) {
                long key = pairs.key(pair);
                if (nfa.isAccepting(Numbering.first(key)) && words.isAccepting(Numbering.second(key))) {
                    accepted.add(usages.get(pair));
                }
            }
            accepted.forEach(usage -> accepted.get(0).add(usage));
            return accepted.stream().findFirst();
        }

        private void reach(int state, int read, TagUsage before) {
            if (words instanceof OneWord one && read > one.word().length()) {
                budget.spend(1);
                return;
            }
            budget.spend(STEPS_PER_MERGE + tagged.tags().size() / 16L);
            TagUsage usage = before.copyWith(tagged.tagNumber(state));
            int pair = pairs.number(Numbering.pair(state, read));
            if (pair == usages.size()) {
                budget.store(Numbering.INTS_PER_KEY + tagged.tags().size() / 16L);
                usages.add(usage);
                changed.set(pair);
            } else if (usages.get(pair).add(usage)) {
                changed.set(pair);
            }
        }
    }
}
