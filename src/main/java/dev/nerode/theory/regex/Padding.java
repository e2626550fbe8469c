package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.regex.RegexDraft.Splice;
import dev.nerode.theory.regex.RegexEdits.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The branches, factors, repeats and brackets that a regex can lose and keep its language. */
final class Padding {
    private Padding() {}

    /**
     * Leaves parts out, the longest first, until no more can go. {@code language} is the draft's own. The same draft is
     * returned if it has no padding.
     */
    static RegexDraft without(RegexDraft draft, DraftCheck language, Budget budget) {
        return without(draft, language, false, budget);
    }

    /**
     * The same, but each {@code Σ*} stays. In {@code Σ*bΣ*aΣ*} the second one is spare only because of the slip beside
     * it, and its author meant something by it.
     */
    static RegexDraft withOnlyWildcards(RegexDraft draft, DraftCheck language, Budget budget) {
        return without(draft, language, true, budget);
    }

    private static RegexDraft without(RegexDraft draft, DraftCheck language, boolean keepsWildcards, Budget budget) {
        RegexDraft shortest = draft;
        for (Optional<RegexDraft> shorter = Optional.of(draft);
                shorter.isPresent();
                shorter = shortened(shortest, language, keepsWildcards, budget)) {
            shortest = shorter.get();
        }
        return shortest;
    }

    private static Optional<RegexDraft> shortened(
            RegexDraft draft, DraftCheck language, boolean keepsWildcards, Budget budget) {
        List<Edit> removals = new ArrayList<>();
        for (int at = 1; at < draft.pieces.length; at++) {
            budget.spend(draft.pieces.length);
            if (keepsWildcards && isWildcard(draft, at)) {
                at = draft.after(at);
            } else if (draft.role(at) == Token.Kind.REPEAT) {
                removals.add(removal(at, at + 1));
            } else if (draft.pieces[at].startsOperand()) {
                addRemovals(draft, at, removals);
            }
        }
        removals.sort(Comparator.comparingInt(
                edit -> -edit.splices().stream().mapToInt(Splice::removed).sum()));
        return removals.stream()
                .map(edit -> edit.applyTo(draft))
                .filter(edited -> language.isRight(edited, budget))
                .findFirst();
    }

    /** Whether a repeated Σ, or a repeated choice of symbols, starts here. */
    private static boolean isWildcard(RegexDraft draft, int at) {
        Piece piece = draft.pieces[at];
        boolean isChoice = piece.kind == Token.Kind.OPEN
                ? draft.role(at + 1) == Token.Kind.OPERAND
                        && draft.role(at + 2) == Token.Kind.UNION
                        && isInAChoiceOfSymbols(draft, at + 1)
                : piece.symbols.length > 1 || (piece.symbols.length == 1 && piece.symbols[0] == draft.alphabet.size());
        return isChoice && draft.role(draft.after(at)) == Token.Kind.REPEAT;
    }

    /** Of the factor that starts here, of its brackets, and of the branch if it starts one. */
    private static void addRemovals(RegexDraft draft, int at, List<Edit> removals) {
        int end = draft.after(at);
        if (draft.pieces[at].kind == Token.Kind.OPEN) {
            removals.add(new Edit(
                    List.of(new Splice(at, 1, List.of()), new Splice(end - 1, 1, List.of())),
                    RegexEdits.Partners.NONE));
        }
        while (draft.role(end) == Token.Kind.REPEAT) {
            end++;
        }
        Token.Kind before = draft.role(at - 1);
        if (before == Token.Kind.CONCAT) {
            removals.add(removal(at - 1, end));
            return;
        }
        boolean startsBranch = !draft.endsOperand(at - 1);
        // A branch's only factor goes with its union sign. A textbook + that was left behind would become a repeat.
        if (!startsBranch || !endsBranch(draft, end)) {
            removals.add(removal(at, draft.role(end) == Token.Kind.CONCAT && startsBranch ? end + 1 : end));
        }
        while (startsBranch && !endsBranch(draft, end)) {
            end = draft.after(end);
        }
        if (isInAChoiceOfSymbols(draft, at)) {
            return;
        }
        if (startsBranch && before == Token.Kind.UNION) {
            removals.add(removal(at - 1, end));
        } else if (startsBranch && !draft.closes(end)) {
            removals.add(removal(at, end + 1));
        }
    }

    /** A choice such as {@code (a+b)} is written as one symbol is, even where the language could do with half of it. */
    private static boolean isInAChoiceOfSymbols(RegexDraft draft, int index) {
        int first = index;
        while (draft.role(first - 1) == Token.Kind.UNION && draft.pieces[first - 2].kind == Token.Kind.OPERAND) {
            first -= 2;
        }
        BitSet chosen = new BitSet();
        for (int at = first; draft.role(first - 1) == Token.Kind.OPEN; at += 2) {
            int[] symbols = draft.pieces[at].symbols;
            if (symbols.length != 1 || symbols[0] == draft.alphabet.size() || chosen.get(symbols[0])) {
                return false;
            }
            chosen.set(symbols[0]);
            if (draft.role(at + 1) != Token.Kind.UNION) {
                return draft.closes(at + 1);
            }
        }
        return false;
    }

    private static boolean endsBranch(RegexDraft draft, int index) {
        return draft.closes(index) || draft.role(index) == Token.Kind.UNION;
    }

    private static Edit removal(int from, int to) {
        return new Edit(List.of(new Splice(from, to - from, List.of())), RegexEdits.Partners.NONE);
    }

    /**
     * The symbols that it has, with names written out and powers not. A choice among single symbols is one, like Σ,
     * and ε and ∅ are none, so that the way in which those are spelled does not count.
     */
    static int length(Regex regex) {
        if (regex instanceof Regex.Union union) {
            int singles =
                    (int) union.options().stream().filter(Padding::isSymbol).count();
            return union.options().stream().mapToInt(Padding::length).sum() - Math.max(0, singles - 1);
        } else if (regex instanceof Regex.Concat concat) {
            return concat.parts().stream().mapToInt(Padding::length).sum();
        } else if (regex instanceof Regex.Repeat repeat) {
            return length(repeat.body());
        }
        return isSymbol(regex) ? 1 : 0;
    }

    private static boolean isSymbol(Regex regex) {
        return regex instanceof Regex.Symbol || regex instanceof Regex.AnySymbol;
    }
}
