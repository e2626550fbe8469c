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
import java.util.Optional;

/** Give a suffix that puts one of two words in the language, and not the other. */
public record SuffixTask(Target language, Word first, Word second) implements QuestionTask {
    public static final TaskType TYPE = new TaskType(
            "suffix",
            "separate two words by a suffix",
            List.of(Key.TARGET, Key.words("words", "The two words to separate")),
            SuffixTask::read);

    public SuffixTask {
        Dfa minimal = language.minimal().orElseThrow();
        if (minimal.stateAfter(first) == minimal.stateAfter(second)) {
            throw new UnreadableException("No suffix separates these two words.");
        }
    }

    private static SuffixTask read(TaskKeys keys) {
        Target language = keys.minimisedLanguage();
        List<Word> words = keys.words("words", 2);
        return new SuffixTask(language, words.get(0), words.get(1));
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return List.of(new Question(
                "suffix",
                "A suffix that separates " + Sentences.quoteWord(first.text()) + " from "
                        + Sentences.quoteWord(second.text())));
    }

    @Override
    public Grade grade(Responses responses) {
        Word suffix = responses.word("suffix", language.language().alphabet());
        boolean firstIn = language.language().accepts(first.then(suffix), Budget.standard());
        boolean secondIn = language.language().accepts(second.then(suffix), Budget.standard());
        String one = Sentences.quoteWord(first.then(suffix).text());
        String other = Sentences.quoteWord(second.then(suffix).text());
        return firstIn != secondIn
                ? Grade.right(
                        (firstIn ? one : other) + " is in the language, and " + (firstIn ? other : one) + " is not.")
                : Grade.wrong(
                        one + " and " + other + " are both " + (firstIn ? "in" : "outside") + " the language.",
                        Credit.NONE);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        Dfa minimal = language.minimal().orElseThrow();
        return Equivalence.counterexample(
                        minimal.startingAt(minimal.stateAfter(first)),
                        minimal.startingAt(minimal.stateAfter(second)),
                        budget)
                .map(suffix -> Fields.of("suffix", suffix.toString()));
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(language);
    }

    @Override
    public Object essence() {
        return List.of(language.minimal(), first, second);
    }

    @Override
    public String summary() {
        return "a word";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("finds a separating suffix");
    }
}
