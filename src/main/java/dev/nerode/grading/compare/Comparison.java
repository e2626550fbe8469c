package dev.nerode.grading.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.RunTogether;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Json;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Two sources to compare. Without an alphabet, it is the symbols that either side uses, by code point. */
public record Comparison(Source target, Source answer, Optional<Alphabet> alphabet, Dialect dialect) {
    private static final String TARGET = "target";
    private static final String ANSWER = "answer";

    /** Answers one JSON request, with its {@code id} if it has one. Whatever is wrong with it makes it unreadable. */
    public static ObjectNode respond(JsonNode request, UnaryOperator<String> files) {
        ObjectNode response = responseTo(request);
        try {
            return read(request, files).run().writeTo(response);
        } catch (UnreadableException e) {
            return Result.unreadable(e).writeTo(response);
        }
    }

    /** An empty response that carries the request's {@code id}. */
    public static ObjectNode responseTo(JsonNode request) {
        return request.has("id") ? Json.object().set("id", request.get("id")) : Json.object();
    }

    public static Comparison read(JsonNode request, UnaryOperator<String> files) {
        if (!request.has(TARGET) || !request.has(ANSWER)) {
            throw new UnreadableException("A request is a JSON object with a `target` and an `answer`.");
        }
        return new Comparison(
                on(TARGET, () -> SourceJson.read(request.path(TARGET), files)),
                on(ANSWER, () -> SourceJson.read(request.path(ANSWER), files)),
                request.hasNonNull("alphabet")
                        ? Optional.of(AlphabetJson.read(request.path("alphabet")))
                        : Optional.empty(),
                request.hasNonNull("dialect")
                        ? Dialect.named(Json.text(request.path("dialect"), "`dialect`"))
                        : Dialect.TEXTBOOK);
    }

    public Result run() {
        Notes notes = new Notes();
        Budget budget = Budget.standard();
        String activity = "building the target";
        try {
            Notation targetNotation = on(TARGET, () -> Sources.read(target, dialect));
            Notation answerNotation = on(ANSWER, () -> Sources.read(answer, dialect));
            Alphabet symbols = alphabet.orElseGet(() -> {
                Set<Integer> used = new TreeSet<>(on(TARGET, targetNotation::symbols));
                used.addAll(on(ANSWER, answerNotation::symbols));
                return Alphabet.of(used);
            });
            Description targetRead = on(TARGET, () -> targetNotation.over(symbols, notes));
            Description answerRead = on(ANSWER, () -> answerNotation.over(symbols, notes));
            if (alphabet.isEmpty()
                    && (Sources.dependsOnTheAlphabet(target, dialect)
                            || Sources.dependsOnTheAlphabet(answer, dialect))) {
                notes.add("No alphabet was given, so it was taken to be " + Text.quote(symbols.toString()) + ".");
            } else if (symbols.size() == 3 && symbols.indexOf(',') == 1) {
                notes.add("The comma in the alphabet was taken for a symbol. Write `ab` if it is not one.");
            } else {
                doubt().ifPresent(notes::add);
            }
            FiniteAutomaton targetLanguage = on(TARGET, () -> targetRead.compile(budget));
            activity = "building the answer";
            FiniteAutomaton answerLanguage = on(ANSWER, () -> answerRead.compile(budget));
            activity = "comparing the two languages";
            return new Result(Verdict.of(targetLanguage, answerLanguage, budget), notes.list());
        } catch (UnreadableException e) {
            return new Result(Result.unreadable(e).verdict(), doubt().stream().toList());
        } catch (OverBudgetException e) {
            return new Result(Verdict.overBudget(activity), notes.list());
        }
    }

    /** A warning if the alphabet looks like a list that was run together, as {@code 0-9} does. */
    private Optional<String> doubt() {
        return alphabet.filter(symbols -> !symbols.hasLongSymbols())
                .flatMap(symbols -> RunTogether.warning(symbols.text(), sign -> true, AlphabetJson::spacedList));
    }

    /** Says which side a fault is on. */
    private static <T> T on(String side, Supplier<T> step) {
        try {
            return step.get();
        } catch (UnreadableException e) {
            throw new UnreadableException(
                    "The " + side + " cannot be read. " + e.reason(), e.span().orElse(null));
        }
    }
}
