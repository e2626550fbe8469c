package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Say whether two descriptions have one language, and if not, give a word that separates them. */
public record EqualityTask(Target first, Target second, boolean equal) implements QuestionTask {
    public static final TaskType TYPE =
            new TaskType("equality", "say whether two languages are equal", List.of(), EqualityTask::read);

    private static final Credit WITHOUT_A_WITNESS = new Credit(30, "they do differ, but not on that word.");

    public static EqualityTask of(Target first, Target second, Budget budget) {
        return new EqualityTask(
                first,
                second,
                Equivalence.counterexample(first.language(), second.language(), budget)
                        .isEmpty());
    }

    private static EqualityTask read(TaskKeys keys) {
        List<Target> operands = keys.operands(2);
        return of(operands.get(0), operands.get(1), keys.budget());
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return List.of(
                new Question("equal", "", "Do they describe the same language?", List.of("yes", "no")),
                new Question("word", "If not, a word that is in only one of them"));
    }

    @Override
    public Grade grade(Responses responses) {
        String choice = responses.get("equal").toLowerCase(Locale.ROOT);
        if (!List.of("yes", "true", "no", "false").contains(choice)) {
            throw new UnreadableException("Say whether they are equal: `yes` or `no`.");
        }
        if (List.of("yes", "true").contains(choice)) {
            return equal
                    ? Grade.right("They describe the same language.")
                    : Grade.wrong("They differ. Look for a word that only one of them has.", Credit.NONE);
        }
        Word word = responses.word("word", first.language().alphabet());
        boolean inFirst = first.language().accepts(word, Budget.standard());
        String quoted = Sentences.quoteWord(word.text());
        return inFirst != second.language().accepts(word, Budget.standard())
                ? Grade.right("Only the " + (inFirst ? "first" : "second") + " has " + quoted + ".")
                : Grade.wrong(
                        quoted + " is in " + (inFirst ? "both" : "neither") + ", so it does not separate them.",
                        equal ? Credit.NONE : WITHOUT_A_WITNESS);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(Equivalence.counterexample(first.language(), second.language(), budget)
                .map(word -> Fields.of("equal", "no", "word", word.toString()))
                .orElseGet(() -> Fields.of("equal", "yes")));
    }

    @Override
    public Optional<Target> target() {
        return Optional.empty();
    }

    @Override
    public int size() {
        return Stream.of(first, second)
                .flatMap(target -> target.minimal().stream())
                .mapToInt(Dfa::stateCount)
                .sum();
    }

    @Override
    public Object essence() {
        return List.of(first.minimal(), second.minimal());
    }

    @Override
    public String summary() {
        return "yes or no";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("compares the two languages");
    }
}
