package dev.nerode.server.workbench;

import dev.nerode.format.construction.Demonstration;
import dev.nerode.format.construction.Method;
import dev.nerode.format.construction.Outcome;
import dev.nerode.format.diagram.Layout;
import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.read.WordList;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.answer.Download;
import dev.nerode.server.web.Fields;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.equivalence.Difference;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the workbench shows: one step of a construction, or the answer to a question.
 *
 * @param tested each word that was tried, and whether each language has it
 */
public record WorkbenchView(
        Alphabet alphabet,
        Step step,
        int number,
        int count,
        Optional<RawString> diagram,
        Optional<Outcome> outcome,
        Optional<Download> download,
        List<List<String>> tested,
        List<String> notes) {
    /** The workbench is open to anyone, so its budget is smaller than that for grading an answer. */
    private static final long STEPS = 40_000_000;

    private static final int MOST_WORDS = 50;
    private static final int FIRST_WORDS = 10;
    private static final int MOST_CELLS = 5000;

    static WorkbenchView of(WorkbenchInput input) {
        Notes notes = new Notes();
        Budget budget = Budget.of(STEPS);
        Optional<Closure> closure = input.closure();
        List<Description> descriptions = input.languages(input.operands(), notes);
        try {
            Demonstration shown;
            if (input.action().equals("compare")) {
                shown = comparison(descriptions, budget);
            } else if (closure.isPresent()) {
                FiniteAutomaton result = closure.get()
                        .apply(
                                descriptions.stream()
                                        .map(language -> language.compile(budget))
                                        .toList(),
                                budget);
                shown = overview(
                        "The " + input.action().replace('-', ' '),
                        result,
                        NamedAutomaton.of(Minimisation.minimise(result, budget).toNfa(budget)),
                        budget);
            } else if (input.action().isEmpty()) {
                shown = overview(
                        "The language",
                        descriptions.get(0).compile(budget),
                        descriptions.get(0).asAutomaton(budget),
                        budget);
            } else {
                shown = Demonstration.of(
                        new Demonstration.Request(
                                Method.named(input.action()),
                                descriptions,
                                input.operation().isEmpty()
                                        ? ProductConstruction.Operation.INTERSECTION
                                        : Fields.choice(
                                                "The operation",
                                                ProductConstruction.Operation.class,
                                                input.operation()),
                                Pattern.compile("[\\s,]+")
                                        .splitAsStream(input.order())
                                        .filter(name -> !name.isEmpty())
                                        .toList()),
                        budget);
            }
            int number = Math.max(1, Math.min(input.step(), shown.steps().size()));
            Step step = shown.steps().get(number - 1);
            Optional<Outcome> outcome = Optional.of(shown.outcome())
                    .filter(result ->
                            number == shown.steps().size() && !input.action().equals("compare"));
            return new WorkbenchView(
                    descriptions.get(0).alphabet(),
                    withoutOversizedTable(step),
                    number,
                    shown.steps().size(),
                    step.graph()
                            .flatMap(graph -> draw(graph, shown.steps(), descriptions.get(0)))
                            .or(() -> step.table().isEmpty()
                                    ? outcome.flatMap(Outcome::automaton)
                                            .flatMap(automaton -> SvgWriter.write(automaton, Optional.empty()))
                                    : Optional.empty())
                            .map(RawString::new),
                    outcome,
                    outcome.flatMap(Outcome::automaton).flatMap(Download::of),
                    tested(input, descriptions, shown.outcome(), budget, notes),
                    notes.list());
        } catch (OverBudgetException e) {
            throw new UnreadableException(
                    "That is too large for the workbench. `nerode construct` goes further, on the command line.");
        }
    }

    public boolean atFirstStep() {
        return number == 1;
    }

    public boolean atLastStep() {
        return number == count;
    }

    private static Step withoutOversizedTable(Step step) {
        return step.table()
                .filter(table -> table.rows().size() * table.head().size() > MOST_CELLS)
                .map(table -> new Step(
                        step.title(),
                        step.text() + "\nIts table has " + table.rows().size()
                                + " rows, too many for a page. `nerode construct` prints it.",
                        Optional.empty(),
                        step.graph()))
                .orElse(step);
    }

    private static Demonstration overview(
            String title, FiniteAutomaton language, NamedAutomaton automaton, Budget budget) {
        List<Word> words = Shortlex.first(language, FIRST_WORDS + 1, budget);
        String listed = words.stream()
                .limit(FIRST_WORDS)
                .map(word -> Text.quote(word.toString()))
                .collect(Collectors.joining(" "));
        return new Demonstration(
                List.of(new Step(
                        title,
                        words.isEmpty()
                                ? "It has no word at all."
                                : (words.size() > FIRST_WORDS ? "Its first words: " : "All of its words: ") + listed,
                        Optional.empty(),
                        Optional.empty())),
                Outcome.of(automaton));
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
        return new Demonstration(
                List.of(new Step(
                        difference.isEmpty() ? "They are equal" : "They differ",
                        text,
                        Optional.empty(),
                        Optional.empty())),
                new Outcome(Source.regex(""), Optional.empty()));
    }

    /**
     * States keep their places from step to step: those of the author's drawing, or of the fullest diagram that has
     * them all.
     */
    private static Optional<String> draw(Step.Graph graph, List<Step> steps, Description given) {
        List<String> names = graph.nodes().stream().map(Step.Node::name).toList();
        Predicate<NamedAutomaton> hasAll = automaton ->
                automaton.states().stream().map(State::name).toList().containsAll(names);
        NamedAutomaton own = Demonstration.drawn(graph);
        NamedAutomaton model = given instanceof Description.OfAutomaton drawn
                        && drawn.automaton().states().size() == names.size()
                        && hasAll.test(drawn.automaton())
                ? drawn.automaton()
                : steps.stream()
                        .flatMap(step -> step.graph().stream())
                        .filter(other -> other.nodes().size() >= names.size())
                        .map(Demonstration::drawn)
                        .filter(hasAll)
                        .max(Comparator.comparingInt(
                                        (NamedAutomaton other) -> other.states().size())
                                .thenComparingInt(other -> other.arrows().size()))
                        .orElse(own);
        List<Point> centres = Layout.centres(model, Layout.radius(model));
        List<String> modelNames = model.states().stream().map(State::name).toList();
        // Long labels need room.
        double stretch = given.alphabet().hasLongSymbols()
                ? Layout.stretch(new NamedAutomaton(given.alphabet(), own.states(), own.arrows()))
                        / Layout.stretch(model)
                : graph.edges().stream().anyMatch(edge -> edge.label().length() > 8) ? 1.5 : 1;
        List<State> placed = own.states().stream()
                .map(state -> new State(
                        state.name(),
                        state.initial(),
                        state.accepting(),
                        Optional.of(
                                centres.get(modelNames.indexOf(state.name())).times(stretch))))
                .toList();
        return SvgWriter.marking(
                new NamedAutomaton(given.alphabet(), placed, own.arrows()),
                IntStream.range(0, names.size())
                        .filter(node -> graph.nodes().get(node).marked())
                        .boxed()
                        .collect(Collectors.toSet()));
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
        outcome.automaton().filter(result -> !input.action().isEmpty()).ifPresent(result -> {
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
