package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import java.util.List;
import java.util.Optional;

/** Prove that a language is not regular, with a fooling set that is checked for all i &lt; j. */
public final class FoolingTask implements QuestionTask {
    public static final TaskType TYPE =
            new TaskType("fooling", "prove it is not regular, with a fooling set", AnyLanguage.KEYS, FoolingTask::read);

    private final AnyLanguage language;
    private final boolean hasSolution;

    private FoolingTask(AnyLanguage language, boolean hasSolution) {
        this.language = language;
        this.hasSolution = hasSolution;
    }

    private static FoolingTask read(TaskKeys keys) {
        AnyLanguage language = AnyLanguage.read(keys);
        Optional<Integer> states = language.regular().flatMap(Target::minimal).map(dfa -> dfa.stateCount());
        if (states.isPresent()) {
            throw keys.refusal(
                    keys.file().has("pattern") ? "pattern" : "target",
                    "This language is regular, so it has no infinite fooling set. Its minimal DFA has "
                            + Sentences.counted(states.get(), "state") + ".");
        }
        return new FoolingTask(language, keys.solution().isPresent());
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return FoolingAnswer.questions(language.alphabet());
    }

    @Override
    public Responses responses(String text) {
        return QuestionTask.super.responses(RegularityClaim.in(text).restShowing(false));
    }

    @Override
    public Grade grade(Responses responses) {
        return FoolingAnswer.grade(FoolingAnswer.read(responses, language.alphabet()), language.symbolic());
    }

    @Override
    public Optional<String> doubt() {
        return hasSolution
                ? Optional.empty()
                : Optional.of("Nothing shows that it can be solved. Give a fooling set as the `solution`, which proves"
                        + " that the language is not regular.");
    }

    @Override
    public List<String> firstWords(boolean inside, int count) {
        return language.firstWords(inside, count);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return new FoolingSearch(language, budget).find();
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
    public Object essence() {
        return language.essence();
    }

    @Override
    public String summary() {
        return "a fooling set";
    }

    @Override
    public String label() {
        return "fooling set";
    }
}
