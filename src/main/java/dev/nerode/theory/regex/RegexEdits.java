package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.RegexDraft.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The edits of a regex: a token changed, removed or added; a pair of brackets removed or added, also with a star; a
 * bracket moved. Their number is linear in the tokens. Some of them leave no regex.
 */
final class RegexEdits {
    private static final int LARGEST_NEW_EXPONENT = 5;
    private static final int LONGEST_GROUP = 40;
    private static final Comparator<Splice> IN_ORDER =
            (one, other) -> one.at() == other.at() ? one.removed() - other.removed() : one.at() - other.at();

    /** Which edits it is worth making together with this one. */
    enum Partners {
        ANY,
        /** By itself it changes nothing, or leaves no regex. */
        TOUCHING,
        /** It brings an exponent from nowhere, which is too rare a slip to look for beside another. */
        NONE
    }

    /** {@code splices} are in order. */
    record Edit(List<Splice> splices, Partners partners) {
        int start() {
            return splices.get(0).at();
        }

        int end() {
            return splices.get(splices.size() - 1).end();
        }

        boolean touches(Edit other) {
            return start() <= other.end() && other.start() <= end();
        }

        RegexDraft applyTo(RegexDraft draft) {
            return draft.with(splices.toArray(Splice[]::new));
        }

        /** The splices of both, in order. Where both add to one gap, this edit's pieces come first. */
        Splice[] with(Edit other) {
            Splice[] both = new Splice[splices.size() + other.splices.size()];
            for (int i = 0; i < both.length; i++) {
                both[i] = i < splices.size() ? splices.get(i) : other.splices.get(i - splices.size());
            }
            Arrays.sort(both, IN_ORDER);
            return both;
        }
    }

    private final RegexDraft draft;
    private final Piece[] pieces;
    private final Alphabet alphabet;
    private final boolean isProgrammer;
    private final Consumer<Edit> edits;
    private final List<Piece> common = new ArrayList<>();
    private final List<Piece> powers;
    private final Piece star;
    private final Piece open;
    private final Piece close;

    private RegexEdits(RegexDraft draft, Consumer<Edit> edits) {
        this.draft = draft;
        this.pieces = draft.pieces;
        this.alphabet = draft.alphabet;
        this.isProgrammer = draft.dialect == Dialect.PROGRAMMER;
        this.edits = edits;
        star = Piece.repeat(0, Regex.Repeat.UNBOUNDED, sign("*", "∗"), alphabet);
        boolean round = isProgrammer || !(alphabet.contains('(') || alphabet.contains(')'));
        open = Piece.of(Token.Kind.OPEN, round ? "(" : "\\left(", alphabet);
        close = Piece.of(Token.Kind.CLOSE, round ? ")" : "\\right)", alphabet);
        common.add(Piece.of(Token.Kind.UNION, sign("|", "∪"), alphabet));
        Stream.concat(alphabet.symbols().stream().map(Regex.Symbol::new), Stream.of(Regex.ANY_SYMBOL, Regex.EMPTY_WORD))
                .forEach(operand -> common.add(Piece.operand(operand, draft.dialect, alphabet)));
        Set<Integer> named = new HashSet<>();
        Arrays.stream(pieces)
                .filter(piece -> piece.kind == Token.Kind.NAME && named.add(piece.line))
                .forEach(common::add);
        common.add(star);
        common.add(Piece.repeat(0, 1, "?", alphabet));
        common.add(Piece.repeat(1, Regex.Repeat.UNBOUNDED, isProgrammer ? "+" : sign("^+", "⁺"), alphabet));
        powers = IntStream.rangeClosed(2, LARGEST_NEW_EXPONENT)
                .mapToObj(this::power)
                .toList();
    }

    /** Changed tokens come first, then added ones, then brackets. The draft is a regex. */
    static void forEach(RegexDraft draft, Consumer<Edit> action) {
        RegexEdits edits = new RegexEdits(draft, action);
        int size = draft.pieces.length;
        IntStream.range(1, size).forEach(edits::change);
        IntStream.range(1, size).forEach(edits::add);
        IntStream.range(1, size).forEach(edits::group);
        IntStream.range(1, size).forEach(edits::moveBracket);
    }

    private void change(int index) {
        Piece old = pieces[index];
        if (old.isBracket() || old.kind == Token.Kind.END) {
            return;
        }
        offer(Partners.ANY, new Splice(index, 1, List.of()));
        boolean isPower = old.kind == Token.Kind.REPEAT && old.min > 1;
        for (Piece piece : common) {
            if (!piece.text.equals(old.text)) {
                offer(Partners.ANY, new Splice(index, 1, List.of(piece)));
            }
        }
        powers.forEach(piece -> offer(isPower ? Partners.ANY : Partners.NONE, new Splice(index, 1, List.of(piece))));
        if (isPower) {
            offer(Partners.ANY, new Splice(index, 1, List.of(power(old.min - 1))));
            offer(Partners.ANY, new Splice(index, 1, List.of(power(old.min + 1))));
        }
    }

    private void add(int gap) {
        for (Piece piece : common) {
            boolean isEmptyWord = piece.kind == Token.Kind.OPERAND && piece.matchesEmptyWord;
            offer(isEmptyWord ? Partners.TOUCHING : Partners.ANY, new Splice(gap, 0, List.of(piece)));
        }
        powers.forEach(piece -> offer(Partners.NONE, new Splice(gap, 0, List.of(piece))));
    }

    private void group(int first) {
        if (!pieces[first].startsOperand()) {
            return;
        }
        Splice opening = new Splice(first, 0, List.of(open));
        boolean hasUnion = false;
        for (int at = first; !draft.closes(at) && draft.after(at) <= first + LONGEST_GROUP; at = draft.after(at)) {
            int end = draft.after(at);
            hasUnion |= draft.role(at) == Token.Kind.UNION;
            if (at == first && pieces[first].kind == Token.Kind.OPEN) {
                offer(Partners.ANY, new Splice(first, 1, List.of()), new Splice(end - 1, 1, List.of()));
            }
            if (draft.endsOperand(end - 1) || pieces[at].kind == Token.Kind.PLUS) {
                boolean isRepeated = at > first && draft.role(end) == Token.Kind.REPEAT;
                offer(
                        hasUnion || isRepeated ? Partners.ANY : Partners.TOUCHING,
                        opening,
                        new Splice(end, 0, List.of(close)));
                if (at > first) {
                    offer(Partners.ANY, opening, new Splice(end, 0, List.of(close, star)));
                }
            }
        }
    }

    /** Over whole operands and groups, so that the bracket keeps its partner. */
    private void moveBracket(int index) {
        Piece bracket = pieces[index];
        if (!bracket.isBracket()) {
            return;
        }
        Splice removal = new Splice(index, 1, List.of());
        for (int direction : new int[] {-1, 1}) {
            int depth = 0;
            for (int at = index + direction;
                    pieces[at].kind != Token.Kind.END && Math.abs(at - index) <= LONGEST_GROUP;
                    at += direction) {
                depth += pieces[at].isBracket() ? (pieces[at].kind == Token.Kind.OPEN ? direction : -direction) : 0;
                if (depth < 0) {
                    break;
                }
                if (depth == 0 && direction < 0) {
                    offer(Partners.ANY, new Splice(at, 0, List.of(bracket)), removal);
                } else if (depth == 0) {
                    offer(Partners.ANY, removal, new Splice(at + 1, 0, List.of(bracket)));
                }
            }
        }
    }

    private void offer(Partners partners, Splice... splices) {
        edits.accept(new Edit(List.of(splices), partners));
    }

    private Piece power(int exponent) {
        return Piece.repeat(exponent, exponent, (isProgrammer ? "{" : "^{") + exponent + "}", alphabet);
    }

    /** The second spelling is for an alphabet that has taken the first for a symbol. */
    private String sign(String usual, String other) {
        return !isProgrammer && alphabet.contains(usual.charAt(0)) ? other : usual;
    }
}
