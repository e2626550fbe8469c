package dev.nerode.theory.regex;

import dev.nerode.theory.input.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A node of a regex with its place in the text as typed, which includes any brackets around it. Parts are compared by
 * identity: two that read alike are different parts, and every use of an abbreviation shares its definition's parts.
 */
public final class RegexPart {
    public enum Kind {
        /** A symbol, a class of symbols, ε or ∅. */
        LEAF,
        /** The use of an abbreviation. Its one child is the definition. */
        NAME,
        UNION,
        CONCAT,
        REPEAT
    }

    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final Kind kind;
    private final Regex regex;
    private final Span span;
    private final Span sign;
    private final List<RegexPart> children;

    private RegexPart(Kind kind, Regex regex, Span span, Span sign, List<RegexPart> children) {
        this.kind = kind;
        this.regex = regex;
        this.span = span;
        this.sign = sign;
        this.children = List.copyOf(children);
    }

    static RegexPart leaf(Regex regex, Span span) {
        return new RegexPart(Kind.LEAF, regex, span, span, List.of());
    }

    static RegexPart name(RegexPart definition, Span span) {
        return new RegexPart(Kind.NAME, definition.regex, span, span, List.of(definition));
    }

    static RegexPart repeat(RegexPart body, int min, int max, Span sign) {
        Span span = new Span(body.span.start(), sign.end());
        return new RegexPart(Kind.REPEAT, new Regex.Repeat(body.regex, min, max), span, sign, List.of(body));
    }

    static RegexPart union(List<RegexPart> branches) {
        return joined(Kind.UNION, Regex.union(regexes(branches)), branches);
    }

    static RegexPart concat(List<RegexPart> factors) {
        return joined(Kind.CONCAT, Regex.concat(regexes(factors)), factors);
    }

    private static RegexPart joined(Kind kind, Regex regex, List<RegexPart> children) {
        Span span = children.get(0).through(children.get(children.size() - 1));
        return new RegexPart(kind, regex, span, span, children);
    }

    private static List<Regex> regexes(List<RegexPart> parts) {
        List<Regex> regexes = new ArrayList<>(parts.size());
        parts.forEach(part -> regexes.add(part.regex));
        return regexes;
    }

    RegexPart at(Span bracketed) {
        return new RegexPart(kind, regex, bracketed, sign, children);
    }

    public Kind kind() {
        return kind;
    }

    public Regex regex() {
        return regex;
    }

    public Span span() {
        return span;
    }

    /** Of a repeat, the place of its star or exponent. */
    public Span sign() {
        return sign;
    }

    public List<RegexPart> children() {
        return children;
    }

    /** From the start of this part to the end of a later one. */
    public Span through(RegexPart last) {
        return new Span(span.start(), last.span.end());
    }

    /** What stands at that place, on one line and with single spaces. */
    public static String excerpt(String text, Span span) {
        return SPACES.matcher(text.substring(span.start(), span.end())).replaceAll(" ");
    }

    /** This part and all that it uses, each once, in the text's order and the outer before the inner. */
    public List<RegexPart> all() {
        Set<RegexPart> parts = new LinkedHashSet<>();
        collect(parts);
        return parts.stream()
                .sorted(Comparator.comparingInt(part -> part.span.start()))
                .toList();
    }

    private void collect(Set<RegexPart> parts) {
        if (parts.add(this)) {
            for (RegexPart child : children) {
                child.collect(parts);
            }
        }
    }
}
