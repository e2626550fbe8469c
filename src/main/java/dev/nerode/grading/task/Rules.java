package dev.nerode.grading.task;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.text.Json;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.repair.Repair.Moves;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What an answer must be, beyond describing the right language.
 *
 * @param complete whether a DFA must draw its dead state
 * @param maxLength the most symbols in a regex, as {@link Regex#length} counts them
 * @param linear the side on which a grammar must keep its variables
 * @param epsilonMoves whether an NFA may have them
 */
public record Rules(
        List<AnswerForm> forms,
        boolean complete,
        boolean minimal,
        OptionalInt maxStates,
        OptionalInt maxLength,
        Optional<Side> linear,
        boolean epsilonMoves) {
    public enum Side {
        LEFT,
        RIGHT;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final List<Key> KEYS = List.of(
            new Key("answer", Key.Kind.LIST, "Students answer with"),
            Key.text("complete", "Every arrow must be drawn"),
            Key.text("minimal", "The DFA must be minimal"),
            Key.text("maxStates", "Most states"),
            Key.text("maxLength", "Most symbols in a regex"),
            Key.text("linear", "A grammar's variables stand at the"),
            Key.text("epsilonMoves", "An NFA may have ε moves"));

    public Rules {
        forms = List.copyOf(forms);
    }

    public static Rules only(AnswerForm... forms) {
        return new Rules(
                List.of(forms), false, false, OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), true);
    }

    public static Rules nfaWithoutEpsilonMoves() {
        return new Rules(
                List.of(AnswerForm.NFA),
                false,
                false,
                OptionalInt.empty(),
                OptionalInt.empty(),
                Optional.empty(),
                false);
    }

    static Rules minimalDfa() {
        return new Rules(
                List.of(AnswerForm.DFA), false, true, OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), true);
    }

    /** They allow no form if {@code answer} is missing or has a fault. */
    public static Rules read(KeyReader file) {
        file.require("answer");
        List<AnswerForm> forms = file.read("answer", json -> AnswerForm.named(Json.texts(json, "it")))
                .orElse(List.of());
        Rules rules = new Rules(
                forms,
                file.choice("complete", "true", "false", false),
                file.choice("minimal", "true", "false", false),
                file.whole("maxStates"),
                file.whole("maxLength"),
                file.oneOf("linear", Side.values()),
                file.choice("epsilonMoves", "true", "false", true));
        if (!forms.isEmpty()) {
            rules.refuseThoseOfOtherForms(file);
        }
        return rules;
    }

    private void refuseThoseOfOtherForms(KeyReader file) {
        if (!allowsAutomata() && (complete || maxStates.isPresent())) {
            file.fault(complete ? "complete" : "maxStates", "This is a rule for automata, but `answer` allows none.");
        }
        if (minimal && !forms.equals(List.of(AnswerForm.DFA))) {
            file.fault("minimal", "This is a rule for DFAs, so it needs `answer: dfa`.");
        }
        if (maxLength.isPresent() && !allows(AnswerForm.REGEX)) {
            file.fault("maxLength", "This is a rule for regexes, but `answer` allows none.");
        }
        if (linear.isPresent() && !allows(AnswerForm.GRAMMAR)) {
            file.fault("linear", "This is a rule for grammars, but `answer` allows none.");
        }
        if (!epsilonMoves && !allows(AnswerForm.NFA)) {
            file.fault("epsilonMoves", "This is a rule for NFAs, but `answer` allows none.");
        }
    }

    public boolean allows(AnswerForm form) {
        return forms.contains(form);
    }

    public boolean allowsAutomata() {
        return allows(AnswerForm.DFA) || allows(AnswerForm.NFA);
    }

    /** Such as "a DFA, with at most 4 states". */
    public String summary() {
        return anyForm()
                + (complete ? ", with every arrow drawn" : "")
                + (minimal ? ", with as few states as possible" : "")
                + (maxStates.isPresent() ? ", with at most " + Sentences.counted(maxStates.getAsInt(), "state") : "")
                + (maxLength.isPresent() ? ", with at most " + Sentences.counted(maxLength.getAsInt(), "symbol") : "");
    }

    private String anyForm() {
        return Sentences.listed(forms.stream().map(this::phrase).toList(), "or");
    }

    private String phrase(AnswerForm form) {
        if (form == AnswerForm.GRAMMAR && linear.isPresent()) {
            return "a " + linear.get().id() + "-linear grammar";
        }
        return form.phrase() + (form == AnswerForm.NFA && !epsilonMoves ? " without ε moves" : "");
    }

    /** Why the answer is not of a form that is asked for, as a sentence. */
    Optional<String> wrongForm(Description answer) {
        if (answer instanceof Description.OfAutomaton drawn) {
            if (!allowsAutomata()) {
                return wrongForm("an automaton");
            }
            return allows(AnswerForm.NFA)
                    ? Optional.empty()
                    : drawn.automaton().nondeterminism().map(why -> "This is not a DFA: " + why + ".");
        } else if (answer instanceof Description.OfRegex) {
            return allows(AnswerForm.REGEX) ? Optional.empty() : wrongForm("a regex");
        } else if (answer instanceof Description.OfGrammar) {
            return allows(AnswerForm.GRAMMAR) ? Optional.empty() : wrongForm("a grammar");
        }
        return wrongForm("a condition");
    }

    private Optional<String> wrongForm(String given) {
        return Optional.of("This exercise asks for " + anyForm() + ", but this is " + given + ".");
    }

    /** The first rule of a grammar, or arrow of an NFA, that is not allowed, as a sentence. */
    Optional<String> wrongShape(Description answer) {
        if (answer instanceof Description.OfGrammar grammar && linear.isPresent()) {
            boolean left = linear.get() == Side.LEFT;
            return (left ? grammar.notLeftLinear() : grammar.notRightLinear())
                    .map(rule -> "This grammar is not " + linear.get().id() + "-linear: " + rule + " has symbols "
                            + (left ? "before" : "after") + " its variable.");
        }
        if (answer instanceof Description.OfAutomaton drawn && !epsilonMoves) {
            List<State> states = drawn.automaton().states();
            return drawn.automaton().arrows().stream()
                    .filter(arrow -> arrow.label().isEmpty())
                    .findFirst()
                    .map(arrow -> "This exercise allows no ε moves, but the arrow from "
                            + Text.quote(states.get(arrow.from()).name()) + " to "
                            + Text.quote(states.get(arrow.to()).name()) + " is one.");
        }
        return Optional.empty();
    }

    /** The arrows that an automaton may have. */
    public Moves moves() {
        if (!allows(AnswerForm.NFA)) {
            return Moves.DETERMINISTIC;
        }
        return epsilonMoves ? Moves.ANY : Moves.WITHOUT_EPSILON;
    }

    /** What a repair of this answer may use. An ε move that it has against the rules may stay. */
    Moves moves(Description answer) {
        return moves() == Moves.WITHOUT_EPSILON && wrongShape(answer).isPresent() ? Moves.ANY : moves();
    }

    /**
     * The first rule on its size that the answer breaks, as a sentence. Only a right answer can be told to be minimal
     * or not.
     */
    Optional<String> wrongSize(Description answer, Optional<Dfa> itsMinimalDfa) {
        if (answer instanceof Description.OfRegex typed
                && maxLength.isPresent()
                && Regex.length(typed.regex()) > maxLength.getAsInt()) {
            return Optional.of("This regex has " + Regex.length(typed.regex())
                    + " symbols once powers and names are written out, but " + atMost(maxLength.getAsInt()));
        }
        if (!(answer instanceof Description.OfAutomaton drawn)) {
            return Optional.empty();
        }
        NamedAutomaton automaton = drawn.automaton();
        Optional<String> gap = complete ? automaton.missingMove() : Optional.empty();
        if (gap.isPresent()) {
            return gap.map(
                    where -> "This exercise asks for an arrow from every state on every symbol, but " + where + ".");
        }
        int size = automaton.states().size();
        if (size > maxStates.orElse(size)) {
            return Optional.of("This automaton has " + size + " states, but " + atMost(maxStates.getAsInt()));
        }
        return itsMinimalDfa
                .filter(dfa -> minimal && !automaton.isMinimal(dfa))
                .map(dfa -> "This DFA is not minimal: fewer states will do.");
    }

    private static String atMost(int limit) {
        return "at most " + limit + (limit == 1 ? " is" : " are") + " allowed.";
    }
}
