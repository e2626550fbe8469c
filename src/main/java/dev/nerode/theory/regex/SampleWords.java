package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Words in and out of a language, on which a draft is tried without building its tree or its automaton. The places in
 * several words are the bits of one {@code long}, and a regex maps the places where it starts to those where it can
 * end, as in the Shift-And search of Baeza-Yates and Gonnet (1992). A batch costs a step for each token that it visits.
 */
final class SampleWords {
    /** Abbreviations can nest groups deeper than the stack allows. */
    private static final int DEEPEST = 1000;

    /** Words side by side. A word of length ℓ has ℓ + 1 places. */
    private static final class Batch {
        /** For each symbol, and last for any symbol: the places that it follows. */
        final long[] before;

        long starts;
        long ends;
        long endsInLanguage;
        int used;

        Batch(int symbolCount) {
            before = new long[symbolCount + 1];
        }
    }

    private final Dfa language;
    private final List<Batch> batches = new ArrayList<>();
    private final Set<Word> words = new HashSet<>();

    // The draft that is being tried: each piece's role, the index after each operand or group, and where lines start.
    private Piece[] pieces = new Piece[0];
    private Token.Kind[] roles = new Token.Kind[0];
    private int[] after = new int[0];
    private int[] lines = new int[0];
    private int lineCount;

    private long[] before = new long[0];
    private int depth;

    SampleWords(Dfa language) {
        this.language = language;
    }

    /** False if the word is too long for a batch. */
    boolean add(Word word) {
        if (word.length() >= Long.SIZE) {
            return false;
        }
        if (words.add(word)) {
            if (batches.isEmpty() || batches.get(batches.size() - 1).used + word.length() >= Long.SIZE) {
                batches.add(new Batch(language.alphabet().size()));
            }
            Batch batch = batches.get(batches.size() - 1);
            batch.starts |= 1L << batch.used;
            for (int i = 0; i < word.length(); i++) {
                batch.before[word.symbolAt(i)] |= 1L << batch.used;
                batch.before[language.alphabet().size()] |= 1L << batch.used++;
            }
            batch.endsInLanguage |= language.isAccepting(language.stateAfter(word)) ? 1L << batch.used : 0;
            batch.ends |= 1L << batch.used++;
        }
        return true;
    }

    /**
     * How many of the words the draft gets wrong, or -1 if it is plainly no regex. The count stops once it is over
     * {@code most}.
     */
    int mistakes(RegexDraft draft, int most, Budget budget) {
        budget.spend(draft.pieces.length);
        if (!link(draft)) {
            return -1;
        }
        int mistakes = 0;
        for (int i = 0; i < batches.size() && mistakes <= most; i++) {
            Batch batch = batches.get(i);
            before = batch.before;
            depth = 0;
            long reached = union(lines[lineCount - 1], batch.starts, budget);
            mistakes += Long.bitCount((reached & batch.ends) ^ batch.endsInLanguage);
        }
        return mistakes;
    }

    /** Fills the tables, unless an operator lacks an operand or a name comes before its definition. */
    private boolean link(RegexDraft draft) {
        pieces = draft.pieces;
        if (roles.length < pieces.length) {
            roles = new Token.Kind[2 * pieces.length];
            after = new int[roles.length];
            lines = new int[roles.length];
        }
        boolean mayBeEmpty = draft.dialect == Dialect.PROGRAMMER;
        boolean hasOperand = true;
        // Until a bracket is closed, its entry in the table leads to the bracket around it.
        int open = -1;
        lineCount = 0;
        for (int i = 0; i < pieces.length; i++) {
            Token.Kind role = draft.role(i);
            roles[i] = role;
            if (role == Token.Kind.OPERAND || role == Token.Kind.NAME) {
                if (role == Token.Kind.NAME && pieces[i].line >= lineCount - 1) {
                    return false;
                }
                after[i] = i + 1;
                hasOperand = true;
            } else if (role == Token.Kind.OPEN) {
                after[i] = open;
                open = i;
                hasOperand = false;
            } else if (role == Token.Kind.CLOSE) {
                if (open < 0 || !(hasOperand || mayBeEmpty || open == i - 1)) {
                    return false;
                }
                int outer = after[open];
                after[open] = i + 1;
                open = outer;
                hasOperand = true;
            } else if (!hasOperand && (!mayBeEmpty || role == Token.Kind.REPEAT)) {
                return false;
            } else {
                hasOperand = role == Token.Kind.REPEAT;
                if (role == Token.Kind.END && i + 1 < pieces.length) {
                    lines[lineCount++] = i + 1;
                }
            }
        }
        return open < 0;
    }

    /** From {@code start} to the end of its group or line. */
    private long union(int start, long from, Budget budget) {
        if (++depth > DEEPEST) {
            throw new OverBudgetException();
        }
        long reached = 0;
        long current = from;
        int at = start;
        int steps = 1;
        for (; roles[at] != Token.Kind.CLOSE && roles[at] != Token.Kind.END; steps++) {
            if (roles[at] == Token.Kind.UNION) {
                reached |= current;
                current = from;
                at++;
            } else if (roles[at] == Token.Kind.CONCAT) {
                at++;
            } else {
                int end = after[at];
                while (roles[end] == Token.Kind.REPEAT) {
                    end++;
                }
                current = current == 0 ? 0 : factor(at, end, current, budget);
                at = end;
            }
        }
        budget.spend(steps);
        depth--;
        return reached | current;
    }

    /** The operand or group at {@code at}, with its repeats up to {@code end}. */
    private long factor(int at, int end, long from, Budget budget) {
        if (end == after[at]) {
            return atom(at, from, budget);
        }
        Piece repeat = pieces[end - 1];
        long current = from;
        int copies = 0;
        // Places only move on, so a large count ends early: with none left, or with the same ones.
        for (long last = 0; copies < repeat.min && current != last; copies++) {
            last = current;
            current = factor(at, end - 1, current, budget);
        }
        long reached = current;
        for (int count = repeat.min; count != repeat.max && current != 0; count++, copies++) {
            current = factor(at, end - 1, current, budget) & ~reached;
            reached |= current;
        }
        budget.spend(copies);
        return reached;
    }

    private long atom(int at, long from, Budget budget) {
        Piece piece = pieces[at];
        if (piece.kind == Token.Kind.NAME) {
            return union(lines[piece.line], from, budget);
        }
        if (piece.kind == Token.Kind.OPEN && after[at] > at + 2) {
            return union(at + 1, from, budget);
        }
        long reached = piece.matchesEmptyWord ? from : 0;
        for (int symbol : piece.symbols) {
            reached |= (from & before[symbol]) << 1;
        }
        return reached;
    }
}
