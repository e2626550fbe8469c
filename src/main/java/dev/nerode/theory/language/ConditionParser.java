package dev.nerode.theory.language;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the condition language by recursive descent, at most {@link Limit#NESTING} deep. {@link ComparisonParser} reads
 * the numbers in it.
 */
public final class ConditionParser {
    private static final int LEVELS_PER_QUANTIFIER = 9;
    private static final Map<String, Condition.Placement> PLACEMENTS = byName(Condition.Placement.values());
    private static final Map<String, Condition.UnaryOperation> UNARY = byName(Condition.UnaryOperation.values());
    private static final Map<String, Condition.BinaryOperation> BINARY = byName(Condition.BinaryOperation.values());
    private static final Map<String, Condition.Connective> CONNECTIVES = byName(Condition.Connective.values());
    private static final Map<String, Condition.Quantifier> QUANTIFIERS = byName(Condition.Quantifier.values());
    private static final Map<String, Piece.Kind> PIECES = byName(
            new Piece.Kind[] {Piece.Kind.PREFIX, Piece.Kind.SUFFIX, Piece.Kind.FACTOR, Piece.Kind.SYMBOL, Piece.Kind.RUN
            });
    private static final List<String> FUNCTIONS = Stream.of(
                    PLACEMENTS.keySet(),
                    UNARY.keySet(),
                    BINARY.keySet(),
                    List.of("words", "regex", "oneOf", "pattern", "before", "after"),
                    List.of("power", "image", "preimage", "insertions", "deletions"))
            .flatMap(Collection::stream)
            .toList();
    private static final List<String> KEYWORDS = Stream.of(
                    FUNCTIONS,
                    QUANTIFIERS.keySet(),
                    CONNECTIVES.keySet(),
                    ComparisonParser.NUMBERS,
                    List.of("at", "all", "none", "not", "where", "mod"))
            .flatMap(Collection::stream)
            .toList();

    /** What the part of a condition that is being read speaks of. */
    enum Subject {
        TEXT,
        /** A quantifier's piece, which has a position and something on each side. */
        PIECE,
        /** The exponents of a pattern. */
        VARIABLES
    }

    private final ConditionTokens tokens;
    private final Definitions definitions;
    private final ComparisonParser comparisons;
    private Subject subject = Subject.TEXT;

    private ConditionParser(String text) {
        tokens = new ConditionTokens(text);
        definitions = new Definitions(tokens);
        comparisons = new ComparisonParser(tokens, definitions, () -> subject, this::piece, this::unknown);
    }

    public static Condition parse(String text) {
        ConditionParser parser = new ConditionParser(text);
        // Whether a name may speak of a piece is checked where it is used.
        parser.subject = Subject.PIECE;
        parser.definitions.read(KEYWORDS, parser::condition, () -> {
            parser.subject = Subject.PIECE;
            parser.comparisons.sum();
        });
        parser.subject = Subject.TEXT;
        return parser.whole(parser::condition);
    }

    /** A condition on a pattern's variables, such as {@code i < 2j}. A comma means "and", and a blank text "all". */
    public static Condition constraints(String text) {
        ConditionParser parser = new ConditionParser(text);
        return text.isBlank()
                ? new Condition.All()
                : parser.about(Subject.VARIABLES, () -> parser.whole(parser::condition));
    }

    /** LEFT_QUOTIENT is written leftQuotient. */
    private static <E extends Enum<E>> Map<String, E> byName(E[] values) {
        Pattern joint = Pattern.compile("_(.)");
        return Arrays.stream(values)
                .collect(Collectors.toUnmodifiableMap(
                        value -> joint.matcher(value.name().toLowerCase(Locale.ROOT))
                                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)),
                        value -> value));
    }

    private Condition whole(Supplier<Condition> reader) {
        Condition condition = reader.get();
        if (!tokens.peek().is("")) {
            UnreadableException fault = tokens.wanted("`and`, `or`, `xor`, `implies` or `iff`");
            String advice =
                    tokens.peek().isName() && !KEYWORDS.contains(tokens.peek().text())
                            ? Advice.onName(tokens.peek().text(), List.of())
                            : "";
            throw new UnreadableException(fault.reason() + advice, tokens.peek().span());
        }
        return condition;
    }

    private <T> T about(Subject inner, Supplier<T> reader) {
        Subject outer = subject;
        subject = inner;
        T result = reader.get();
        subject = outer;
        return result;
    }

    /** Reads the operands in one loop and groups them afterwards, so that a level of nesting takes little stack. */
    private Condition condition() {
        List<Condition> operands = new ArrayList<>();
        List<Condition.Connective> connectives = new ArrayList<>();
        tokens.descend(1);
        do {
            operands.add(primary());
        } while (takeConnective(connectives));
        tokens.ascend(1);
        for (Condition.Connective connective : Condition.Connective.values()) {
            operands = grouped(operands, connectives, connective);
            connectives.removeIf(connective::equals);
        }
        return operands.get(0);
    }

    private boolean takeConnective(List<Condition.Connective> connectives) {
        ConditionTokens.Token token = tokens.peek();
        Condition.Connective connective = subject == Subject.VARIABLES && token.is(",")
                ? Condition.Connective.AND
                : CONNECTIVES.get(token.text());
        if (connective == null || token.quoted()) {
            return false;
        }
        if (connective == Condition.Connective.IFF && connectives.contains(connective)) {
            throw tokens.fault(token.span(), "a second `iff` needs parentheses, or an `and`.");
        }
        tokens.take();
        return connectives.add(connective);
    }

    /** Joins each stretch of operands that has only {@code tightest} between them. */
    private static List<Condition> grouped(
            List<Condition> operands, List<Condition.Connective> between, Condition.Connective tightest) {
        List<Condition> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= operands.size(); end++) {
            if (end == operands.size() || between.get(end - 1) != tightest) {
                groups.add(Condition.joined(tightest, operands.subList(start, end)));
                start = end;
            }
        }
        return groups;
    }

    private Condition primary() {
        ConditionTokens.Token token = tokens.peek();
        if (tokens.take("not")) {
            return new Condition.Not(tokens.nested(this::primary));
        }
        if (comparisons.comesNext()) {
            return comparisons.comparison();
        }
        if (tokens.take("(")) {
            Condition group = condition();
            tokens.expect(")");
            return group;
        }
        if (subject == Subject.VARIABLES) {
            throw tokens.wanted("a comparison of the pattern's variables, such as `i < 2j`,");
        }
        if (token.quoted()) {
            return new Condition.Words(List.of(tokens.literal()));
        }
        if (!token.isName()) {
            throw tokens.wanted("a condition, such as `contains(\"ab\")` or `words(\"ab\")`,");
        }
        if (definitions.isCondition(token)) {
            return definitions.expand(this::condition);
        }
        Condition.Quantifier quantifier = QUANTIFIERS.get(token.text());
        if (quantifier != null) {
            tokens.take();
            Piece piece = piece();
            tokens.expect(":");
            return new Condition.Quantified(quantifier, piece, aboutAPiece());
        }
        if (token.is("all") && PIECES.keySet().stream().anyMatch(tokens.peek(1).text()::startsWith)) {
            throw tokens.fault(token.span(), "`all` is the language of all words." + Advice.onName("each", List.of()));
        }
        if (tokens.take("all") || tokens.take("none")) {
            return token.is("all") ? new Condition.All() : new Condition.Words(List.of());
        }
        return call();
    }

    private Condition call() {
        ConditionTokens.Token name = tokens.peek();
        if (!FUNCTIONS.contains(name.text())) {
            throw unknown("condition");
        }
        if ((name.is("before") || name.is("after")) && subject != Subject.PIECE) {
            throw comparisons.withoutAPiece();
        }
        tokens.take();
        tokens.expect("(");
        Subject outer = subject;
        subject = Subject.TEXT;
        Condition condition = arguments(name.text());
        subject = outer;
        tokens.expect(")");
        return condition;
    }

    /** The fault of a name that is no {@code what}. */
    private UnreadableException unknown(String what) {
        String name = tokens.peek().text();
        List<String> known = Stream.concat(KEYWORDS.stream(), definitions.names().stream())
                .filter(other -> !other.equals(name))
                .toList();
        String advice = Advice.onName(name, known);
        return tokens.fault(
                tokens.peek().span(),
                "there is no " + what + " " + Text.quote(name) + "."
                        + (advice.isEmpty() && !tokens.peek(1).is("(") && !KEYWORDS.contains(name)
                                ? " Put a word in quotes, and a regex into `regex(\"…\")`."
                                : advice));
    }

    private Piece piece() {
        ConditionTokens.Token token = tokens.peek();
        if (token.is("oneOf")) {
            Piece symbols = new Piece(Piece.Kind.SYMBOL, Optional.empty(), Optional.of(call()));
            return where().map(more ->
                            symbols.where(Condition.allOf(symbols.where().orElseThrow(), more)))
                    .orElse(symbols);
        }
        Piece.Kind kind = token.quoted() ? Piece.Kind.OCCURRENCE : PIECES.get(token.text());
        if (kind == null) {
            throw tokens.wanted("`prefix`, `suffix`, `factor`, `symbol`, `run` or a word in quotes");
        }
        Optional<Literal> word =
                token.quoted() ? Optional.of(new Literal(token.text(), token.span())) : Optional.empty();
        tokens.take();
        if (kind == Piece.Kind.RUN && tokens.take("(")) {
            word = Optional.of(tokens.literal());
            tokens.expect(")");
        }
        return new Piece(kind, word, where());
    }

    private Optional<Condition> where() {
        return tokens.take("where") ? Optional.of(aboutAPiece()) : Optional.empty();
    }

    /** Compiling a quantifier takes as much of the stack as several parentheses. */
    private Condition aboutAPiece() {
        tokens.descend(LEVELS_PER_QUANTIFIER);
        Condition condition = about(Subject.PIECE, this::condition);
        tokens.ascend(LEVELS_PER_QUANTIFIER);
        return condition;
    }

    private Condition arguments(String name) {
        Condition.Placement placement = PLACEMENTS.get(name);
        if (placement != null) {
            return tokens.peek().quoted() && tokens.peek(1).is(")")
                    ? new Condition.Occurs(placement, tokens.literal())
                    : new Condition.OccursAny(placement, operand());
        }
        Condition.UnaryOperation unary = UNARY.get(name);
        if (unary != null) {
            return new Condition.Unary(unary, condition());
        }
        Condition.BinaryOperation binary = BINARY.get(name);
        if (binary != null) {
            Condition first = followedByComma(condition());
            return new Condition.Binary(
                    binary, first, binary == Condition.BinaryOperation.CONCAT ? factors() : condition());
        }
        return switch (name) {
            case "regex" -> new Condition.Matches(tokens.literal());
            case "words" -> new Condition.Words(tokens.peek().is(")") ? List.of() : list(tokens::literal));
            case "oneOf" ->
                Condition.joined(Condition.Connective.OR, list(() -> new Condition.OneOf(tokens.literal())));
            case "pattern" ->
                new Condition.Pattern(
                        tokens.literal(),
                        tokens.take(",") ? about(Subject.VARIABLES, this::condition) : new Condition.All());
            case "before", "after" -> new Condition.Beside(name.equals("after"), condition());
            case "insertions", "deletions" ->
                new Condition.Edited(
                        name.equals("insertions"),
                        condition(),
                        tokens.take(",") ? Optional.of(tokens.literal()) : Optional.empty());
            case "power" ->
                new Condition.Power(
                        followedByComma(condition()), (int) tokens.number(0, ConditionTokens.LARGEST_NUMBER));
            default ->
                new Condition.Mapped(name.equals("preimage"), followedByComma(condition()), list(this::replacement));
        };
    }

    /** In {@code contains(ab)} and {@code contains(01)}, it is the quotes that are missing. */
    private Condition operand() {
        ConditionTokens.Token token = tokens.peek();
        boolean bare = !token.quoted() && !KEYWORDS.contains(token.text()) && !definitions.isCondition(token);
        if (token.is(")") || (bare && tokens.peek(1).is(")"))) {
            throw tokens.wanted("a word in quotes, such as `\"ab\"`,");
        }
        // It is compiled as two concatenations.
        return tokens.nested(this::condition);
    }

    private Condition followedByComma(Condition condition) {
        tokens.expect(",");
        return condition;
    }

    /** {@code concat} takes any number of further languages. */
    private Condition factors() {
        Condition factor = condition();
        return tokens.take(",")
                ? new Condition.Binary(Condition.BinaryOperation.CONCAT, factor, tokens.nested(this::factors))
                : factor;
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (tokens.take(","));
        return List.copyOf(items);
    }

    private Condition.Replacement replacement() {
        Literal symbol = tokens.literal();
        tokens.expect("->");
        return new Condition.Replacement(symbol, tokens.literal());
    }
}
