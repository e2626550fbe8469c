package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a syntax tree so that two are equal if they differ only in brackets and in the order of a union's options. It
 * applies no other law, so it says nothing about languages.
 */
public final class RegexShape {
    private RegexShape() {}

    /** Spends a step for each character at each level of nesting. */
    public static String of(Regex regex, Budget budget) {
        String shape;
        if (regex instanceof Regex.Union) {
            List<String> options = new ArrayList<>();
            addOptions(regex, options, budget);
            Collections.sort(options);
            shape = "(" + String.join("|", options) + ")";
        } else if (regex instanceof Regex.Concat concat) {
            shape = String.join(
                    "", concat.parts().stream().map(part -> of(part, budget)).toList());
        } else if (regex instanceof Regex.Repeat repeat) {
            shape = "[" + of(repeat.body(), budget) + "]{" + repeat.min() + "," + repeat.max() + "}";
        } else if (regex instanceof Regex.Symbol symbol) {
            shape = symbol.text().codePoints().mapToObj(String::valueOf).collect(Collectors.joining(" ", "", ";"));
        } else {
            shape = regex instanceof Regex.EmptySet ? "∅" : regex instanceof Regex.EmptyWord ? "ε" : "Σ";
        }
        budget.spend(shape.length());
        return shape;
    }

    private static void addOptions(Regex regex, List<String> options, Budget budget) {
        if (regex instanceof Regex.Union union) {
            union.options().forEach(option -> addOptions(option, options, budget));
        } else {
            options.add(of(regex, budget));
        }
    }
}
