package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Dialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Give the minimal DFA for a given one, which has {@code givenStates}. */
public record MinimiseTask(BuildTask build, int givenStates) implements Task {
    public static final TaskType TYPE = new TaskType("minimize", "minimise a DFA", List.of(), MinimiseTask::read);

    public static MinimiseTask of(Target language, int givenStates, Dialect dialect) {
        return new MinimiseTask(new BuildTask(language, dialect, Rules.minimalDfa()), givenStates);
    }

    private static MinimiseTask read(TaskKeys keys) {
        NamedAutomaton given = keys.givenAutomaton();
        given.nondeterminism().ifPresent(why -> keys.file().fault("given", "It must be a DFA, but " + why + "."));
        Target language = keys.operands(1).get(0);
        if (language.minimal().isEmpty()) {
            throw new OverBudgetException();
        }
        return of(language, given.states().size(), keys.dialect());
    }

    @Override
    public Grade grade(Source answer) {
        Grade grade = build.grade(answer);
        if (grade.verdict().isRight()
                || !grade.verdict().isJudged()
                || !(build.read(answer, new Notes()) instanceof Description.OfAutomaton drawn)
                || drawn.automaton().nondeterminism().isPresent()) {
            return grade.verdict().isRight() ? grade : Grade.of(grade.result());
        }
        NamedAutomaton dfa = drawn.automaton();
        int spare = Math.max(1, givenStates - size());
        int saved = Math.max(0, Math.min(spare, givenStates - dfa.states().size()));
        Credit progress = new Credit(
                Credit.MOST_IF_WRONG * saved / spare,
                "it saves " + saved + " of the " + Sentences.counted(spare, "state") + " that can go.");
        if (grade.verdict().difference().isPresent()) {
            return progress.percent() < grade.credit().percent() ? grade.withCredit(progress) : grade;
        }
        return new Grade(
                new Result(
                        new Verdict.BreaksRule(
                                "Its language is right, but it is not minimal. " + surplus(dfa), Optional.empty()),
                        grade.notes()),
                progress,
                List.of(),
                "");
    }

    /** Two states that the same words lead to acceptance from, or else one that is out of reach. */
    private String surplus(NamedAutomaton answer) {
        Dfa minimal = build.goal().minimal().orElseThrow();
        Map<Integer, Word> words =
                answer.compile(Budget.standard()).toDfa(Budget.standard()).firstWords(Budget.standard());
        Map<Integer, String> classes = new HashMap<>();
        for (int state = 0; state < answer.states().size(); state++) {
            String name = Text.quote(answer.states().get(state).name());
            Word word = words.get(state);
            if (word == null) {
                return "No word leads to " + name + ".";
            }
            String twin = classes.putIfAbsent(minimal.stateAfter(word), name);
            if (twin != null) {
                return twin + " and " + name + " can be merged: no suffix separates them.";
            }
        }
        throw new IllegalStateException("A DFA of reachable, distinguishable states is minimal");
    }

    @Override
    public Optional<Target> target() {
        return build.target();
    }

    @Override
    public Rules rules() {
        return build.rules();
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("builds the minimal DFA");
    }
}
