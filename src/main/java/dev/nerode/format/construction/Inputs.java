package dev.nerode.format.construction;

import dev.nerode.format.model.Description;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Glushkov;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.StateElimination;
import dev.nerode.theory.construction.Thompson;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;

/**
 * Brings an input into the form that a method takes. Each conversion is one step on the board, without its own steps.
 */
record Inputs(Board board) {
    private static final String TITLE = "Converting the input";

    private Board aside() {
        return new Board(board.budget());
    }

    Regex regex(Description input) {
        if (input instanceof Description.OfRegex typed) {
            return typed.regex();
        }
        Regex regex =
                StateElimination.of(Machines.of(input.asAutomaton(board.budget()), board.budget()), List.of(), aside());
        board.say(
                TITLE,
                "This method takes a regex. State elimination gives "
                        + Text.quote(RegexPrinter.print(regex, Dialect.TEXTBOOK, input.alphabet())) + ".");
        return regex;
    }

    Machine automaton(Description input, boolean withEpsilon) {
        if (input instanceof Description.OfRegex typed) {
            Machine machine = withEpsilon
                    ? Thompson.of(typed.regex(), typed.alphabet(), aside())
                    : Glushkov.of(typed.regex(), typed.alphabet(), aside());
            board.say(
                    TITLE,
                    "This method takes an automaton. " + (withEpsilon ? Method.THOMPSON : Method.GLUSHKOV).title()
                            + " gives this one.",
                    machine);
            return machine;
        }
        Machine machine = Machines.of(input.asAutomaton(board.budget()), board.budget());
        if (input instanceof Description.OfAutomaton) {
            board.say("The automaton", "This is where we begin.", machine);
        } else {
            board.say(
                    TITLE,
                    input instanceof Description.OfGrammar
                            ? "The grammar becomes an automaton with a state for each variable."
                            : "The condition becomes its minimal DFA.",
                    machine);
        }
        return machine;
    }

    Machine withoutEpsilon(Description input) {
        Machine machine = automaton(input, false);
        if (!machine.hasEpsilonMoves()) {
            return machine;
        }
        Machine free = EpsilonRemoval.of(machine, aside());
        board.say(TITLE, "This method takes no ε moves, so they are removed first.", free);
        return free;
    }

    Machine dfa(Description input) {
        Machine machine = automaton(input, false);
        if (Machines.named(machine).nondeterminism().isEmpty()) {
            return machine;
        }
        Machine dfa = Machine.of(machine.nfa().toDfa(board.budget()).toNfa(board.budget()));
        board.say(
                TITLE,
                "This method takes a DFA. The subset construction gives this one, with its states renamed.",
                dfa);
        return dfa;
    }
}
