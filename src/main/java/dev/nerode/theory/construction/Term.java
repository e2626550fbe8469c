package dev.nerode.theory.construction;

import dev.nerode.theory.regex.Regex;
import java.util.List;

/** A regex that an {@link Algebra} has built. Equal terms are one object, so comparing them takes constant time. */
final class Term {
    enum Kind {
        EMPTY_SET,
        EMPTY_WORD,
        SYMBOL,
        UNION,
        CONCAT,
        STAR
    }

    /** Sizes stop growing here, far beyond anything that can be printed. */
    private static final long VAST = 1L << 40;

    final int id;
    final Kind kind;
    final List<Term> parts;
    final boolean nullable;

    /** In symbols, once written out. */
    final long size;

    final int height;

    /** It shares what this shares, so it must not be walked unless {@link #size} is small. */
    final Regex regex;

    Term(int id, Kind kind, List<Term> parts, String symbol) {
        this.id = id;
        this.kind = kind;
        this.parts = parts;
        size = Math.min(
                VAST, Math.max(1, parts.stream().mapToLong(part -> part.size).sum()));
        height = 1 + parts.stream().mapToInt(part -> part.height).max().orElse(0);
        nullable = kind == Kind.UNION
                ? parts.stream().anyMatch(part -> part.nullable)
                : kind == Kind.STAR
                        || (kind != Kind.EMPTY_SET
                                && kind != Kind.SYMBOL
                                && parts.stream().allMatch(part -> part.nullable));
        List<Regex> regexes = parts.stream().map(part -> part.regex).toList();
        regex = switch (kind) {
            case SYMBOL -> new Regex.Symbol(symbol);
            case EMPTY_SET, UNION -> Regex.union(regexes);
            case EMPTY_WORD, CONCAT -> Regex.concat(regexes);
            case STAR -> Regex.star(regexes.get(0));
        };
    }

    /** Its parts if it is of that kind, and else itself. */
    List<Term> spread(Kind as) {
        return kind == as ? parts : List.of(this);
    }
}
