package dev.nerode.grading.exercise;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A sound exercise, with its target compiled once.
 *
 * @param prompt Markdown with TeX maths
 * @param solution a model answer, known to be right
 * @param explanation how to reach a right answer, in Markdown; as secret as {@code solution}
 * @param accepts example words in the language; like {@code rejects}, they are shown to students
 */
public record Exercise(
        String title,
        String familyTitle,
        Variant variant,
        String prompt,
        List<String> topics,
        Optional<Difficulty> difficulty,
        Alphabet alphabet,
        Dialect dialect,
        List<Given> given,
        Optional<Source> target,
        Task task,
        Optional<Source> solution,
        Optional<String> explanation,
        List<String> accepts,
        List<String> rejects,
        BigDecimal points,
        boolean partialCredit,
        Disclosure disclosure) {
    public Exercise {
        solution = solution.or(task::rightAnswer);
        accepts = List.copyOf(accepts);
        rejects = List.copyOf(rejects);
    }

    public Optional<Dfa> minimalDfa() {
        return task.target().flatMap(Target::minimal);
    }

    public Rules rules() {
        return task.rules();
    }

    /** Reads an answer in this exercise's alphabet and dialect. */
    public Description read(Source answer, Notes notes) {
        return Sources.read(answer, dialect).over(alphabet, notes);
    }

    /** The one grader, for pages, the API and the command line. */
    public Grade grade(Source answer) {
        Grade grade = task.grade(answer);
        return partialCredit || grade.verdict().isRight() || !grade.verdict().isJudged()
                ? grade
                : grade.withCredit(new Credit(0, "this exercise gives all of its points or none."));
    }
}
