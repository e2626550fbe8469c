package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import java.util.List;
import java.util.Optional;

/**
 * Describe a given language in another form, or the result of an operation on given ones.
 *
 * @param reshapes whether what is given has a rule or an arrow that answers may not have, so that removing it is the task
 */
public record ConvertTask(BuildTask build, List<Target> operands, boolean reshapes) implements Task {
    public static final TaskType TYPE = new TaskType(
                    "convert",
                    "convert what is given, or apply an operation",
                    List.of(Key.text("operation", "Operation")),
                    ConvertTask::read)
            .withRules();

    private static ConvertTask read(TaskKeys keys) {
        Optional<Closure> operation = keys.file().oneOf("operation", Closure.values());
        Rules rules = Rules.read(keys.file());
        keys.requireSound("operation");
        List<Target> operands = keys.operands(operation.map(Closure::operands).orElse(1));
        Target target = operation
                .map(closure -> new Target(
                        closure.apply(operands.stream().map(Target::language).toList(), keys.budget()),
                        Optional.empty(),
                        keys.dialect()))
                .orElse(operands.get(0));
        return new ConvertTask(
                BuildTask.of(target, rules, keys),
                operands,
                keys.given().stream()
                        .anyMatch(given -> rules.wrongShape(given.description()).isPresent()));
    }

    @Override
    public Grade grade(Source answer) {
        Grade grade = build.grade(answer);
        if (grade.verdict().isRight() || grade.credit().percent() == 0) {
            return grade;
        }
        Description read = build.read(answer, new Notes());
        if (reshapes && build.rules().wrongShape(read).isPresent()) {
            return grade.withCredit(new Credit(0, "it keeps what the exercise asks you to remove."));
        }
        // Handing back what was given is no work, however near that is.
        boolean unchanged = operands.stream()
                .anyMatch(operand -> Budget.standard()
                        .attempt(
                                2_000_000,
                                budget -> Equivalence.counterexample(operand.language(), read.compile(budget), budget)
                                        .isEmpty())
                        .orElse(false));
        return unchanged
                        && (grade.verdict().difference().isPresent()
                                || build.rules().wrongForm(read).isPresent())
                ? grade.withCredit(new Credit(0, "it is still what was given."))
                : grade;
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
        return Optional.of("builds it");
    }
}
