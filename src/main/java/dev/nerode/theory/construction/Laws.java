package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The laws of Kleene algebra that can shorten a regex at its root. Where one needs r ≤ s, the engine proves it. */
final class Laws {
    private static final long STEPS_PER_INCLUSION = 20_000;

    record Rewrite(String law, Regex result) {}

    private final Alphabet alphabet;
    private final Budget budget;

    Laws(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** Lazily, the plainest laws first. Not every result is shorter. */
    Stream<Rewrite> at(Regex regex) {
        if (regex instanceof Regex.Union union) {
            return Stream.concat(
                    ofOne(union), pairs(union.options().size(), (i, j) -> ofOptions(union.options(), i, j)));
        } else if (regex instanceof Regex.Concat concat) {
            return Stream.concat(
                    ofOne(concat), pairs(concat.parts().size(), (i, j) -> ofNeighbours(concat.parts(), i, j)));
        }
        return regex instanceof Regex.Repeat repeat ? ofRepeat(repeat).stream() : Stream.empty();
    }

    private Stream<Rewrite> pairs(int count, BiFunction<Integer, Integer, List<Rewrite>> rewrites) {
        budget.spend(40L * count * count);
        return IntStream.range(0, count * count)
                .filter(pair -> pair / count != pair % count)
                .mapToObj(pair -> rewrites.apply(pair / count, pair % count))
                .flatMap(List::stream);
    }

    private static Stream<Rewrite> ofOne(Regex regex) {
        List<Regex> parts = Plain.parts(regex);
        boolean isUnion = regex instanceof Regex.Union;
        return IntStream.range(0, parts.size()).boxed().flatMap(i -> {
            Regex part = parts.get(i);
            if (part.getClass() == regex.getClass()) {
                return Stream.of(new Rewrite(
                        isUnion ? "Associativity: r+(s+t) = r+s+t" : "Associativity: r(st) = rst",
                        Plain.withParts(regex, spliced(parts, i, i + 1, Plain.parts(part)))));
            }
            if (part.equals(isUnion ? Regex.EMPTY_SET : Regex.EMPTY_WORD)) {
                return Stream.of(new Rewrite(
                        isUnion ? "Identity: r+∅ = r" : "Identity: rε = r",
                        Plain.withParts(regex, spliced(parts, i, i + 1, List.of()))));
            }
            return part.equals(Regex.EMPTY_SET) ? Stream.of(new Rewrite("Annihilation: r∅ = ∅", part)) : Stream.empty();
        });
    }

    private List<Rewrite> ofOptions(List<Regex> options, int i, int j) {
        Regex kept = options.get(i);
        Regex other = options.get(j);
        BiFunction<String, Regex, Rewrite> merged = (law, both) ->
                new Rewrite(law, Regex.union(spliced(spliced(options, i, i + 1, List.of(both)), j, j + 1, List.of())));
        if (kept.equals(other) || isBelow(other, kept)) {
            return List.of(
                    merged.apply(kept.equals(other) ? "Idempotence: r+r = r" : "Absorption: r+s = s if r ≤ s", kept));
        }
        List<Rewrite> found = new ArrayList<>();
        if (other.equals(Regex.EMPTY_WORD)
                && kept instanceof Regex.Repeat repeat
                && repeat.min() == 1
                && repeat.max() == Regex.Repeat.UNBOUNDED) {
            found.add(merged.apply("Unfolding: ε+rr* = r*", Regex.star(repeat.body())));
        }
        List<Regex> left = factors(kept);
        List<Regex> right = factors(other);
        for (int shared = Math.min(left.size(), right.size()); shared > 0; shared--) {
            if (left.subList(0, shared).equals(right.subList(0, shared))) {
                Regex rest = Regex.union(List.of(
                        Regex.concat(left.subList(shared, left.size())),
                        Regex.concat(right.subList(shared, right.size()))));
                found.add(merged.apply(
                        "Distributivity: rs+rt = r(s+t)",
                        Regex.concat(spliced(left, shared, left.size(), List.of(rest)))));
            }
            if (left.subList(left.size() - shared, left.size())
                    .equals(right.subList(right.size() - shared, right.size()))) {
                Regex rest = Regex.union(List.of(
                        Regex.concat(left.subList(0, left.size() - shared)),
                        Regex.concat(right.subList(0, right.size() - shared))));
                found.add(merged.apply(
                        "Distributivity: sr+tr = (s+t)r",
                        Regex.concat(spliced(left, 0, left.size() - shared, List.of(rest)))));
            }
        }
        return found;
    }

    /** The star at {@code i}, and the factors between it and {@code j}. */
    private List<Rewrite> ofNeighbours(List<Regex> parts, int i, int j) {
        if (!isStar(parts.get(i))) {
            return List.of();
        }
        Regex star = parts.get(i);
        Regex body = Plain.parts(star).get(0);
        List<Regex> beside = j < i ? parts.subList(j, i) : parts.subList(i + 1, j + 1);
        BiFunction<String, Regex, List<Rewrite>> merged = (law, both) -> List.of(new Rewrite(
                law, Regex.concat(spliced(parts, Math.min(i, j), Math.max(i, j) + 1, List.of(both)))));
        if (beside.equals(factors(body))) {
            return merged.apply("Plus: rr* = r⁺", new Regex.Repeat(body, 1, Regex.Repeat.UNBOUNDED));
        }
        if (beside.size() == 1 && isBelow(Regex.EMPTY_WORD, parts.get(j)) && isBelow(parts.get(j), star)) {
            return merged.apply("Star absorption: r*s = r* if ε ≤ s ≤ r*", star);
        }
        List<Regex> inner = beside.size() == 1 && isStar(parts.get(j))
                ? factors(Plain.parts(parts.get(j)).get(0))
                : List.of();
        int end = j < i ? 0 : inner.size() - 1;
        return inner.size() > 1 && inner.get(end).equals(star)
                ? merged.apply(
                        "Denesting: r*(sr*)* = (r+s)*",
                        Regex.star(Regex.union(List.of(body, Regex.concat(spliced(inner, end, end + 1, List.of()))))))
                : List.of();
    }

    private List<Rewrite> ofRepeat(Regex.Repeat repeat) {
        Regex body = repeat.body();
        if (repeat.max() == 0 || body.equals(Regex.EMPTY_WORD) || (body.equals(Regex.EMPTY_SET) && repeat.min() == 0)) {
            return List.of(new Rewrite("Nothing to repeat: ε* = ∅* = r⁰ = ε", Regex.EMPTY_WORD));
        }
        if (isStar(body) || body.equals(Regex.EMPTY_SET) || (repeat.min() == 1 && repeat.max() == 1)) {
            return List.of(
                    new Rewrite(isStar(body) ? "Idempotence: (r*)* = r*" : "One copy: r¹ = r, and ∅ⁿ = ∅", body));
        }
        if (!isStar(repeat)) {
            return repeat.max() == Regex.Repeat.UNBOUNDED && isBelow(Regex.EMPTY_WORD, body)
                    ? List.of(new Rewrite("Plus: r⁺ = r* if ε ≤ r", Regex.star(body)))
                    : List.of();
        }
        List<Rewrite> found = new ArrayList<>();
        List<Regex> options = body instanceof Regex.Union union ? union.options() : List.of(body);
        for (int i = 0; i < options.size(); i++) {
            Regex option = options.get(i);
            Regex without = Regex.star(Regex.union(spliced(options, i, i + 1, List.of())));
            if (options.size() > 1 && isBelow(option, without)) {
                found.add(new Rewrite("Star absorption: (r+s)* = r* if s ≤ r*", without));
            } else if (option instanceof Regex.Repeat inner && inner.min() <= 1 && inner.max() != 0) {
                found.add(new Rewrite(
                        "Denesting: (r*+s)* = (r+s)*",
                        Regex.star(Regex.union(spliced(options, i, i + 1, List.of(inner.body()))))));
            } else if (option instanceof Regex.Concat concat && isBelow(Regex.EMPTY_WORD, option)) {
                List<Regex> bare = concat.parts().stream()
                        .map(part -> isStar(part) ? Plain.parts(part).get(0) : part)
                        .toList();
                found.add(new Rewrite(
                        "Denesting: (r*s*)* = (r+s)*", Regex.star(Regex.union(spliced(options, i, i + 1, bare)))));
            }
        }
        return found;
    }

    private boolean isBelow(Regex smaller, Regex larger) {
        budget.spend(300);
        return budget.attempt(
                        STEPS_PER_INCLUSION,
                        share -> Equivalence.isIncluded(
                                RegexCompiler.compile(smaller, alphabet, share),
                                RegexCompiler.compile(larger, alphabet, share),
                                share))
                .orElse(false);
    }

    private static boolean isStar(Regex regex) {
        return regex instanceof Regex.Repeat repeat && repeat.min() == 0 && repeat.max() == Regex.Repeat.UNBOUNDED;
    }

    private static List<Regex> factors(Regex regex) {
        return regex instanceof Regex.Concat concat ? concat.parts() : List.of(regex);
    }

    static List<Regex> spliced(List<Regex> list, int from, int to, List<Regex> instead) {
        return Stream.of(list.subList(0, from), instead, list.subList(to, list.size()))
                .flatMap(List::stream)
                .toList();
    }
}
