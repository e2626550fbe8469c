package dev.nerode.grading.hint;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The Myhill–Nerode argument on a student's DFA: two words that reach one state, although a suffix separates them. */
final class MergedPrefixes {
    private record Visit(int state, int targetState, Word word) {}

    private MergedPrefixes() {}

    /** The first such pair in a breadth-first search of the product. {@code target} is minimal. */
    static Optional<Hint> find(NamedAutomaton answer, Dfa target, Budget budget) {
        Dfa dfa = answer.compile(budget).toDfa(budget);
        Visit[] first = new Visit[answer.states().size()];
        Deque<Visit> queue =
                new ArrayDeque<>(List.of(new Visit(dfa.initial(), target.initial(), Word.of(dfa.alphabet()))));
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (visit.state() == first.length) {
                continue;
            }
            Visit earlier = first[visit.state()];
            if (earlier == null) {
                first[visit.state()] = visit;
                for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                    budget.store(12L + visit.word().length());
                    queue.add(new Visit(
                            dfa.next(visit.state(), symbol),
                            target.next(visit.targetState(), symbol),
                            visit.word().then(Word.of(dfa.alphabet(), symbol))));
                }
            } else if (earlier.targetState() != visit.targetState()) {
                Word suffix = Equivalence.counterexample(
                                target.startingAt(earlier.targetState()),
                                target.startingAt(visit.targetState()),
                                budget)
                        .orElseThrow();
                return Optional.of(new Hint(
                        Hint.Kind.MERGED_PREFIXES,
                        Sentences.quoteWord(earlier.word().text()) + " and "
                                + Sentences.quoteWord(visit.word().text()) + " both lead to "
                                + Text.quote(answer.states().get(visit.state()).name()) + ", yet "
                                + (suffix.length() == 0
                                        ? "one is"
                                        : "adding " + Sentences.quoteWord(suffix.text()) + " puts one")
                                + " in the language and not the other. They need different states."));
            }
        }
        return Optional.empty();
    }
}
