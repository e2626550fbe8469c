package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The spellings of the textbook and Sipser dialects, typed or pasted from LaTeX. */
final class TextbookLexer extends Lexer {
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;
    private static final String STARS = "*∗⋆";
    private static final List<String> WORDS_FOR_EPSILON = List.of("epsilon", "lambda", "eps");

    /** LaTeX commands, each with the character that it stands for; a space stands for nothing. */
    private static final Map<String, Character> COMMANDS = commands(
            "cup ∪, mid ∪, vert ∪, cdot ·, circ ·, ast *, star *, Sigma Σ, epsilon ε, varepsilon ε, lambda ε, Lambda ε,"
                    + " emptyset ∅, varnothing ∅, phi ∅, varphi ∅, lbrace {, rbrace }");

    private static final List<String> LAYOUT_COMMANDS = List.of(
            "qquad", "quad", "boxed", "mathtt", "mathrm", "mathbf", "mathit", "mathsf", "texttt", "textbf", "text");
    private static final List<String> SIZE_COMMANDS = List.of("left", "right", "bigl", "bigr", "Bigl", "Bigr");

    private final Dialect dialect;
    private boolean usedPlus;
    private boolean usedBar;

    TextbookLexer(
            Dialect dialect,
            String text,
            Span part,
            @Nullable Alphabet alphabet,
            List<String> names,
            Set<Integer> used,
            Notes notes) {
        super(text, part, alphabet, names, used, notes);
        this.dialect = dialect;
    }

    private static Map<String, Character> commands(String table) {
        return Arrays.stream(table.split(", ", -1))
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.substring(0, entry.length() - 2), entry -> entry.charAt(entry.length() - 1)));
    }

    @Override
    @Nullable
    Token read(int start) {
        Regex longSymbol = takeLongSymbol();
        if (longSymbol != null) {
            return operand(longSymbol, start);
        }
        if (cursor.peek() == 'e' || cursor.peek() == 'l') {
            for (String word : WORDS_FOR_EPSILON) {
                if (!areSymbols(word.length()) && !isInsideAWord(word.length()) && cursor.take(word)) {
                    return operand(Regex.EMPTY_WORD, start);
                }
            }
        }
        boolean isLetter = cursor.peek() == 'e' && isInsideAWord(1);
        int c = cursor.take();
        if (inAlphabet(c) || isLetter) {
            return operand(symbol(c, start), start);
        }
        noteOtherHabits(c);
        if (c == 'e' || c == 'U') {
            notes.add(Text.quote(c) + " is not in the alphabet, so it was read as "
                    + (c == 'e' ? "ε, the empty word." : "∪, union."));
        }
        return meaning(c, start);
    }

    /** Whether the next characters, as many as {@code length}, all belong to symbols. */
    private boolean areSymbols(int length) {
        int ahead = 0;
        while (ahead < length && symbolLength(ahead) > 0) {
            ahead += symbolLength(ahead);
        }
        return ahead >= length;
    }

    /** With no alphabet to go by, the e of "hello" and the eps of "steps" are letters like their neighbours. */
    private boolean isInsideAWord(int length) {
        IntPredicate isSmallLetter = c -> c >= 'a' && c <= 'z';
        return alphabet == null && (isSmallLetter.test(cursor.peek(-1)) || isSmallLetter.test(cursor.peek(length)));
    }

    /** Spellings that are valid here, but mean something else to a programmer. */
    private void noteOtherHabits(int c) {
        usedPlus |= c == '+' && dialect == Dialect.TEXTBOOK;
        usedBar |= c == '|';
        if (usedPlus && usedBar) {
            notes.add("Between two expressions, `+` was read as “or”, just like `|`. For “one or more”, write `^+`.");
        }
        int length = 0;
        while (length < 10 && Character.isLetterOrDigit(cursor.peek(length))) {
            length++;
        }
        if (c == '[' && length > 1 && cursor.peek(length) == ']') {
            notes.add("Square brackets only group here: `[ab]` is a, then b. For a choice, write `(a|b)`.");
        } else if (c == '{' && cursor.atDigit() && cursor.peek(length) == '}' && cursor.peek(-2) != Cursor.END) {
            notes.add("Braces were read as a set of words, not as a count. For three copies, write `^3`.");
        } else if (c == '!' && length > 0) {
            notes.add("`!` was read as ε, as in JFLAP. A regex has no “not”.");
        }
    }

    @Override
    String remedy(int c) {
        if ("∨uov/".indexOf(c) >= 0) {
            return " For “or”, write `|` or `∪`.";
        }
        if (Character.isDigit(c) && cursor.peek(-2) == '{') {
            return " For a number of copies, write `^3`.";
        }
        return switch (c) {
            case 'E', '∈', 'є' -> " The empty word is written `ε` or `eps`.";
            case '-' -> " There are no ranges here: write `(a|b|c)`, or `Σ` for any symbol.";
            case '∩', '&', '~', '¬' -> " A regex has no “and” and no “not”.";
            default -> "";
        };
    }

    private @Nullable Token meaning(int c, int start) {
        return switch (c) {
            case '+' -> dialect == Dialect.TEXTBOOK ? token(Token.Kind.PLUS, start) : repeat(1, UNBOUNDED, start);
            case '|', '∪', 'U', '∣', '⋃' -> token(Token.Kind.UNION, start);
            case '.', '·', '∘', '⋅', '◦', '•' -> token(Token.Kind.CONCAT, start);
            case '*', '∗', '⋆' -> repeat(0, UNBOUNDED, start);
            case '⁺' -> repeat(1, UNBOUNDED, start);
            case '?' -> repeat(0, 1, start);
            case '^', 'ˆ' -> exponent(start);
            case 'Σ', '∑' -> operand(Regex.ANY_SYMBOL, start);
            case 'ε', 'ϵ', 'ɛ', 'λ', 'Λ', 'e', '!' -> operand(Regex.EMPTY_WORD, start);
            case '∅', 'φ', 'ϕ', 'Φ', 'Ø', 'ø', '⌀' -> operand(Regex.EMPTY_SET, start);
            case '(', '[', '{' -> bracket(Token.Kind.OPEN, c, start);
            case ')', ']', '}' -> bracket(Token.Kind.CLOSE, c, start);
            case ',' -> token(Token.Kind.COMMA, start);
            case '$' -> loneDollar(start);
            case '\\' -> command(start);
            default -> other(c, start);
        };
    }

    private Token loneDollar(int start) {
        notes.add(Wrappers.LONE_DOLLAR);
        return operand(Regex.EMPTY_WORD, start);
    }

    private Token other(int c, int start) {
        int exponent = Cursor.SUPERSCRIPT_DIGITS.indexOf(c);
        if (exponent >= 0) {
            while (Cursor.SUPERSCRIPT_DIGITS.indexOf(cursor.peek()) >= 0 && symbolLength(0) == 0) {
                exponent = Cursor.appendDigit(exponent, Cursor.SUPERSCRIPT_DIGITS.indexOf(cursor.take()));
            }
            return repeat(exponent, exponent, start);
        }
        if (Character.getType(c) == Character.MODIFIER_LETTER) {
            throw notANumber(start);
        }
        return operand(symbol(c, start), start);
    }

    private Token bracket(Token.Kind kind, int bracket, int start) {
        return new Token(kind, cursor.spanFrom(start), new Regex.Symbol(bracket), 0, 0);
    }

    private Token exponent(int start) {
        if (start == 0) {
            throw cursor.fault(
                    start, "`^` begins an exponent here, not a word. Remove it: a regex always describes whole words.");
        }
        cursor.skipSpace();
        int closer = cursor.take('{') ? '}' : cursor.take('(') ? ')' : Cursor.END;
        boolean bare = closer == Cursor.END;
        cursor.skipSpace();
        int min;
        int max = UNBOUNDED;
        if (cursor.atDigit()) {
            min = cursor.takeNumber(digit -> !bare || symbolLength(0) == 0);
            max = min;
            if (bare && cursor.atDigit()) {
                notes.add("The exponent in " + Text.quote(cursor.typedFrom(start) + Character.toString(cursor.peek()))
                        + " was read as " + min + ", followed by a symbol. Braces make a longer one: `^{12}`.");
            }
        } else if (cursor.take('+')) {
            min = 1;
        } else if (cursor.take("\\ast") || cursor.take("\\star") || STARS.indexOf(cursor.take()) >= 0) {
            min = 0;
        } else {
            throw notANumber(start);
        }
        if (!bare) {
            cursor.skipSpace();
            if (!cursor.take(closer)) {
                throw notANumber(start);
            }
        }
        return repeat(min, max, start);
    }

    private UnreadableException notANumber(int start) {
        return cursor.fault(
                start,
                "an exponent must be a fixed number, `*` or `+`, as in `^3` or `^{12}`. For any number of copies, use"
                        + " `*`.");
    }

    private @Nullable Token command(int start) {
        for (String size : SIZE_COMMANDS) {
            if (cursor.take(size)) {
                cursor.skipSpace();
                cursor.take('\\');
                return meaning(escaped(start), start);
            }
        }
        for (Map.Entry<String, Character> command : COMMANDS.entrySet()) {
            if (cursor.take(command.getKey())) {
                return meaning(command.getValue(), start);
            }
        }
        for (String layout : LAYOUT_COMMANDS) {
            if (cursor.take(layout)) {
                return null;
            }
        }
        int c = escaped(start);
        if (Character.isLetterOrDigit(c)) {
            while (Character.isLetter(cursor.peek())) {
                cursor.take();
            }
            throw cursor.fault(
                    start,
                    Text.quote(cursor.typedFrom(start)) + " is not part of this notation."
                            + Text.suggestion(cursor.typedFrom(start), commandNames()));
        }
        if (!inAlphabet(c)) {
            // In LaTeX these are spacing, the ends of a formula, and the braces of a set.
            if (Text.isSpace(c) || (alphabet != null && ",;:!()[]".indexOf(c) >= 0)) {
                return "()[]".indexOf(c) >= 0 ? meaning(c, start) : null;
            }
            if (c == '{' || c == '}') {
                return meaning(c, start);
            }
        }
        return operand(symbol(c, start), start);
    }

    private static List<String> commandNames() {
        return COMMANDS.keySet().stream().map(name -> "\\" + name).toList();
    }
}
