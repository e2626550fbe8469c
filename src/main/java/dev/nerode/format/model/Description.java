package dev.nerode.format.model;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import java.util.Optional;

/** What an input turned out to be, read over a known alphabet. */
public sealed interface Description {

    FiniteAutomaton compile(Budget budget);

    Alphabet alphabet();

    /** The automaton that was given, or else the minimal DFA. */
    default NamedAutomaton asAutomaton(Budget budget) {
        return NamedAutomaton.of(Minimisation.minimise(compile(budget), budget).toNfa(budget));
    }

    /** {@code text} is the regex as typed, in {@code dialect}. */
    record OfRegex(Regex regex, Alphabet alphabet, String text, Dialect dialect) implements Description {
        @Override
        public FiniteAutomaton compile(Budget budget) {
            return RegexCompiler.compile(regex, alphabet, budget);
        }
    }

    record OfAutomaton(NamedAutomaton automaton) implements Description {
        @Override
        public Alphabet alphabet() {
            return automaton.alphabet();
        }

        @Override
        public NamedAutomaton asAutomaton(Budget budget) {
            return automaton;
        }

        @Override
        public FiniteAutomaton compile(Budget budget) {
            return automaton.compile(budget);
        }
    }

    /**
     * A regular grammar, as the automaton with a state for each variable. At most one of the two rules is present.
     *
     * @param notLeftLinear the first rule with symbols before its variable, quoted
     * @param notRightLinear the first with symbols after it
     */
    record OfGrammar(NamedAutomaton automaton, Optional<String> notLeftLinear, Optional<String> notRightLinear)
            implements Description {
        @Override
        public Alphabet alphabet() {
            return automaton.alphabet();
        }

        @Override
        public NamedAutomaton asAutomaton(Budget budget) {
            return automaton;
        }

        @Override
        public FiniteAutomaton compile(Budget budget) {
            return automaton.compile(budget);
        }
    }

    record OfCondition(String text, Alphabet alphabet, Dialect dialect, Notes notes) implements Description {
        @Override
        public FiniteAutomaton compile(Budget budget) {
            return ConditionCompiler.compile(text, alphabet, dialect, notes, budget);
        }
    }
}
