package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a regex of unions, products and stars as a dialect's users would: with powers for long repeats, and with
 * {@code r+}, {@code r?} and classes where those are usual.
 */
public final class RegexStyle {
    private static final int LEAST_POWER = 4;
    private static final int MOST_SPELLED = 3;

    private final Dialect dialect;
    private final Alphabet alphabet;
    private final boolean spellsOut;

    private RegexStyle(Dialect dialect, Alphabet alphabet, boolean spellsOut) {
        this.dialect = dialect;
        this.alphabet = alphabet;
        this.spellsOut = spellsOut;
    }

    /** Over two symbols, the textbook's dialect has {@code (a+b)} for Σ, unless that comes often. */
    public static String usual(Regex regex, Dialect dialect, Alphabet alphabet) {
        boolean spellsOut = dialect == Dialect.TEXTBOOK && alphabet.size() == 2 && anySymbols(regex) <= MOST_SPELLED;
        return new RegexStyle(dialect, alphabet, spellsOut).text(regex);
    }

    /** Keeps Σ, which counts as one symbol where their number is limited. */
    public static String brief(Regex regex, Dialect dialect, Alphabet alphabet) {
        return new RegexStyle(dialect, alphabet, false).text(regex);
    }

    /** Without Σ, for the steps of a construction, which speak of the automaton's own symbols. */
    public static String spelledOut(Regex regex, Dialect dialect, Alphabet alphabet) {
        return new RegexStyle(dialect, alphabet, true).text(regex);
    }

    private String text(Regex regex) {
        return RegexPrinter.printWithClasses(styled(regex), dialect, alphabet);
    }

    private static int anySymbols(Regex regex) {
        if (regex instanceof Regex.Repeat repeat) {
            return anySymbols(repeat.body());
        } else if (regex instanceof Regex.Union union) {
            return union.options().stream().mapToInt(RegexStyle::anySymbols).sum();
        } else if (regex instanceof Regex.Concat concat) {
            return concat.parts().stream().mapToInt(RegexStyle::anySymbols).sum();
        }
        return regex instanceof Regex.AnySymbol ? 1 : 0;
    }

    private Regex styled(Regex regex) {
        if (regex instanceof Regex.Repeat repeat) {
            return new Regex.Repeat(styled(repeat.body()), repeat.min(), repeat.max());
        } else if (regex instanceof Regex.Concat concat) {
            return Regex.concat(withPowers(
                    withPluses(concat.parts().stream().map(this::styled).toList())));
        } else if (regex instanceof Regex.Union union) {
            List<Regex> options = new ArrayList<>();
            union.options().stream()
                    .map(this::styled)
                    .forEach(option ->
                            options.addAll(option instanceof Regex.Union inner ? inner.options() : List.of(option)));
            return dialect == Dialect.PROGRAMMER ? withShorthands(options) : Regex.union(options);
        }
        return spellsOut && regex instanceof Regex.AnySymbol
                ? Regex.union(alphabet.symbols().stream()
                        .<Regex>map(Regex.Symbol::new)
                        .toList())
                : regex;
    }

    /** The single symbols stand together, so that they can be a class, and ε becomes a question mark. */
    private static Regex withShorthands(List<Regex> options) {
        boolean optional = options.remove(Regex.EMPTY_WORD);
        List<Regex> symbols =
                options.stream().filter(Regex.Symbol.class::isInstance).toList();
        if (symbols.size() > 2) {
            options.removeAll(symbols);
            options.add(0, Regex.union(symbols));
        }
        return optional ? new Regex.Repeat(Regex.union(options), 0, 1) : Regex.union(options);
    }

    /** rr* and r*r as r⁺. The textbook's dialect keeps them, unless r is long. */
    private List<Regex> withPluses(List<Regex> factors) {
        List<Regex> parts = new ArrayList<>(factors);
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Regex.Repeat star
                    && star.equals(Regex.star(star.body()))
                    && (dialect != Dialect.TEXTBOOK || Regex.length(star.body()) > MOST_SPELLED)) {
                List<Regex> body = star.body() instanceof Regex.Concat concat ? concat.parts() : List.of(star.body());
                boolean before = parts.subList(Math.max(0, i - body.size()), i).equals(body);
                int from = before ? i - body.size() : i + 1;
                List<Regex> copy = parts.subList(from, Math.min(parts.size(), from + body.size()));
                if (copy.equals(body)) {
                    copy.clear();
                    parts.set(before ? from : i, new Regex.Repeat(star.body(), 1, Regex.Repeat.UNBOUNDED));
                    return withPluses(parts);
                }
            }
        }
        return parts;
    }

    private static List<Regex> withPowers(List<Regex> factors) {
        List<Regex> parts = new ArrayList<>();
        int from = 0;
        while (from < factors.size()) {
            Regex factor = factors.get(from);
            int copies = 1;
            while (from + copies < factors.size() && factors.get(from + copies).equals(factor)) {
                copies++;
            }
            boolean isLong = copies >= LEAST_POWER || (copies > 1 && Regex.length(factor) > MOST_SPELLED);
            parts.addAll(
                    isLong ? List.of(new Regex.Repeat(factor, copies, copies)) : factors.subList(from, from + copies));
            from += copies;
        }
        return parts;
    }
}
