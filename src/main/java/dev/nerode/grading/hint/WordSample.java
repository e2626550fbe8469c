package dev.nerode.grading.hint;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Short words of a language, equally many of each of its first lengths. Where a length has fewer words they are
 * repeated, so a share of the sample weighs all those lengths alike. A group of like symbols is as likely as a single
 * symbol. The seed is fixed, so the sample depends on the language alone.
 */
final class WordSample {
    private static final int LONGEST_WORD = 40;

    private final Dfa language;
    private final SymbolSets sets;
    private final Random random = new Random(0);
    /** Entry n holds, for each state, how many sequences of n groups it accepts. */
    private final List<double[]> counts = new ArrayList<>();

    private WordSample(Dfa language, SymbolSets sets) {
        this.language = language;
        this.sets = sets;
    }

    static List<Word> of(Dfa language, SymbolSets sets, int lengths, int ofEachLength, Budget budget) {
        WordSample sample = new WordSample(language, sets);
        List<Word> words = new ArrayList<>();
        for (int length = 0; length <= LONGEST_WORD && words.size() < lengths * ofEachLength; length++) {
            double count = sample.countLonger(budget);
            for (int i = 0; i < ofEachLength && count > 0; i++) {
                budget.spend((length + 1L) * sets.groupCount());
                double within = count <= ofEachLength ? 0.5 : sample.random.nextDouble();
                words.add(sample.word(length, Math.floor((i + within) / ofEachLength * count)));
            }
        }
        return words;
    }

    private double countLonger(Budget budget) {
        budget.store(2L * language.stateCount());
        budget.spend((long) language.stateCount() * sets.groupCount());
        double[] longer = new double[language.stateCount()];
        for (int state = 0; state < longer.length; state++) {
            if (counts.isEmpty()) {
                longer[state] = language.isAccepting(state) ? 1 : 0;
            }
            for (int group = 0; group < sets.groupCount() && !counts.isEmpty(); group++) {
                longer[state] += counts.get(counts.size() - 1)[next(state, group)];
            }
        }
        counts.add(longer);
        return longer[language.initial()];
    }

    /** A word of the sequence of groups with that rank. If rounding overshoots, the last possible group is taken. */
    private Word word(int length, double rank) {
        int[] symbols = new int[length];
        int state = language.initial();
        double left = rank;
        for (int i = 0; i < length; i++) {
            int chosen = 0;
            for (int group = 0; group < sets.groupCount(); group++) {
                double count = counts.get(length - i - 1)[next(state, group)];
                chosen = count > 0 ? group : chosen;
                if (left < count) {
                    break;
                }
                left -= count;
            }
            List<Integer> members = sets.members(chosen);
            symbols[i] = members.get(random.nextInt(members.size()));
            state = next(state, chosen);
        }
        return Word.of(language.alphabet(), symbols);
    }

    private int next(int state, int group) {
        return language.next(state, sets.members(group).get(0));
    }
}
