package dev.nerode.grading.construction;

import dev.nerode.grading.task.Line;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads lines such as {@code X = aX + bY = a*bY}. Nothing that it refuses depends on whether an equation holds. */
final class EquationReader {
    /** Stands in place of a state for the language of the automaton. */
    static final int LANGUAGE = -1;

    private static final Pattern RESULT =
            Pattern.compile("(?iu)(?:final )?(?:regexp?|regular expression|result|answer|re|r|l)(?:\\(\\w++\\))?");
    private static final Pattern END_OF_HEAD = Pattern.compile(":=?|=");

    /**
     * One side of an equation.
     *
     * @param terms its words over the alphabet and the unknowns
     * @param unknowns the states whose unknowns are in those words
     */
    record Side(Nfa terms, BitSet unknowns) {}

    /**
     * {@code left} is absent if it is the language.
     *
     * @param subject the state whose unknown is all of the left side, or else {@link #LANGUAGE}
     */
    record Equation(Line line, int subject, Optional<Side> left, List<Side> right) {}

    private final Unknowns unknowns;
    private final WrittenWork work;
    private final int symbols;
    private final Dialect dialect;

    EquationReader(Unknowns unknowns, int symbols, Dialect dialect, WrittenWork work) {
        this.unknowns = unknowns;
        this.symbols = symbols;
        this.dialect = dialect;
        this.work = work;
    }

    List<Equation> read() {
        List<Equation> equations = new ArrayList<>();
        for (Line line : work.lines()) {
            String text = work.formula(line);
            Matcher sign = END_OF_HEAD.matcher(text);
            if (!sign.find()) {
                equations.add(bareResult(line, text));
                continue;
            }
            String head = text.substring(0, sign.start());
            Equation started =
                    head.isBlank() && !equations.isEmpty() ? equations.get(equations.size() - 1) : headed(line, head);
            List<Side> right = work.sides(text, sign.end()).stream()
                    .map(side -> side(line, side))
                    .toList();
            equations.add(new Equation(line, started.subject(), started.left(), right));
        }
        return equations;
    }

    /** The last line may be the regex alone. */
    private Equation bareResult(Line line, String text) {
        UnreadableException refusal =
                line.unreadable("Write an equation, with an unknown or `L` before its `=`. A remark goes after `#`.");
        if (!line.equals(work.lines().get(work.lines().size() - 1))) {
            throw refusal;
        }
        try {
            work.regex(line, text);
        } catch (UnreadableException e) {
            throw refusal;
        }
        Side regex = new Side(work.regex(line, text, unknowns.extended()), new BitSet());
        return new Equation(line, LANGUAGE, Optional.empty(), List.of(regex));
    }

    private Equation headed(Line line, String head) {
        Optional<Integer> state = unknowns.find(head);
        if (RESULT.matcher(head.strip()).matches()
                && (state.isEmpty() || namesTheLanguage(head.strip(), state.get()))) {
            return new Equation(line, LANGUAGE, Optional.empty(), List.of());
        }
        if (state.isEmpty() && !head.matches(".*[+|∪].*|.*\\\\cup.*")) {
            throw notAnUnknown(line, head);
        }
        Side left = side(line, state.map(unknowns::name).orElse(head));
        if (left.unknowns().isEmpty()) {
            throw notAnUnknown(line, head);
        }
        return new Equation(line, state.orElse(LANGUAGE), Optional.of(left), List.of());
    }

    /**
     * With a state A or r, the heads {@code L(A)} and {@code R} may be that state's unknown or the language. They are the
     * unknown only if another unknown is written in the same way.
     */
    private boolean namesTheLanguage(String head, int state) {
        String style = head.startsWith("L(") ? "L\\(.*" : "\\p{Lu}";
        return !head.equals(unknowns.name(state))
                && head.matches(style)
                && work.lines().stream()
                        .map(line -> END_OF_HEAD.split(work.text(line), 2)[0].strip())
                        .noneMatch(other -> !other.equals(head)
                                && other.matches(style)
                                && unknowns.find(other).isPresent());
    }

    private UnreadableException notAnUnknown(Line line, String head) {
        List<String> names = IntStream.range(0, unknowns.extended().size() - symbols)
                .mapToObj(state -> Text.quote(unknowns.name(state)))
                .toList();
        return line.unreadable(
                (head.isBlank() ? "Its left side is empty." : Text.quote(head.strip()) + " is not an unknown.")
                        + " The unknowns are " + Sentences.firstFew(names, 12)
                        + ", and `L` is the language. A remark goes after `#`.");
    }

    private Side side(Line line, String text) {
        Budget budget = work.budget();
        budget.spend(100L * text.length());
        // Read with ε for each unknown first, so that no message or note shows the symbols that stand in for them.
        work.regex(line, unknowns.replaced(text, state -> "ε"));
        Nfa terms = work.regex(line, unknowns.asSymbols(text), unknowns.extended());
        Dfa linear = Dfa.explore(
                terms.alphabet(),
                0,
                (seen, label) -> Math.min(2, seen + (label < symbols ? 0 : 1)),
                seen -> seen < 2,
                budget);
        if (!Equivalence.isIncluded(terms, linear, budget)) {
            throw line.unreadable("A term may hold one unknown, which is not repeated. Between terms, write "
                    + Text.quote(WrittenWork.or(dialect).strip()) + ".");
        }
        BitSet live = GivenMachines.useful(terms, budget);
        BitSet mentioned = new BitSet();
        live.stream()
                .flatMap(state -> IntStream.range(terms.firstMove(state), terms.endOfMoves(state)))
                .filter(move -> terms.label(move) >= symbols && live.get(terms.target(move)))
                .forEach(move -> mentioned.set(terms.label(move) - symbols));
        return new Side(terms, mentioned);
    }

    /** How many more sides have their unknowns only at the ends of their terms than only at the beginnings. */
    int leaning(List<Equation> equations) {
        Budget budget = work.budget();
        Dfa atTheEnd = Dfa.explore(
                unknowns.extended(), 0, (at, label) -> at > 0 ? 2 : label < symbols ? 0 : 1, at -> at < 2, budget);
        return equations.stream()
                .flatMap(equation -> equation.right().stream())
                .map(Side::terms)
                .mapToInt(terms -> Boolean.compare(
                        Equivalence.isIncluded(terms, atTheEnd, budget),
                        Equivalence.isIncluded(RegularOperations.reverse(terms, budget), atTheEnd, budget)))
                .sum();
    }
}
