package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Builds regexes that share their subexpressions, and simplifies them as it goes. Unions are kept as sorted sets, which
 * is what makes a regex's derivatives finite in number (Brzozowski, 1964).
 */
final class Algebra {
    private static final int LONGEST_SHOWN = 150;

    private record Shape(Term.Kind kind, List<Term> parts, String symbol) {}

    final Term none;
    final Term epsilon;

    private final Alphabet alphabet;
    private final Budget budget;
    private final Map<Shape, Term> terms = new HashMap<>();

    Algebra(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
        none = term(Term.Kind.EMPTY_SET, List.of(), "");
        epsilon = term(Term.Kind.EMPTY_WORD, List.of(), "");
        IntStream.range(0, alphabet.size()).forEach(this::label);
    }

    private Term term(Term.Kind kind, List<Term> parts, String symbol) {
        budget.spend(20L + 4L * parts.size());
        return terms.computeIfAbsent(new Shape(kind, parts, symbol), shape -> {
            budget.store(40L + 3L * parts.size());
            return new Term(terms.size(), kind, parts, symbol);
        });
    }

    /** A symbol's index, or ε. */
    Term label(int label) {
        return label == Nfa.EPSILON ? epsilon : term(Term.Kind.SYMBOL, List.of(), alphabet.symbol(label));
    }

    /** {@code regex} has been through {@link Plain}. */
    Term of(Regex regex) {
        if (regex instanceof Regex.Union union) {
            return union(union.options().stream().map(this::of).toList());
        } else if (regex instanceof Regex.Concat concat) {
            return concat(concat.parts().stream().map(this::of).toList());
        } else if (regex instanceof Regex.Repeat repeat) {
            Term body = of(repeat.body());
            return repeat.max() == 1
                    ? union(List.of(epsilon, body))
                    : repeat.min() == 1 ? concat(List.of(body, star(body))) : star(body);
        }
        return regex instanceof Regex.Symbol symbol
                ? label(alphabet.indexOf(symbol.text()))
                : regex instanceof Regex.EmptyWord ? epsilon : none;
    }

    Term union(List<Term> options) {
        Set<Term> kept = new TreeSet<>(Comparator.comparingInt(term -> term.id));
        options.forEach(option -> kept.addAll(option.spread(Term.Kind.UNION)));
        budget.spend(4L * kept.size());
        kept.remove(none);
        for (Term option : List.copyOf(kept)) {
            if (option.kind == Term.Kind.STAR) {
                option.parts.get(0).spread(Term.Kind.UNION).forEach(kept::remove);
            } else if (kept.contains(epsilon) && option.kind == Term.Kind.CONCAT) {
                unfolded(option.parts).ifPresent(star -> {
                    kept.remove(option);
                    kept.add(star);
                });
            }
        }
        if (kept.stream().filter(term -> term.nullable).count() > 1) {
            kept.remove(epsilon);
        }
        return kept.size() < 2 ? kept.stream().findFirst().orElse(none) : term(Term.Kind.UNION, List.copyOf(kept), "");
    }

    /** The r* of rr* or r*r, which with ε makes r*. */
    private static Optional<Term> unfolded(List<Term> parts) {
        int last = parts.size() - 1;
        return IntStream.of(last, 0)
                .filter(end -> parts.get(end).kind == Term.Kind.STAR
                        && parts.get(end)
                                .parts
                                .get(0)
                                .spread(Term.Kind.CONCAT)
                                .equals(end == 0 ? parts.subList(1, last + 1) : parts.subList(0, last)))
                .mapToObj(parts::get)
                .findFirst();
    }

    Term concat(List<Term> factors) {
        Deque<Term> kept = new ArrayDeque<>();
        for (Term factor : factors) {
            if (factor.kind == Term.Kind.EMPTY_SET) {
                return none;
            }
            for (Term part : factor.spread(Term.Kind.CONCAT)) {
                while (!kept.isEmpty() && absorbs(part, kept.getLast())) {
                    kept.removeLast();
                }
                if (part.kind != Term.Kind.EMPTY_WORD && (kept.isEmpty() || !absorbs(kept.getLast(), part))) {
                    kept.addLast(part);
                }
            }
        }
        return kept.size() < 2
                ? kept.stream().findFirst().orElse(epsilon)
                : term(Term.Kind.CONCAT, List.copyOf(kept), "");
    }

    /** r* takes in an r* or an ε+r beside it. */
    private boolean absorbs(Term star, Term neighbour) {
        return star.kind == Term.Kind.STAR
                && neighbour.nullable
                && neighbour.kind != Term.Kind.CONCAT
                && star(neighbour).id == star.id;
    }

    Term star(Term body) {
        Term inner = union(body.spread(Term.Kind.UNION).stream()
                .filter(option -> option.kind != Term.Kind.EMPTY_WORD)
                .map(option -> option.kind == Term.Kind.STAR ? option.parts.get(0) : option)
                .toList());
        return inner.kind == Term.Kind.EMPTY_SET ? epsilon : term(Term.Kind.STAR, List.of(inner), "");
    }

    /** In the textbook dialect. A long one is only described. */
    String show(Term term) {
        return term.size > LONGEST_SHOWN
                ? String.format(Locale.ROOT, "⟨%,d symbols⟩", term.size)
                : RegexPrinter.print(term.regex, Dialect.TEXTBOOK, alphabet);
    }

    /** Refuses one that could not be read back. */
    Regex result(Term term) {
        if (term.size > Limit.TEXT_LENGTH.maximum()
                || term.height > Limit.NESTING.maximum()
                || RegexPrinter.print(term.regex, Dialect.TEXTBOOK, alphabet).length() > Limit.TEXT_LENGTH.maximum()) {
            throw new UnreadableException(
                    String.format(Locale.ROOT, "The regex would have at least %,d symbols. ", term.size)
                            + (term.height > Limit.NESTING.maximum() ? Limit.NESTING : Limit.TEXT_LENGTH).refusal()
                            + " State elimination in a good order gives the shortest.");
        }
        return term.regex;
    }
}
