package dev.nerode.theory.language;

import dev.nerode.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Random conditions as text, each beside its meaning by brute force. It shares no code with the compiler. */
final class RandomConditions {
    /** The text that a condition speaks of, and what surrounds it if it is a piece. */
    record Place(String before, String text, String after) {
        static Place of(String word) {
            return new Place("", word, "");
        }
    }

    record Meant(String text, Predicate<Place> holds) {
        boolean of(String word) {
            return holds.test(Place.of(word));
        }
    }

    private record Amount(String text, ToLongFunction<Place> value) {}

    private final Random random;
    private final String symbols;

    /** {@code symbols} are digits. */
    RandomConditions(Random random, String symbols) {
        this.random = random;
        this.symbols = symbols;
    }

    private <T> T any(List<Supplier<T>> options) {
        return Property.pick(random, options).get();
    }

    String word(int length) {
        return random.ints(length, 0, symbols.length())
                .mapToObj(i -> symbols.substring(i, i + 1))
                .reduce("", String::concat);
    }

    private static Meant onText(String text, Predicate<String> holds) {
        return new Meant(text, place -> holds.test(place.text()));
    }

    Meant condition(int depth, boolean inPiece) {
        if (depth == 0) {
            return random.nextBoolean() ? atom() : comparison(0, inPiece);
        }
        List<Supplier<Meant>> options = new ArrayList<>(List.of(
                () -> comparison(depth, inPiece),
                () -> comparison(depth, inPiece),
                () -> quantified(depth),
                () -> quantified(depth),
                () -> joined(condition(depth - 1, inPiece), condition(random.nextInt(depth), inPiece)),
                () -> joined(condition(random.nextInt(depth), inPiece), condition(depth - 1, inPiece)),
                () -> operation(condition(depth - 1, false), condition(0, false))));
        if (inPiece) {
            Meant side = condition(depth - 1, false);
            options.add(() -> new Meant("before(" + side.text() + ")", place -> side.of(place.before())));
            options.add(() -> new Meant("after(" + side.text() + ")", place -> side.of(place.after())));
        }
        return any(options);
    }

    private Meant atom() {
        String w = word(random.nextInt(3));
        int i = Property.pick(random, List.of(1, 2, -1, -2));
        int j = Property.pick(random, List.of(1, 3, -1, -3));
        return any(List.of(
                () -> onText("contains('" + w + "')", text -> text.contains(w)),
                () -> onText("starts('" + w + "')", text -> text.startsWith(w)),
                () -> onText("!ends('" + w + "')", text -> !text.endsWith(w)),
                () -> onText("'" + w + "'", text -> text.equals(w)),
                () -> onText("oneOf('" + w + "')", text -> text.length() == 1 && w.contains(text)),
                () -> onText("at(" + i + ") == at(" + j + ")", text -> at(text, i) > 0 && at(text, i) == at(text, j)),
                () -> onText(
                        "at(" + i + ") != at(" + j + ")",
                        text -> at(text, i) > 0 && at(text, j) > 0 && at(text, i) != at(text, j)),
                () -> onText(
                        "count(at(" + i + ")) != " + (j + 3),
                        text -> at(text, i) > 0
                                && text.chars().filter(c -> c == at(text, i)).count() != j + 3),
                this::pattern));
    }

    private static int at(String text, int position) {
        int index = position > 0 ? position - 1 : text.length() + position;
        return index >= 0 && index < text.length() ? text.charAt(index) : 0;
    }

    private Meant pattern() {
        String u = word(1 + random.nextInt(2));
        String v = word(1);
        String w = word(1);
        int again = random.nextInt(2);
        int m = 1 + random.nextInt(3);
        boolean bounded = random.nextBoolean();
        return onText(
                "pattern('(" + u + ")^p " + v + "^{2q+1} " + w + (again == 1 ? "^p" : "^0") + "', "
                        + (bounded ? "q == (p + 1) % " + m : "q <= 2p, q < " + m) + ")",
                text -> IntStream.rangeClosed(0, text.length())
                        .anyMatch(p -> IntStream.range(0, m)
                                .anyMatch(q -> (bounded ? q == (p + 1) % m : q <= 2 * p)
                                        && text.equals(u.repeat(p) + v.repeat(2 * q + 1) + w.repeat(again * p)))));
    }

    private Meant joined(Meant left, Meant right) {
        Predicate<Place> p = left.holds();
        Predicate<Place> q = right.holds();
        String both = "(" + left.text() + ") §" + " (" + right.text() + ")";
        return Property.pick(
                random,
                List.of(
                        new Meant(both.replace("§", "and"), p.and(q)),
                        new Meant(both.replace("§", "&& not"), p.and(q.negate())),
                        new Meant(both.replace("§", "||"), p.or(q)),
                        new Meant(both.replace("§", "implies"), p.negate().or(q)),
                        new Meant(both.replace("§", "iff"), place -> p.test(place) == q.test(place))));
    }

    private Meant operation(Meant l, Meant k) {
        String a = word(1);
        return any(List.of(
                () -> onText(
                        "concat(" + l.text() + ", " + k.text() + ")",
                        text -> cuts(text).anyMatch(i -> l.of(text.substring(0, i)) && k.of(text.substring(i)))),
                () -> onText(
                        "contains(" + l.text() + ")",
                        text -> factors(text).stream().anyMatch(factor -> l.of(factor.text()))),
                () -> onText(
                        "reverse(" + l.text() + ")",
                        text -> l.of(new StringBuilder(text).reverse().toString())),
                () -> onText(
                        "rotations(" + l.text() + ")",
                        text -> cuts(text).anyMatch(i -> l.of(text.substring(i) + text.substring(0, i)))),
                () -> onText(
                        "insertions(" + l.text() + ", '" + a + "')",
                        text -> cuts(text)
                                .anyMatch(i ->
                                        text.startsWith(a, i) && l.of(text.substring(0, i) + text.substring(i + 1)))),
                () -> onText(
                        "deletions(" + l.text() + ")",
                        text -> cuts(text)
                                .anyMatch(i -> symbols.chars()
                                        .anyMatch(c -> l.of(text.substring(0, i) + (char) c + text.substring(i)))))));
    }

    private static IntStream cuts(String text) {
        return IntStream.rangeClosed(0, text.length());
    }

    private static List<Place> factors(String text) {
        return cuts(text)
                .boxed()
                .flatMap(start -> IntStream.rangeClosed(start, text.length())
                        .mapToObj(end ->
                                new Place(text.substring(0, start), text.substring(start, end), text.substring(end))))
                .toList();
    }

    /** Its meaning says whether a factor is one of the pieces. */
    private Meant piece(int depth) {
        String w = word(random.nextInt(3));
        String a = word(1);
        Predicate<Place> isRun = place -> place.text().matches("(.)\\1*")
                && !place.before().endsWith(place.text().substring(0, 1))
                && !place.after().startsWith(place.text().substring(0, 1));
        Meant kind = Property.pick(
                random,
                List.of(
                        new Meant("prefix", place -> place.before().isEmpty()),
                        new Meant("suffix", place -> place.after().isEmpty()),
                        new Meant("factor", place -> true),
                        onText("symbol", text -> text.length() == 1),
                        new Meant("run", isRun),
                        new Meant(
                                "run('" + a + "')",
                                isRun.and(place -> place.text().startsWith(a))),
                        onText("'" + w + "'", text -> text.equals(w))));
        if (random.nextBoolean()) {
            return kind;
        }
        Meant where = condition(random.nextInt(depth), true);
        return new Meant(
                kind.text() + " where (" + where.text() + ")", kind.holds().and(where.holds()));
    }

    private Meant quantified(int depth) {
        Meant piece = piece(depth);
        Meant body = condition(depth - 1, true);
        String rest = " " + piece.text() + ": " + body.text();
        Predicate<String> some =
                text -> factors(text).stream().anyMatch(piece.holds().and(body.holds()));
        return Property.pick(
                random,
                List.of(
                        onText("some" + rest, some),
                        onText("no" + rest, some.negate()),
                        onText(
                                "every" + rest,
                                text -> factors(text).stream()
                                        .filter(piece.holds())
                                        .allMatch(body.holds()))));
    }

    private Meant comparison(int depth, boolean inPiece) {
        Amount left = amount(depth, 2, inPiece);
        Amount right = amount(0, random.nextInt(2), inPiece);
        int n = random.nextInt(5) - 1;
        ToLongFunction<Place> x = left.value();
        ToLongFunction<Place> y = right.value();
        return Property.pick(
                random,
                List.of(
                        new Meant(left.text() + " == " + n, place -> x.applyAsLong(place) == n),
                        new Meant(left.text() + " > " + n, place -> x.applyAsLong(place) > n),
                        new Meant(n + " >= " + left.text(), place -> x.applyAsLong(place) <= n),
                        new Meant(
                                left.text() + " != " + right.text(),
                                place -> x.applyAsLong(place) != y.applyAsLong(place)),
                        new Meant(
                                n + " <= " + left.text() + " < " + right.text(),
                                place -> n <= x.applyAsLong(place) && x.applyAsLong(place) < y.applyAsLong(place))));
    }

    private Amount amount(int depth, int size, boolean inPiece) {
        if (size == 0 || random.nextInt(3) == 0) {
            return measure(depth, inPiece);
        }
        Amount left = amount(depth, size - 1, inPiece);
        Amount right = amount(0, size - 1, inPiece);
        ToLongFunction<Place> x = left.value();
        ToLongFunction<Place> y = right.value();
        int m = 1 + random.nextInt(4);
        return Property.pick(
                random,
                List.of(
                        new Amount(
                                "(" + left.text() + " + " + m + "*" + right.text() + ")",
                                place -> x.applyAsLong(place) + m * y.applyAsLong(place)),
                        new Amount(
                                "(" + left.text() + " - " + right.text() + ")",
                                place -> x.applyAsLong(place) - y.applyAsLong(place)),
                        new Amount("abs(" + left.text() + " - " + m + ")", place -> Math.abs(x.applyAsLong(place) - m)),
                        new Amount(
                                "(" + left.text() + " % " + m + ")", place -> Math.floorMod(x.applyAsLong(place), m)),
                        new Amount(
                                "(-" + left.text() + " mod " + m + ")",
                                place -> Math.floorMod(-x.applyAsLong(place), m))));
    }

    private Amount measure(int depth, boolean inPiece) {
        if (depth > 0 && random.nextInt(3) > 0) {
            Meant piece = piece(depth);
            return new Amount(
                    "count(" + piece.text() + ")",
                    place ->
                            factors(place.text()).stream().filter(piece.holds()).count());
        }
        String w = word(1 + random.nextInt(2));
        int base = symbols.length() + random.nextInt(2);
        int n = random.nextInt(4);
        Amount count = new Amount(
                "count('" + w + "')",
                place -> cuts(place.text())
                        .filter(i -> place.text().startsWith(w, i))
                        .count());
        return Property.pick(
                random,
                List.of(
                        count,
                        count,
                        new Amount("length", place -> place.text().length()),
                        new Amount("value(" + base + ")", place -> Long.parseLong("0" + place.text(), base)),
                        inPiece
                                ? new Amount("position", place -> place.before().length() + 1)
                                : new Amount("" + n, place -> n)));
    }
}
