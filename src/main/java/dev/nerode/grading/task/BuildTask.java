package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.hint.Diagnosis;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/** Describe a language, in one of the forms that the rules allow. */
public record BuildTask(Target goal, Dialect dialect, Rules rules) implements Task {
    public static final TaskType TYPE =
            new TaskType("build", "describe a language", List.of(Key.TARGET), BuildTask::of).withRules();

    private static final Credit TOO_LARGE = new Credit(50, "it breaks a rule, so it can earn half at most.");

    private static BuildTask of(TaskKeys keys) {
        keys.file().require("target");
        Rules rules = Rules.read(keys.file());
        return of(keys.stated().orElseThrow(keys::stop), rules, keys);
    }

    /** {@code rules} are those that {@link Rules#read} gave. */
    public static BuildTask of(Target goal, Rules rules, TaskKeys keys) {
        if (rules.minimal() && goal.minimal().isEmpty()) {
            keys.file().fault("minimal", "The target's minimal DFA is too large to build.");
        }
        if (rules.forms().isEmpty()) {
            throw keys.stop();
        }
        return new BuildTask(goal, keys.dialect(), rules);
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(goal);
    }

    Description read(Source answer, Notes notes) {
        return Sources.read(answer, dialect).over(goal.language().alphabet(), notes);
    }

    @Override
    public Grade grade(Source source) {
        Notes notes = new Notes();
        Description answer;
        Verdict verdict;
        try {
            answer = read(source, notes);
            verdict = compare(answer);
        } catch (UnreadableException e) {
            boolean mayBeRegex = source.kind() == Source.Kind.REGEX || source.kind() == Source.Kind.FILE;
            return new Grade(
                    Result.unreadable(e),
                    Credit.NONE,
                    mayBeRegex
                            ? Diagnosis.otherDialect(goal, source.text(), dialect).stream()
                                    .toList()
                            : List.of(),
                    "");
        }
        Optional<String> wrongForm = rules.wrongForm(answer);
        Optional<String> broken = wrongForm
                .or(() -> rules.wrongShape(answer))
                .or(() -> rules.wrongSize(answer, goal.minimal().filter(dfa -> verdict.isRight())));
        String language =
                verdict.isRight() ? " Its language is right." : verdict.isJudged() ? " Its language is wrong too." : "";
        Result result = new Result(
                broken.isPresent() ? new Verdict.BreaksRule(broken.get() + language, verdict.difference()) : verdict,
                notes.list());
        if (wrongForm.isPresent()) {
            return ofWrongForm(answer, result, verdict);
        }
        Grade grade = verdict.difference().isPresent()
                ? Diagnosis.of(goal, answer, result, rules.moves(answer))
                : new Grade(
                        result,
                        verdict.isRight() ? Credit.FULL : Credit.NONE,
                        verdict.isRight() && broken.isEmpty() ? smaller(answer) : List.of(),
                        "");
        return broken.isPresent() && grade.credit().percent() > TOO_LARGE.percent()
                ? grade.withCredit(TOO_LARGE)
                : grade;
    }

    /**
     * Another form earns nothing, since changing the form may be the whole exercise. One stray arrow is a slip, though.
     */
    private Grade ofWrongForm(Description answer, Result result, Verdict language) {
        boolean trivial = Budget.of(1_000_000)
                .attempt(
                        1_000_000,
                        budget -> Minimisation.minimise(
                                                answer.compile(budget)
                                                        .toDfa(budget)
                                                        .reachable(budget),
                                                budget)
                                        .stateCount()
                                == 1)
                .orElse(false);
        Optional<Grade> slip = answer instanceof Description.OfAutomaton drawn
                        && rules.allowsAutomata()
                        && (language.isRight() || !trivial)
                ? Diagnosis.ofConflict(goal, drawn.automaton(), result)
                : Optional.empty();
        return slip.orElseGet(
                () -> Grade.of(result).withCredit(new Credit(0, "it is not of the form that the exercise asks for.")));
    }

    private List<Hint> smaller(Description answer) {
        if (answer instanceof Description.OfAutomaton drawn
                && drawn.automaton().nondeterminism().isEmpty()) {
            return goal.minimal().filter(dfa -> !drawn.automaton().isMinimal(dfa)).stream()
                    .map(dfa -> new Hint(
                            Hint.Kind.SMALLER,
                            "A smaller DFA exists: "
                                    + Sentences.counted(
                                            drawn.automaton().missingMove().isEmpty()
                                                    ? dfa.stateCount()
                                                    : goal.liveStates().orElseThrow(),
                                            "state")
                                    + " will do."))
                    .toList();
        }
        return List.of();
    }

    private Verdict compare(Description answer) {
        Budget budget = Budget.standard();
        try {
            return Verdict.of(goal.language(), answer.compile(budget), budget);
        } catch (OverBudgetException e) {
            return Verdict.overBudget("comparing the answer with the language");
        }
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("builds it");
    }
}
