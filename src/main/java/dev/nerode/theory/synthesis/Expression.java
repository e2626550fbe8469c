package dev.nerode.theory.synthesis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A regex as the search holds it: a leaf is a set of symbols, and each node knows how long it is to read. */
final class Expression implements Comparable<Expression> {
    enum Kind {
        EMPTY_WORD,
        /** Any one of some symbols. With none, this is ∅. */
        SYMBOLS,
        CONCAT,
        STAR,
        UNION
    }

    /** The cost of one written character. Σ costs a little more, so that a symbol is preferred where it will do. */
    static final int CHARACTER = 2;

    final Kind kind;
    /** A bit for each symbol that occurs anywhere in it. */
    final long symbols;

    final List<Expression> parts;
    final boolean nullable;
    final int leaves;
    /** About its written length, in units of {@link #CHARACTER}. */
    final int cost;

    /** Whether it is written with a union sign outside all brackets. */
    private final boolean sum;

    private final int hash;

    /** A leaf of symbols. */
    Expression(long symbols, int cost, boolean sum) {
        this.kind = Kind.SYMBOLS;
        this.symbols = symbols;
        this.parts = List.of();
        this.nullable = false;
        this.leaves = 1;
        this.sum = sum;
        this.cost = cost;
        this.hash = Long.hashCode(symbols * 0x9E3779B97F4A7C15L);
    }

    /** If {@code optional}, it is a union of ε and one more part, and is written with a question mark. */
    Expression(Kind kind, List<Expression> parts, boolean optional) {
        long used = 0;
        int leafCount = 0;
        int nullables = 0;
        boolean postfix = optional || kind == Kind.STAR;
        int signs = kind == Kind.CONCAT || optional ? 0 : Math.max(1, parts.size() - 1);
        int written = CHARACTER * signs;
        int mixed = kind.name().length();
        for (Expression part : parts) {
            boolean bracketed = postfix ? part.sum || part.kind == Kind.CONCAT : part.sum && kind == Kind.CONCAT;
            used |= part.symbols;
            leafCount += part.leaves;
            nullables += part.nullable ? 1 : 0;
            written += part.cost + (bracketed ? 2 * CHARACTER : 0);
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + part.hash;
        }
        this.kind = kind;
        this.symbols = used;
        this.parts = List.copyOf(parts);
        this.nullable = kind == Kind.UNION ? nullables > 0 : kind == Kind.STAR || nullables == parts.size();
        this.leaves = Math.max(1, leafCount);
        this.sum = kind == Kind.UNION && !optional;
        this.cost = written;
        this.hash = mixed;
    }

    boolean isEmptySet() {
        return kind == Kind.SYMBOLS && symbols == 0;
    }

    /** Of a star. */
    Expression body() {
        return parts.get(0);
    }

    List<Expression> factors() {
        return kind == Kind.CONCAT || kind == Kind.EMPTY_WORD ? parts : List.of(this);
    }

    List<Expression> options() {
        return kind == Kind.UNION ? parts : isEmptySet() ? List.of() : List.of(this);
    }

    /** The cheaper first. It is a total order, so a union has one way to list its options. */
    @Override
    public int compareTo(Expression other) {
        boolean isEmptyWord = kind == Kind.EMPTY_WORD;
        int order = Boolean.compare(other.kind == Kind.EMPTY_WORD, isEmptyWord);
        order = order != 0 ? order : Integer.compare(cost, other.cost);
        order = order != 0 ? order : kind.compareTo(other.kind);
        order = order != 0 ? order : Long.compareUnsigned(symbols, other.symbols);
        order = order != 0 ? order : Integer.compare(parts.size(), other.parts.size());
        for (int i = 0; order == 0 && i < parts.size(); i++) {
            order = parts.get(i).compareTo(other.parts.get(i));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that
                && hash == that.hash
                && kind == that.kind
                && symbols == that.symbols
                && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
