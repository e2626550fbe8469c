package dev.nerode.format.read.sketch;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what is written on an arrow as the words that it allows. */
public final class Labels {
    private static final Set<String> EPSILONS =
            Set.of("ε", "ϵ", "ɛ", "λ", "Λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern BAR = Pattern.compile("\\|");
    private static final Pattern RANGE = Pattern.compile("\\[(.)-(.)]");
    private static final Pattern FORMULA = Pattern.compile("\\$.+\\$");
    private static final Pattern SET = Pattern.compile("\\{([^{}]++)}");

    /** Null while the alphabet is being gathered. */
    private final @Nullable Alphabet alphabet;

    private final Notes notes;
    private final boolean fromJflap;

    Labels(@Nullable Alphabet alphabet, Notes notes, boolean fromJflap) {
        this.alphabet = alphabet;
        this.notes = notes;
        this.fromJflap = fromJflap;
    }

    public static boolean meansEpsilon(String text) {
        return EPSILONS.contains(text) || EPSILONS.contains(text.toLowerCase(Locale.ROOT));
    }

    List<String> words(String typed) {
        String label = Text.tidy(isWord(typed) ? typed : typed.replace('，', ','));
        if (fromJflap && label.length() != typed.length()) {
            notes.add("Spaces around a label were ignored. JFLAP would take them for symbols.");
        }
        if (isWord(label) || label.length() == 1) {
            return single(label);
        }
        String list = unwrapped(label);
        List<String> parts = Separators.split(list, COMMA, alphabet);
        boolean hasCommas = parts.size() > 1;
        if (!hasCommas && !isSymbol('|')) {
            parts = Separators.split(list, BAR, alphabet);
        }
        if (parts.size() == 1) {
            return single(list);
        }
        if (fromJflap) {
            notes.add("The label " + Text.quote(label) + " was read as a choice between its parts. JFLAP would read it"
                    + " literally: there, each choice needs an arrow of its own.");
        }
        List<String> words = new ArrayList<>();
        for (String part : parts) {
            if (part.isBlank()) {
                throw new UnreadableException((hasCommas ? "A comma" : "A bar") + " needs a symbol on each side.");
            }
            words.addAll(single(part.strip()));
        }
        return words;
    }

    /** The symbols of the alphabet that none of the labels allows. */
    List<String> allBut(List<String> labels) {
        Set<String> excluded =
                labels.stream().flatMap(label -> words(label).stream()).collect(Collectors.toSet());
        return alphabet == null
                ? List.of()
                : alphabet.symbols().stream()
                        .filter(symbol -> !excluded.contains(symbol))
                        .toList();
    }

    /** Without the dollars of a formula or the braces of a set. */
    private String unwrapped(String label) {
        String plain = !isSymbol('$') && FORMULA.matcher(label).matches() ? Latex.plain(label) : label;
        Matcher set = SET.matcher(plain);
        String inside =
                !isSymbol('{') && !fromJflap && set.matches() ? set.group(1).strip() : plain;
        return inside.isEmpty() ? label : inside;
    }

    private List<String> single(String label) {
        if (isWord(label)) {
            return List.of(runTogether(label));
        }
        String plain = label.codePoints()
                .map(c -> alphabet != null && alphabet.uses(c) ? c : Text.plain(c))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        if (meansEpsilon(plain)) {
            if (fromJflap) {
                notes.add("The label " + Text.quote(label) + " was read as an ε move. JFLAP would read it literally:"
                        + " there, an ε move has an empty label.");
            }
            return List.of("");
        }
        if (plain.equals("∅")) {
            notes.add("An arrow labelled `∅` was read as no move.");
            return List.of();
        }
        if (alphabet != null && (plain.equals("$") || plain.equals("e") || plain.equals("∈"))) {
            notes.add("The label " + Text.quote(plain) + " is not in the alphabet, so it was read as an ε move.");
            return List.of("");
        }
        if (!fromJflap && (plain.equals("Σ") || plain.equals("∑"))) {
            return allBut(List.of());
        }
        Matcher range = RANGE.matcher(plain);
        if (range.matches()) {
            return range(label, range.group(1).codePointAt(0), range.group(2).codePointAt(0));
        }
        if (alphabet != null && alphabet.hasLongSymbols()) {
            return List.of(runTogether(plain));
        }
        for (int c : plain.codePoints().toArray()) {
            if (!Alphabet.canBeSymbol(c)) {
                throw new UnreadableException("A space is not a symbol. Put a comma between choices.");
            }
            if (alphabet != null && !alphabet.contains(c)) {
                String remedy = "+|∪;/{[Σ".indexOf(c) >= 0 ? " For a choice, list the symbols with commas: `a,b`." : "";
                throw new UnreadableException(alphabet.notASymbol(c) + remedy);
            }
        }
        return List.of(plain);
    }

    /** Its author may have meant a space to separate choices, so a label that has one gets a note. */
    private String runTogether(String label) {
        if (alphabet == null || !alphabet.hasLongSymbols()) {
            return label;
        }
        String word = Word.parse(alphabet, label).text();
        if (word.length() < label.length()) {
            notes.add("The label " + Text.quote(label) + " was read as one symbol after another. For a choice, put"
                    + " commas between them.");
        }
        return word;
    }

    private List<String> range(String label, int first, int last) {
        if (alphabet == null) {
            Limit.SYMBOLS.check(last - first + 1L);
        }
        IntStream candidates = alphabet == null
                ? IntStream.rangeClosed(first, last)
                : alphabet.symbols().stream()
                        .filter(symbol -> !Alphabet.isLong(symbol))
                        .mapToInt(symbol -> symbol.codePointAt(0));
        List<String> symbols = candidates
                .filter(c -> c >= first && c <= last && Alphabet.canBeSymbol(c))
                .mapToObj(Character::toString)
                .toList();
        if (symbols.isEmpty()) {
            throw new UnreadableException("No symbol of the alphabet lies in that range.");
        }
        if (symbols.size() <= last - first) {
            notes.add("The range " + Text.quote(label) + " was read as those of its symbols that are in the alphabet.");
        }
        return symbols;
    }

    private boolean isSymbol(int c) {
        return alphabet != null && alphabet.contains(c);
    }

    private boolean isWord(String label) {
        return label.isEmpty() || (alphabet != null && alphabet.spells(label));
    }
}
