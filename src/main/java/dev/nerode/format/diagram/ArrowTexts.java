package dev.nerode.format.diagram;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What to write on the arrows of a picture that will be read again, even where a comma or an ε is a symbol. */
public final class ArrowTexts {
    private ArrowTexts() {}

    /** By {@link Numbering#pair}: one list of the labels or, if one of them holds a comma, each label by itself. */
    public static Map<Long, List<String>> of(NamedAutomaton automaton) {
        Alphabet alphabet = automaton.alphabet();
        Map<Long, List<String>> texts = new LinkedHashMap<>();
        automaton.arrows().stream()
                .sorted(Comparator.comparingInt(Arrow::from)
                        .thenComparingInt(arrow -> alphabet.symbolAt(arrow.label(), 0)))
                .forEach(arrow -> texts.computeIfAbsent(
                                Numbering.pair(arrow.from(), arrow.to()), pair -> new ArrayList<>())
                        .add(arrow.label().isEmpty() ? emptyWord(alphabet) : arrow.label()));
        // Between longer symbols a space is ignored, so it would not mark a comma as a separator.
        boolean neverLists = alphabet.hasLongSymbols() && alphabet.contains(',');
        texts.replaceAll((pair, labels) -> neverLists || labels.stream().anyMatch(label -> label.contains(","))
                ? labels
                : List.of(String.join(", ", labels)));
        return texts;
    }

    private static String emptyWord(Alphabet alphabet) {
        return Stream.of("ε", "λ", "Λ", "epsilon", "lambda", "ϵ", "ɛ")
                .filter(sign -> !alphabet.spells(sign))
                .findFirst()
                .orElseThrow(() -> new UnreadableException(
                        "Every sign for an ε move is a symbol of the alphabet. Write the automaton as JFLAP instead."));
    }
}
