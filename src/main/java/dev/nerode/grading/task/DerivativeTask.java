package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Quotients;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Give a regex for w⁻¹L: what may follow the word w in the language. */
public record DerivativeTask(ConvertTask convert, Word word) implements Task {
    public static final TaskType TYPE = new TaskType(
            "derivative",
            "give a regex for a derivative",
            List.of(Key.TARGET, Key.text("word", "The word to derive by")),
            DerivativeTask::read);

    public static DerivativeTask of(Target language, Word word, Dialect dialect, Budget budget) {
        Nfa prefix = RegularOperations.words(language.language().alphabet(), List.of(word), budget);
        Target derivative = new Target(
                Quotients.leftQuotient(prefix, language.language().toNfa(budget), budget), Optional.empty(), dialect);
        return new DerivativeTask(
                new ConvertTask(
                        new BuildTask(derivative, dialect, Rules.only(AnswerForm.REGEX)), List.of(language), false),
                word);
    }

    private static DerivativeTask read(TaskKeys keys) {
        return of(keys.language(), keys.words("word", 1).get(0), keys.dialect(), keys.budget());
    }

    @Override
    public Grade grade(Source answer) {
        Grade grade = convert.grade(answer);
        Stream<Hint> why = grade.verdict().difference().stream()
                .map(different -> new Hint(
                        Hint.Kind.DEFINITION,
                        Sentences.quoteWord(word.text() + different.counterexample()) + " is "
                                + (different.isMissing() ? "" : "not ") + "in the given language, so "
                                + Sentences.quoteWord(different.counterexample()) + " is "
                                + (different.isMissing() ? "" : "not ") + "in its derivative by "
                                + Sentences.quoteWord(word.text()) + "."));
        return new Grade(
                grade.result(),
                grade.credit(),
                Stream.concat(why, grade.hints().stream()).toList(),
                grade.mistake());
    }

    @Override
    public Optional<Target> target() {
        return convert.target();
    }

    @Override
    public Rules rules() {
        return convert.rules();
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("works out the derivative");
    }
}
