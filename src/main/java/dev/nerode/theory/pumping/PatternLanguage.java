package dev.nerode.theory.pumping;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.language.LinearForm;
import dev.nerode.theory.language.Literal;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.WordPattern;
import dev.nerode.theory.language.WordPattern.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A language written with exponents and linear constraints, such as {@code a^i b^j} where {@code i < j}. Variables run
 * from 0.
 */
public final class PatternLanguage {
    private static final int MOST_VARIABLES = 4;
    private static final int LONGEST_TEXT = 200;

    private final Alphabet alphabet;
    private final String text;
    private final List<Block> blocks;
    private final List<Character> variables;
    private final Condition constraints;

    /** {@code where} is a condition on the pattern's variables; it may be blank. */
    public PatternLanguage(String pattern, String where, Alphabet alphabet) {
        if (pattern.length() > LONGEST_TEXT || where.length() > LONGEST_TEXT) {
            throw new UnreadableException("This is over the limit of " + LONGEST_TEXT + " characters.");
        }
        this.alphabet = alphabet;
        text = pattern;
        WordPattern parsed = WordPattern.parse(pattern, alphabet).withoutSubtraction();
        blocks = parsed.blocks();
        variables = parsed.variables().stream().map(Quantity.Variable::name).toList();
        if (variables.size() > MOST_VARIABLES) {
            throw new UnreadableException("This is over the limit of " + MOST_VARIABLES + " variables.");
        }
        // Spaces mean nothing under `where`, even between the digits of a number.
        constraints = ConditionParser.constraints(where.replaceAll("(?<=\\d)\\s++(?=\\d)", ""));
        parsed.requireVariablesOf(constraints);
    }

    /** The same language, as {@code pattern("…", …)}. */
    public Condition condition() {
        return new Condition.Pattern(new Literal(text, new Span(0, text.length())), constraints);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Tries every value of each variable that the word has room for. */
    public boolean contains(Word word, Budget budget) {
        budget.store((long) blocks.size() * (word.length() + 1));
        int[][] copies = new int[Math.max(1, blocks.size())][word.length() + 1];
        for (int block = 0; block < blocks.size(); block++) {
            Word part = blocks.get(block).word();
            for (int at = word.length() - part.length(); at >= 0; at--) {
                int start = at;
                copies[block][at] =
                        IntStream.range(0, part.length()).allMatch(i -> part.symbolAt(i) == word.symbolAt(start + i))
                                ? 1 + copies[block][at + part.length()]
                                : 0;
            }
        }
        int[] values = new int['z' - 'a' + 1];
        Arrays.fill(values, -1);
        return matches(0, 0, values, copies, budget);
    }

    /** {@code copies[b][i]} is how often block b's word stands at i. A value of -1 is not chosen yet. */
    private boolean matches(int block, int at, int[] values, int[][] copies, Budget budget) {
        budget.spend(10);
        if (block == blocks.size()) {
            return at == copies[0].length - 1 && satisfies(values);
        }
        LinearForm exponent = blocks.get(block).exponent();
        for (Quantity term : exponent.factors().keySet()) {
            char variable = ((Quantity.Variable) term).name();
            if (values[variable - 'a'] < 0) {
                boolean found = false;
                for (int value = 0; value <= copies[block][at] && !found; value++) {
                    values[variable - 'a'] = value;
                    found = matches(block, at, values, copies, budget);
                }
                values[variable - 'a'] = -1;
                return found;
            }
        }
        long count = value(exponent, values);
        return count <= copies[block][at]
                && matches(
                        block + 1, at + (int) count * blocks.get(block).word().length(), values, copies, budget);
    }

    private boolean satisfies(int[] values) {
        return holds(constraints, values);
    }

    private static boolean holds(Condition condition, int[] values) {
        if (condition instanceof Condition.Comparison comparison) {
            return comparison.relation().holds(value(comparison.left(), values), value(comparison.right(), values));
        } else if (condition instanceof Condition.Not not) {
            return !holds(not.operand(), values);
        } else if (condition instanceof Condition.Joined joined) {
            List<Condition> operands = joined.operands();
            boolean right = holds(operands.get(operands.size() - 1), values);
            for (int index = operands.size() - 2; index >= 0; index--) {
                boolean left = holds(operands.get(index), values);
                right = switch (joined.connective()) {
                    case AND -> left && right;
                    case XOR -> left != right;
                    case OR -> left || right;
                    case IMPLIES -> !left || right;
                    case IFF -> left == right;
                };
            }
            return right;
        }
        return true;
    }

    /** {@code values} is indexed by letter. */
    private static long value(Quantity quantity, int[] values) {
        if (quantity instanceof Quantity.Variable variable) {
            return values[variable.name() - 'a'];
        } else if (quantity instanceof Quantity.Remainder remainder) {
            return Math.floorMod(value(remainder.dividend(), values), remainder.modulus());
        } else if (quantity instanceof Quantity.Absolute absolute) {
            return Math.abs(value(absolute.operand(), values));
        }
        return value(LinearForm.of(quantity), values);
    }

    private static long value(LinearForm form, int[] values) {
        try {
            long sum = form.constant();
            for (Map.Entry<Quantity, Long> term : form.factors().entrySet()) {
                sum = Math.addExact(sum, Math.multiplyExact(term.getValue(), value(term.getKey(), values)));
            }
            return sum;
        } catch (ArithmeticException e) {
            throw new OverBudgetException();
        }
    }

    /** The words whose variables add up to {@code total}. */
    Stream<Word> wordsWith(int total, Budget budget) {
        List<int[]> partial = List.of(new int['z' - 'a' + 1]);
        for (char variable : variables) {
            boolean last = variable == variables.get(variables.size() - 1);
            partial = partial.stream()
                    .flatMap(values -> {
                        int left = total - Arrays.stream(values).sum();
                        budget.store(30L * (last ? 1 : left + 1));
                        return IntStream.rangeClosed(last ? left : 0, left).mapToObj(value -> {
                            int[] more = values.clone();
                            more[variable - 'a'] = value;
                            return more;
                        });
                    })
                    .toList();
        }
        return partial.stream().filter(this::satisfies).map(values -> {
            budget.store(blocks.stream()
                    .mapToLong(block -> Math.min(value(block.exponent(), values), Integer.MAX_VALUE)
                            * block.word().length())
                    .sum());
            return blocks.stream()
                    .map(block -> block.word().power((int) value(block.exponent(), values)))
                    .reduce(Word.of(alphabet), Word::then);
        });
    }
}
