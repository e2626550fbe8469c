package dev.nerode.server.workbench;

import dev.nerode.format.construction.Lecture;
import dev.nerode.format.construction.Method;
import dev.nerode.format.construction.Outcome;
import dev.nerode.format.model.Description;
import dev.nerode.format.read.WordList;
import dev.nerode.grading.task.Responses;
import dev.nerode.server.answer.Download;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the workbench shows: one step of a construction, or the answer to a question.
 *
 * @param number the step's, from 1
 * @param previous the construction whose result this one goes on with
 * @param outcome present on the last step
 * @param tested each word that was tried, and whether each language has it
 */
public record WorkbenchView(
        Alphabet alphabet,
        String title,
        SlideView slide,
        int number,
        int count,
        Optional<Previous> previous,
        Optional<Method> suggested,
        Optional<Outcome> outcome,
        Optional<Download> download,
        List<List<String>> tested,
        List<String> notes) {
    private static final int MOST_WORDS = 50;

    public record Previous(String title, int steps) {}

    static WorkbenchView of(WorkbenchInput input, InputGuard guard) {
        return Lectures.withBudget(input, guard, budget -> {
            Notes notes = new Notes();
            List<Description> languages = input.languages(input.operands(), notes);
            Lecture lecture = Lectures.of(input, languages, guard, budget);
            int number = Math.max(1, Math.min(input.step(), lecture.size()));
            Optional<Outcome> outcome =
                    Optional.of(lecture.outcome()).filter(result -> number == lecture.size() && !input.isComparison());
            List<Lecture> course = lecture.course();
            return new WorkbenchView(
                    languages.get(0).alphabet(),
                    lecture.title(),
                    new SlideView(lecture.slide(number - 1), lecture.room()),
                    number,
                    lecture.size(),
                    course.size() == 1
                            ? Optional.empty()
                            : Optional.of(course.get(course.size() - 2))
                                    .map(done -> new Previous(done.title(), done.size())),
                    outcome.flatMap(result -> Method.after(lecture.method(), result)),
                    outcome,
                    outcome.flatMap(Outcome::automaton).flatMap(Download::of),
                    tested(input, languages, lecture.outcome(), budget, notes),
                    notes.list());
        });
    }

    public boolean hasSteps() {
        return count > 1 || previous.isPresent();
    }

    /** Whether a step back leads to the construction before. */
    public boolean backLeavesIt() {
        return atFirstStep() && previous.isPresent();
    }

    public boolean atFirstStep() {
        return number == 1;
    }

    public boolean atLastStep() {
        return number == count;
    }

    /** The constructions that take one input, and so can go on with a result. */
    public List<Method> sequels() {
        return Stream.of(Method.values())
                .filter(method -> method != Method.PRODUCT)
                .toList();
    }

    private static List<List<String>> tested(
            WorkbenchInput input, List<Description> descriptions, Outcome outcome, Budget budget, Notes notes) {
        if (input.words().isEmpty()) {
            return List.of();
        }
        List<FiniteAutomaton> languages = new ArrayList<>(
                descriptions.stream().map(language -> language.compile(budget)).toList());
        List<String> head = new ArrayList<>(
                descriptions.size() == 1
                        ? List.of("Word", "The language")
                        : List.of("Word", "The first", "The second"));
        outcome.automaton()
                .filter(result -> !(input.action() + input.then()).isEmpty())
                .ifPresent(result -> {
                    languages.add(result.compile(budget));
                    head.add("The result");
                });
        List<List<String>> rows = new ArrayList<>(List.of(head));
        for (String text : WordList.split(input.words(), descriptions.get(0).alphabet()).stream()
                .limit(MOST_WORDS)
                .toList()) {
            try {
                Word word = Responses.parse(text, descriptions.get(0).alphabet());
                rows.add(Stream.concat(
                                Stream.of(word.toString()),
                                languages.stream()
                                        .map(language -> language.accepts(word, budget) ? "accepts" : "rejects"))
                        .toList());
            } catch (UnreadableException e) {
                notes.add("The word " + Text.quote(text) + " was not tested. " + e.reason());
            }
        }
        return rows;
    }
}
