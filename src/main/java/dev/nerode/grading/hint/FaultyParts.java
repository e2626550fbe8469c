package dev.nerode.grading.hint;

import dev.nerode.format.model.Description;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.TagUsage;
import dev.nerode.theory.automata.TaggedNfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Points to the branch, repeat, arrow or rule by which wrong words get into an answer. What the hint claims is decided
 * for all words, by {@link TagUsage} or an equivalence check. The first few right and wrong words serve only to choose
 * among the parts of which a claim holds.
 */
final class FaultyParts {
    private static final long STEPS = 2_000_000;
    private static final int SAMPLE = 16;
    private static final int LONGEST_EXAMPLE = 60;

    /** A word that the answer accepts, with the parts that it can use and those that it must. */
    private record Example(Word word, TagUsage usage) {}

    private final Description answer;
    private final AnswerParts parts;
    private final TaggedNfa<?> tagged;
    private final Dfa target;
    private final Budget budget;
    private final TagUsage right;
    private final TagUsage wrong;
    /** The first is the counterexample. */
    private final List<Example> wrongWords;

    private FaultyParts(Description answer, AnswerParts parts, Dfa target, TagUsage right, Word extra, Budget budget) {
        this.answer = answer;
        this.parts = parts;
        this.tagged = parts.tagged();
        this.target = target;
        this.budget = budget;
        this.right = right;
        this.wrong = TagUsage.of(tagged, target.complement(), budget).orElseThrow();
        Example counterexample = example(extra, budget);
        this.wrongWords = Stream.concat(
                        Stream.of(counterexample),
                        firstAccepted(target.complement()).stream()
                                .filter(other -> !other.word().equals(extra)))
                .toList();
    }

    /**
     * Empty if the answer accepts no wrong word. Also if it accepts no right one, since then no part is more to blame
     * than another.
     */
    static Optional<Hint> find(Target target, Description answer, Verdict.Different difference) {
        if (target.minimal().isEmpty() || difference.extra().isEmpty()) {
            return Optional.empty();
        }
        Dfa dfa = target.minimal().get();
        Word extra = Word.parse(dfa.alphabet(), difference.extra().get());
        return Budget.of(STEPS)
                .attempt(
                        STEPS,
                        budget -> AnswerParts.of(answer, budget)
                                .flatMap(parts -> TagUsage.of(parts.tagged(), dfa, budget)
                                        .flatMap(right ->
                                                new FaultyParts(answer, parts, dfa, right, extra, budget).best())))
                .flatMap(Function.identity());
    }

    /** A part that explains the counterexample comes before one that does not, and a sure fault before a suspect. */
    private Optional<Hint> best() {
        Optional<Integer> onlyWrong = wrong.onSomePath().stream()
                .filter(tag -> !right.onSomePath().get(tag))
                .boxed()
                .max(Comparator.comparing((Integer tag) -> passes(wrongWords.get(0), tag))
                        .thenComparingLong(tag -> needing(wrongWords, tag))
                        .thenComparingLong(tag -> wrongWords.stream()
                                .filter(example -> passes(example, tag))
                                .count())
                        .thenComparing(Comparator.reverseOrder()));
        if (onlyWrong.filter(tag -> passes(wrongWords.get(0), tag)).isPresent()) {
            return onlyWrong.map(this::onlyWrongWordsPass);
        }
        List<Example> rightWords = firstAccepted(target);
        List<Integer> suspects = suspects(rightWords);
        return suspects.stream()
                .filter(tag -> needing(rightWords, tag) == 0 && isSpare(tag))
                .findFirst()
                .map(tag -> letsIn(tag, " No word of the language needs that."))
                .or(() -> onlyWrong.map(this::onlyWrongWordsPass))
                .or(() -> suspects.stream()
                        .filter(tag -> saysMoreThanThePath(tag, rightWords))
                        .findFirst()
                        .map(tag -> letsIn(
                                tag,
                                needing(rightWords, tag) == 0 ? "" : " Some words of the language need that too.")));
    }

    /**
     * The parts that the counterexample needs, and that wrong words need more often than right ones. They are ranked by
     * the Ochiai coefficient, as lines are in fault localisation (Abreu, Zoeteweij and van Gemund, 2007).
     */
    private List<Integer> suspects(List<Example> rightWords) {
        return wrongWords.get(0).usage().onEveryPath().stream()
                .filter(tag -> !right.onEveryPath().get(tag))
                .filter(tag ->
                        needing(wrongWords, tag) * rightWords.size() > needing(rightWords, tag) * wrongWords.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer tag) -> !wrong.onEveryPath().get(tag))
                        .thenComparingDouble(tag -> -needing(wrongWords, tag)
                                / Math.sqrt((double) needing(wrongWords, tag) + needing(rightWords, tag))))
                .toList();
    }

    /**
     * In a DFA a word needs every arrow of its one path, which the diagram shows already. An arrow that most right words
     * need as well, such as the one out of the initial state, is seldom the mistake.
     */
    private boolean saysMoreThanThePath(int tag, List<Example> rightWords) {
        return (wrong.onEveryPath().get(tag) && 2 * needing(rightWords, tag) <= rightWords.size())
                || !(answer instanceof Description.OfAutomaton drawn)
                || drawn.automaton().nondeterminism().isPresent();
    }

    /** Whether it is proved that the answer accepts the same right words without the part. */
    private boolean isSpare(int tag) {
        return budget.attempt(budget.remaining() / 2, share -> {
                    Nfa language = target.toNfa(share);
                    return Equivalence.counterexample(
                                    Product.intersection(tagged.nfa(), language, share),
                                    Product.intersection(tagged.without(tag, share), language, share),
                                    share)
                            .isEmpty();
                })
                .orElse(false);
    }

    private Hint onlyWrongWordsPass(int tag) {
        AnswerParts.Choice choice = parts.choice().apply(tag);
        String example = wrongWords.stream()
                .filter(word -> passes(word, tag) && word.word().length() <= LONGEST_EXAMPLE)
                .findFirst()
                .map(word -> ", such as " + Sentences.quoteWord(word.word().text()))
                .orElse("");
        return hint(
                "By " + choice.phrase() + ", it " + takes() + " only words that are not in the language" + example + "."
                        + (wrong.onEveryPath().get(tag) ? " No wrong word gets in without that." : ""),
                choice);
    }

    private Hint letsIn(int tag, String aboutRightWords) {
        AnswerParts.Choice choice = parts.choice().apply(tag);
        Word word = wrongWords.get(0).word();
        String named = word.length() <= LONGEST_EXAMPLE ? Sentences.quoteWord(word.text()) : "its first wrong word";
        return hint(
                "It " + takes() + " " + named + " only by " + choice.phrase()
                        + (wrong.onEveryPath().get(tag) ? ", and no wrong word gets in without that." : ".")
                        + aboutRightWords,
                choice);
    }

    private static Hint hint(String text, AnswerParts.Choice choice) {
        return new Hint(Hint.Kind.FAULTY_PART, text).at(choice.spans());
    }

    private String takes() {
        return Sentences.Subject.of(answer).takes();
    }

    /** The first words of that language that the answer accepts; none if they cost too much. */
    private List<Example> firstAccepted(Dfa language) {
        return budget.attempt(
                        budget.remaining() / 2,
                        share ->
                                Shortlex.first(
                                                Product.intersection(tagged.nfa(), language.toNfa(share), share),
                                                SAMPLE,
                                                share)
                                        .stream()
                                        .map(word -> example(word, share))
                                        .toList())
                .orElse(List.of());
    }

    private Example example(Word word, Budget share) {
        return new Example(word, TagUsage.of(tagged, word, share).orElseThrow());
    }

    private static boolean passes(Example example, int tag) {
        return example.usage().onSomePath().get(tag);
    }

    private static long needing(List<Example> examples, int tag) {
        return examples.stream()
                .filter(example -> example.usage().onEveryPath().get(tag))
                .count();
    }
}
