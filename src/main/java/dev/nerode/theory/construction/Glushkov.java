package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a regex to an NFA without ε moves, with a state for each position (Glushkov, 1961). Quadratic at worst. */
public final class Glushkov {
    private record Sets(boolean nullable, BitSet first, BitSet last) {}

    private final Alphabet alphabet;
    private final Board board;

    /** By position, from 1. Position 0 stands for the initial state. */
    private final List<Integer> symbols = new ArrayList<>(List.of(Nfa.EPSILON));

    private final List<BitSet> follow = new ArrayList<>(List.of(new BitSet()));
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Illustration.Excerpt> excerpts = new ArrayList<>();

    private Glushkov(Alphabet alphabet, Board board) {
        this.alphabet = alphabet;
        this.board = board;
    }

    public static Machine of(Regex regex, Alphabet alphabet, Board board) {
        Glushkov glushkov = new Glushkov(alphabet, board);
        Regex plain = Plain.of(regex, alphabet, board.budget());
        if (board.isIllustrated()) {
            glushkov.excerpts.addAll(Plain.excerpts(plain, alphabet, board.budget()));
        }
        board.illustrate(panels -> panels.begin(Place.RESULT, "The NFA"));
        return glushkov.automaton(glushkov.sets(plain));
    }

    private Sets sets(Regex regex) {
        boolean nullable = regex instanceof Regex.Concat
                || regex instanceof Regex.EmptyWord
                || (regex instanceof Regex.Repeat repeat && repeat.min() == 0);
        BitSet first = new BitSet();
        BitSet last = new BitSet();
        StringBuilder text = new StringBuilder();
        if (regex instanceof Regex.Symbol symbol) {
            first.set(symbols.size());
            last.set(symbols.size());
            symbols.add(alphabet.indexOf(symbol.text()));
            follow.add(new BitSet());
            text.append("This is the position ")
                    .append(Board.code(position(symbols.size() - 1)))
                    .append('.');
        }
        for (Regex part : Plain.parts(regex)) {
            Sets sets = sets(part);
            if (regex instanceof Regex.Concat) {
                link(last, sets.first(), text);
                first.or(nullable ? sets.first() : first);
                last.and(sets.nullable() ? last : new BitSet());
                nullable &= sets.nullable();
            } else {
                first.or(sets.first());
                nullable |= sets.nullable();
            }
            last.or(sets.last());
        }
        if (regex instanceof Regex.Repeat repeat && repeat.max() != 1) {
            link(last, first, text);
        }
        String shown = Plain.show(regex, alphabet, board.budget());
        rows.add(List.of(shown, nullable ? "yes" : "no", named(first), named(last)));
        board.illustrate(panels -> {
            panels.focus(excerpts.get(rows.size() - 1));
            panels.redraw(Place.RESULT, soFar());
            panels.light(Place.RESULT, position -> first.get(position) || last.get(position));
        });
        board.add(
                "First and last of " + board.inTitle(shown),
                text.isEmpty()
                        ? "No position gains a follower here."
                        : text.toString().strip(),
                Board.growing(List.of("Subexpression", "Matches ε", "First", "Last"), rows),
                Optional.empty());
        return new Sets(nullable, first, last);
    }

    /** A state for each position that has been met, and an arrow to each follower that is known. */
    private Optional<Step.Graph> soFar() {
        return symbols.size() > Board.MOST_DRAWN ? Optional.empty() : Board.graph(Machine.of(arrows().build()));
    }

    private Nfa.Builder arrows() {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, board.budget());
        nfa.initial(nfa.addStates(symbols.size()));
        IntStream.range(0, symbols.size())
                .forEach(from -> follow.get(from).stream().forEach(to -> nfa.move(from, symbols.get(to), to)));
        return nfa;
    }

    private void link(BitSet from, BitSet to, StringBuilder text) {
        if (!from.isEmpty() && !to.isEmpty()) {
            board.budget().store(from.cardinality() * (1L + to.length() / Integer.SIZE));
            from.stream().forEach(position -> follow.get(position).or(to));
            text.append(Board.code(named(from)))
                    .append(" may be followed by ")
                    .append(Board.code(named(to)))
                    .append(".\n");
        }
    }

    private Machine automaton(Sets whole) {
        follow.get(0).or(whole.first());
        Nfa.Builder nfa = arrows();
        whole.last().stream().forEach(nfa::accepting);
        if (whole.nullable()) {
            nfa.accepting(0);
        }
        Machine machine = Machine.of(nfa.build());
        board.illustrate(panels -> panels.redraw(Place.RESULT, Board.graph(machine)));
        board.add(
                "The follow sets",
                "Each position is a state, and an arrow into it reads its symbol. The last positions accept, and so does the initial state if the regex matches `ε`.",
                new Step.Table(
                        List.of("State", "Position", "Followed by"),
                        IntStream.range(0, symbols.size())
                                .mapToObj(state -> List.of(
                                        machine.name(state),
                                        state == 0 ? "start" : position(state),
                                        named(follow.get(state))))
                                .toList(),
                        -1),
                Board.graph(machine));
        return machine;
    }

    private String named(BitSet positions) {
        board.budget().spend(20L * positions.cardinality());
        return positions.isEmpty()
                ? "∅"
                : positions.stream().mapToObj(this::position).collect(Collectors.joining(", ", "{", "}"));
    }

    private String position(int position) {
        StringBuilder name = new StringBuilder(alphabet.symbol(symbols.get(position)));
        String.valueOf(position).chars().forEach(digit -> name.append((char) (digit - '0' + '₀')));
        return name.toString();
    }
}
