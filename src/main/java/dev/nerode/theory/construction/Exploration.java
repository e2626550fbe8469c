package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

    /** Empty if the states keep their own names. */
    private List<String> shortNames = List.of();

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

    /** Lights what the state stands for in the input's diagrams. */
    void lightInput(S state, Panels panels) {}

    /** What stands first in a state's row. */
    String heading(int state) {
        return isShortened(state) ? names.get(state) + " = " + name(states.get(state)) : names.get(state);
    }

    final boolean isShortened(int state) {
        return !shortNames.isEmpty() && !shortNames.get(state).equals(name(states.get(state)));
    }

    final Machine explore(S start, String corner, String beginning) {
        List<String> head = Board.row(corner, alphabet.symbols().stream());
        if (board.isIllustrated()) {
            chooseNames(start);
        }
        nfa.initial(number(start));
        board.illustrate(panels -> panels.begin(Place.RESULT, "The DFA"));
        illustrate(0);
        board.add(
                "The initial state",
                beginning + (isShortened(0) ? " We call this one " + Board.code(names.get(0)) + "." : ""),
                board.isIllustrated() ? Optional.of(table(head, List.of())) : Optional.empty(),
                Board.graph(new Machine(nfa.build(), names)));
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            List<String> row = new ArrayList<>(List.of(markedHeading(state)));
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
            illustrate(state);
            board.add(
                    "The row of " + board.inTitle(names.get(state)),
                    text.isEmpty()
                            ? "The alphabet has no symbol, so there is no move."
                            : text.toString().strip(),
                    table(head, rows),
                    graph());
        }
        return new Machine(nfa.build(), names);
    }

    /** One long name shortens them all, so this looks ahead, in the order in which the states will be found. */
    private void chooseNames(S start) {
        List<S> all = new ArrayList<>(List.of(start));
        Set<S> seen = new HashSet<>(all);
        List<String> full = new ArrayList<>();
        for (int state = 0; state < all.size(); state++) {
            full.add(name(all.get(state)));
            board.budget().store(30L + full.get(state).length());
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                S to = next(all.get(state), symbol);
                if (seen.add(to)) {
                    all.add(to);
                }
            }
        }
        List<String> chosen = board.shortNames().of(full, ShortNames.LONGEST_MADE, alphabet);
        shortNames = chosen.equals(full) ? List.of() : chosen;
    }

    private void illustrate(int current) {
        board.illustrate(panels -> {
            panels.redraw(Place.RESULT, graph());
            panels.light(Place.RESULT, state -> state == current);
            lightInput(states.get(current), panels);
        });
    }

    private Optional<Step.Graph> graph() {
        return states.size() > Board.MOST_DRAWN ? Optional.empty() : Board.graph(new Machine(nfa.build(), names));
    }

    private String markedHeading(int state) {
        return (state == 0 ? "→ " : "") + (accepts(states.get(state)) ? "* " : "") + heading(state);
    }

    /** On a slide a state has its row as soon as it is found, so that the table is the legend of the diagram. */
    private Step.Table table(List<String> head, List<List<String>> rows) {
        if (!board.isIllustrated() || states.size() > Board.MOST_DRAWN) {
            return Board.growing(head, rows);
        }
        List<List<String>> all = new ArrayList<>(rows);
        for (int state = rows.size(); state < states.size(); state++) {
            all.add(Board.row(markedHeading(state), alphabet.symbols().stream().map(symbol -> "")));
        }
        return new Step.Table(head, all, Math.max(0, rows.size() - 1));
    }

    String sameAs(int state, boolean isNew) {
        return (isNew ? ", which is new" : ", which we have already")
                + (isShortened(state) ? ": " + Board.code(names.get(state)) : "");
    }

    private int number(S state) {
        return numbers.computeIfAbsent(state, absent -> {
            names.add(shortNames.isEmpty() ? name(state) : shortNames.get(states.size()));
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
