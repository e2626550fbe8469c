package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** From a regex to an ε-NFA with one way in and one way out, a subexpression at a time (Thompson, 1968). */
public final class Thompson {
    /** Its states are those from {@code first} up to {@code end}. */
    private record Piece(Regex regex, int first, int end, int entry, int exit, String how) {}

    private final Alphabet alphabet;
    private final Nfa.Builder nfa;
    private final List<Piece> pieces = new ArrayList<>();
    private int states;

    private Thompson(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.nfa = new Nfa.Builder(alphabet, budget);
    }

    public static Machine of(Regex regex, Alphabet alphabet, Board board) {
        Thompson thompson = new Thompson(alphabet, board.budget());
        Piece whole = thompson.build(Plain.of(regex, alphabet, board.budget()));
        thompson.nfa.initial(whole.entry());
        thompson.nfa.accepting(whole.exit());
        Machine machine = Machine.of(thompson.nfa.build());
        List<List<String>> rows = new ArrayList<>();
        for (Piece piece : thompson.pieces) {
            String shown = Plain.show(piece.regex(), alphabet, board.budget());
            rows.add(List.of(shown, machine.name(piece.entry()), machine.name(piece.exit())));
            // The arrows out of its exit belong to the piece around it.
            Optional<Step.Graph> graph = Board.graph(
                            machine,
                            piece.first(),
                            piece.end(),
                            Machine.only(piece.entry()),
                            Machine.only(piece.exit()),
                            state -> state == piece.entry() || state == piece.exit())
                    .map(drawn -> new Step.Graph(
                            drawn.nodes(),
                            drawn.edges().stream()
                                    .filter(edge -> edge.from() != piece.exit() - piece.first())
                                    .toList()));
            board.add(
                    "The piece for " + shown,
                    piece.how(),
                    Board.growing(List.of("Subexpression", "Entry", "Exit"), rows),
                    graph);
        }
        return machine;
    }

    private Piece build(Regex regex) {
        int first = states;
        boolean chains = regex instanceof Regex.Concat;
        int entry = chains ? first : addState();
        List<Piece> parts = new ArrayList<>();
        for (Regex part : Plain.parts(regex)) {
            parts.add(build(part));
        }
        int exit = chains ? states - 1 : addState();
        String how = join(regex, parts, entry, exit);
        pieces.add(new Piece(regex, first, states, entry, exit, how));
        return pieces.get(pieces.size() - 1);
    }

    private String join(Regex regex, List<Piece> parts, int entry, int exit) {
        if (regex instanceof Regex.Concat) {
            IntStream.range(1, parts.size())
                    .forEach(i -> nfa.move(
                            parts.get(i - 1).exit(), Nfa.EPSILON, parts.get(i).entry()));
            return "Concatenation: an ε move joins the exit of each piece to the entry of the next.";
        }
        for (Piece part : parts) {
            nfa.move(entry, Nfa.EPSILON, part.entry());
            nfa.move(part.exit(), Nfa.EPSILON, exit);
        }
        if (regex instanceof Regex.Repeat repeat) {
            if (repeat.min() == 0) {
                nfa.move(entry, Nfa.EPSILON, exit);
            }
            if (repeat.max() != 1) {
                nfa.move(parts.get(0).exit(), Nfa.EPSILON, parts.get(0).entry());
            }
            return "A new entry and exit go around the piece." + (repeat.min() == 0 ? " One ε move skips it." : "")
                    + (repeat.max() != 1 ? " One leads back, to repeat it." : "");
        } else if (regex instanceof Regex.Union) {
            return "Union: a new entry leads by ε into each piece, and each piece by ε to a new exit.";
        } else if (regex instanceof Regex.EmptySet) {
            return "No word at all: nothing leads from the entry to the exit.";
        }
        nfa.move(entry, regex instanceof Regex.Symbol symbol ? alphabet.indexOf(symbol.text()) : Nfa.EPSILON, exit);
        return "One arrow leads from the entry to the exit.";
    }

    private int addState() {
        states++;
        return nfa.addState();
    }
}
