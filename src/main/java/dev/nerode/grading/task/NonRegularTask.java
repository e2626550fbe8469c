package dev.nerode.grading.task;

import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.pumping.PatternLanguage;
import dev.nerode.theory.pumping.Split;
import dev.nerode.theory.pumping.Splitter;
import java.util.List;
import java.util.Optional;

/**
 * The pumping game for a language that is not regular: the student gives the word and the exponent, and the engine the
 * length and the split.
 */
public record NonRegularTask(Splitter splitter, Object essence) implements QuestionTask {
    private static final int LONGEST_PUMPING_LENGTH = 8;
    private static final int LARGEST_EXPONENT = 200;
    private static final int LONGEST_WORD = 200;

    static NonRegularTask read(TaskKeys keys) {
        int length = keys.file().whole("length").orElse(4);
        if (length > LONGEST_PUMPING_LENGTH) {
            keys.file().fault("length", "It may be at most " + LONGEST_PUMPING_LENGTH + ".");
        }
        PatternLanguage language = pattern(keys);
        return new NonRegularTask(new Splitter(language, length), List.of(language.condition(), length));
    }

    /** Reads {@code pattern} and {@code where}, so that a fault in either is on its own line. */
    static PatternLanguage pattern(TaskKeys keys) {
        if (keys.file().has("target")) {
            keys.file().fault("target", "It does not go with a `pattern`.");
        }
        Alphabet alphabet = keys.alphabet();
        String pattern = keys.file().text("pattern").orElseThrow(keys::stop);
        PatternLanguage unconstrained = keys.required("pattern", text -> new PatternLanguage(pattern, "", alphabet));
        return keys.optional("where", where -> new PatternLanguage(pattern, where, alphabet))
                .orElse(unconstrained);
    }

    @Override
    public List<String> names() {
        return List.of("word", "exponent");
    }

    @Override
    public List<Question> questions(Responses soFar) {
        Question first = new Question(
                "word",
                "Nerode claims that p = " + splitter.length()
                        + " is a pumping length. You choose a word, Nerode splits it, and you pump it out of the language."
                        + PumpingTask.NO_PROOF,
                "A word of the language with at least " + Sentences.counted(splitter.length(), "symbol")
                        + ". Powers such as " + notation().examples() + " will do",
                List.of());
        try {
            Word word = word(soFar);
            if (illegal(word).isPresent()) {
                return List.of(first);
            }
            Split split = splitter.hardest(word, Budget.standard());
            return List.of(
                    first,
                    Question.after(
                            "exponent",
                            said(split),
                            "An exponent i for which xyⁱz is not in the language",
                            new Question.Board(word, splitter.length(), Optional.of(split))));
        } catch (UnreadableException | OverBudgetException e) {
            return List.of(first);
        }
    }

    private PumpingNotation notation() {
        return new PumpingNotation(splitter.language().alphabet(), splitter.length());
    }

    private Word word(Responses responses) {
        Word word = notation().word(responses.required("word"));
        if (word.length() > LONGEST_WORD) {
            throw new UnreadableException("The word may have at most " + LONGEST_WORD + " symbols, and "
                    + notation().quote(word) + " has " + word.length() + ".");
        }
        return word;
    }

    private Optional<String> illegal(Word word) {
        if (word.length() < splitter.length()) {
            return Optional.of(notation().quote(word) + " is shorter than p, so the lemma says nothing about it.");
        }
        return splitter.language().contains(word, Budget.standard())
                ? Optional.empty()
                : Optional.of(notation().quote(word) + " is not in the language, so the lemma says nothing about it.");
    }

    private String said(Split split) {
        PumpingNotation notation = notation();
        return "Nerode splits " + notation.quote(split.word()) + " into x = " + notation.quote(split.x()) + ", y = "
                + notation.quote(split.y()) + " and z = " + notation.quote(split.z()) + ".";
    }

    @Override
    public Grade grade(Responses responses) {
        Word word = word(responses);
        Optional<String> illegal = illegal(word);
        if (illegal.isPresent()) {
            // A first move alone is no finished round, so it is sent back and not judged.
            if (responses.get("exponent").isEmpty()) {
                throw new UnreadableException(illegal.get() + " Choose another word.");
            }
            return Grade.wrong(illegal.get(), Credit.NONE);
        }
        Split split = splitter.hardest(word, Budget.standard());
        if (responses.get("exponent").isEmpty()) {
            throw new UnreadableException(said(split) + " Give the `exponent`.");
        }
        int exponent = notation().exponent(responses.get("exponent"), LARGEST_EXPONENT);
        Word pumped = split.pumped(exponent);
        String result = "With i = " + exponent + ", xyⁱz is " + notation().quote(pumped);
        if (!splitter.language().contains(pumped, Budget.standard())) {
            return Grade.right(result + ", which is not in the language. You win." + PumpingTask.NO_PROOF);
        }
        return splitter.breakingExponents(split, Budget.standard()).findFirst().isPresent()
                ? Grade.wrong(
                        result + ", which is still in the language. Another exponent would win.",
                        new Credit(50, "the word is well chosen."))
                : Grade.wrong(
                        result + ", which is still in the language. So it is for every exponent up to "
                                + Splitter.HORIZON + ": try another word.",
                        Credit.NONE);
    }

    @Override
    public Optional<String> doubt() {
        return Budget.standard()
                        .attempt(Budget.STANDARD_STEPS, splitter::winningWord)
                        .flatMap(word -> word)
                        .isPresent()
                ? Optional.empty()
                : Optional.of("No short word wins against the length " + splitter.length()
                        + ". The language may be regular, or the length too large.");
    }

    @Override
    public List<String> firstWords(boolean inside, int count) {
        PatternLanguage language = splitter.language();
        return AnyLanguage.firstWords(
                language.alphabet(), (word, budget) -> language.contains(word, budget) == inside, count);
    }

    @Override
    public Optional<Target> target() {
        return Optional.empty();
    }

    /** It has no DFA, so all variants count as equally hard. */
    @Override
    public int size() {
        return Integer.MAX_VALUE;
    }

    @Override
    public String summary() {
        return "moves in a game";
    }
}
