package dev.nerode.format.construction;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Json;
import dev.nerode.format.write.JsonWriter;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.construction.Arden;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.Derivatives;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.construction.Glushkov;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.McNaughtonYamada;
import dev.nerode.theory.construction.Normalisation;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.Refinement;
import dev.nerode.theory.construction.RightLinearGrammar;
import dev.nerode.theory.construction.Simplification;
import dev.nerode.theory.construction.StateElimination;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.construction.SubsetConstruction;
import dev.nerode.theory.construction.Thompson;
import dev.nerode.theory.construction.TransitionMonoid;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A construction with its steps. An input of another form than the method takes is converted first. */
public record Demonstration(List<Step> steps, Outcome outcome) {
    /**
     * What to run a method on.
     *
     * @param inputs two for the product, and else one
     * @param order the states to eliminate first
     */
    public record Request(
            Method method, List<Description> inputs, ProductConstruction.Operation operation, List<String> order) {}

    /** Throws {@link UnreadableException} or {@link OverBudgetException} if the result would be too large. */
    public static Demonstration of(Request request, Budget budget) {
        return on(new Board(budget), request);
    }

    /** The same steps for slides, on which long names are shortened. The result has the names of the slides. */
    public static Demonstration illustrated(Request request, Budget budget) {
        return on(Board.illustrated(budget), request);
    }

    /** One step that says something about an automaton, and shows it just as it was written. */
    public static Demonstration showing(String title, String text, Optional<NamedAutomaton> shown, Budget budget) {
        Board board = Board.illustrated(budget);
        shown.ifPresent(automaton -> new Inputs(board, Place.INPUT).showAsWritten(automaton));
        board.say(title, text);
        return new Demonstration(
                board.steps(), shown.map(Outcome::of).orElseGet(() -> Outcome.of(Source.Kind.REGEX, "")));
    }

    private static Demonstration on(Board board, Request request) {
        if (request.inputs().size() != (request.method() == Method.PRODUCT ? 2 : 1)) {
            throw new UnreadableException(
                    request.method() == Method.PRODUCT
                            ? "The product needs two languages."
                            : "This method takes one language.");
        }
        Inputs inputs = new Inputs(board, Place.INPUT);
        Description input = request.inputs().get(0);
        Alphabet alphabet = input.alphabet();
        Function<Machine, Outcome> automaton = machine -> Outcome.of(Machines.named(machine));
        Function<Regex, Outcome> regex =
                result -> Outcome.of(Source.Kind.REGEX, RegexPrinter.print(result, Dialect.TEXTBOOK, alphabet));
        Outcome outcome = switch (request.method()) {
            case THOMPSON ->
                automaton.apply(
                        Thompson.of(inputs.regex(input), alphabet, board).machine());
            case GLUSHKOV -> automaton.apply(Glushkov.of(inputs.regex(input), alphabet, board));
            case DERIVATIVES -> automaton.apply(Derivatives.of(inputs.regex(input), alphabet, board));
            case REMOVE_EPSILON -> automaton.apply(EpsilonRemoval.of(inputs.automaton(input, true), board));
            case NORMALIZE -> automaton.apply(Normalisation.of(inputs.withoutEpsilon(input), board));
            case SUBSET -> automaton.apply(SubsetConstruction.of(inputs.automaton(input, false), board));
            case MINIMIZE -> automaton.apply(Refinement.of(inputs.dfa(input), board));
            case PRODUCT ->
                automaton.apply(ProductConstruction.of(
                        inputs.dfa(input),
                        new Inputs(board, Place.SECOND_INPUT)
                                .dfa(request.inputs().get(1)),
                        request.operation(),
                        board));
            case STATE_ELIMINATION ->
                regex.apply(
                        StateElimination.of(inputs.automaton(input, false), inputs.renamed(request.order()), board));
            case MCNAUGHTON_YAMADA -> regex.apply(McNaughtonYamada.of(inputs.automaton(input, false), board));
            case ARDEN -> regex.apply(Arden.of(inputs.withoutEpsilon(input), board));
            case GRAMMAR ->
                Outcome.of(Source.Kind.GRAMMAR, RightLinearGrammar.of(inputs.automaton(input, false), board));
            case SIMPLIFY -> noLongerThan(input, regex.apply(Simplification.of(inputs.regex(input), alphabet, board)));
            case MONOID -> automaton.apply(TransitionMonoid.of(inputs.dfa(input), board));
        };
        return new Demonstration(board.steps(), outcome);
    }

    /** Names for parts and bare exponents can make what was typed shorter than anything we print. */
    private static Outcome noLongerThan(Description input, Outcome simplified) {
        return input instanceof Description.OfRegex typed
                        && typed.dialect() == Dialect.TEXTBOOK
                        && typed.text().strip().length()
                                < simplified.source().text().length()
                ? Outcome.of(Source.Kind.REGEX, typed.text().strip())
                : simplified;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("steps");
        for (Step step : steps) {
            ObjectNode entry = list.addObject().put("title", step.title()).put("text", step.text());
            step.table().ifPresent(table -> {
                ObjectNode cells = entry.putObject("table").set("head", Json.array(table.head()));
                cells.putArray("rows")
                        .addAll(table.rows().stream().map(Json::array).toList());
            });
            step.graph()
                    .ifPresent(graph -> entry.set(
                            "diagram",
                            JsonWriter.write(NamedAutomaton.drawn(graph, Alphabet.of("")), new Notes())
                                    .without("input_symbols")));
        }
        return json.set("result", outcome.toJson());
    }
}
