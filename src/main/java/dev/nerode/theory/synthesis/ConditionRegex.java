package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A regex in the shape of a condition: a union for {@code or}, a product for {@code concat}, and so on. A part that has
 * no such shape gets the shortest regex that is found for its own language.
 *
 * @param text what the condition was parsed from
 */
public record ConditionRegex(String text, Alphabet alphabet, Dialect dialect, Budget budget) {
    private static final Regex ANYTHING = Regex.star(Regex.ANY_SYMBOL);

    /** Empty if the condition as a whole has no such shape, or a part of it costs too much or is not regular. */
    public Optional<Regex> of(Condition condition) {
        if (condition instanceof Condition.Matches matches) {
            return Optional.of(RegexParser.parse(matches.regex().text(), dialect, alphabet, new Notes()));
        } else if (condition instanceof Condition.Occurs occurs) {
            List<Regex> symbols = Word.parse(alphabet, occurs.word().text()).symbols().stream()
                    .<Regex>map(Regex.Symbol::new)
                    .toList();
            return placed(occurs.placement(), Regex.concat(symbols));
        } else if (condition instanceof Condition.OccursAny occurs) {
            return part(occurs.language()).flatMap(regex -> placed(occurs.placement(), regex));
        } else if (condition instanceof Condition.Joined joined && joined.connective() == Condition.Connective.OR) {
            return joined(joined.operands(), Regex::union);
        } else if (condition instanceof Condition.Binary binary
                && binary.operation() == Condition.BinaryOperation.CONCAT) {
            return joined(List.of(binary.left(), binary.right()), Regex::concat);
        } else if (condition instanceof Condition.Power power) {
            return part(power.base()).map(base -> new Regex.Repeat(base, power.exponent(), power.exponent()));
        } else if (condition instanceof Condition.Unary unary
                && List.of(Condition.UnaryOperation.STAR, Condition.UnaryOperation.PLUS)
                        .contains(unary.operation())) {
            int least = unary.operation() == Condition.UnaryOperation.STAR ? 0 : 1;
            return part(unary.operand()).map(body -> new Regex.Repeat(body, least, Regex.Repeat.UNBOUNDED));
        }
        return Optional.empty();
    }

    private static Optional<Regex> placed(Condition.Placement placement, Regex regex) {
        return switch (placement) {
            case CONTAINS -> Optional.of(Regex.concat(List.of(ANYTHING, regex, ANYTHING)));
            case STARTS -> Optional.of(Regex.concat(List.of(regex, ANYTHING)));
            case ENDS -> Optional.of(Regex.concat(List.of(ANYTHING, regex)));
            case SUBWORD -> Optional.empty();
        };
    }

    private Optional<Regex> joined(List<Condition> operands, Function<List<Regex>, Regex> operator) {
        List<Regex> parts = new ArrayList<>();
        operands.forEach(operand -> part(operand).ifPresent(parts::add));
        return parts.size() == operands.size() ? Optional.of(operator.apply(parts)) : Optional.empty();
    }

    private Optional<Regex> part(Condition condition) {
        return of(condition)
                .or(() -> budget.attempt(
                                budget.remaining() / 3,
                                share -> ConditionCompiler.compile(condition, text, alphabet, dialect, share)
                                        .flatMap(language ->
                                                ShortRegex.of(Minimisation.minimise(language, share), dialect, share)))
                        .flatMap(regex -> regex));
    }
}
