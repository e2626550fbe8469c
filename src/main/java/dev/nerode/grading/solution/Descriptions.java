package dev.nerode.grading.solution;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Rules;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.RightLinearGrammar;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.synthesis.ConditionRegex;
import dev.nerode.theory.synthesis.Elimination;
import dev.nerode.theory.synthesis.RegexStyle;
import dev.nerode.theory.synthesis.ShortRegex;
import dev.nerode.theory.synthesis.SmallNfas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Candidates for an exercise that any description of its target answers, in the forms that its rules allow. */
record Descriptions(Exercise exercise, Target target) {
    private static final long SEARCH_STEPS = 30_000_000;

    /** Where another form is allowed too, a longer regex is the last resort. */
    private static final int LONGEST_PREFERRED = 80;

    /** A right side of {@link RightLinearGrammar} that has a symbol and then a variable. */
    private static final Pattern SYMBOL_AND_VARIABLE =
            Pattern.compile("(?m)(?<=-> |\\| )(\\S+?)([A-Z]|<v\\d+>)(?= |$)");

    /** A search for each form, in the exercise's order. Each gives its best candidates first. */
    List<Supplier<List<String>>> searches() {
        List<AnswerForm> forms = exercise.rules().forms();
        List<Supplier<List<String>>> searches = new ArrayList<>();
        for (AnswerForm form : forms) {
            searches.add(
                    switch (form) {
                        case REGEX ->
                            () -> regexes().stream()
                                    .filter(regex -> forms.size() == 1 || regex.length() <= LONGEST_PREFERRED)
                                    .toList();
                        case DFA -> this::dfas;
                        case NFA -> this::nfas;
                        case GRAMMAR -> this::grammars;
                    });
        }
        if (forms.size() > 1 && forms.contains(AnswerForm.REGEX)) {
            searches.add(this::regexes);
        }
        if (forms.contains(AnswerForm.REGEX)) {
            searches.add(this::eliminated);
        }
        return searches;
    }

    private List<String> regexes() {
        Budget budget = Budget.of(SEARCH_STEPS);
        List<Regex> known = stated().flatMap(
                        description -> budget
                                .attempt(SEARCH_STEPS / 8, share -> regexIn(description, share))
                                .flatMap(regex -> regex)
                                .stream())
                .toList();
        List<String> texts = new ArrayList<>();
        for (Regex regex : ShortRegex.of(target.language(), known, exercise.dialect(), budget)) {
            texts.add(RegexStyle.usual(regex, exercise.dialect(), exercise.alphabet()));
            texts.add(RegexStyle.brief(regex, exercise.dialect(), exercise.alphabet()));
        }
        // The author's own regex may be shorter for its powers or names, which the search does not see.
        List<String> typed = stated().flatMap(description -> description instanceof Description.OfRegex regex
                        ? Stream.of(regex.text().strip())
                        : Stream.empty())
                .toList();
        int shortest = texts.stream().mapToInt(String::length).min().orElse(Integer.MAX_VALUE);
        typed.forEach(text -> texts.add(text.length() < shortest ? 0 : texts.size(), text));
        return texts;
    }

    /** One elimination with all the steps, for an automaton that is too large to try several. */
    private List<String> eliminated() {
        Budget budget = Budget.standard();
        Regex regex = Elimination.of(SmallNfas.trimmed(target.language().toNfa(budget), budget), budget)
                .finish();
        return List.of(RegexStyle.brief(regex, exercise.dialect(), exercise.alphabet()));
    }

    /** The exercise's target and what it gives. Either may be of another language than the one that is asked for. */
    private Stream<Description> stated() {
        return Stream.concat(
                exercise.target().map(source -> exercise.read(source, new Notes())).stream(),
                exercise.given().stream().map(Given::description));
    }

    private Optional<Regex> regexIn(Description description, Budget budget) {
        Optional<Regex> regex = Optional.empty();
        if (description instanceof Description.OfRegex typed) {
            regex = Optional.of(typed.regex());
        } else if (description instanceof Description.OfCondition typed) {
            regex = new ConditionRegex(typed.text(), exercise.alphabet(), exercise.dialect(), budget)
                    .of(ConditionParser.parse(typed.text()));
        }
        return regex.filter(found -> isRight(RegexCompiler.compile(found, exercise.alphabet(), budget), budget));
    }

    private boolean isRight(FiniteAutomaton language, Budget budget) {
        return Equivalence.counterexample(target.language(), language, budget).isEmpty();
    }

    /** With its dead state, unless a limit on states leaves no room for that. */
    private List<String> dfas() {
        Budget budget = Budget.standard();
        Dfa minimal = target.minimal().orElseGet(() -> Minimisation.minimise(target.language(), budget));
        Nfa complete = minimal.toNfa(budget);
        return List.of(table(complete), table(SmallNfas.trimmed(complete, budget)));
    }

    private List<String> nfas() {
        Budget budget = Budget.standard();
        List<Nfa> small = smallNfas(budget);
        Stream<Nfa> candidates = exercise.rules().complete()
                ? small.stream().map(nfa -> completed(nfa, budget)).sorted(Comparator.comparingInt(Nfa::stateCount))
                : small.stream();
        return Stream.concat(candidates.limit(1), target.minimal().map(dfa -> dfa.toNfa(budget)).stream())
                .map(Descriptions::table)
                .toList();
    }

    /** Without ε moves, the smallest first. One initial state is worth one state more, where the rules allow that. */
    private List<Nfa> smallNfas(Budget budget) {
        List<Nfa> nfas = new ArrayList<>(SmallNfas.of(target.language(), Budget.of(SEARCH_STEPS)));
        stated().forEach(description -> budget.attempt(
                        SEARCH_STEPS / 8,
                        share -> Optional.of(description.compile(share))
                                .filter(language -> isRight(language, share))
                                .map(language -> SmallNfas.trimmed(language.toNfa(share), share)))
                .flatMap(nfa -> nfa)
                .ifPresent(nfas::add));
        int most = exercise.rules().maxStates().orElse(Integer.MAX_VALUE);
        return nfas.stream()
                .map(nfa -> withoutEpsilonMoves(nfa, budget))
                .sorted(Comparator.comparing((Nfa nfa) -> nfa.stateCount() > most)
                        .thenComparingInt(nfa ->
                                2 * nfa.stateCount() + (nfa.initialStates().cardinality() > 1 ? 3 : 0)))
                .toList();
    }

    private static Nfa withoutEpsilonMoves(Nfa nfa, Budget budget) {
        Machine machine = Machine.of(nfa);
        return machine.hasEpsilonMoves()
                ? SmallNfas.trimmed(
                        EpsilonRemoval.of(machine, new Board(budget)).nfa(), budget)
                : nfa;
    }

    /** Each missing move leads to a new, dead state. */
    private static Nfa completed(Nfa nfa, Budget budget) {
        if (NamedAutomaton.of(nfa).missingMove().isEmpty()) {
            return nfa;
        }
        Machine machine = Machine.of(nfa);
        Nfa.Builder complete = new Nfa.Builder(nfa.alphabet(), budget);
        complete.addCopy(nfa);
        nfa.initialStates().stream().forEach(complete::initial);
        nfa.acceptingStates().stream().forEach(complete::accepting);
        int dead = complete.addState();
        complete.moveOnAnySymbol(dead, dead);
        for (int state = 0; state < dead; state++) {
            for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
                if (machine.after(Machine.only(state), symbol, budget).isEmpty()) {
                    complete.move(state, symbol, dead);
                }
            }
        }
        return complete.build();
    }

    /** A left-linear grammar is a right-linear one for the reversed language, with each rule turned round. */
    private List<String> grammars() {
        Budget budget = Budget.standard();
        Nfa nfa = smallNfas(budget).get(0);
        if (exercise.rules().linear().orElse(Rules.Side.RIGHT) == Rules.Side.RIGHT) {
            return List.of(RightLinearGrammar.of(Machine.of(nfa), new Board(budget)));
        }
        String mirrored = RightLinearGrammar.of(Machine.of(RegularOperations.reverse(nfa, budget)), new Board(budget));
        return List.of(SYMBOL_AND_VARIABLE.matcher(mirrored).replaceAll("$2$1"));
    }

    private static String table(Nfa nfa) {
        return OutputFormat.TABLE.write(NamedAutomaton.of(nfa), new Notes());
    }
}
