package dev.nerode.server.workbench;

import dev.nerode.format.construction.Demonstration;
import dev.nerode.format.construction.Lecture;
import dev.nerode.format.construction.Method;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.equivalence.Difference;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Does what the workbench is asked: its action, and then each construction that goes on with the result. */
final class Lectures {
    /** The workbench is open to anyone, so its budget is smaller than that for grading an answer. */
    private static final long STEPS = 60_000_000;

    private static final int FIRST_WORDS = 10;

    private Lectures() {}

    /** Runs {@code job} on the workbench's budget, unless the guard refuses the input. */
    static <T> T withBudget(WorkbenchInput input, InputGuard guard, Function<Budget, T> job) {
        refuse(input.objectionOf(guard));
        try {
            return job.apply(Budget.of(STEPS));
        } catch (OverBudgetException e) {
            throw new UnreadableException(
                    "That is too large for the workbench. `nerode construct` goes further, on the command line.");
        }
    }

    /** The guard judges a result that goes on just as if it had been typed. */
    static Lecture of(WorkbenchInput input, List<Description> languages, InputGuard guard, Budget budget) {
        Lecture lecture = first(input, languages, budget);
        for (Method next : input.sequel()) {
            Lecture done = lecture;
            refuse(guard.objection(List.of(), () -> List.of(done.result())));
            lecture = done.then(next);
        }
        return lecture;
    }

    private static void refuse(Optional<String> objection) {
        objection.ifPresent(reason -> {
            throw Refusal.invalid(reason);
        });
    }

    private static Lecture first(WorkbenchInput input, List<Description> languages, Budget budget) {
        Optional<Closure> closure = input.closure();
        if (input.isComparison()) {
            return Lecture.showing("Comparing", languages, comparison(languages, budget), budget);
        } else if (closure.isPresent()) {
            FiniteAutomaton result = closure.get()
                    .apply(
                            languages.stream()
                                    .map(language -> language.compile(budget))
                                    .toList(),
                            budget);
            return Lecture.showing(
                    "A closure operation",
                    languages,
                    overview(
                            "The " + input.action().replace('-', ' '),
                            result,
                            NamedAutomaton.of(
                                    Minimisation.minimise(result, budget).toNfa(budget)),
                            budget),
                    budget);
        } else if (input.action().isEmpty()) {
            Description language = languages.get(0);
            return Lecture.showing(
                    "The input",
                    languages,
                    overview("The language", language.compile(budget), language.asAutomaton(budget), budget),
                    budget);
        }
        return Lecture.of(
                new Demonstration.Request(
                        Method.named(input.action()),
                        languages,
                        input.operation().isEmpty()
                                ? ProductConstruction.Operation.INTERSECTION
                                : Fields.choice(
                                        "The operation", ProductConstruction.Operation.class, input.operation()),
                        Pattern.compile("[\\s,]+")
                                .splitAsStream(input.order())
                                .filter(name -> !name.isEmpty())
                                .toList()),
                budget);
    }

    private static Demonstration overview(
            String title, FiniteAutomaton language, NamedAutomaton automaton, Budget budget) {
        List<Word> words = Shortlex.first(language, FIRST_WORDS + 1, budget);
        String listed = words.stream()
                .limit(FIRST_WORDS)
                .map(word -> Text.quote(word.toString()))
                .collect(Collectors.joining(", "));
        return Demonstration.showing(
                title,
                words.isEmpty()
                        ? "It has no word at all."
                        : (words.size() > FIRST_WORDS ? "Its first words: " : "All of its words: ") + listed,
                Optional.of(automaton),
                budget);
    }

    private static Demonstration comparison(List<Description> descriptions, Budget budget) {
        Optional<Difference> difference = Equivalence.compare(
                descriptions.get(0).compile(budget), descriptions.get(1).compile(budget), budget);
        String text = difference
                .map(found -> Stream.of(found.missing(), found.extra()).toList())
                .map(words -> IntStream.range(0, 2)
                        .mapToObj(side -> words.get(side)
                                .map(word -> "Only the " + (side == 0 ? "first" : "second") + " has "
                                        + Sentences.quoteWord(word.text()) + ".")
                                .orElse(
                                        difference.get().complete()
                                                ? "The "
                                                        + (side == 0
                                                                ? "first is contained in the second."
                                                                : "second is contained in the first.")
                                                : ""))
                        .collect(Collectors.joining("\n")))
                .orElse("No word is in one and not the other.");
        return Demonstration.showing(
                difference.isEmpty() ? "They are equal" : "They differ", text, Optional.empty(), budget);
    }
}
