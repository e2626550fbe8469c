package dev.nerode.theory.pumping;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A language written with exponents and linear constraints, such as {@code a^i b^j} where {@code i < j}. Variables run
 * from 0.
 */
public final class PatternLanguage {
    private static final int MOST_VARIABLES = 4;
    private static final int LONGEST_TEXT = 200;
    private static final Pattern BLOCK = Pattern.compile(
            "\\G\\s*+(?:\\(([^()^]++)\\)|([^\\s()^{}]))(?:\\^(?:\\{([^{}]++)}|\\(([^()]++)\\)|([a-z]|\\d++)))?\\s*+");
    private static final Pattern SIGN = Pattern.compile("[<>!=]=|[<>=]");

    private record Block(Word word, Linear exponent) {}

    private record Constraint(Linear left, Relation relation, Linear right) {}

    private final Alphabet alphabet;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Character> variables;

    /** One of these lists must hold in full. */
    private final List<List<Constraint>> alternatives;

    /** {@code where} joins comparisons with {@code and} and {@code or}; it may be blank. */
    public PatternLanguage(String pattern, String where, Alphabet alphabet) {
        if (pattern.length() > LONGEST_TEXT || where.length() > LONGEST_TEXT) {
            throw new UnreadableException("This is over the limit of " + LONGEST_TEXT + " characters.");
        }
        this.alphabet = alphabet;
        Matcher block = BLOCK.matcher(pattern);
        do {
            if (!block.find()) {
                throw new UnreadableException(
                        "Write symbols, or words in brackets, each with an exponent if it has one: `a^i b (ab)^{2j+1}`.");
            }
            Linear exponent = Linear.parse(Stream.of(block.group(3), block.group(4), block.group(5))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("1"));
            if (exponent.constant() < 0
                    || exponent.coefficients().values().stream().anyMatch(factor -> factor <= 0)) {
                throw new UnreadableException(
                        "An exponent may not subtract. Give it a variable of its own, and say the rest under `where`.");
            }
            blocks.add(new Block(
                    Word.parse(alphabet, block.group(1) != null ? block.group(1) : block.group(2)), exponent));
        } while (block.end() < pattern.length());
        variables = blocks.stream()
                .flatMap(part -> part.exponent().coefficients().keySet().stream())
                .distinct()
                .toList();
        if (variables.size() > MOST_VARIABLES) {
            throw new UnreadableException("This is over the limit of " + MOST_VARIABLES + " variables.");
        }
        alternatives = Arrays.stream(where.replace("≤", "<=")
                        .replace("≥", ">=")
                        .replace("≠", "!=")
                        .split("\\bor\\b", -1))
                .map(all -> where.isBlank()
                        ? List.<Constraint>of()
                        : Arrays.stream(all.split("\\band\\b|,", -1))
                                .flatMap(this::chain)
                                .toList())
                .toList();
    }

    /** {@code i < j < k} is two constraints. */
    private Stream<Constraint> chain(String text) {
        List<Linear> sides =
                Arrays.stream(SIGN.split(text, -1)).map(Linear::parse).toList();
        List<Relation> relations = SIGN.matcher(text)
                .results()
                .map(sign -> Relation.written(sign.group().equals("=") ? "==" : sign.group())
                        .orElseThrow())
                .toList();
        if (relations.isEmpty()
                || !sides.stream()
                        .allMatch(side ->
                                variables.containsAll(side.coefficients().keySet()))) {
            throw new UnreadableException(
                    Text.quote(text.strip()) + " must compare the pattern's variables, as `i < 2j` does.");
        }
        return IntStream.range(0, relations.size())
                .mapToObj(i -> new Constraint(sides.get(i), relations.get(i), sides.get(i + 1)));
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Tries every value of each variable that the word has room for. */
    public boolean contains(Word word, Budget budget) {
        budget.store((long) blocks.size() * (word.length() + 1));
        int[][] copies = new int[blocks.size()][word.length() + 1];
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
        Linear exponent = blocks.get(block).exponent();
        for (char variable : exponent.coefficients().keySet()) {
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
        long count = exponent.at(values);
        return count <= copies[block][at]
                && matches(
                        block + 1, at + (int) count * blocks.get(block).word().length(), values, copies, budget);
    }

    private boolean satisfies(int[] values) {
        return alternatives.stream()
                .anyMatch(all -> all.stream()
                        .allMatch(constraint -> constraint
                                .relation()
                                .holds(
                                        constraint.left().at(values),
                                        constraint.right().at(values))));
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
                    .mapToLong(
                            block -> block.exponent().at(values) * block.word().length())
                    .sum());
            return blocks.stream()
                    .map(block -> block.word().power((int) block.exponent().at(values)))
                    .reduce(Word.of(alphabet), Word::then);
        });
    }
}
