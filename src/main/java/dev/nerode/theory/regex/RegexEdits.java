package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts that differ from a regex by one token, or by one pair of brackets. Some of them cannot be read. */
public final class RegexEdits {
    /** {@code span} is the part of the original around the change. */
    public record Edit(Span span, String text) {}

    private static final int LARGEST_NEW_EXPONENT = 5;
    private static final int LONGEST_GROUP = 40;

    private final String text;
    private final Dialect dialect;
    private final List<Token> tokens;
    private final List<String> operands = new ArrayList<>();
    private final List<String> repeats = new ArrayList<>(List.of("*", "?"));

    private RegexEdits(String text, Dialect dialect, Alphabet alphabet) {
        this.text = text;
        this.dialect = dialect;
        this.tokens = RegexParser.tokens(text, dialect, alphabet);
        Stream.concat(alphabet.symbols().stream().map(Regex.Symbol::new), Stream.of(Regex.ANY_SYMBOL, Regex.EMPTY_WORD))
                .forEach(operand -> operands.add(RegexPrinter.print(operand, dialect, alphabet)));
        tokens.stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .map(token -> text.substring(token.span().start(), token.span().end()))
                .distinct()
                .forEach(operands::add);
        repeats.add(dialect == Dialect.PROGRAMMER ? "+" : "^+");
        IntStream.rangeClosed(2, LARGEST_NEW_EXPONENT).forEach(exponent -> repeats.add(power(exponent)));
    }

    /** Lazily: changed tokens first, then added ones, then brackets. Their number is linear in the tokens. */
    public static Stream<Edit> of(String text, Dialect dialect, Alphabet alphabet) {
        RegexEdits edits = new RegexEdits(text, dialect, alphabet);
        return Stream.<IntFunction<Stream<Edit>>>of(edits::changed, edits::added, edits::bracketed)
                .map(kind ->
                        IntStream.range(0, edits.tokens.size()).mapToObj(kind).flatMap(some -> some))
                .reduce(Stream.empty(), Stream::concat);
    }

    private Stream<Edit> changed(int index) {
        Token token = tokens.get(index);
        if (token.kind() == Token.Kind.OPEN || token.kind() == Token.Kind.CLOSE) {
            return Stream.empty();
        }
        Stream<String> nearby = token.kind() == Token.Kind.REPEAT && token.min() > 1
                ? Stream.of(power(token.min() - 1), power(token.min() + 1))
                : Stream.empty();
        return Stream.of(Stream.of("", "|"), operands.stream(), repeats.stream(), nearby)
                .flatMap(some -> some)
                .map(replacement ->
                        edit(index, token.span().start(), token.span().end(), replacement));
    }

    private Stream<Edit> added(int index) {
        Span span = tokens.get(index).span();
        boolean beginsLine = index == 0
                || text.substring(tokens.get(index - 1).span().end(), span.start())
                        .contains("=");
        Stream<String> operators =
                endsOperand(tokens.get(index)) ? Stream.concat(repeats.stream(), Stream.of("|")) : Stream.empty();
        return Stream.concat(
                Stream.concat(operators, operands.stream()).map(token -> edit(index, span.end(), span.end(), token)),
                operands.stream()
                        .filter(operand -> beginsLine)
                        .map(operand -> edit(index, span.start(), span.start(), operand)));
    }

    private Stream<Edit> bracketed(int first) {
        Stream.Builder<Edit> edits = Stream.builder();
        int depth = 0;
        int groups = 0;
        for (int last = first;
                tokens.get(first).startsOperand() && last < tokens.size() && depth >= 0 && last < first + LONGEST_GROUP;
                last++) {
            Token token = tokens.get(last);
            depth += token.kind() == Token.Kind.OPEN ? 1 : token.kind() == Token.Kind.CLOSE ? -1 : 0;
            groups += depth == 0 ? 1 : 0;
            if (depth == 0 && last > first && endsOperand(token)) {
                Span span =
                        new Span(tokens.get(first).span().start(), token.span().end());
                boolean isGroup = tokens.get(first).kind() == Token.Kind.OPEN && groups == 1;
                String inner = isGroup
                        ? text.substring(
                                tokens.get(first).span().end(), token.span().start())
                        : "(" + text.substring(span.start(), span.end()) + ")";
                edits.add(new Edit(span, text.substring(0, span.start()) + inner + text.substring(span.end())));
            }
        }
        return edits.build();
    }

    private static boolean endsOperand(Token token) {
        return !List.of(Token.Kind.OPEN, Token.Kind.UNION, Token.Kind.CONCAT, Token.Kind.COMMA)
                .contains(token.kind());
    }

    private String power(int exponent) {
        return (dialect == Dialect.PROGRAMMER ? "{" : "^{") + exponent + "}";
    }

    /** The spaces keep the new token apart from an exponent or a command beside it. */
    private Edit edit(int index, int from, int to, String replacement) {
        Span around = new Span(
                tokens.get(Math.max(0, index - 1)).span().start(),
                tokens.get(Math.min(tokens.size() - 1, index + 1)).span().end());
        return new Edit(around, text.substring(0, from) + " " + replacement + " " + text.substring(to));
    }
}
