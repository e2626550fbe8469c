package dev.nerode.grading.task;

import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.pumping.RegularOpponent;
import dev.nerode.theory.pumping.Split;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The pumping game for a regular language: the student gives the length and the split, and the engine the word and the
 * exponent.
 *
 * @param shortest whether the length must be the minimum pumping length
 */
public record PumpingTask(Target language, boolean shortest) implements QuestionTask {
    public static final TaskType TYPE = new TaskType(
            "pumping",
            "play the pumping game",
            List.of(
                    Key.TARGET,
                    Key.text("pattern", "Pattern"),
                    Key.text("where", "Where"),
                    Key.text("length", "The length that Nerode claims"),
                    Key.text("shortest", "Ask for the minimum length")),
            PumpingTask::read);

    static final String NO_PROOF = " Winning a round is not a proof: that must hold against every move.";

    private static final int LONGEST = 30;
    private static final int MOST_STATES = 12;

    public PumpingTask {
        if (language.minimal().orElseThrow().stateCount() > MOST_STATES) {
            throw new UnreadableException(
                    "For a perfect opponent, the minimal DFA may have at most " + MOST_STATES + " states.");
        }
    }

    private RegularOpponent opponent() {
        return new RegularOpponent(language.minimal().orElseThrow(), Budget.standard());
    }

    private static Task read(TaskKeys keys) {
        boolean shortest = keys.file().choice("shortest", "true", "false", false);
        if (!keys.file().has("pattern")) {
            return new PumpingTask(keys.minimisedLanguage(), shortest);
        }
        if (shortest) {
            keys.file().fault("shortest", "It needs a regular language under `target`, and no `pattern`.");
        }
        return NonRegularTask.read(keys);
    }

    @Override
    public List<String> names() {
        return List.of("length", "x", "y");
    }

    @Override
    public List<Question> questions(Responses soFar) {
        Question first = new Question(
                "length",
                "You choose a pumping length p, and Nerode a word. You split it, and Nerode pumps." + NO_PROOF,
                shortest ? "The minimum pumping length p" : "The pumping length p",
                List.of());
        try {
            int length = soFar.number("length", 1, LONGEST);
            return opponent()
                    .challenge(length)
                    .map(word -> List.of(
                            first,
                            Question.after(
                                    "x",
                                    challenge(word, length),
                                    "x, which may be `ε`",
                                    new Question.Board(word, length, Optional.empty())),
                            new Question("y", "y, the part to pump; z is the rest")))
                    .orElse(List.of(first));
        } catch (UnreadableException | OverBudgetException e) {
            return List.of(first);
        }
    }

    private PumpingNotation notation(int length) {
        return new PumpingNotation(language.language().alphabet(), length);
    }

    private String challenge(Word word, int length) {
        return "Nerode chooses " + notation(length).quote(word)
                + ". Split it into xyz, with y not empty and at most " + Sentences.counted(length, "symbol")
                + " in xy.";
    }

    @Override
    public Grade grade(Responses responses) {
        int length = responses.number("length", 1, LONGEST);
        RegularOpponent opponent = opponent();
        Optional<Word> word = opponent.challenge(length);
        if (word.isEmpty()) {
            return won(length, "No word of the language is that long, so Nerode has no move.");
        }
        PumpingNotation notation = notation(length);
        if (responses.get("y").isEmpty()) {
            throw new UnreadableException(challenge(word.get(), length) + " Give `x` and `y`.");
        }
        Word x = responses.get("x").isEmpty() ? Word.of(notation.alphabet()) : notation.word(responses.get("x"));
        Word xy = x.then(notation.word(responses.get("y")));
        if (xy.length() == x.length()
                || xy.length() > length
                || !word.get().text().startsWith(xy.text())) {
            throw new UnreadableException("That is not a split that the lemma allows: "
                    + (xy.length() == x.length()
                            ? "y is empty. "
                            : xy.length() > length
                                    ? "xy is longer than p. "
                                    : "the word does not begin with xy, which is " + notation.quote(xy) + ". ")
                    + challenge(word.get(), length));
        }
        Split split = new Split(word.get(), x.length(), xy.length());
        OptionalInt exponent = opponent.breakingExponent(split);
        if (exponent.isEmpty()) {
            return won(length, "Every xyⁱz is in the language, so you win." + NO_PROOF);
        }
        String loss = "With i = " + exponent.getAsInt() + ", xyⁱz is "
                + notation.quote(split.pumped(exponent.getAsInt())) + ", which is not in the language. ";
        return opponent.unpumpable(length).isPresent()
                ? Grade.wrong(
                        loss + "No split of this word would do: " + length + " is not a pumping length.", Credit.NONE)
                : Grade.wrong(
                        loss + "Another split would win.",
                        isTooLong(length) ? Credit.NONE : new Credit(50, "the length is a pumping length."));
    }

    /** A huge length wins without thought, so it earns nothing where the minimum is asked for. */
    private Grade won(int length, String message) {
        return isTooLong(length)
                ? Grade.wrong(length + " is a pumping length, but so is a smaller number.", Credit.NONE)
                : Grade.right(message);
    }

    /** Every number above a pumping length is one too. */
    private boolean isTooLong(int length) {
        return shortest && length > 1 && opponent().unpumpable(length - 1).isEmpty();
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(language);
    }

    @Override
    public String summary() {
        return "moves in a game";
    }
}
