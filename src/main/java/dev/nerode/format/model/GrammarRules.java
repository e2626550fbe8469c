package dev.nerode.format.model;

import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A grammar's rules, read back from its automaton. An arrow of {@link #derivations} is a rule of the variable that it
 * leaves, and an accepting variable has the rule for ε. A left-linear grammar derives a word from its end, so for one
 * that automaton reads words backwards.
 */
public record GrammarRules(NamedAutomaton derivations, boolean backwards) {

    public static GrammarRules of(Description.OfGrammar grammar) {
        NamedAutomaton automaton = grammar.automaton();
        GrammarRules rules =
                new GrammarRules(automaton, grammar.notRightLinear().isPresent());
        if (!rules.backwards) {
            return rules;
        }
        List<State> states = automaton.states().stream()
                .map(state ->
                        new State(state.name(), /* initial= */ state.accepting(), /* accepting= */ state.initial()))
                .toList();
        List<Arrow> arrows = automaton.arrows().stream()
                .map(arrow -> new Arrow(arrow.to(), rules.inOrder(arrow.label()), arrow.from()))
                .toList();
        return new GrammarRules(new NamedAutomaton(automaton.alphabet(), states, arrows), true);
    }

    /** Turns a word into the order in which it is derived, and back. */
    public String inOrder(String word) {
        List<String> symbols =
                new ArrayList<>(Word.parse(derivations.alphabet(), word).symbols());
        if (backwards) {
            Collections.reverse(symbols);
        }
        return String.join("", symbols);
    }

    /** False for the state that was added for the rules without a variable. */
    public boolean isVariable(int state) {
        return state == 0
                || state + 1 < derivations.states().size()
                || !name(state).equals(backwards ? "start" : "end")
                || !derivations.states().get(state).accepting()
                || derivations.arrows().stream().anyMatch(arrow -> arrow.from() == state);
    }

    public String name(int state) {
        return derivations.states().get(state).name();
    }

    /** Such as {@code S → aT}. */
    public String rule(Arrow arrow) {
        return name(arrow.from()) + " → " + form(inOrder(arrow.label()), arrow.to());
    }

    public String emptyRule(int variable) {
        return name(variable) + " → ε";
    }

    /** The terminals with the state's variable on its side of them. A space parts them if either has long names. */
    public String form(String terminals, int state) {
        if (!isVariable(state)) {
            return terminals.isEmpty() ? "ε" : terminals;
        }
        String variable = name(state);
        boolean isSpaced = !terminals.isEmpty()
                && (derivations.alphabet().hasLongSymbols() || !Character.isUpperCase(variable.codePointAt(0)));
        String gap = isSpaced ? " " : "";
        return backwards ? variable + gap + terminals : terminals + gap + variable;
    }
}
