package dev.nerode.theory.regex;

import java.util.List;

/** The syntax tree of a regular expression. Subtrees may be shared. */
public sealed interface Regex {
    Regex EMPTY_SET = new EmptySet();
    Regex EMPTY_WORD = new EmptyWord();
    Regex ANY_SYMBOL = new AnySymbol();

    record EmptySet() implements Regex {}

    record EmptyWord() implements Regex {}

    record AnySymbol() implements Regex {}

    record Symbol(String text) implements Regex {
        public Symbol(int codePoint) {
            this(Character.toString(codePoint));
        }
    }

    record Union(List<Regex> options) implements Regex {
        public Union {
            options = List.copyOf(options);
        }
    }

    record Concat(List<Regex> parts) implements Regex {
        public Concat {
            parts = List.copyOf(parts);
        }
    }

    /** From {@code min} to {@code max} copies: star, plus, option and powers are all of this kind. */
    record Repeat(Regex body, int min, int max) implements Regex {
        public static final int UNBOUNDED = -1;

        public Repeat {
            if (min < 0 || (max != UNBOUNDED && max < min)) {
                throw new IllegalArgumentException("A repeat needs 0 <= min <= max");
            }
        }
    }

    static Regex union(List<Regex> options) {
        return switch (options.size()) {
            case 0 -> EMPTY_SET;
            case 1 -> options.get(0);
            default -> new Union(options);
        };
    }

    static Regex concat(List<Regex> parts) {
        return switch (parts.size()) {
            case 0 -> EMPTY_WORD;
            case 1 -> parts.get(0);
            default -> new Concat(parts);
        };
    }

    static Regex star(Regex body) {
        return new Repeat(body, 0, Repeat.UNBOUNDED);
    }

    /** The symbols, ε and ∅ that it has, with Σ as one and repeats written out. */
    static long length(Regex regex) {
        if (regex instanceof Union union) {
            return union.options().stream().mapToLong(Regex::length).sum();
        } else if (regex instanceof Concat concat) {
            return concat.parts().stream().mapToLong(Regex::length).sum();
        }
        return regex instanceof Repeat repeat
                ? length(repeat.body()) * Math.max(1, Math.max(repeat.min(), repeat.max()))
                : 1;
    }
}
