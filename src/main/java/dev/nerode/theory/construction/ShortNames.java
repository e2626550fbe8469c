package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Alphabet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives letters to states whose names would not fit in a circle. No letter is given twice on one board. */
public final class ShortNames {
    /** The length of {@code {q0,q1}}. A construction's own names may be this long. */
    static final int LONGEST_MADE = 7;

    /** A name that a person chose says more than a letter, so it may be longer. */
    private static final int LONGEST_GIVEN = 10;

    private final Set<String> taken = new HashSet<>();

    ShortNames() {}

    /** For the states of an input. */
    public List<String> ofGiven(List<String> names, Alphabet alphabet) {
        return of(names, LONGEST_GIVEN, alphabet);
    }

    /** The names as they are if none is longer than {@code longest}, and otherwise a new one for each but ∅. */
    List<String> of(List<String> names, int longest, Alphabet alphabet) {
        List<String> chosen = new ArrayList<>(names);
        if (names.stream().anyMatch(name -> name.length() > longest)) {
            List<String> letters = free(IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString), alphabet)
                    .toList();
            Iterator<String> supply = names.size() <= letters.size()
                    ? letters.iterator()
                    : free(IntStream.iterate(0, i -> i + 1).mapToObj(i -> "S" + i), alphabet)
                            .iterator();
            chosen.replaceAll(name -> name.equals("∅") ? name : supply.next());
        }
        taken.addAll(chosen);
        return chosen;
    }

    /** A letter for a numbered family, such as the classes, that none of the states has as its name or before its number. */
    public static String letterBeside(List<String> states, String preferred) {
        Set<String> used =
                states.stream().map(name -> name.replaceFirst("_?\\d*$", "")).collect(Collectors.toSet());
        return Stream.concat(
                        preferred.chars().boxed(),
                        IntStream.rangeClosed('A', 'Z').boxed())
                .map(Character::toString)
                .filter(letter -> !used.contains(letter))
                .findFirst()
                .orElse("Γ");
    }

    private Stream<String> free(Stream<String> names, Alphabet alphabet) {
        return names.filter(name -> !taken.contains(name) && alphabet.indexOf(name) < 0);
    }
}
