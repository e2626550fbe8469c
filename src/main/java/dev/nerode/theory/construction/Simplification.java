package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Applies one law at a time, innermost first, while that makes the printed regex shorter, or as short with fewer
 * symbols.
 */
public final class Simplification {
    private record Change(String law, Regex before, Regex after, Regex whole) {}

    private final Alphabet alphabet;
    private final Budget budget;
    private final Laws laws;

    /** Subtrees in which no law applies. */
    private final IdentityHashMap<Regex, Boolean> settled = new IdentityHashMap<>();

    private Simplification(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
        this.laws = new Laws(alphabet, budget);
    }

    public static Regex of(Regex regex, Alphabet alphabet, Board board) {
        Simplification simplification = new Simplification(alphabet, board.budget());
        List<List<String>> rows = new ArrayList<>(List.of(List.of(simplification.show(regex), "as given")));
        Regex current = regex;
        for (Optional<Change> change = simplification.find(current, whole -> whole);
                change.isPresent();
                change = simplification.find(current, whole -> whole)) {
            current = change.get().whole();
            rows.add(List.of(simplification.show(current), change.get().law()));
            board.add(
                    titled(change.get().law(), board),
                    Board.code(simplification.show(change.get().before())) + " becomes "
                            + Board.code(simplification.show(change.get().after())) + ".",
                    Board.growing(List.of("Regex", "By"), rows),
                    Optional.empty());
        }
        board.add(
                "No law shortens it further",
                "A shorter regex may still exist.",
                Board.growing(List.of("Regex", "By"), rows),
                Optional.empty());
        return current;
    }

    /** A law is its name, a colon and its formula. */
    private static String titled(String law, Board board) {
        int formula = law.indexOf(": ") + 2;
        return law.substring(0, formula) + board.inTitle(law.substring(formula));
    }

    /** {@code context} puts a replacement for {@code regex} into the whole. */
    private Optional<Change> find(Regex regex, UnaryOperator<Regex> context) {
        List<Regex> parts = Plain.parts(regex);
        if (parts.isEmpty() || settled.containsKey(regex)) {
            return Optional.empty();
        }
        for (int i = 0; i < parts.size(); i++) {
            int index = i;
            Optional<Change> inner = find(
                    parts.get(i),
                    part -> context.apply(
                            Plain.withParts(regex, Laws.spliced(parts, index, index + 1, List.of(part)))));
            if (inner.isPresent()) {
                return inner;
            }
        }
        long weight = weight(context.apply(regex));
        Optional<Change> change = laws.at(regex)
                .map(rewrite -> new Change(rewrite.law(), regex, rewrite.result(), context.apply(rewrite.result())))
                .filter(candidate -> weight(candidate.whole()) < weight)
                .findFirst();
        if (change.isEmpty()) {
            settled.put(regex, true);
        }
        return change;
    }

    private long weight(Regex whole) {
        return ((long) show(whole).length() << Integer.SIZE) + Regex.length(whole);
    }

    private String show(Regex regex) {
        return Plain.show(regex, alphabet, budget);
    }
}
