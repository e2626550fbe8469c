package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether drafts have one language. Sample words rule out nearly all of them. The rest are read by the parser
 * and compared in full, and a word that refutes one joins the sample.
 */
final class DraftCheck {
    private static final int FIRST_WORDS = 12;
    private static final long STEPS_FOR_WORDS = 200_000;
    private static final long STEPS_PER_COMPARISON = 500_000;

    private final Dfa language;
    private final SampleWords sample;
    private final List<Word> longWords = new ArrayList<>();

    /** Most drafts are like one that is wrong on {@code misjudged}, so those words are tried first. */
    DraftCheck(Dfa language, List<Word> misjudged) {
        this.language = language;
        this.sample = new SampleWords(language);
        List<List<Word>> kinds = List.of(misjudged, firstWords(language), firstWords(language.complement()));
        for (int i = 0; i < FIRST_WORDS; i++) {
            for (List<Word> words : kinds) {
                if (i < words.size() && !sample.add(words.get(i)) && i == 0 && longWords.isEmpty()) {
                    longWords.add(words.get(i));
                }
            }
        }
    }

    private static List<Word> firstWords(Dfa dfa) {
        return Budget.of(STEPS_FOR_WORDS)
                .attempt(STEPS_FOR_WORDS, budget -> Shortlex.first(dfa, FIRST_WORDS, budget))
                .orElse(List.of());
    }

    /** How many sample words it gets wrong, or -1 if it is plainly no regex. */
    int mistakes(RegexDraft draft, Budget budget) {
        return sample.mistakes(draft, Integer.MAX_VALUE, budget);
    }

    /** True only if that is proved. */
    boolean isRight(RegexDraft draft, Budget budget) {
        if (sample.mistakes(draft, 0, budget) != 0) {
            return false;
        }
        try {
            Nfa nfa = RegexCompiler.compile(draft.parse(budget), language.alphabet(), budget);
            if (longWords.stream().anyMatch(word -> nfa.accepts(word, budget) != language.accepts(word, budget))) {
                return false;
            }
            Optional<Optional<Word>> mistake =
                    budget.attempt(STEPS_PER_COMPARISON, share -> Equivalence.counterexample(language, nfa, share));
            mistake.flatMap(word -> word).ifPresent(sample::add);
            return mistake.filter(Optional::isEmpty).isPresent();
        } catch (UnreadableException e) {
            return false;
        }
    }
}
