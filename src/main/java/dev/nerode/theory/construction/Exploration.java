package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds a DFA from its initial state outwards, a row at a time, as the subset, product and derivative constructions
 * do.
 */
abstract class Exploration<S> {
    final Alphabet alphabet;
    final Board board;
    final List<S> states = new ArrayList<>();
    final List<String> names = new ArrayList<>();

    private final Map<S, Integer> numbers = new HashMap<>();
    private final Nfa.Builder nfa;

    Exploration(Alphabet alphabet, Board board) {
        this.alphabet = alphabet;
        this.board = board;
        this.nfa = new Nfa.Builder(alphabet, board.budget());
    }

    abstract S next(S state, int symbol);

    abstract boolean accepts(S state);

    abstract String name(S state);

    /** What is said of one move, before whether its end is new. */
    abstract String explain(S from, int symbol, S to);

    /** What stands first in a state's row. */
    String heading(int state) {
        return names.get(state);
    }

    final Machine explore(S start, String corner, String beginning) {
        nfa.initial(number(start));
        board.say("The initial state", beginning, new Machine(nfa.build(), names));
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            List<String> row = new ArrayList<>(
                    List.of((state == 0 ? "→ " : "") + (accepts(states.get(state)) ? "* " : "") + heading(state)));
            StringBuilder text = new StringBuilder();
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                int known = states.size();
                S to = next(states.get(state), symbol);
                int target = number(to);
                nfa.move(state, symbol, target);
                row.add(names.get(target));
                text.append(explain(states.get(state), symbol, to))
                        .append(sameAs(target, target == known))
                        .append(".\n");
            }
            rows.add(row);
            int current = state;
            board.add(
                    "The row of " + names.get(state),
                    text.toString().strip(),
                    Board.growing(Board.row(corner, alphabet.symbols().stream()), rows),
                    states.size() > Board.MOST_DRAWN
                            ? Optional.empty()
                            : Board.graph(new Machine(nfa.build(), names), other -> other == current));
        }
        return new Machine(nfa.build(), names);
    }

    String sameAs(int state, boolean isNew) {
        return isNew ? ", which is new" : ", which we have already";
    }

    private int number(S state) {
        return numbers.computeIfAbsent(state, absent -> {
            names.add(name(state));
            board.budget().store(30L + names.get(states.size()).length());
            states.add(state);
            int number = nfa.addState();
            if (accepts(state)) {
                nfa.accepting(number);
            }
            return number;
        });
    }

    final String symbol(int symbol) {
        return Text.quote(alphabet.symbol(symbol));
    }
}
