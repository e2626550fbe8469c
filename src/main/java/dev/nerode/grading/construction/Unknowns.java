package dev.nerode.grading.construction;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.construction.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The unknowns of an automaton's equations, one for each state. To be read by the regex parser, each becomes one more
 * symbol, numbered after those of the alphabet.
 */
final class Unknowns {
    private static final List<String> LETTERS = List.of("X", "x", "Y", "L", "R", "r", "A", "E", "S", "Q", "q");
    private static final char FIRST_PRIVATE = '\uE000';

    /** Text in which no unknown can begin: a command, a word for ε, or an exponent. */
    private static final Pattern OPAQUE =
            Pattern.compile("\\\\(?:\\p{L}++|.)|epsilon|lambda|eps|\\^\\h*+(?:\\{[^}]*+}|\\d++)");

    private final Machine machine;
    private final StateNames names;
    private final Alphabet extended;

    Unknowns(Machine machine) {
        this.machine = machine;
        Alphabet alphabet = machine.alphabet();
        extended = Alphabet.ofSymbols(Stream.concat(
                        alphabet.symbols().stream(),
                        IntStream.iterate(FIRST_PRIVATE, c -> c + 1)
                                .mapToObj(Character::toString)
                                .filter(symbol -> !alphabet.text().contains(symbol))
                                .limit(machine.size()))
                .toList());
        names = new StateNames(spellings());
    }

    /** A spelling that fits several states names none, unless it is the very name of one. */
    private Map<String, Integer> spellings() {
        Map<String, Set<Integer>> fitting = new HashMap<>();
        for (int state = 0; state < machine.size(); state++) {
            for (String alias : aliases(machine.name(state))) {
                fitting.computeIfAbsent(alias, absent -> new HashSet<>()).add(state);
            }
        }
        Map<String, Integer> spellings = new HashMap<>();
        fitting.forEach((alias, states) -> {
            if (states.size() == 1 && !isWord(alias)) {
                spellings.put(alias, states.iterator().next());
            }
        });
        for (int state = 0; state < machine.size(); state++) {
            for (String own : StateNames.spellings(machine.name(state))) {
                if (hasBareNames()) {
                    spellings.put(own, state);
                }
            }
        }
        return spellings;
    }

    private List<String> aliases(String name) {
        List<String> indexes = new ArrayList<>(StateNames.spellings(name));
        StateNames.number(name).ifPresent(indexes::add);
        List<String> aliases = new ArrayList<>();
        if (name.matches("\\p{Ll}") && !name.equals("u")) {
            aliases.add(name.toUpperCase(Locale.ROOT));
        }
        for (String letter : LETTERS) {
            for (String index : indexes) {
                // With a state A or a symbol x, the texts A0 and x1 are products.
                if (!machine.names().contains(letter) && !isWord(letter)) {
                    aliases.addAll(StateNames.indexed(letter, index));
                }
                if (!isWord(letter) && !(machine.names().contains(letter) && isWord(index))) {
                    aliases.addAll(List.of(letter + "[" + index + "]", letter + "(" + index + ")"));
                }
            }
        }
        return aliases;
    }

    /** Whether a state's name alone can be its unknown. It cannot if one of the names is a word over the alphabet. */
    private boolean hasBareNames() {
        return machine.names().stream().noneMatch(this::isWord);
    }

    private boolean isWord(String text) {
        Alphabet alphabet = machine.alphabet();
        int offset = 0;
        while (alphabet.symbolAt(text, offset) >= 0) {
            offset += alphabet.symbol(alphabet.symbolAt(text, offset)).length();
        }
        return offset == text.length();
    }

    Alphabet extended() {
        return extended;
    }

    /** How to write the unknown of a state. */
    String name(int state) {
        return hasBareNames() ? machine.name(state) : "X[" + machine.name(state) + "]";
    }

    Optional<Integer> find(String text) {
        return names.find(text);
    }

    /** The text with its symbol of {@link #extended} for each unknown. */
    String asSymbols(String text) {
        return replaced(text, state -> extended.symbol(machine.alphabet().size() + state));
    }

    /** The longest name wins, so with no state {@code q10}, that text is {@code q1} and a 0. Offsets stay the same. */
    String replaced(String text, IntFunction<String> replacement) {
        Alphabet alphabet = machine.alphabet();
        StringBuilder result = new StringBuilder();
        Matcher opaque = OPAQUE.matcher(text);
        while (result.length() < text.length()) {
            int offset = result.length();
            int symbol = alphabet.symbolAt(text, offset);
            int plain = symbol >= 0
                    ? offset + alphabet.symbol(symbol).length()
                    : opaque.region(offset, text.length()).lookingAt() ? opaque.end() : offset;
            Optional<StateNames.Match> name = text.charAt(offset) == ' '
                    ? Optional.empty()
                    : names.at(text, offset).filter(match -> match.end() > plain);
            if (name.isPresent()) {
                result.append(replacement.apply(name.get().state()))
                        .append(" ".repeat(name.get().end() - offset - 1));
            } else {
                result.append(text, offset, Math.max(plain, offset + 1));
            }
        }
        return result.toString();
    }
}
