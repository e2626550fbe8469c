package dev.nerode.grading.hint;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.RegexRepair;
import dev.nerode.theory.repair.Place;
import dev.nerode.theory.repair.Repair;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fewest edits that make an answer right. A hint points to their places, and keeps the edits back. */
final class Repairs {
    private static final long STEPS_FOR_ONE = 20_000_000;
    private static final long STEPS_FOR_TWO = 12_000_000;
    private static final long STEPS_PER_COMPARISON = 500_000;

    /**
     * Divided by the target's states, or by a regex's length. So one edit leaves 60% at four, and 20% at two, where
     * anything is near.
     */
    private static final int PERCENT_PER_EDIT = 160;

    /** A roundabout regex counts as no longer than this for each of the target's states. */
    private static final int MOST_SYMBOLS_PER_STATE = 3;

    private final Dfa target;

    Repairs(Dfa target) {
        this.target = target;
    }

    /** {@code own} is the answer's language, and {@code misjudged} are some words that it is wrong on. */
    Optional<Finding> ofRegex(Description.OfRegex answer, Optional<Dfa> own, List<Word> misjudged) {
        return RegexRepair.find(answer.text(), answer.dialect(), own, target, misjudged)
                .map(found -> new Finding(
                        hint(
                                        found.sites().size(),
                                        new RegexSites(answer.text(), found.tokens()).sentence(found.sites()))
                                .at(RegexSites.marked(found.sites())),
                        credit(found)));
    }

    /** Two edits are not weighed by the target's states, since they can turn any short regex into one with many. */
    private Credit credit(RegexRepair.Found found) {
        int edits = found.sites().size();
        Credit byStates = credit(edits, edits == 1 ? target.stateCount() : 0, "", "an exercise of this size");
        if (found.needsPadding() && byStates.percent() == 0) {
            return new Credit(
                    0,
                    changes(edits)
                            + " would make it right, but a shorter regex for the same words would need more, and that one counts.");
        }
        return found.nearness()
                .map(near -> credit(
                        near.edits(),
                        Math.min(near.length(), MOST_SYMBOLS_PER_STATE * target.stateCount()),
                        near.edits() == edits ? "" : "without the parts and brackets that it does not need, ",
                        "a regex of this length"))
                .filter(byLength -> byLength.percent() > byStates.percent())
                .orElse(byStates);
    }

    /** For a grammar, {@code automaton} has a state for each variable. */
    Optional<Finding> ofAutomaton(NamedAutomaton automaton, Repair.Moves moves, boolean isGrammar) {
        for (int edits = 1; edits <= 2; edits++) {
            int count = edits;
            long steps = edits == 1 ? STEPS_FOR_ONE : STEPS_FOR_TWO;
            Optional<List<Place>> places = Budget.of(steps)
                    .attempt(steps, budget -> Repair.find(automaton.toNfa(budget), moves, target, count, budget));
            if (places.isEmpty()) {
                break;
            }
            if (!places.get().isEmpty()) {
                List<String> named = places.get().stream()
                        .map(place -> describe(automaton, place, isGrammar))
                        .distinct()
                        .toList();
                return Optional.of(finding(edits, "Look at " + Sentences.listed(named, "and at") + "."));
            }
        }
        return Optional.empty();
    }

    /** For what should have been a DFA: one arrow too many, or one with another's label. */
    Optional<Finding> ofConflict(NamedAutomaton automaton) {
        List<Arrow> arrows = automaton.arrows();
        List<String> symbols = automaton.alphabet().symbols();
        if ((long) arrows.size() * arrows.size() * symbols.size() * target.stateCount() > STEPS_FOR_ONE / 10) {
            return Optional.empty();
        }
        for (Arrow arrow : arrows) {
            List<Arrow> others =
                    arrows.stream().filter(other -> !other.equals(arrow)).toList();
            Stream<List<Arrow>> relabelled = symbols.stream()
                    .map(symbol -> Stream.concat(
                                    others.stream(), Stream.of(new Arrow(arrow.from(), symbol, arrow.to())))
                            .toList());
            if (Stream.concat(Stream.of(others), relabelled)
                    .map(edited -> new NamedAutomaton(automaton.alphabet(), automaton.states(), edited))
                    .anyMatch(edited -> edited.nondeterminism().isEmpty() && isRight(edited))) {
                return Optional.of(finding(
                        1,
                        "Look at the arrows from "
                                + Text.quote(
                                        automaton.states().get(arrow.from()).name()) + "."));
            }
        }
        return Optional.empty();
    }

    Optional<Finding> ofSwappedMarks(NamedAutomaton automaton) {
        List<State> swapped = automaton.states().stream()
                .map(state -> new State(state.name(), state.initial(), !state.accepting()))
                .toList();
        return Optional.of(new Finding(
                        Hint.Kind.REPAIR,
                        "Accepting and rejecting are swapped.",
                        Finding.MISREADING,
                        "its arrows are right but its accepting states are not, which earns half."))
                .filter(finding -> isRight(new NamedAutomaton(automaton.alphabet(), swapped, automaton.arrows())));
    }

    private boolean isRight(NamedAutomaton automaton) {
        return Budget.of(STEPS_PER_COMPARISON)
                .attempt(
                        STEPS_PER_COMPARISON,
                        budget -> Equivalence.counterexample(
                                        target, automaton.compile(budget).toDfa(budget), budget)
                                .isEmpty())
                .orElse(false);
    }

    private Finding finding(int edits, String where) {
        return new Finding(hint(edits, where), credit(edits, target.stateCount(), "", "an exercise of this size"));
    }

    private static Hint hint(int edits, String where) {
        return new Hint(
                Hint.Kind.REPAIR, (edits == 1 ? "One change" : "Two changes") + " would make it right. " + where);
    }

    private static Credit credit(int edits, int size, String proviso, String scale) {
        String changes = changes(edits);
        long cost =
                Math.max(100 - Credit.MOST_IF_WRONG, Math.round((double) PERCENT_PER_EDIT * edits / Math.max(1, size)));
        return cost >= 100
                ? new Credit(0, changes + " would make it right, but here that is most of the work.")
                : new Credit(
                        100 - (int) cost,
                        proviso + "it is " + changes + " away from a right answer, which costs " + cost + "% in "
                                + scale + ".");
    }

    private static String changes(int edits) {
        return edits == 1 ? "one change" : "two changes";
    }

    private static String describe(NamedAutomaton automaton, Place place, boolean isGrammar) {
        if (place.kind() == Place.Kind.INITIAL) {
            return isGrammar ? "how a derivation begins or ends" : "where it starts";
        }
        if (place.state() >= automaton.states().size()) {
            return isGrammar ? "the rules with several symbols" : "the labels with several symbols";
        }
        String name = automaton.states().get(place.state()).name();
        if (isGrammar) {
            return List.of("start", "end").contains(name)
                    ? "the rules without a variable"
                    : "the rules with " + Text.quote(name);
        }
        if (place.kind() == Place.Kind.ACCEPTING) {
            return "what happens to a word that ends in " + Text.quote(name);
        }
        String label = place.label() == Nfa.EPSILON
                ? ""
                : automaton.alphabet().symbols().get(place.label());
        long drawn = automaton.arrows().stream()
                .filter(arrow -> arrow.from() == place.state() && arrow.label().equals(label))
                .count();
        return drawn == 0
                ? "what happens in " + Text.quote(name) + " on " + Sentences.quoteWord(label)
                : "the " + Sentences.quoteWord(label) + (drawn == 1 ? " arrow from " : " arrows from ")
                        + Text.quote(name);
    }
}
