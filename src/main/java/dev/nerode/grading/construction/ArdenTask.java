package dev.nerode.grading.construction;

import dev.nerode.format.model.Source;
import dev.nerode.grading.construction.ArdenCheck.Meaning;
import dev.nerode.grading.construction.EquationReader.Equation;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Fields;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Write an equation for each state of an automaton, and solve the system with Arden's lemma. */
public final class ArdenTask implements LinesTask {
    public static final TaskType TYPE =
            new TaskType("arden", "find a regex by solving equations with Arden's lemma", List.of(), ArdenTask::read);

    private final Machine machine;
    private final Target language;
    private final Dialect dialect;
    private final Unknowns unknowns;

    private ArdenTask(Machine machine, Target language, Dialect dialect) {
        this.machine = machine;
        this.language = language;
        this.dialect = dialect;
        this.unknowns = new Unknowns(machine);
    }

    private static ArdenTask read(TaskKeys keys) {
        Machine machine = GivenMachines.one(keys);
        if (machine.hasEpsilonMoves()) {
            throw keys.refusal("given", "It may have no ε moves, as Arden's lemma needs loops that read a symbol.");
        }
        if (GivenMachines.useful(machine.nfa(), keys.budget()).cardinality() < 2) {
            throw keys.refusal(
                    "given", "It leaves nothing to solve. At least two states must lie on paths to acceptance.");
        }
        return new ArdenTask(machine, keys.operands(1).get(0), keys.dialect());
    }

    @Override
    public Question question() {
        String or = WrittenWork.or(dialect);
        String p = unknowns.name(0);
        String q = unknowns.name(1);
        String from = p + " = x " + p + or + "y " + q;
        String to = p + " = " + p + " x" + or + q + " z" + or + "ε";
        return Question.lines(
                "equations",
                "Your equations, one to a line",
                from + "\n…\n" + p + " = x*y " + q + "\n…\nL = …",
                "Write an equation for each state. Its unknown may stand for the words accepted from it, as in "
                        + Text.quote(from) + ", or for the words that reach it, as in " + Text.quote(to)
                        + ". Then solve them, with a line for each use of Arden's lemma. Finish with `L =` and a regex. "
                        + WrittenWork.HELP);
    }

    /** Any meaning of the unknowns may make an answer right. A wrong one is read as the places of its unknowns suggest. */
    @Override
    public Grade grade(WrittenWork work) {
        EquationReader reader = new EquationReader(unknowns, machine.alphabet().size(), dialect, work);
        List<Equation> equations = reader.read();
        int leaning = reader.leaning(equations);
        List<Grade> grades = new ArrayList<>();
        for (Meaning meaning : Meaning.values()) {
            Grade grade = new ArdenCheck(machine, meaning, work).grade(equations);
            if (grade.verdict().isRight()) {
                return grade;
            }
            if (meaning == Meaning.TO ? leaning <= 0 : leaning >= 0) {
                grades.add(grade);
            }
        }
        return Collections.max(
                grades, Comparator.comparingInt(grade -> grade.credit().percent()));
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public Target language() {
        return language;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(Fields.of("equations", new WorkedElimination(machine, dialect, budget).equations(unknowns)));
    }

    @Override
    public String summary() {
        return "equations, solved step by step";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("solves the equations");
    }
}
