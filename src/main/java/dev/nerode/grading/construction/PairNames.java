package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names of a product's states: {@code (p,q)}, {@code [p,q]}, {@code p,q} or {@code pq}. */
final class PairNames {
    /** Stands for every pair from which nothing can be accepted. */
    static final Pair DEAD = new Pair(-1, -1);

    private static final Pattern DEAD_NAME =
            Pattern.compile("(?iu)[-–∅Øφϕ⊥]|\\{}|q?_?(?:dead|trap|sink|empty|err(?:or)?|d|t)");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{<⟨](.*)[)\\]}>⟩]");
    private static final Pattern SEPARATOR = Pattern.compile("\\h?[,;×|/_.&-]?\\h?");
    private static final int LONGEST_SEPARATOR = 3;
    private static final int LONGEST_NAME = 100;

    /** A state of each DFA. The number after a DFA's last state is the dead state that completes it. */
    record Pair(int first, int second) {
        int of(int side) {
            return side == 0 ? first : second;
        }
    }

    private final List<Machine> machines;
    private final List<StateNames> names;
    private final List<Boolean> partial;

    PairNames(List<Machine> machines) {
        this.machines = machines;
        this.names = machines.stream().map(StateNames::of).toList();
        this.partial = machines.stream()
                .map(machine -> machine.completed().stateCount() > machine.size())
                .toList();
    }

    /** Every pair that the name can stand for. If {@code swapped}, the second DFA's state is written first. */
    Set<Pair> readings(String name, boolean swapped, Budget budget) {
        Set<Pair> pairs = new HashSet<>();
        if (name.length() > LONGEST_NAME) {
            return pairs;
        }
        budget.spend(200L * name.length());
        Matcher bracketed = BRACKETED.matcher(name);
        List<String> texts =
                bracketed.matches() ? List.of(name, bracketed.group(1).strip()) : List.of(name);
        texts.forEach(text -> split(text, swapped, pairs));
        return pairs.isEmpty() && texts.stream().anyMatch(DEAD_NAME.asMatchPredicate()) ? Set.of(DEAD) : pairs;
    }

    private void split(String text, boolean swapped, Set<Pair> pairs) {
        int side = swapped ? 1 : 0;
        for (int cut = 1; cut < text.length(); cut++) {
            String before = text.substring(0, cut);
            Optional<Integer> left = state(side, before);
            for (int rest = cut; left.isPresent() && rest < text.length() && rest <= cut + LONGEST_SEPARATOR; rest++) {
                String after = text.substring(rest);
                if (SEPARATOR.matcher(text.substring(cut, rest)).matches()) {
                    // In q01, which stands for (q0,q1), the second state shares the letter of the first.
                    state(1 - side, after)
                            .or(() -> names.get(1 - side).find(before.replaceAll("\\P{L}", "") + after))
                            .ifPresent(right ->
                                    pairs.add(swapped ? new Pair(right, left.get()) : new Pair(left.get(), right)));
                }
            }
        }
    }

    private Optional<Integer> state(int side, String name) {
        return names.get(side)
                .find(name)
                .or(() -> Optional.of(machines.get(side).size())
                        .filter(dead ->
                                partial.get(side) && DEAD_NAME.matcher(name).matches()));
    }

    /** A pair of these DFAs' own states. */
    String example() {
        return "(" + machines.get(0).name(0) + "," + machines.get(1).name(0) + ")";
    }

    /** Says why a name has no reading, or several. */
    UnreadableException refusal(String name, int readings) {
        return new UnreadableException(Text.quote(name)
                + (readings == 0 ? " is not a pair of the DFAs' states." : " can be read as several pairs.")
                + " Name each state as in " + Text.quote(example()) + ", with the first DFA's state first."
                + (partial.contains(true) ? " Where a DFA has no move, write `dead` for its state." : ""));
    }
}
