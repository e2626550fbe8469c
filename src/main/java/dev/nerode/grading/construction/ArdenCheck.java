package dev.nerode.grading.construction;

import dev.nerode.grading.construction.EquationReader.Equation;
import dev.nerode.grading.construction.EquationReader.Side;
import dev.nerode.grading.task.Line;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Checks equations under one meaning of the unknowns: each must hold, and together they must solve the system. */
final class ArdenCheck {
    /** What the unknown of a state stands for. */
    enum Meaning {
        FROM("the words that are accepted from", "`X = AX + B` has the solution `X = A*B`"),
        /** As in a grammar without ε rules, where a move into an accepting state has a term of its own. */
        FROM_NOT_EMPTY("the words but ε that are accepted from", "`X = AX + B` has the solution `X = A*B`"),
        TO("the words that lead from the start to", "`X = XA + B` has the solution `X = BA*`");

        private final String phrase;
        private final String lemma;

        Meaning(String phrase, String lemma) {
            this.phrase = phrase;
            this.lemma = lemma;
        }
    }

    private static final List<String> ORDINALS = Text.ORDINALS.subList(0, 4);

    private final Machine machine;
    private final Meaning meaning;
    private final Budget budget;
    private final Paths paths;
    private final List<Nfa> values;
    private final Solving solving;

    /** The unknowns of each line that gives the language and follows, such as {@code L = C + D}. */
    private final List<BitSet> results = new ArrayList<>();

    private boolean isSolved;
    private boolean hasResult;
    private Optional<Line> leap = Optional.empty();

    ArdenCheck(Machine machine, Meaning meaning, WrittenWork work) {
        this.machine = machine;
        this.meaning = meaning;
        budget = work.budget();
        paths = new Paths(machine, budget);
        values = values(meaning);
        Nfa nfa = meaning == Meaning.TO ? RegularOperations.reverse(machine.nfa(), budget) : machine.nfa();
        List<BitSet> system = new ArrayList<>();
        BitSet needed = GivenMachines.useful(nfa, budget);
        for (int state = 0; state < machine.size(); state++) {
            BitSet right = new BitSet();
            IntStream.range(nfa.firstMove(state), nfa.endOfMoves(state)).forEach(move -> right.set(nfa.target(move)));
            system.add(right);
            needed.set(state, needed.get(state) && !Reachability.isEmpty(values.get(state), budget));
        }
        system.add(nfa.initialStates());
        solving = new Solving(system, needed, budget);
    }

    private List<Nfa> values(Meaning meant) {
        return IntStream.range(0, machine.size())
                .mapToObj(state -> value(state, meant))
                .toList();
    }

    private Nfa value(int state, Meaning meant) {
        Nfa words = meant == Meaning.TO ? paths.all(paths.start, state) : paths.all(state, paths.end);
        if (meant != Meaning.FROM_NOT_EMPTY) {
            return words;
        }
        Dfa notEmpty = Dfa.explore(machine.alphabet(), 0, (at, symbol) -> 1, at -> at == 1, budget);
        return Product.intersection(words, notEmpty.toNfa(budget), budget);
    }

    Grade grade(List<Equation> equations) {
        for (Equation equation : equations) {
            Nfa left = equation.left().map(this::value).orElse(machine.nfa());
            boolean isLanguage = areEqual(left, machine.nfa());
            for (int i = 0; i < equation.right().size(); i++) {
                Side side = equation.right().get(i);
                Optional<Word> word = Equivalence.counterexample(left, value(side), budget);
                if (word.isPresent()) {
                    String fault = fault(equation, i, word.get(), left.accepts(word.get(), budget));
                    String hint = hint(equation, side);
                    countOwnEquations(equations);
                    return WrittenWork.withHint(equation.line().wrong(fault, solving.credit()), hint);
                }
                if (equation.subject() != EquationReader.LANGUAGE || isLanguage) {
                    count(equation, side, isLanguage);
                }
            }
        }
        return unfinished()
                .map(fault -> Grade.wrong(fault, solving.credit()))
                .orElseGet(() -> Grade.right("Every equation holds, and the regex follows from them."));
    }

    /** The states' own equations do not build on each other, so the first for each state counts wherever it stands. */
    private void countOwnEquations(List<Equation> equations) {
        BitSet seen = new BitSet();
        for (Equation equation : equations) {
            int state = equation.subject();
            if (state != EquationReader.LANGUAGE && !seen.get(state)) {
                seen.set(state);
                Side side = equation.right().get(0);
                if (!isCircular(state, side) && areEqual(values.get(state), value(side))) {
                    solving.setUp(state, side.unknowns());
                }
            }
        }
    }

    /** An equation X = X + … is true of every large enough X, so it says nothing about X. */
    private boolean isCircular(int state, Side side) {
        return side.terms()
                .accepts(Word.of(side.terms().alphabet(), machine.alphabet().size() + state), budget);
    }

    private void count(Equation equation, Side side, boolean isLanguage) {
        int subject = equation.subject();
        if (subject != EquationReader.LANGUAGE && isCircular(subject, side)) {
            return;
        }
        boolean follows = solving.add(subject == EquationReader.LANGUAGE ? machine.size() : subject, side.unknowns());
        boolean isResult = isLanguage && side.unknowns().isEmpty();
        isSolved |= isResult && follows;
        hasResult |= isResult || subject == EquationReader.LANGUAGE;
        if (subject == EquationReader.LANGUAGE && follows) {
            results.add(side.unknowns());
        }
        leap = leap.or(() -> Optional.of(equation.line()).filter(line -> !follows));
    }

    private Optional<String> unfinished() {
        OptionalInt missing = solving.missing();
        if (missing.isPresent()) {
            return Optional.of("The lines hold, but the equation of " + Text.quote(machine.name(missing.getAsInt()))
                    + " is missing. Write it as the automaton gives it, with a term for each arrow.");
        }
        if (isSolved || results.stream().anyMatch(solving::areSolved)) {
            return Optional.empty();
        }
        return Optional.of(leap.filter(line -> hasResult)
                .map(
                        line -> "Line " + line.number() + ", " + Text.quote(line.text()) + ", holds, but skips work."
                                + " Give each use of Arden's lemma a line of its own, with the unknown that it solves on the left.")
                .orElse("The lines hold so far. Go on until `L =` has a regex without unknowns."));
    }

    /** The side's language, with each unknown's in its place. */
    private Nfa value(Side side) {
        return value(side.terms(), values);
    }

    private Nfa value(Nfa terms, List<Nfa> languages) {
        int symbols = machine.alphabet().size();
        Nfa.Builder nfa = new Nfa.Builder(machine.alphabet(), budget);
        nfa.addStates(terms.stateCount());
        terms.initialStates().stream().forEach(nfa::initial);
        terms.acceptingStates().stream().forEach(nfa::accepting);
        for (int state = 0; state < terms.stateCount(); state++) {
            for (int move = terms.firstMove(state); move < terms.endOfMoves(state); move++) {
                if (terms.label(move) < symbols) {
                    nfa.move(state, terms.label(move), terms.target(move));
                } else {
                    RegularOperations.insert(
                            nfa, state, languages.get(terms.label(move) - symbols), terms.target(move));
                }
            }
        }
        return nfa.build();
    }

    private String fault(Equation equation, int side, Word word, boolean isOnTheLeft) {
        String set = equation.subject() != EquationReader.LANGUAGE
                ? "among " + meaning.phrase + " " + Text.quote(machine.name(equation.subject()))
                : equation.left().isPresent() ? "on the left side" : "in the language";
        String right = equation.right().size() == 1
                ? "the right side"
                : side < ORDINALS.size() ? "what follows the " + ORDINALS.get(side) + " `=`" : "a later side";
        return WrittenWork.quoted(word) + (isOnTheLeft ? " is " : " is not ") + set + ", but " + right
                + (isOnTheLeft ? " lacks it." : " has it.");
    }

    private boolean areEqual(Nfa left, Nfa right) {
        return Equivalence.counterexample(left, right, budget).isEmpty();
    }

    /** The rule of the step that the wrong side attempts. */
    private String hint(Equation equation, Side side) {
        int subject = equation.subject();
        if (subject == EquationReader.LANGUAGE) {
            return resultHint(side);
        }
        if (solving.isSetUp(subject)) {
            return solvingHint(!side.unknowns().get(subject));
        }
        List<Nfa> opposite = values(meaning == Meaning.TO ? Meaning.FROM : Meaning.TO);
        if (areEqual(opposite.get(subject), value(RegularOperations.reverse(side.terms(), budget), opposite))) {
            return meaning == Meaning.TO
                    ? "These terms are for the arrows out of the state, so each symbol goes before its unknown."
                    : "These terms are for the arrows into the state, so each symbol goes after its unknown.";
        }
        return equationHint();
    }

    private String solvingHint(boolean usesLemma) {
        return (usesLemma ? "By Arden's lemma, " + meaning.lemma + ". " : "")
                + "To substitute, put the whole right side in brackets where its unknown stood.";
    }

    /** A regex that is no state's solution comes from a slip in solving, unless several solutions were to be united. */
    private String resultHint(Side side) {
        Nfa written = value(side);
        Optional<String> other = IntStream.range(0, machine.size())
                .filter(state -> areEqual(values.get(state), written))
                .mapToObj(state -> "This is the solution for " + Text.quote(machine.name(state)) + ". ")
                .findFirst();
        if (other.isEmpty()
                && side.unknowns().isEmpty()
                && values.stream().anyMatch(value -> areEqual(value, machine.nfa()))) {
            return solvingHint(true);
        }
        return other.orElse("") + "Your unknowns stand for " + meaning.phrase
                + " a state. So `L` unites the unknowns of the "
                + (meaning == Meaning.TO ? "accepting states" : "initial states")
                + (meaning == Meaning.FROM_NOT_EMPTY ? ", with `ε` if one accepts." : ".");
    }

    private String equationHint() {
        return meaning == Meaning.TO
                ? "A state's equation has a term for each arrow into it, and `ε` if it is initial."
                : meaning == Meaning.FROM
                        ? "A state's equation has a term for each arrow out of it, and `ε` if it accepts."
                        : "A state's equation has a term for each arrow out of it, and the symbol alone if that"
                                + " arrow ends in an accepting state.";
    }
}
