package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.fooling.FoolingSet;
import dev.nerode.theory.fooling.Refutation;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;

/**
 * Say whether a language is regular, and show it: by describing the language, or by a fooling set. The exercise has no
 * key that could be wrong. The language is regular if its DFA was built, and otherwise the solution must prove that it is
 * not. Feedback on an answer that earns nothing has the same form in both cases.
 */
public final class RegularityTask implements EitherTask {
    public static final TaskType TYPE = new TaskType(
            "regular-or-not", "decide whether it is regular, and show it", AnyLanguage.KEYS, RegularityTask::read);

    private static final Rules ANY_FORM =
            Rules.only(AnswerForm.REGEX, AnswerForm.DFA, AnswerForm.NFA, AnswerForm.GRAMMAR);

    private static final String HOW_TO_DENY =
            "To show that the language is not regular, begin with a line `family:` and a line `suffix:`.";

    private static final long MISTAKE_STEPS = 2_000_000;

    private final AnyLanguage language;

    /** Present exactly if the language is not regular. */
    private final Optional<Refutation> refutation;

    private RegularityTask(AnyLanguage language, Optional<Refutation> refutation) {
        this.language = language;
        this.refutation = refutation;
    }

    private static RegularityTask read(TaskKeys keys) {
        AnyLanguage language = AnyLanguage.read(keys);
        RegularityTask task = new RegularityTask(language, Optional.empty());
        keys.requireSound("solution");
        Optional<Source> proof = keys.solution().filter(solution -> !task.isDescription(solution));
        if (language.regular().isPresent()) {
            if (proof.isPresent()) {
                throw keys.refusal("solution", "The language is regular, so no fooling set can be right.");
            }
            return task;
        }
        if (proof.isEmpty()) {
            throw keys.refusal(
                    keys.file().has("solution") ? "solution" : "task",
                    "Nerode finds no automaton for this language. If it is not regular, prove that with a fooling set"
                            + " as the `solution`. If it is, give the `target` as a regex or an automaton.");
        }
        Verdict verdict = task.grade(proof.get()).verdict();
        if (!verdict.isRight()) {
            throw keys.refusal("solution", Sentences.verdict(verdict, Sentences.Subject.ANSWER));
        }
        FoolingSet set = FoolingAnswer.read(task.responses(proof.get().text()), language.alphabet());
        return new RegularityTask(
                language,
                Optional.of(new Refutation(
                        language.condition().orElseThrow(), language.dialect(), language.symbolic(), set)));
    }

    @Override
    public Sides sides() {
        return new Sides("It is regular", "It is not regular", "Fooling set");
    }

    @Override
    public Rules rules() {
        return ANY_FORM;
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return FoolingAnswer.questions(language.alphabet());
    }

    @Override
    public boolean isDescription(Source answer) {
        return EitherTask.super.isDescription(
                new Source(answer.kind(), RegularityClaim.in(answer).rest()));
    }

    @Override
    public Responses responses(String text) {
        return EitherTask.super.responses(RegularityClaim.in(text).restShowing(false));
    }

    @Override
    public Grade grade(Responses responses) {
        return FoolingAnswer.grade(FoolingAnswer.read(responses, language.alphabet()), language.symbolic());
    }

    @Override
    public Grade gradeDescription(Source sent) {
        Notes notes = new Notes();
        Source source;
        try {
            source = new Source(sent.kind(), RegularityClaim.in(sent).restShowing(true));
            Description answer = Sources.read(source, language.dialect()).over(language.alphabet(), notes);
            if (answer instanceof Description.OfCondition) {
                throw new UnreadableException("Give a regex, an automaton or a grammar, and not a condition.");
            }
            if (refutation.isPresent()) {
                Budget budget = Budget.standard();
                FiniteAutomaton automaton = answer.compile(budget);
                Verdict verdict = Verdict.Different.of(refutation.get().of(automaton, budget));
                return bare(verdict, notes.list(), mistake(automaton));
            }
        } catch (UnreadableException e) {
            return Grade.of(new Result(
                    Result.unreadable(e).verdict(),
                    sent.kind() == Source.Kind.FILE ? List.of(HOW_TO_DENY) : List.of()));
        } catch (OverBudgetException e) {
            return bare(Verdict.overBudget("comparing the answer with the language"), notes.list(), "");
        }
        Grade grade = new BuildTask(language.regular().orElseThrow(), language.dialect(), ANY_FORM).grade(source);
        return grade.credit().percent() > 0 ? grade : bare(grade.verdict(), grade.notes(), grade.mistake());
    }

    /** With one counterexample and no hints, since only a regular language could give more. */
    private static Grade bare(Verdict verdict, List<String> notes, String mistake) {
        if (!(verdict instanceof Verdict.Different different)) {
            return Grade.of(new Result(verdict, notes));
        }
        Optional<String> word = Optional.of(different.counterexample());
        Verdict shown = new Verdict.Different(
                different.counterexample(),
                word.filter(missing -> different.isMissing()),
                word.filter(extra -> !different.isMissing()),
                false);
        return new Grade(new Result(shown, notes), Credit.NONE, List.of(), mistake);
    }

    /** Wrong answers with one minimal DFA count as one mistake. */
    private String mistake(FiniteAutomaton answer) {
        return Budget.of(MISTAKE_STEPS)
                .attempt(MISTAKE_STEPS, budget -> language.condition() + "/" + Minimisation.minimise(answer, budget))
                .orElse("");
    }

    @Override
    public List<String> firstWords(boolean inside, int count) {
        return language.firstWords(inside, count);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return refutation.flatMap(notRegular -> new FoolingSearch(language, budget).find());
    }

    @Override
    public Optional<Target> target() {
        return language.regular();
    }

    /** Variants may be of both kinds, so all count as equally hard, but for the empty and the universal language. */
    @Override
    public int size() {
        return EitherTask.super.size() == 1 ? 1 : Integer.MAX_VALUE;
    }

    @Override
    public Object essence() {
        return language.essence();
    }

    @Override
    public String summary() {
        return "a regex or an automaton if it is regular, or a fooling set if it is not";
    }

    @Override
    public String label() {
        return "regular or not";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("builds any automaton that there is");
    }
}
