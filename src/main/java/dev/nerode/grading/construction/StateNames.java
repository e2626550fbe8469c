package dev.nerode.grading.construction;

import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds states by the names that a student types, in which {@code q0}, {@code q_0} and {@code q₀} are one. */
final class StateNames {
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}*+)([0-9]++)");

    /** A name that ends before the offset {@code end} of a text. */
    record Match(int state, int end) {}

    private final Map<String, Integer> spellings;
    private final int longest;

    StateNames(Map<String, Integer> spellings) {
        this.spellings = Map.copyOf(spellings);
        this.longest =
                spellings.keySet().stream().mapToInt(String::length).max().orElse(0);
    }

    static StateNames of(Machine machine) {
        Map<String, Integer> spellings = new HashMap<>();
        for (int state = 0; state < machine.size(); state++) {
            for (String spelling : spellings(machine.names().get(state))) {
                spellings.put(spelling, state);
            }
        }
        return new StateNames(spellings);
    }

    static List<String> spellings(String name) {
        String key = MarkedName.key(name);
        Matcher numbered = NUMBERED.matcher(key);
        List<String> all = new ArrayList<>(List.of(name, key));
        if (numbered.matches() && !numbered.group(1).isEmpty()) {
            all.addAll(indexed(numbered.group(1), numbered.group(2)));
        }
        return all;
    }

    /** The ways to write a letter with an index. */
    static List<String> indexed(String stem, String index) {
        StringBuilder lowered = new StringBuilder(stem);
        index.chars().forEach(c -> lowered.append((char) (c >= '0' && c <= '9' ? '₀' + (c - '0') : c)));
        return List.of(stem + index, stem + "_" + index, stem + "_{" + index + "}", lowered.toString());
    }

    /** The digits of a name such as {@code q12}. */
    static Optional<String> number(String name) {
        Matcher numbered = NUMBERED.matcher(MarkedName.key(name));
        return numbered.matches() ? Optional.of(numbered.group(2)) : Optional.empty();
    }

    /** The state that the whole text names. */
    Optional<Integer> find(String text) {
        String name = text.strip();
        return Optional.ofNullable(spellings.get(name))
                .or(() -> Optional.ofNullable(spellings.get(MarkedName.key(Latex.plainIfUsed(name)))));
    }

    /** The same, or else the only state that has this name in another case, or has this number. */
    Optional<Integer> findLoosely(String text) {
        String name = text.strip();
        return find(name).or(() -> {
            List<Integer> fitting = spellings.entrySet().stream()
                    .filter(spelling -> spelling.getKey().equalsIgnoreCase(name)
                            || number(spelling.getKey()).equals(Optional.of(name)))
                    .map(Map.Entry::getValue)
                    .distinct()
                    .toList();
            return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
        });
    }

    /** The longest name that starts at that offset. */
    Optional<Match> at(String text, int offset) {
        for (int end = Math.min(text.length(), offset + longest); end > offset; end--) {
            Integer state = spellings.get(text.substring(offset, end));
            if (state != null) {
                return Optional.of(new Match(state, end));
            }
        }
        return Optional.empty();
    }

    /** A sentence that lists the machine's states. */
    static String listed(Machine machine) {
        return "The states are "
                + Sentences.firstFew(machine.names().stream().map(Text::quote).toList(), 12) + ".";
    }
}
