package dev.nerode.theory.language;

import static dev.nerode.theory.language.ConditionTokens.LARGEST_NUMBER;

import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.ConditionParser.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads comparisons of numbers and of symbols. {@code *} and {@code %} bind tighter than {@code +} and {@code -}. */
final class ComparisonParser {
    static final List<String> NUMBERS = List.of("length", "count", "value", "position", "abs");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "%", "mod");

    private static final int MOST_CASE_SPLITS = 8;

    private final ConditionTokens tokens;
    private final Definitions definitions;
    private final Supplier<Subject> subject;
    private final Supplier<Piece> piece;
    private final Function<String, UnreadableException> unknown;

    ComparisonParser(
            ConditionTokens tokens,
            Definitions definitions,
            Supplier<Subject> subject,
            Supplier<Piece> piece,
            Function<String, UnreadableException> unknown) {
        this.tokens = tokens;
        this.definitions = definitions;
        this.subject = subject;
        this.piece = piece;
        this.unknown = unknown;
    }

    /** A parenthesis opens a number if an operator or a relation follows its partner. */
    boolean comesNext() {
        ConditionTokens.Token token = tokens.peek();
        if (token.is("(")) {
            ConditionTokens.Token next = tokens.afterGroup();
            return relation(next).isPresent() || OPERATORS.stream().anyMatch(next::is);
        }
        return token.isNumber()
                || Stream.concat(NUMBERS.stream(), Stream.of("-", "+")).anyMatch(token::is)
                || definitions.isNumber(token)
                || isVariable(token)
                || comparesSymbols();
    }

    private boolean comparesSymbols() {
        return subject.get() != Subject.VARIABLES
                && (tokens.peek().is("at")
                        || (tokens.peek().quoted() && relation(tokens.peek(1)).isPresent()));
    }

    private boolean isVariable(ConditionTokens.Token token) {
        return subject.get() == Subject.VARIABLES
                && token.isName()
                && token.text().matches("[a-z]");
    }

    private static Optional<Relation> relation(ConditionTokens.Token token) {
        return Relation.written(token.text()).filter(found -> !token.quoted());
    }

    /** A chain such as {@code 2 <= length <= 3} is a conjunction. */
    Condition comparison() {
        if (comparesSymbols()) {
            return symbols();
        }
        List<Condition> links = new ArrayList<>();
        Quantity left = sum();
        do {
            Relation relation = relation(tokens.peek()).orElseThrow(this::noRelation);
            tokens.take();
            int start = tokens.position();
            Quantity right = sum();
            if (Quantity.difference(left, right)
                            .parts()
                            .filter(Quantity::splitsIntoCases)
                            .count()
                    > MOST_CASE_SPLITS) {
                throw tokens.fault(
                        tokens.since(start).span(),
                        "a comparison may have at most " + MOST_CASE_SPLITS + " of `abs` and `count(at(…))`.");
            }
            links.add(link(left, relation, right, start));
            left = right;
        } while (relation(tokens.peek()).isPresent());
        return Condition.joined(Condition.Connective.AND, links);
    }

    private UnreadableException noRelation() {
        UnreadableException fault = tokens.wanted("one of `==`, `!=`, `<`, `<=`, `>` and `>=`");
        ConditionTokens.Token word = tokens.peek(tokens.peek().is("is") ? 1 : 0);
        return new UnreadableException(
                fault.reason() + (word.isName() ? Advice.onName(word.text(), List.of()) : ""),
                tokens.peek().span());
    }

    /** In mathematics, {@code x = y (mod m)} and {@code x = 1 mod m} are congruences, not remainders of one side. */
    private Condition link(Quantity left, Relation relation, Quantity right, int start) {
        boolean equation = relation == Relation.EQUAL || relation == Relation.UNEQUAL;
        if (equation && tokens.peek().is("(") && tokens.peek(1).is("mod")) {
            tokens.expect("(");
            tokens.expect("mod");
            long modulus = tokens.number(1, LARGEST_NUMBER);
            tokens.expect(")");
            return congruence(left, relation, right, modulus);
        }
        if (equation
                && tokens.peek(-2).is("mod")
                && right instanceof Quantity.Remainder remainder
                && !(left instanceof Quantity.Remainder || left instanceof Quantity.Constant)) {
            if (!(remainder.dividend() instanceof Quantity.Constant)) {
                throw tokens.fault(
                        tokens.since(start).span(),
                        "this can be read in two ways. Write `% " + remainder.modulus() + "` for the remainder of this"
                                + " side, or `(mod " + remainder.modulus() + ")` to compare the remainders of both.");
            }
            return congruence(left, relation, remainder.dividend(), remainder.modulus());
        }
        return new Condition.Comparison(left, relation, right);
    }

    private static Condition congruence(Quantity left, Relation relation, Quantity right, long modulus) {
        return right instanceof Quantity.Constant constant
                ? new Condition.Comparison(
                        new Quantity.Remainder(left, modulus),
                        relation,
                        new Quantity.Constant(Math.floorMod(constant.value(), modulus)))
                : new Condition.Comparison(
                        new Quantity.Remainder(left, modulus), relation, new Quantity.Remainder(right, modulus));
    }

    private Condition symbols() {
        Optional<Literal> first = tokens.peek().quoted() ? Optional.of(tokens.literal()) : Optional.empty();
        int position = first.isPresent() ? 0 : at();
        boolean equal = !tokens.take("!=");
        if (equal) {
            tokens.expect("==");
        }
        if (first.isPresent()) {
            return new Condition.At(at(), equal, first.get());
        }
        return tokens.peek().is("at")
                ? new Condition.SameSymbols(position, equal, at())
                : new Condition.At(position, equal, tokens.literal());
    }

    private int at() {
        tokens.expect("at");
        tokens.expect("(");
        Span span = tokens.peek().span();
        int position = (int) tokens.number(-LARGEST_NUMBER, LARGEST_NUMBER);
        if (position == 0) {
            throw tokens.fault(span, "positions count from 1, or from -1 at the end.");
        }
        tokens.expect(")");
        return position;
    }

    Quantity sum() {
        int start = tokens.position();
        List<Quantity.Term> terms = new ArrayList<>();
        do {
            int sign = tokens.take("-") ? -1 : 1;
            boolean leading = terms.isEmpty();
            if (sign > 0) {
                tokens.take("+");
            }
            // A leading minus belongs to the first factor: -length % 3 is never negative.
            terms.add(leading ? new Quantity.Term(1, product(sign)) : new Quantity.Term(sign, product(1)));
        } while (tokens.peek().is("+") || tokens.peek().is("-"));
        if (terms.size() > 1
                && tokens.peek(-2).is("mod")
                && terms.stream()
                                .filter(term -> term.quantity() instanceof Quantity.Remainder)
                                .count()
                        == 1) {
            throw tokens.fault(
                    tokens.since(start).span(),
                    "put parentheses around what `mod` divides: the sum, or its last term.");
        }
        return withinRange(terms.size() == 1 ? terms.get(0).quantity() : new Quantity.Sum(List.copyOf(terms)), start);
    }

    /** Each operator wraps what stands before it, and so counts as a level of nesting. */
    private Quantity product(int sign) {
        int start = tokens.position();
        return restOfProduct(times(sign, factor()), start);
    }

    private Quantity restOfProduct(Quantity left, int start) {
        Quantity product;
        if (tokens.take("%") || tokens.take("mod")) {
            product = new Quantity.Remainder(left, tokens.number(1, LARGEST_NUMBER));
        } else if (tokens.take("*") || (left instanceof Quantity.Constant && followsItsFactor())) {
            Quantity right = tokens.take("-") ? times(-1, factor()) : factor();
            if (left instanceof Quantity.Constant factor) {
                product = withinRange(times(factor.value(), right), start);
            } else if (right instanceof Quantity.Constant factor) {
                product = withinRange(times(factor.value(), left), start);
            } else {
                throw tokens.fault(tokens.since(start).span(), "one factor of a product must be a constant.");
            }
        } else {
            return left;
        }
        return tokens.nested(() -> restOfProduct(product, start));
    }

    /** As in {@code 2j}, {@code 2 j} and {@code 2count("a")}. With a space, a name may begin the next line. */
    private boolean followsItsFactor() {
        ConditionTokens.Token next = tokens.peek();
        boolean touches = tokens.peek(-1).span().end() == next.span().start();
        return isVariable(next)
                || (touches
                        && !tokens.peek(1).is("mod")
                        && (next.is("(") || NUMBERS.stream().anyMatch(next::is) || definitions.isNumber(next)));
    }

    private static Quantity times(long factor, Quantity quantity) {
        if (quantity instanceof Quantity.Constant constant) {
            return new Quantity.Constant(factor * constant.value());
        }
        return factor == 1 ? quantity : new Quantity.Sum(List.of(new Quantity.Term(factor, quantity)));
    }

    /** A sum of constants becomes a constant. */
    private Quantity withinRange(Quantity quantity, int start) {
        LinearForm form;
        try {
            form = LinearForm.of(quantity);
        } catch (ArithmeticException e) {
            throw tokens.fault(tokens.since(start).span(), "the numbers in this are too large.");
        }
        boolean isConstant = quantity instanceof Quantity.Sum sum
                && sum.terms().stream().allMatch(term -> term.quantity() instanceof Quantity.Constant);
        return isConstant ? new Quantity.Constant(form.constant()) : quantity;
    }

    private Quantity factor() {
        ConditionTokens.Token token = tokens.peek();
        int start = tokens.position();
        if (token.is("(") || token.is("abs")) {
            tokens.take("abs");
            tokens.expect("(");
            Quantity inner = tokens.nested(this::sum);
            tokens.expect(")");
            return token.is("abs") ? new Quantity.Absolute(inner) : inner;
        } else if (isVariable(token)) {
            return new Quantity.Variable(tokens.take().text().charAt(0));
        } else if (!token.isName()) {
            return new Quantity.Constant(tokens.number(0, LARGEST_NUMBER));
        } else if (definitions.isNumber(token)) {
            return definitions.expand(this::sum);
        } else if (subject.get() == Subject.VARIABLES) {
            throw tokens.wanted("a number or a one-letter variable of the pattern");
        } else if (tokens.take("length")) {
            if (tokens.peek().is("(") && tokens.peek(2).is(")")) {
                throw tokens.fault(
                        tokens.peek().span(), "`length` takes no argument. It is that of the word or piece.");
            }
            return new Quantity.Length();
        } else if (token.is("position")) {
            if (subject.get() != Subject.PIECE) {
                throw withoutAPiece();
            }
            tokens.take();
            return new Quantity.Position();
        } else if (tokens.take("count")) {
            return count(start);
        } else if (tokens.take("value")) {
            tokens.expect("(");
            int base = (int) tokens.number(2, Character.MAX_RADIX);
            int row = tokens.take(",") ? (int) tokens.number(1, LARGEST_NUMBER) : 0;
            tokens.expect(")");
            return new Quantity.Value(base, row, tokens.since(start));
        }
        throw unknown.apply("number");
    }

    private Quantity count(int start) {
        tokens.expect("(");
        if (tokens.peek().is("at")) {
            int position = at();
            tokens.expect(")");
            return new Quantity.CountAt(position);
        }
        Piece counted = piece.get();
        tokens.expect(")");
        return counted.kind() == Piece.Kind.OCCURRENCE && counted.where().isEmpty()
                ? new Quantity.Count(counted.word().orElseThrow())
                : new Quantity.CountPieces(counted, tokens.since(start).text());
    }

    /** The fault of a {@code before}, {@code after} or {@code position} that comes next. */
    UnreadableException withoutAPiece() {
        return tokens.fault(
                tokens.peek().span(),
                Text.quote(tokens.peek().text()) + " speaks of a quantifier's piece, so it must stand directly in"
                        + " the quantifier, as in `every \"a\": after(starts(\"b\"))`.");
    }
}
