package dev.nerode.grading.task;

import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/** A task that is answered with an automaton whose states have prescribed names, and is checked row by row. */
public interface RowsTask extends Task {
    /** Throws {@link UnreadableException} if a state's name cannot be read. */
    Grade grade(NamedAutomaton answer, Budget budget);

    /** The states that the editor starts with, if the answer must have these. */
    default List<State> prescribedStates() {
        return List.of();
    }

    /** The language that the finished automaton has. */
    Target language();

    @Override
    default Grade grade(Source source) {
        try {
            Notes notes = new Notes();
            if (!(Sources.read(source, Dialect.TEXTBOOK)
                            .over(language().language().alphabet(), notes)
                    instanceof Description.OfAutomaton drawn)) {
                throw new UnreadableException("This exercise asks for " + summary() + ".");
            }
            Grade grade = drawn.automaton()
                    .nondeterminism()
                    .filter(why -> !rules().allows(AnswerForm.NFA))
                    .map(why -> Grade.of(new Result(
                            new Verdict.BreaksRule("This is not a DFA: " + why + ".", Optional.empty()), List.of())))
                    .orElseGet(() -> grade(drawn.automaton(), Budget.standard()));
            return new Grade(new Result(grade.verdict(), notes.list()), grade.credit(), grade.hints(), grade.mistake());
        } catch (UnreadableException e) {
            return Grade.of(Result.unreadable(e));
        } catch (OverBudgetException e) {
            return Grade.of(new Result(Verdict.overBudget("checking the rows"), List.of()));
        }
    }

    /** An answer with the machine's rows, as JSON if a table could not keep the names of its states. */
    static Source table(Machine machine) {
        NamedAutomaton automaton = Machines.named(machine);
        Notes renamed = new Notes();
        String table = OutputFormat.TABLE.write(automaton, renamed);
        return Source.file(renamed.list().isEmpty() ? table : OutputFormat.JSON.write(automaton, new Notes()));
    }

    /** Adds to a fault the shortest word that the answer gets wrong, if there is one and it is cheap to find. */
    default Grade wrong(String fault, Credit credit, NamedAutomaton answer, Budget budget) {
        String word = budget.attempt(
                        budget.remaining() / 10,
                        share -> Verdict.of(language().language(), answer.compile(share), share))
                .flatMap(Verdict::difference)
                .map(different -> " " + Sentences.counterexample(different, Sentences.Subject.AUTOMATON))
                .orElse("");
        return new Grade(Grade.wrong(fault + word, credit).result(), credit, List.of(), fault);
    }

    @Override
    default Optional<Target> target() {
        return Optional.of(language());
    }
}
