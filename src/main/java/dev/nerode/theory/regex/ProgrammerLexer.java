package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The regular part of the notation of grep and Perl. An operator is a symbol only after a backslash. */
final class ProgrammerLexer extends Lexer {
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;

    private boolean afterRepeat;
    private boolean atBranchStart = true;
    private int depth;

    ProgrammerLexer(
            String text, Span part, @Nullable Alphabet alphabet, List<String> names, Set<Integer> used, Notes notes) {
        super(text, part, alphabet, names, used, notes);
    }

    @Override
    @Nullable
    Token read(int start) {
        Regex longSymbol = takeLongSymbol();
        Token token = longSymbol != null ? operand(longSymbol, start) : meaning(cursor.take(), start);
        if (token != null) {
            afterRepeat = token.kind() == Token.Kind.REPEAT;
            atBranchStart = token.kind() == Token.Kind.UNION;
        }
        return token;
    }

    private @Nullable Token meaning(int c, int start) {
        if (afterRepeat && (c == '?' || c == '+')) {
            notes.add(
                    "A " + Text.quote(c) + " after a repeat was read as a further repeat, not as lazy or possessive.");
        }
        return switch (c) {
            case '|' -> token(Token.Kind.UNION, start);
            case '*', '∗' -> repeat(0, UNBOUNDED, start);
            case '+' -> repeat(1, UNBOUNDED, start);
            case '?' -> repeat(0, 1, start);
            case '{' -> counted(start);
            case '(' -> group(start);
            case ')' -> close(start);
            case '[' -> operand(characterClass(start), start);
            case '.' -> operand(Regex.ANY_SYMBOL, start);
            case '^', '$' -> anchor(c, start);
            case '\\' -> operand(escape(start), start);
            default -> operand(constantOrSymbol(c, start), start);
        };
    }

    @Override
    String remedy(int c) {
        if ("∪U∨,".indexOf(c) >= 0) {
            return " In this exercise, “or” is written `|`.";
        }
        return "λΛe!".indexOf(c) >= 0 ? " The empty word is written `ε` or `()`." : "";
    }

    private Regex constantOrSymbol(int c, int start) {
        return switch (inAlphabet(c) ? 0 : c) {
            case 'Σ' -> Regex.ANY_SYMBOL;
            case 'ε', 'ϵ' -> Regex.EMPTY_WORD;
            case '∅' -> Regex.EMPTY_SET;
            default -> symbol(c, start);
        };
    }

    private @Nullable Token anchor(int c, int start) {
        UnreadableException misplaced = cursor.fault(
                start,
                c == '^'
                        ? "`^` may stand only at the very start. For a power write `{3}`, and for the symbol `\\^`."
                        : "`$` may stand only at the very end. For the symbol write `\\$`.");
        cursor.skipSpace();
        boolean atEdge = c == '^' ? atBranchStart : cursor.peek() == Cursor.END || cursor.peek() == '|';
        if (depth > 0 || !atEdge) {
            throw misplaced;
        }
        return null;
    }

    private Token group(int start) {
        if (!cursor.take("?:") && cursor.take('?')) {
            cursor.take();
            throw cursor.fault(start, "look-arounds, flags and named groups are not part of this notation. Use `( )`.");
        }
        depth++;
        return new Token(Token.Kind.OPEN, cursor.spanFrom(start), new Regex.Symbol('('), 0, 0);
    }

    private Token close(int start) {
        depth--;
        return new Token(Token.Kind.CLOSE, cursor.spanFrom(start), new Regex.Symbol(')'), 0, 0);
    }

    private Token counted(int start) {
        OptionalInt min = count();
        boolean range = cursor.take(',');
        OptionalInt max = range ? count() : min;
        if (!cursor.take('}') || (min.isEmpty() && max.isEmpty())) {
            throw cursor.fault(start, "a count needs fixed numbers, as in `{3}`, `{2,}` or `{2,5}`.");
        }
        return repeat(min.orElse(0), max.orElse(UNBOUNDED), start);
    }

    private OptionalInt count() {
        cursor.skipSpace();
        OptionalInt count = cursor.atDigit() ? OptionalInt.of(cursor.takeNumber(digit -> true)) : OptionalInt.empty();
        cursor.skipSpace();
        return count;
    }

    private Regex escape(int start) {
        int c = escaped(start);
        if (c == 'd') {
            return Regex.union(range('0', '9', start));
        }
        if (Character.isLetterOrDigit(c)) {
            throw cursor.fault(
                    start,
                    Character.isDigit(c)
                            ? "a back-reference can describe languages that are not regular. Write the part out."
                            : Text.quote(cursor.typedFrom(start)) + " is not part of this notation. List the symbols,"
                                    + " as in `[ab]`.");
        }
        return symbol(c, start);
    }

    private Regex characterClass(int start) {
        boolean negated = cursor.take('^');
        Set<Regex> members = new LinkedHashSet<>();
        for (cursor.skipSpace(); !cursor.take(']'); cursor.skipSpace()) {
            int at = cursor.position();
            Regex longSymbol = takeLongSymbol();
            if (longSymbol != null) {
                members.add(longSymbol);
                continue;
            }
            if (cursor.take("\\d")) {
                members.addAll(range('0', '9', at));
                continue;
            }
            int first = member(start);
            if (cursor.peek() == '-' && cursor.peek(1) != ']') {
                cursor.take();
                members.addAll(range(first, member(start), at));
            } else {
                members.add(symbol(first, at));
            }
        }
        if (!negated) {
            return Regex.union(List.copyOf(members));
        }
        return Regex.union(symbolsWhere(symbol -> !members.contains(new Regex.Symbol(symbol))));
    }

    private int member(int classStart) {
        int c = cursor.take();
        if (c == Cursor.END) {
            throw cursor.fault(classStart, "this `[` is never closed. Add a `]`.");
        }
        return c == '\\' ? escaped(classStart) : c;
    }

    /** The symbols of the alphabet that lie in the range. */
    private List<Regex> range(int first, int last, int start) {
        if (last < first) {
            throw cursor.fault(start, "this range runs backwards. Put the earlier symbol first.");
        }
        if (alphabet == null) {
            Limit.SYMBOLS.check(last - first + 1L);
            return IntStream.rangeClosed(first, last)
                    .mapToObj(c -> symbol(c, start))
                    .toList();
        }
        List<Regex> members = symbolsWhere(
                symbol -> !Alphabet.isLong(symbol) && symbol.codePointAt(0) >= first && symbol.codePointAt(0) <= last);
        if (members.isEmpty()) {
            throw cursor.fault(start, "no symbol of this range is in the alphabet " + alphabet + ".");
        }
        if (members.size() <= last - first) {
            notes.add(Text.quote(cursor.typedFrom(start))
                    + " was read as those of its symbols that are in the alphabet.");
        }
        return members;
    }

    private List<Regex> symbolsWhere(Predicate<String> test) {
        return alphabet == null
                ? List.of()
                : alphabet.symbols().stream()
                        .filter(test)
                        .<Regex>map(Regex.Symbol::new)
                        .toList();
    }
}
