package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** From a regex to an ε-NFA with one way in and one way out, a subexpression at a time (Thompson, 1968). */
public final class Thompson {
    /** The automaton for one subexpression. Its states are those from {@code entry} to {@code exit}. */
    public record Piece(Regex regex, int entry, int exit, List<Piece> parts, String how) {
        public boolean has(int state) {
            return entry <= state && state <= exit;
        }

        /** The name that {@link Machine#of} gives a state. */
        public static String name(int state) {
            return "q" + state;
        }
    }

    /** The automaton, and how its pieces nest. */
    public record Nested(Machine machine, Piece whole) {}

    private static final String CAPTION = "The ε-NFA";

    private final Alphabet alphabet;
    private final Nfa.Builder nfa;
    private final List<Piece> pieces = new ArrayList<>();
    private int states;

    private Thompson(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.nfa = new Nfa.Builder(alphabet, budget);
    }

    public static Nested of(Regex regex, Alphabet alphabet, Board board) {
        Thompson thompson = new Thompson(alphabet, board.budget());
        Piece whole = thompson.build(Plain.of(regex, alphabet, board.budget()));
        thompson.nfa.initial(whole.entry());
        thompson.nfa.accepting(whole.exit());
        Nested result = new Nested(Machine.of(thompson.nfa.build()), whole);
        thompson.narrate(result, board);
        return result;
    }

    private void narrate(Nested result, Board board) {
        Machine machine = result.machine();
        List<Illustration.Excerpt> excerpts =
                board.isIllustrated() ? Plain.excerpts(result.whole().regex(), alphabet, board.budget()) : List.of();
        board.illustrate(panels -> panels.begin(Place.RESULT, CAPTION));
        List<List<String>> rows = new ArrayList<>();
        for (Piece piece : pieces) {
            int index = rows.size();
            String shown = Plain.show(piece.regex(), alphabet, board.budget());
            rows.add(List.of(shown, machine.name(piece.entry()), machine.name(piece.exit())));
            board.illustrate(panels -> {
                if (machine.size() <= Board.MOST_DRAWN) {
                    panels.redraw(Place.RESULT, Board.graph(machine).map(all -> builtUpTo(index, all)));
                    panels.nest(Place.RESULT, result.whole());
                } else {
                    panels.draw(
                            Place.RESULT,
                            "The piece from " + Board.code(machine.name(piece.entry())) + " to "
                                    + Board.code(machine.name(piece.exit())),
                            alone(piece, machine));
                    panels.nest(Place.RESULT, piece);
                }
                panels.frame(Place.RESULT, piece);
                panels.focus(excerpts.get(index));
            });
            board.add(
                    "The piece for " + board.inTitle(shown),
                    piece.how(),
                    Board.growing(List.of("Subexpression", "Entry", "Exit"), rows)
                            .as(Step.Table.Kind.PIECES),
                    alone(piece, machine));
        }
    }

    /** The arrows out of its exit belong to the piece around it. */
    private static Optional<Step.Graph> alone(Piece piece, Machine machine) {
        return Board.graph(
                        machine,
                        piece.entry(),
                        piece.exit() + 1,
                        Machine.only(piece.entry()),
                        Machine.only(piece.exit()))
                .map(drawn -> new Step.Graph(
                        drawn.nodes(),
                        drawn.edges().stream()
                                .filter(edge -> edge.from() != piece.exit() - piece.entry())
                                .toList()));
    }

    /** The pieces up to that one, which alone has its entry and exit marked. */
    private Step.Graph builtUpTo(int index, Step.Graph all) {
        List<Piece> built = pieces.subList(0, index + 1);
        Piece newest = pieces.get(index);
        List<Integer> kept = IntStream.range(0, states)
                .filter(state -> built.stream().anyMatch(piece -> piece.has(state)))
                .boxed()
                .toList();
        return new Step.Graph(
                kept.stream()
                        .map(state -> new Step.Node(all.name(state), state == newest.entry(), state == newest.exit()))
                        .toList(),
                all.edges().stream()
                        .filter(edge -> built.stream()
                                .anyMatch(piece ->
                                        piece.has(edge.from()) && piece.has(edge.to()) && edge.from() != piece.exit()))
                        .map(edge -> new Step.Edge(kept.indexOf(edge.from()), edge.label(), kept.indexOf(edge.to())))
                        .toList());
    }

    private Piece build(Regex regex) {
        boolean chains = regex instanceof Regex.Concat;
        int entry = chains ? states : addState();
        List<Piece> parts = new ArrayList<>();
        for (Regex part : Plain.parts(regex)) {
            parts.add(build(part));
        }
        int exit = chains ? states - 1 : addState();
        String how = join(regex, parts, entry, exit);
        pieces.add(new Piece(regex, entry, exit, parts, how));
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
