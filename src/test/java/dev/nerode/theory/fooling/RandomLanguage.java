package dev.nerode.theory.fooling;

import dev.nerode.Property;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A condition, with a naive test of real words that shares no code with the decision procedure. */
record RandomLanguage(String text, Predicate<String> contains) {
    static final Alphabet AB = Alphabet.of("ab");

    /** Among them are rotations and powers of one another. */
    private static final List<String> BLOCKS =
            List.of("a", "a", "b", "b", "ab", "ab", "ba", "aa", "aba", "abab", "baa");

    /** A word whose exponents are sums in two variables. */
    record RandomWord(String text, List<String> blocks, List<IntBinaryOperator> exponents) {
        static RandomWord of(Random random, int size, String first, String second, int least) {
            List<String> blocks = new ArrayList<>();
            List<IntBinaryOperator> exponents = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int block = 0; block < size; block++) {
                int x = Property.pick(random, List.of(0, 0, 1, 1, 1, 2, least));
                int y = second.isEmpty() ? 0 : Property.pick(random, List.of(0, 0, 0, 1, 1, 2));
                int constant = Property.pick(random, List.of(0, 0, 0, 1, 1, 2, least));
                blocks.add(Property.pick(random, BLOCKS));
                exponents.add((i, j) -> x * i + y * j + constant);
                text.append("(%s)^{%d + (%d)%s + %d%s}".formatted(blocks.get(block), constant, x, first, y, second));
            }
            return new RandomWord(text.toString(), blocks, exponents);
        }

        boolean existsAt(int i, int j) {
            return exponents.stream().allMatch(exponent -> exponent.applyAsInt(i, j) >= 0);
        }

        String at(int i, int j) {
            return IntStream.range(0, blocks.size())
                    .mapToObj(block ->
                            blocks.get(block).repeat(exponents.get(block).applyAsInt(i, j)))
                    .collect(Collectors.joining());
        }
    }

    private record Count(String text, ToIntFunction<String> of) {}

    SymbolicLanguage symbolic() {
        return symbolic(text);
    }

    static SymbolicLanguage symbolic(String condition) {
        return SymbolicLanguage.of(
                ConditionParser.parse(condition), condition, AB, Dialect.TEXTBOOK, Budget.standard());
    }

    static RandomLanguage pattern(Random random) {
        RandomWord body = RandomWord.of(random, random.nextInt(3), "m", "n", 0);
        String first = Property.pick(random, BLOCKS);
        String last = Property.pick(random, BLOCKS);
        List<String> wheres =
                List.of("m >= 0", "m >= 0", "m == n", "m < n", "m != 2n", "(m + n) % 3 != 1", "m % 3 == 2n % 3");
        List<BiPredicate<Integer, Integer>> tests = List.of(
                (m, n) -> true,
                (m, n) -> true,
                Integer::equals,
                (m, n) -> m < n,
                (m, n) -> m != 2 * n,
                (m, n) -> (m + n) % 3 != 1,
                (m, n) -> m % 3 == 2 * n % 3);
        int where = random.nextInt(wheres.size());
        return new RandomLanguage(
                "pattern(\"(%s)^m %s (%s)^n\", %s)".formatted(first, body.text(), last, wheres.get(where)),
                word -> IntStream.rangeClosed(0, word.length())
                        .takeWhile(m -> word.startsWith(first.repeat(m)))
                        .anyMatch(m -> IntStream.rangeClosed(0, word.length())
                                .takeWhile(n -> word.endsWith(last.repeat(n)))
                                .anyMatch(n -> tests.get(where).test(m, n)
                                        && word.equals(first.repeat(m) + body.at(m, n) + last.repeat(n)))));
    }

    static RandomLanguage counts(Random random) {
        Count left = number(random, 2);
        Count right = number(random, 1);
        String sign = Property.pick(random, List.of("==", "!=", "<", "<=", ">", ">="));
        return new RandomLanguage(left.text() + " " + sign + " " + right.text(), word -> {
            int order = Integer.compare(left.of().applyAsInt(word), right.of().applyAsInt(word));
            return sign.equals("!=") ? order != 0 : sign.indexOf("<=>".charAt(order + 1)) >= 0;
        });
    }

    private static Count number(Random random, int depth) {
        int constant = 2 + random.nextInt(3);
        if (depth == 0 || random.nextInt(3) == 0) {
            String factor = Property.pick(random, List.of("a", "b", "a", "b", "ab", "aa", "aba", "aaa", "bab"));
            return switch (random.nextInt(6)) {
                case 0 -> new Count("length", String::length);
                case 1 -> new Count(Integer.toString(constant), word -> constant);
                default ->
                    new Count("count(\"" + factor + "\")", word -> (int) IntStream.range(0, word.length())
                            .filter(at -> word.startsWith(factor, at))
                            .count());
            };
        }
        Count left = number(random, depth - 1);
        Count right = number(random, depth - 1);
        String difference = "(" + left.text() + " - " + right.text() + ")";
        ToIntFunction<String> value =
                word -> left.of().applyAsInt(word) - right.of().applyAsInt(word);
        return switch (random.nextInt(4)) {
            case 0 -> new Count(difference, value);
            case 1 -> new Count("abs" + difference, word -> Math.abs(value.applyAsInt(word)));
            case 2 ->
                new Count(
                        "(" + difference + " % " + constant + ")",
                        word -> Math.floorMod(value.applyAsInt(word), constant));
            default ->
                new Count(
                        "(" + constant + "*" + left.text() + ")",
                        word -> constant * left.of().applyAsInt(word));
        };
    }

    static RandomLanguage regular(Random random) {
        String regex = Property.pick(
                random, List.of("a*b*", "(aaa|b)*", "(ab|ba)*a", "(a|b)*abb(a|b)*", "aa(aaaaa)*b*(a|b)*", "(b*ab*a)*"));
        return new RandomLanguage("regex(\"" + regex + "\")", word -> word.matches(regex));
    }

    static RandomLanguage any(Random random) {
        RandomLanguage left = simple(random);
        RandomLanguage right = simple(random);
        Predicate<String> first = left.contains();
        Predicate<String> second = right.contains();
        return switch (random.nextInt(8)) {
            case 0 -> left.joined("(%s) and (%s)", right, first.and(second));
            case 1 -> left.joined("(%s) or not (%s)", right, first.or(second.negate()));
            case 2 -> left.joined("(%s) xor (%s)", right, word -> first.test(word) != second.test(word));
            case 3 -> left.joined("(%s) iff (%s)", right, word -> first.test(word) == second.test(word));
            case 4 -> left.joined("(%s) implies (%s)", right, first.negate().or(second));
            case 5 ->
                new RandomLanguage(
                        "reverse(" + left.text() + ")",
                        word -> first.test(new StringBuilder(word).reverse().toString()));
            default -> left;
        };
    }

    static RandomLanguage inPieces(Random random) {
        RandomLanguage left = counts(random);
        RandomLanguage right = random.nextBoolean() ? counts(random) : regular(random);
        Predicate<String> first = left.contains();
        Predicate<String> second = right.contains();
        Predicate<String> concatenation = word ->
                cuts(word).anyMatch(cut -> first.test(word.substring(0, cut)) && second.test(word.substring(cut)));
        return switch (random.nextInt(5)) {
            case 0 -> left.joined("concat(%s, %s)", right, concatenation);
            case 1 -> left.joined("no prefix where (%s): after(%s)", right, concatenation.negate());
            case 2 -> left.joined("some suffix: before(%s) and (%s)", right, concatenation);
            case 3 ->
                left.joined(
                        "every suffix where position > 2 and (%s): (%s)",
                        right,
                        word -> cuts(word)
                                .skip(2)
                                .mapToObj(word::substring)
                                .allMatch(first.negate().or(second)));
            default ->
                new RandomLanguage(
                        "some factor: count(\"a\") == 2*count(\"b\") + 1 and before(ends(\"b\")) and after(starts(\"b\"))",
                        word -> cuts(word)
                                .anyMatch(to -> IntStream.rangeClosed(0, to)
                                        .anyMatch(from -> word.startsWith("b", from - 1)
                                                && word.startsWith("b", to)
                                                && to - from
                                                        == 1
                                                                + 3
                                                                        * word.substring(from, to)
                                                                                .replace("a", "")
                                                                                .length())));
        };
    }

    private static IntStream cuts(String word) {
        return IntStream.rangeClosed(0, word.length());
    }

    private static RandomLanguage simple(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> regular(random);
            case 1, 2 -> pattern(random);
            default -> counts(random);
        };
    }

    private RandomLanguage joined(String form, RandomLanguage other, Predicate<String> meaning) {
        return new RandomLanguage(form.formatted(text, other.text()), meaning);
    }
}
