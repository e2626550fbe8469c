package dev.nerode.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.solution.ModelAnswer;
import dev.nerode.grading.solution.Solver;
import dev.nerode.grading.solution.StateMeaning;
import dev.nerode.grading.solution.StateMeanings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Prints a right answer to an exercise: its author's, or else a generated one.",
        footer = {
            "",
            "Standard output holds only the answer, so `nerode grade` takes it as it is.",
            "Exits with 0 if there is an answer, 1 if none was found and 2 if the exercise cannot be read."
        })
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "EXERCISE.yaml", description = "The exercise.")
    private Path exerciseFile = Path.of("");

    @Option(names = "--generate", description = "Generates an answer even if the exercise has a solution.")
    private boolean generate;

    @Option(
            names = "--explain",
            description =
                    "Also prints the author's explanation, and what each state of a DFA remembers, on standard error.")
    private boolean explain;

    @Option(names = "--json", description = "Prints the answer and all that --explain adds as JSON.")
    private boolean json;

    @Mixin
    private VariantOption variant = new VariantOption();

    @Override
    public Integer call() {
        Optional<Exercise> sound = variant.read(exerciseFile, this);
        if (sound.isEmpty()) {
            return NerodeCommand.TROUBLE;
        }
        Exercise exercise = sound.get();
        Optional<ModelAnswer> answer = generate ? Solver.generate(exercise) : Solver.solve(exercise);
        Optional<String> explanation = exercise.explanation().filter(text -> !generate);
        if (json) {
            out().println(toJson(exercise, answer, explanation));
        } else if (answer.isEmpty()) {
            err().println("nerode: " + failure(exercise));
        } else {
            out().println(answer.get().text());
            if (explain) {
                explanation.ifPresent(text -> err().println("\n" + text));
                List<StateMeaning> meanings = meanings(answer.get(), exercise);
                err().print(meanings.isEmpty() ? "" : "\nThe words that lead to each state:\n");
                meanings.forEach(meaning -> err().println("  " + meaning.state() + ": " + meaning.text()));
            }
        }
        return answer.isPresent() ? 0 : 1;
    }

    private static List<StateMeaning> meanings(ModelAnswer answer, Exercise exercise) {
        return answer.automaton().map(dfa -> StateMeanings.of(dfa, exercise)).orElse(List.of());
    }

    private static String failure(Exercise exercise) {
        return "No right answer was found within the work limit. The exercise asks for "
                + exercise.task().summary() + ". "
                + (exercise.solution().isPresent()
                        ? "Without --generate, its own solution is printed."
                        : "If there is one, give it as the `solution`. `nerode check` may say why there is none.");
    }

    private static ObjectNode toJson(Exercise exercise, Optional<ModelAnswer> answer, Optional<String> explanation) {
        ObjectNode result = Json.object();
        result.put("answer", answer.map(ModelAnswer::text).orElse(null));
        if (answer.isEmpty()) {
            return result.put("message", failure(exercise));
        }
        result.put("generated", answer.get().generated());
        result.put("explanation", explanation.orElse(null));
        ArrayNode states = result.putArray("states");
        meanings(answer.get(), exercise)
                .forEach(meaning -> states.addObject()
                        .put("state", meaning.state())
                        .put("text", meaning.text())
                        .put("exact", meaning.isExact()));
        return result;
    }
}
