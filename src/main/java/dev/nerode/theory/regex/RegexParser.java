package dev.nerode.theory.regex;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a regex in a given dialect. Recursion is bounded by {@link Limit#NESTING}. */
public final class RegexParser {
    private static final Pattern DEFINITION =
            Pattern.compile("\\G[\\s\\uFEFF]*+(\\p{L}[\\p{L}\\p{N}_']{0,30}+)\\h*+:?=([^\\n\\r]*+)");

    /** A subtree with its height, and its size once repeats and abbreviations are written out. */
    private record Parsed(RegexPart part, int height, long size) {}

    /** As typed, with spaces in place of its {@link Wrappers}. */
    private final String text;

    private final Dialect dialect;
    private final @Nullable Alphabet alphabet;
    private final Notes notes;
    private final Set<Integer> used = new HashSet<>();
    private final Map<String, Parsed> abbreviations = new HashMap<>();
    private final List<Token> tokens = new ArrayList<>();

    private RegexParser(String text, Dialect dialect, @Nullable Alphabet alphabet, Notes notes) {
        Limit.TEXT_LENGTH.check(text.length());
        this.text = Wrappers.offRegex(text, dialect, alphabet, notes);
        this.dialect = dialect;
        this.alphabet = alphabet;
        this.notes = notes;
    }

    public static Regex parse(String text, Dialect dialect, Alphabet alphabet, Notes notes) {
        return new RegexParser(text, dialect, alphabet, notes).lines().regex();
    }

    /** The same tree as {@link #parse} gives, with each node's place in the text. */
    public static RegexPart parts(String text, Dialect dialect, Alphabet alphabet) {
        return new RegexParser(text, dialect, alphabet, new Notes()).lines();
    }

    /** The tokens of a regex that can be read, in order. */
    static List<Token> tokens(String text, Dialect dialect, Alphabet alphabet) {
        RegexParser parser = new RegexParser(text, dialect, alphabet, new Notes());
        parser.lines();
        return parser.tokens;
    }

    /** The characters that are symbols when no alphabet says otherwise. */
    public static Set<Integer> symbols(String text, Dialect dialect) {
        RegexParser parser = new RegexParser(text, dialect, null, new Notes());
        parser.lines();
        return parser.used;
    }

    /** Lines of the form {@code NAME = regex}, then the regex itself, which may be named in the same way. */
    private RegexPart lines() {
        int start = 0;
        boolean mayDefine =
                text.indexOf('=') >= 0 && (text.strip().indexOf('\n') >= 0 || alphabet == null || !alphabet.uses('='));
        Matcher definition = mayDefine ? DEFINITION.matcher(text) : null;
        while (definition != null && definition.find()) {
            String name = definition.group(1);
            Span body = new Span(definition.start(2), definition.end(2));
            if (text.substring(body.end()).isBlank()) {
                notes.add(Text.quote(name + " =") + " was read as a name for the whole answer.");
                return new Line(body).read().part();
            }
            if (alphabet != null && alphabet.spells(name)) {
                throw UnreadableException.at(
                        text,
                        new Span(definition.start(1), definition.end(1)),
                        Text.quote(name) + " is a word over the alphabet, so it cannot name an abbreviation. Choose"
                                + " another letter.");
            }
            if (abbreviations.put(name, new Line(body).read()) != null) {
                throw UnreadableException.at(
                        text,
                        new Span(definition.start(1), definition.end(1)),
                        Text.quote(name) + " is defined twice.");
            }
            if (abbreviations.size() > Limit.NESTING.maximum()) {
                throw new UnreadableException(
                        "This is over the limit of " + Limit.NESTING.maximum() + " abbreviations.");
            }
            start = body.end();
        }
        if (text.substring(start).strip().lines().count() > 1) {
            notes.add("The lines were read as one regex, one after the other.");
        }
        return new Line(new Span(start, text.length())).read().part();
    }

    /** Recursive descent over one expression: union, then concatenation, then repeats. */
    private final class Line {
        private final Lexer lexer;
        private Token token;
        private Token following;
        private @Nullable Token previous;
        private int depth;

        Line(Span part) {
            List<String> names = new ArrayList<>(abbreviations.keySet());
            names.sort(Comparator.comparingInt(String::length).reversed());
            lexer = dialect == Dialect.PROGRAMMER
                    ? new ProgrammerLexer(text, part, alphabet, names, used, notes)
                    : new TextbookLexer(dialect, text, part, alphabet, names, used, notes);
            token = lexer.next();
            following = lexer.next();
        }

        Parsed read() {
            if (token.kind() == Token.Kind.END) {
                throw new UnreadableException(
                        "The regex is empty. Write `ε` for the empty word, or `∅` for no word at all.", token.span());
            }
            Parsed parsed = union(false);
            if (token.kind() != Token.Kind.END) {
                throw unexpected();
            }
            return parsed;
        }

        private Token advance() {
            Token taken = token;
            previous = taken;
            tokens.add(taken);
            token = following;
            following = lexer.next();
            return taken;
        }

        private Parsed union(boolean inSet) {
            List<Parsed> options = new ArrayList<>();
            options.add(concatenation());
            while (token.kind() == Token.Kind.UNION
                    || token.kind() == Token.Kind.PLUS
                    || (inSet && token.kind() == Token.Kind.COMMA)) {
                noteAPlusThatLooksLikeARepeat(advance());
                options.add(concatenation());
            }
            return join(options, RegexPart::union);
        }

        private void noteAPlusThatLooksLikeARepeat(Token union) {
            if (union.kind() == Token.Kind.PLUS
                    && !Text.isSpace(text.charAt(union.span().start() - 1))
                    && union.span().end() < token.span().start()) {
                notes.add("A `+` between two expressions means “or” here, also with a space after it. For “one or"
                        + " more”, write `^+`.");
            }
        }

        private Parsed concatenation() {
            if (dialect == Dialect.PROGRAMMER && !token.startsOperand() && token.kind() != Token.Kind.REPEAT) {
                // An empty branch has no text of its own, so its bar stands for it.
                Token bar = previous != null && previous.kind() == Token.Kind.UNION ? previous : token;
                return leaf(Regex.EMPTY_WORD, bar.span());
            }
            List<Parsed> parts = new ArrayList<>();
            parts.add(repeated());
            while (token.startsOperand() || token.kind() == Token.Kind.CONCAT) {
                if (token.kind() == Token.Kind.CONCAT) {
                    advance();
                }
                parts.add(repeated());
            }
            return join(parts, RegexPart::concat);
        }

        private Parsed repeated() {
            Parsed parsed = operand();
            while (token.kind() == Token.Kind.REPEAT
                    || (token.kind() == Token.Kind.PLUS && !following.startsOperand())) {
                Token repeat = advance();
                if (repeat.kind() == Token.Kind.PLUS) {
                    notes.add("A `+` with nothing after it to join was read as “one or more”.");
                    repeat = Token.repeat(1, Regex.Repeat.UNBOUNDED, repeat.span());
                } else if (dialect == Dialect.SIPSER && typed(repeat).matches("[+＋]") && token.startsOperand()) {
                    notes.add(
                            "`+` means “one or more” here, also between two expressions. For “or”, write `∪` or `|`.");
                }
                long copies = Math.max(1, Math.max(repeat.min(), repeat.max()));
                parsed = checked(
                        RegexPart.repeat(parsed.part(), repeat.min(), repeat.max(), repeat.span()),
                        parsed.height() + 1,
                        parsed.size() * copies);
            }
            return parsed;
        }

        private Parsed operand() {
            return switch (token.kind()) {
                case OPERAND -> leaf(token.operand(), advance().span());
                case NAME -> abbreviation(advance());
                case OPEN -> group();
                default -> throw missingOperand();
            };
        }

        private Parsed abbreviation(Token name) {
            String typed = Normalizer.normalize(Text.tidy(typed(name)), Normalizer.Form.NFKC);
            Parsed parsed = abbreviations.getOrDefault(typed(name), abbreviations.get(typed));
            if (parsed == null) {
                throw fault(name, "type this name exactly as it was defined.");
            }
            return new Parsed(RegexPart.name(parsed.part(), name.span()), parsed.height(), parsed.size());
        }

        private Parsed group() {
            int start = startWithCommand();
            Token open = advance();
            if (++depth > Limit.NESTING.maximum()) {
                throw fault(open, Limit.NESTING.refusal());
            }
            int opener = ((Regex.Symbol) open.operand()).text().charAt(0);
            int closer = ")]}".charAt("([{".indexOf(opener));
            Parsed inner = token.kind() == Token.Kind.CLOSE
                    ? leaf(opener == '{' ? Regex.EMPTY_SET : Regex.EMPTY_WORD, open.span())
                    : union(opener == '{');
            if (token.kind() == Token.Kind.END) {
                throw fault(open, "this " + Text.quote(opener) + " is never closed. Add a " + Text.quote(closer) + ".");
            }
            if (token.kind() != Token.Kind.CLOSE) {
                throw unexpected();
            }
            if (!token.operand().equals(new Regex.Symbol(closer))) {
                throw fault(token, "this bracket closes a " + Text.quote(opener) + ". Use " + Text.quote(closer) + ".");
            }
            Span bracketed = new Span(start, advance().span().end());
            depth--;
            return new Parsed(inner.part().at(bracketed), inner.height(), inner.size());
        }

        /** Where the next token starts, with a command such as {@code \mathtt} that the lexer skipped before it. */
        private int startWithCommand() {
            int earliest = previous == null ? 0 : previous.span().end();
            int start = token.span().start();
            while (start > earliest && Character.isLetter(text.charAt(start - 1))) {
                start--;
            }
            return start > earliest && text.charAt(start - 1) == '\\'
                    ? start - 1
                    : token.span().start();
        }

        private Parsed leaf(Regex regex, Span span) {
            RegexPart part = RegexPart.leaf(regex, span);
            return regex instanceof Regex.Union symbols
                    ? new Parsed(part, 1, symbols.options().size())
                    : new Parsed(part, 0, 1);
        }

        private Parsed join(List<Parsed> items, Function<List<RegexPart>, RegexPart> node) {
            if (items.size() == 1) {
                return items.get(0);
            }
            List<RegexPart> children = new ArrayList<>(items.size());
            int height = 0;
            long size = 0;
            for (Parsed item : items) {
                children.add(item.part());
                height = Math.max(height, item.height());
                size += item.size();
            }
            return checked(node.apply(children), height + 1, size);
        }

        private Parsed checked(RegexPart part, int height, long size) {
            // A level of brackets holds a union, a concatenation and a repeat.
            if (height > 3 * Limit.NESTING.maximum()) {
                throw fault(requireNonNull(previous), Limit.NESTING.refusal());
            }
            if (size > Limit.POSITIONS.maximum() && alphabet != null) {
                throw fault(requireNonNull(previous), Limit.POSITIONS.refusal());
            }
            return new Parsed(part, height, Math.min(size, Integer.MAX_VALUE));
        }

        private UnreadableException missingOperand() {
            Token before = previous;
            if (typed(token).equals(".") || (before != null && typed(before).equals("."))) {
                return fault(
                        typed(token).equals(".") ? token : requireNonNull(before),
                        "`.` joins two expressions here, and needs one on each side. For any symbol, write `Σ`.");
            }
            if (before != null && before.kind() != Token.Kind.OPEN && token.kind() != Token.Kind.REPEAT) {
                return fault(before, quoted(before) + " needs an expression after it. For the empty word, write `ε`.");
            }
            return switch (token.kind()) {
                case REPEAT ->
                    fault(token, quoted(token) + " has nothing to repeat. Put it after a symbol or a group.");
                case UNION, PLUS, CONCAT ->
                    fault(token, quoted(token) + " needs an expression before it. For the empty word, write `ε`.");
                case END -> fault(requireNonNull(before), "this bracket is never closed. Finish the group.");
                default -> unexpected();
            };
        }

        private UnreadableException unexpected() {
            return token.kind() == Token.Kind.COMMA
                    ? fault(token, "a comma may stand only in a set such as `{a,b}`. For “or”, write `∪` or `|`.")
                    : fault(token, quoted(token) + " closes nothing. Remove it, or add the opening bracket.");
        }

        private String typed(Token of) {
            return text.substring(of.span().start(), of.span().end());
        }

        private String quoted(Token of) {
            return Text.quote(typed(of));
        }

        private UnreadableException fault(Token at, String message) {
            return UnreadableException.at(text, at.span(), message);
        }
    }
}
