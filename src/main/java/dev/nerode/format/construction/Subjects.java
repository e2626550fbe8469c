package dev.nerode.format.construction;

import dev.nerode.format.maths.Prose;
import dev.nerode.format.maths.Typesetter;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;

/** Names a construction's input in a line, for the head of a slide or a handout. */
public final class Subjects {
    private static final int LONGEST = 120;

    private Subjects() {}

    public static Prose of(Demonstration.Request request) {
        return request.method() == Method.PRODUCT
                ? Prose.words("the " + request.operation().label() + " of ").then(of(request.inputs()))
                : of(request.inputs());
    }

    public static Prose of(List<Description> inputs) {
        return inputs.stream()
                .map(Subjects::of)
                .reduce((first, second) -> first.then(Prose.words(" and ")).then(second))
                .orElseThrow();
    }

    /** For an automaton that earlier constructions have made from {@code origin}. */
    static Prose madeFrom(Prose origin, NamedAutomaton automaton) {
        return Prose.words("the " + Machines.kind(automaton) + " from ").then(origin);
    }

    private static Prose of(Description input) {
        if (input instanceof Description.OfRegex typed) {
            return Regex.length(typed.regex()) > LONGEST
                    ? Prose.words("a regex of " + Regex.length(typed.regex()) + " symbols")
                    : new Typesetter(typed.alphabet())
                            .maths(RegexPrinter.print(typed.regex(), Dialect.TEXTBOOK, typed.alphabet()));
        } else if (input instanceof Description.OfAutomaton drawn) {
            String kind = Machines.kind(drawn.automaton());
            int states = drawn.automaton().states().size();
            return Prose.words((kind.equals("DFA") ? "a " : "an ") + kind + " with " + states
                    + (states == 1 ? " state" : " states"));
        } else if (input instanceof Description.OfCondition condition) {
            return condition.text().length() > LONGEST
                    ? Prose.words("a condition")
                    : Prose.of(new Prose.Code(condition.text().strip()));
        }
        return Prose.words("a grammar");
    }
}
