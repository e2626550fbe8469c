package dev.nerode.grading.shortanswer;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a set of states in the ways that students write one. What has two readings is refused, never guessed. */
final class StateSetReader {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]++");
    private static final Pattern UNTYPABLE = Pattern.compile("[\\s,;{}\\[\\]()$\\\\]");
    private static final Pattern BRACKETED = Pattern.compile("\\{(.*)}|\\[(.*)]|\\((.*)\\)");
    private static final Pattern LABEL = Pattern.compile("^[^=(),]++\\(([^=]*)\\)\\s*+=\\s*+");
    private static final Pattern TEX_SUBSCRIPT = Pattern.compile("_\\{(\\w++)}");
    private static final Pattern EMPTY = Pattern.compile(
            "[∅Øø⌀φϕΦ\\-–—]|\\\\(?:emptyset|varnothing)|(?i:none|nothing|(?:the )?empty ?(?:set)?|no states?)");
    private static final int LONGEST = 1000;

    private final List<String> names;

    /** The names have passed {@link #requireTypable}. */
    StateSetReader(List<String> names) {
        this.names = names.stream().map(Text::tidy).toList();
    }

    /** Throws {@link UnreadableException} if the states cannot be told apart in a typed set. */
    static void requireTypable(List<String> drawn) {
        List<String> names = drawn.stream().map(Text::tidy).toList();
        for (String name : names) {
            if (name.isEmpty() || UNTYPABLE.matcher(name).find()) {
                throw new UnreadableException("Students type sets of its states, so " + Text.quote(name)
                        + " needs a name without spaces, commas or brackets.");
            }
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new UnreadableException("Two of its states are named " + Text.quote(name) + ".");
            }
        }
    }

    BitSet read(String typed) {
        if (typed.length() > LONGEST) {
            throw new UnreadableException("This is over the limit of 1,000 characters in a set.");
        }
        String text = withoutLabel(withoutMarkup(typed));
        if (EMPTY.matcher(text).matches()) {
            if (!readings(text).isEmpty()) {
                throw new UnreadableException(
                        Text.quote(text) + " could be the empty set or name a state. Write `{}` or "
                                + Text.quote("{" + text + "}") + ".");
            }
            return new BitSet();
        }
        Matcher bracketed = BRACKETED.matcher(text);
        String list = bracketed.matches() ? text.substring(1, text.length() - 1) : text;
        BitSet set = new BitSet();
        SEPARATORS
                .splitAsStream(list)
                .filter(token -> !token.isEmpty())
                .filter(token -> !token.equals("and") || !readings(token).isEmpty())
                .forEach(token -> set.or(members(token)));
        if (set.isEmpty() && !(bracketed.matches() && list.isBlank())) {
            throw new UnreadableException(Text.quote(typed) + " names no state. The empty set is written `{}`.");
        }
        return set;
    }

    /** What stands in the brackets of a label before the set, such as {@code E(p) =}. */
    Optional<String> argument(String typed) {
        if (typed.length() > LONGEST || isInAName("=")) {
            return Optional.empty();
        }
        Matcher label = LABEL.matcher(withoutMarkup(typed));
        return label.find() ? Optional.of(label.group(1).strip()) : Optional.empty();
    }

    private static String withoutMarkup(String typed) {
        String plain = Text.tidy(typed)
                .replaceAll("^\\$(.*)\\$$", "$1")
                .replace("\\{", "{")
                .replace("\\}", "}")
                .replace('｛', '{')
                .replace('｝', '}')
                .replace('，', ',');
        return TEX_SUBSCRIPT.matcher(plain).replaceAll("_$1").strip();
    }

    /** Drops {@code E(p) =} before a set and a full stop after it, unless a state's name has that sign. */
    private String withoutLabel(String text) {
        String set = isInAName("=") ? text : LABEL.matcher(text).replaceFirst("");
        return isInAName(".") ? set : set.replaceFirst("\\.$", "");
    }

    private boolean isInAName(String sign) {
        return names.stream().anyMatch(name -> name.contains(sign));
    }

    private BitSet members(String token) {
        List<BitSet> readings = readings(token);
        if (readings.size() == 1 && (!token.equals("and") || names.contains(token))) {
            return readings.get(0);
        }
        if (!readings.isEmpty()) {
            throw new UnreadableException(Text.quote(token)
                    + " can be read in two ways. Name the states as they are drawn, with commas between them.");
        }
        if (EMPTY.matcher(token).matches()) {
            throw new UnreadableException(
                    Text.quote(token) + " is not a state. The empty set is written `{}`, with nothing inside.");
        }
        throw new UnreadableException(Text.quote(token) + " is not a state. "
                + (UNTYPABLE.matcher(token).find() ? "Give one set, without the working. " : "") + "The states are "
                + Sentences.firstFew(names.stream().map(Text::quote).toList(), 12) + ".");
    }

    /**
     * The names as they are spelled come first, and only then other spellings, such as q_1 or q₁ for q1. Phones write
     * Q1 for q1, but a letter alone keeps its case, since Q may mean every state.
     */
    private List<BitSet> readings(String token) {
        List<BitSet> exact = readings(token, names);
        return exact.isEmpty()
                ? readings(
                        folded(token),
                        names.stream().map(StateSetReader::folded).toList())
                : exact;
    }

    private static String folded(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace("_", "")
                .replaceAll("[’′]", "'");
        return plain.matches("\\p{L}\\d++") ? plain.toLowerCase(Locale.ROOT) : plain;
    }

    /** The state of that name, or else up to two ways in which it is names run together. */
    private static List<BitSet> readings(String token, List<String> spellings) {
        List<BitSet> whole = IntStream.range(0, spellings.size())
                .filter(state -> spellings.get(state).equals(token))
                .mapToObj(Machine::only)
                .toList();
        if (!whole.isEmpty() || token.isEmpty()) {
            return whole;
        }
        // Among states 1 to 11, 12 is a slip and not the set {1,2}.
        boolean digitsMayPart = spellings.stream().noneMatch(name -> name.matches(".+\\d"));
        List<List<List<Integer>>> upTo = new ArrayList<>(List.of(List.of(List.of())));
        for (int end = 1; end <= token.length(); end++) {
            List<List<Integer>> splits = new ArrayList<>();
            boolean inANumber = end < token.length()
                    && Character.isDigit(token.charAt(end - 1))
                    && Character.isDigit(token.charAt(end));
            for (int state = 0; state < spellings.size() && (digitsMayPart || !inANumber); state++) {
                int start = end - spellings.get(state).length();
                if (start < end && token.startsWith(spellings.get(state), start)) {
                    for (List<Integer> before : upTo.get(start)) {
                        splits.add(
                                Stream.concat(before.stream(), Stream.of(state)).toList());
                    }
                }
            }
            upTo.add(splits.stream().limit(2).toList());
        }
        List<List<Integer>> splits = upTo.get(token.length());
        boolean repeats = splits.size() == 1
                && Set.copyOf(splits.get(0)).size() < splits.get(0).size();
        return repeats ? List.of() : splits.stream().map(StateSetReader::asSet).toList();
    }

    private static BitSet asSet(List<Integer> states) {
        BitSet set = new BitSet();
        states.forEach(set::set);
        return set;
    }
}
