package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Writes out Σ and powers, so that only the textbook's operators remain: union, concatenation, star, plus and option.
 */
final class Plain {
    private Plain() {}

    static Regex of(Regex regex, Alphabet alphabet, Budget budget) {
        budget.store(10L * Regex.length(regex));
        return expand(regex, alphabet);
    }

    private static Regex expand(Regex regex, Alphabet alphabet) {
        if (regex instanceof Regex.Repeat repeat) {
            Regex body = expand(repeat.body(), alphabet);
            boolean loops = repeat.max() == Regex.Repeat.UNBOUNDED;
            if (loops ? repeat.min() <= 1 : repeat.min() == 0 && repeat.max() == 1) {
                return new Regex.Repeat(body, repeat.min(), repeat.max());
            }
            List<Regex> copies = new ArrayList<>(Collections.nCopies(repeat.min(), body));
            copies.addAll(
                    loops
                            ? List.of(Regex.star(body))
                            : Collections.nCopies(repeat.max() - repeat.min(), new Regex.Repeat(body, 0, 1)));
            return Regex.concat(copies);
        }
        if (regex instanceof Regex.AnySymbol) {
            return Regex.union(
                    alphabet.symbols().stream().<Regex>map(Regex.Symbol::new).toList());
        }
        List<Regex> parts = new ArrayList<>();
        for (Regex part : parts(regex)) {
            parts.add(expand(part, alphabet));
        }
        return withParts(regex, parts);
    }

    static List<Regex> parts(Regex regex) {
        if (regex instanceof Regex.Union union) {
            return union.options();
        }
        return regex instanceof Regex.Concat concat
                ? concat.parts()
                : regex instanceof Regex.Repeat repeat ? List.of(repeat.body()) : List.of();
    }

    static Regex withParts(Regex regex, List<Regex> parts) {
        if (regex instanceof Regex.Repeat repeat) {
            return new Regex.Repeat(parts.get(0), repeat.min(), repeat.max());
        }
        return regex instanceof Regex.Union
                ? Regex.union(parts)
                : regex instanceof Regex.Concat ? Regex.concat(parts) : regex;
    }

    /** Where each subexpression stands in the printed regex, with the parts before their whole. */
    static List<Illustration.Excerpt> excerpts(Regex regex, Alphabet alphabet, Budget budget) {
        List<Illustration.Excerpt> excerpts = new ArrayList<>();
        locate(regex, show(regex, alphabet, budget), 0, part -> show(part, alphabet, budget), excerpts);
        return excerpts;
    }

    /** Returns where the subexpression ends. One that is spelled otherwise inside the whole gets an empty excerpt. */
    private static int locate(
            Regex regex, String whole, int after, Function<Regex, String> show, List<Illustration.Excerpt> excerpts) {
        String text = show.apply(regex);
        int found = whole.indexOf(text, after);
        int from = Math.max(after, found);
        int position = from;
        for (Regex part : parts(regex)) {
            position = locate(part, whole, position, show, excerpts);
        }
        int to = found < 0 ? from : from + text.length();
        excerpts.add(new Illustration.Excerpt(whole, from, to));
        return to;
    }

    /** In the textbook dialect, and paid for. */
    static String show(Regex regex, Alphabet alphabet, Budget budget) {
        String text = RegexPrinter.print(regex, Dialect.TEXTBOOK, alphabet);
        budget.spend(8L * text.length());
        return text;
    }
}
