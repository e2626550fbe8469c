package dev.nerode.grading.similarity;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The fingerprints of one answer. Their size is bounded, so a class's answers need not stay in memory. */
public final class Traits {
    /** Homework takes a few thousand steps. A fingerprint that takes more than this is left out. */
    private static final long STEPS = 400_000;

    /** The price of parsing an answer, which has no budget of its own. */
    private static final long READING = 20_000;

    private static final int MOST_STATES = 100;

    final List<Drawing> drawings;
    /** Each unusual word, with a state's name that has it. */
    final Map<String, String> words;

    final Optional<UselessStates> useless;
    final Optional<Language> language;
    final Optional<LongRegex> regex;
    /** The start of the regex as typed; empty for any other answer. */
    final String quotedRegex;

    private Traits(Description answer, Budget budget) {
        Optional<NamedAutomaton> drawn = answer instanceof Description.OfAutomaton given
                        && given.automaton().states().size() <= MOST_STATES
                ? Optional.of(given.automaton())
                : Optional.empty();
        drawings = drawn.map(Drawing::of).orElse(List.of());
        words = drawn.map(StateNames::unusualWords).orElse(Map.of());
        useless = drawn.flatMap(automaton -> within(budget, share -> UselessStates.of(automaton, share)));
        language = within(budget, share -> Optional.of(Language.of(answer.compile(share), share)));
        regex = answer instanceof Description.OfRegex typed
                ? within(budget, share -> Optional.of(LongRegex.of(typed, share)))
                : Optional.empty();
        quotedRegex = answer instanceof Description.OfRegex typed
                ? Text.quote(typed.text().strip())
                : "";
    }

    /** Takes a bounded part of {@code budget}, however large the answer is. */
    public static Traits of(Description answer, Budget budget) {
        budget.spend(READING);
        return new Traits(answer, budget);
    }

    private static <T> Optional<T> within(Budget budget, Function<Budget, Optional<T>> job) {
        try {
            return budget.attempt(STEPS, job).flatMap(found -> found);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
