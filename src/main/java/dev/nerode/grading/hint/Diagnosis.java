package dev.nerode.grading.hint;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import dev.nerode.theory.repair.Repair.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Hints and credit for an answer whose language is wrong. The credit is the best of three measures, after Alur,
 * D'Antoni, Gulwani, Kini and Viswanathan (2013). Each step has a budget of its own, and is left out if that runs out.
 */
public final class Diagnosis {
    private static final long STEPS = 2_000_000;
    private static final int MORE_WORDS = 3;
    private static final int LONGEST_WORD = 60;
    private static final int LARGEST_DRAWING = 2000;
    private static final Credit UNMEASURED =
            new Credit(0, "its language, or the exercise's, is too complex for partial credit to be worked out.");

    private final Target target;
    private final Description answer;
    private final Sentences.Subject subject;
    private final List<Hint> hints = new ArrayList<>();

    /** What each measure gives. Of those that give the most, the first is the one that is explained. */
    private final List<Credit> credits = new ArrayList<>();

    private String mistake = "";

    private Diagnosis(Target target, Description answer) {
        this.target = target;
        this.answer = answer;
        this.subject = Sentences.Subject.of(answer);
    }

    /** {@code allowed} says whether a repair of an automaton may add a second arrow or an ε move. */
    public static Grade of(Target target, Description answer, Result result, Moves allowed) {
        Diagnosis diagnosis = new Diagnosis(target, answer);
        diagnosis.examine(result.verdict().difference().orElseThrow(), allowed);
        Credit credit = diagnosis.credits.stream()
                .reduce((best, other) -> other.percent() > best.percent() ? other : best)
                .orElse(UNMEASURED);
        return new Grade(result, credit, diagnosis.hints, diagnosis.mistake);
    }

    /** The one slip, if there is one, that keeps an automaton from being a right DFA. */
    public static Optional<Grade> ofConflict(Target target, NamedAutomaton answer, Result result) {
        return target.minimal()
                .flatMap(dfa -> new Repairs(dfa).ofConflict(answer))
                .map(finding -> new Grade(result, finding.credit(), List.of(finding.hint()), ""));
    }

    private void examine(Verdict.Different difference, Moves allowed) {
        Optional<Dfa> minimal = attempt(budget ->
                Minimisation.minimise(answer.compile(budget).toDfa(budget).reachable(budget), budget));
        mistake = minimal.map(dfa -> target.minimal().map(Dfa::toString).orElse("") + "/" + dfa)
                .orElse("");
        List<Word> missing = minimal.map(dfa -> firstMistakes(dfa, true)).orElse(List.of());
        List<Word> extra = minimal.map(dfa -> firstMistakes(dfa, false)).orElse(List.of());
        direction(difference, minimal, missing.size() + extra.size() == 1);
        for (boolean isMissing : new boolean[] {difference.isMissing(), !difference.isMissing()}) {
            moreWords(isMissing ? missing : extra, isMissing, difference);
        }
        if (answer instanceof Description.OfRegex regex) {
            otherDialect(target, regex.text(), regex.dialect())
                    .ifPresent(hint -> add(new Finding(
                            hint,
                            new Credit(
                                    Finding.MISREADING, "it would be right in another notation, which earns half."))));
        }
        minimal.ifPresent(dfa -> hints.addAll(MistakeClasses.find(target, dfa, subject)));
        FaultyParts.find(target, answer, difference).ifPresent(hints::add);
        target.minimal().ifPresent(dfa -> {
            if (answer instanceof Description.OfRegex regex) {
                List<Word> misjudged = Stream.of(
                                List.of(Word.parse(dfa.alphabet(), difference.counterexample())), missing, extra)
                        .flatMap(List::stream)
                        .toList();
                new Repairs(dfa).ofRegex(regex, minimal, misjudged).ifPresent(this::add);
            } else {
                repairAutomaton(dfa, allowed);
            }
        });
        if (minimal.filter(dfa -> dfa.stateCount() == 1).isPresent()) {
            credits.clear();
            String words = minimal.get().isAccepting(0) ? " every word" : " no word at all";
            credits.add(new Credit(0, "it " + subject.takes() + words + ", and such an answer never earns any."));
            return;
        }
        target.minimal().ifPresent(dfa -> {
            minimal.flatMap(target::misreading).ifPresent(this::add);
            minimal.flatMap(own -> attempt(budget -> Misjudged.credit(dfa, own, subject, budget)))
                    .ifPresent(credits::add);
        });
    }

    private void repairAutomaton(Dfa dfa, Moves allowed) {
        Repairs repairs = new Repairs(dfa);
        NamedAutomaton automaton = answer.asAutomaton(Budget.standard());
        if (automaton.states().size() + automaton.arrows().size() > LARGEST_DRAWING) {
            return;
        }
        boolean isGrammar = answer instanceof Description.OfGrammar;
        boolean isDfa = !isGrammar && automaton.nondeterminism().isEmpty();
        Optional<Finding> swapped = isGrammar ? Optional.empty() : repairs.ofSwappedMarks(automaton);
        Moves moves = isGrammar ? Moves.ANY : allowed;
        Optional<Finding> edits = repairs.ofAutomaton(automaton, moves, isGrammar)
                .or(() -> isDfa && moves != Moves.DETERMINISTIC
                        ? repairs.ofAutomaton(automaton, Moves.DETERMINISTIC, false)
                        : Optional.empty());
        swapped.or(() -> edits).ifPresent(this::add);
        edits.map(Finding::credit).ifPresent(credits::add);
        if (isDfa) {
            attempt(budget -> MergedPrefixes.find(automaton, dfa, budget))
                    .flatMap(hint -> hint)
                    .ifPresent(hints::add);
        }
    }

    /** The grader never takes that reading: it only says so. */
    public static Optional<Hint> otherDialect(Target target, String regex, Dialect own) {
        Alphabet alphabet = target.language().alphabet();
        for (Dialect dialect : Dialect.values()) {
            try {
                if (dialect != own
                        && attempt(budget -> Equivalence.counterexample(
                                                target.language(),
                                                RegexCompiler.compile(
                                                        RegexParser.parse(regex, dialect, alphabet, new Notes()),
                                                        alphabet,
                                                        budget),
                                                budget)
                                        .isEmpty())
                                .orElse(false)) {
                    return Optional.of(new Hint(
                            Hint.Kind.NOTATION,
                            "It would be right in the `" + dialect.id() + "` notation, but this exercise uses `"
                                    + own.id() + "`. Here, "
                                    + switch (own) {
                                        case TEXTBOOK ->
                                            "`+` between two expressions means “or”, `^+` means “one or more” and `Σ` is any symbol.";
                                        case SIPSER ->
                                            "`+` means “one or more”, `∪` or `|` means “or” and `Σ` is any symbol.";
                                        case PROGRAMMER ->
                                            "`+` means “one or more”, `|` means “or” and `.` is any symbol.";
                                    }));
                }
            } catch (UnreadableException e) {
                // It is no regex in that dialect, so the next one is tried.
            }
        }
        return Optional.empty();
    }

    private void direction(Verdict.Different difference, Optional<Dfa> minimal, boolean isOneWord) {
        if (difference.missing().isPresent() && difference.extra().isPresent()) {
            hints.add(new Hint(Hint.Kind.DIRECTION, "It is both too strict and too loose."));
        } else if (difference.complete()) {
            // Of an answer that takes every word or none, the class of its mistakes says the rest.
            String how = minimal.filter(dfa -> dfa.stateCount() == 1).isPresent()
                    ? ""
                    : ": " + (difference.isMissing() ? tooStrict(isOneWord) : tooLoose(isOneWord));
            hints.add(new Hint(
                    Hint.Kind.DIRECTION, "It is too " + (difference.isMissing() ? "strict" : "loose") + how + "."));
        }
    }

    private String tooStrict(boolean isOneWord) {
        return "all that it " + subject.takes() + " is in the language, but it misses "
                + (isOneWord ? "one word" : "some words");
    }

    private String tooLoose(boolean isOneWord) {
        if (target.firstWords(true, 1).isEmpty()) {
            return "it misses nothing, but it " + subject.takes() + " too much";
        }
        return "it " + subject.takes() + " the whole language, but " + (isOneWord ? "one other word" : "other words")
                + " too";
    }

    private List<Word> firstMistakes(Dfa minimal, boolean missing) {
        return attempt(budget -> Shortlex.first(
                        Product.of(target.language(), minimal, (p, q) -> p == missing && q != missing, budget),
                        MORE_WORDS + 1,
                        budget))
                .orElse(List.of());
    }

    private void moreWords(List<Word> mistakes, boolean missing, Verdict.Different difference) {
        Optional<String> shown = missing ? difference.missing() : difference.extra();
        List<String> words = mistakes.stream()
                .filter(word -> word.length() <= LONGEST_WORD)
                .map(Word::text)
                .filter(word -> !shown.equals(Optional.of(word)))
                .limit(MORE_WORDS)
                .map(Sentences::quoteWord)
                .toList();
        if (!words.isEmpty()) {
            hints.add(new Hint(
                    Hint.Kind.WORDS,
                    "It also " + (missing ? subject.refuses() : subject.takes()) + " "
                            + Sentences.listed(words, missing && subject != Sentences.Subject.AUTOMATON ? "or" : "and")
                            + (words.size() == 1 ? ", which is" : ", which are") + (missing ? "" : " not")
                            + " in the language."));
        }
    }

    private void add(Finding finding) {
        hints.add(finding.hint());
        credits.add(finding.credit());
    }

    private static <T> Optional<T> attempt(Function<Budget, T> step) {
        return Budget.of(STEPS).attempt(STEPS, step);
    }
}
