package dev.nerode.format.construction;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The constructions, by the names that commands and addresses use. */
public enum Method {
    THOMPSON("Thompson's construction", "regex to ε-NFA"),
    GLUSHKOV("Glushkov's construction", "regex to NFA"),
    DERIVATIVES("Brzozowski derivatives", "regex to DFA"),
    REMOVE_EPSILON("Removing ε moves", "ε-NFA to NFA"),
    NORMALIZE("Normalising", "one way in, one way out"),
    SUBSET("The subset construction", "NFA to DFA"),
    MINIMIZE("Minimising", "DFA to minimal DFA"),
    PRODUCT("The product construction", "two automata"),
    STATE_ELIMINATION("State elimination", "automaton to regex"),
    MCNAUGHTON_YAMADA("McNaughton–Yamada", "automaton to regex"),
    ARDEN("Arden's lemma", "automaton to regex"),
    GRAMMAR("A right-linear grammar", "automaton to grammar"),
    SIMPLIFY("Simplifying", "regex to regex"),
    MONOID("The transition monoid", "of a DFA");

    private final String title;
    private final String effect;

    Method(String title, String effect) {
        this.title = title;
        this.effect = effect;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public String effect() {
        return effect;
    }

    /** The method that a course takes next on the way to a minimal DFA, if this result is still on that way. */
    public static Optional<Method> after(Optional<Method> done, Outcome outcome) {
        return outcome.automaton()
                .filter(any -> !done.equals(Optional.of(MINIMIZE)))
                .map(result -> result.nondeterminism().isPresent() ? SUBSET : MINIMIZE);
    }

    /** In British spelling too. */
    public static Method named(String name) {
        List<String> ids = Arrays.stream(values()).map(Method::id).toList();
        int index = ids.indexOf(name.toLowerCase(Locale.ROOT).replaceFirst("ise$", "ize"));
        if (index < 0) {
            throw new UnreadableException("There is no method " + Text.quote(name) + "." + Text.suggestion(name, ids)
                    + " The methods are " + String.join(", ", ids) + ".");
        }
        return values()[index];
    }
}
