package dev.nerode.server.answer;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.GrammarRules;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.RegexTrace;
import dev.nerode.format.model.Run;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The counterexample's way through an answer: a path in an automaton, a match of a regex, or a derivation in a grammar.
 * It is made from the answer and the word alone, so it cannot give the target away.
 *
 * @param start the name of the path's first state; empty if there is no path to spell out
 * @param derivation a grammar's sentential forms, from the start variable on
 */
public record Picture(
        Optional<RawString> svg,
        String caption,
        String start,
        List<Step> steps,
        Optional<RegexPicture> regex,
        List<String> derivation,
        Optional<Download> download) {
    private static final int MOST_STEPS = 24;
    private static final int MOST_FORMS = 12;
    private static final int SYMBOLS_IN_A_FORM = 16;
    private static final long STEPS = 5_000_000;

    public record Step(String label, String state) {}

    /** An automaton is drawn with or without a word. A regex or a grammar has a picture only if a word is traced. */
    static Optional<Picture> of(Description answer, Optional<String> counterexample) {
        // A stored counterexample may be older than the alphabet.
        Optional<Word> word = counterexample.flatMap(text -> Word.read(answer.alphabet(), text));
        if (answer instanceof Description.OfAutomaton drawn) {
            return Optional.of(ofAutomaton(drawn.automaton(), word));
        } else if (answer instanceof Description.OfRegex regex) {
            return word.flatMap(traced -> attempt(budget -> ofRegex(regex, traced, budget)));
        } else if (answer instanceof Description.OfGrammar grammar) {
            return word.flatMap(traced -> attempt(budget -> ofGrammar(GrammarRules.of(grammar), traced, budget)));
        }
        return Optional.empty();
    }

    private static Picture ofRegex(Description.OfRegex regex, Word word, Budget budget) {
        Optional<RegexTrace> trace = RegexTrace.of(regex, word, budget);
        return ofText(
                trace.map(found -> RegexPicture.caption(word, found)).orElse("The regex matches no word at all."),
                trace.map(found -> RegexPicture.of(regex.text(), word, found)),
                List.of());
    }

    private static Picture ofText(String caption, Optional<RegexPicture> regex, List<String> derivation) {
        return new Picture(Optional.empty(), caption, "", List.of(), regex, derivation, Optional.empty());
    }

    private static Picture ofAutomaton(NamedAutomaton automaton, Optional<Word> word) {
        Optional<Run> run = word.filter(any -> !automaton.initialStates().isEmpty())
                .flatMap(traced -> attempt(budget -> Run.of(automaton, traced.text(), budget)));
        Optional<RawString> svg = SvgWriter.write(automaton, run).map(RawString::new);
        Optional<Run> spelled =
                run.filter(path -> !path.arrows().isEmpty() && path.arrows().size() <= MOST_STEPS);
        String path = svg.isPresent() ? "the marked path" : spelled.isPresent() ? "this path" : "a path";
        String caption = (svg.isPresent() ? "" : "The automaton is too large to draw. ")
                + run.map(found -> caption(automaton, found, word.orElseThrow(), path))
                        .orElse("");
        return new Picture(
                svg,
                caption.strip(),
                spelled.map(found -> name(automaton, found.start())).orElse(""),
                spelled.stream()
                        .flatMap(found -> found.arrows().stream())
                        .map(arrow -> new Step(Sentences.shown(arrow.label()), name(automaton, arrow.to())))
                        .toList(),
                Optional.empty(),
                List.of(),
                Download.of(automaton));
    }

    private static String caption(NamedAutomaton automaton, Run run, Word word, String path) {
        String opening = "On " + Text.quote(word.toString()) + ", " + path;
        String end = Text.quote(name(automaton, run.end()));
        boolean deterministic = automaton.nondeterminism().isEmpty();
        if (run.symbolsRead() < word.length()) {
            // An arrow of several symbols may begin with the next symbol, and still not fit.
            boolean hasLongLabels = automaton.arrows().stream().anyMatch(automaton::readsSeveral);
            int upTo = hasLongLabels ? word.length() : run.symbolsRead() + 1;
            return opening + " gets stuck in " + end + ", which has no way on for "
                    + Text.quote(word.part(run.symbolsRead(), upTo).text()) + "."
                    + (deterministic ? "" : " No other path gets further.");
        }
        String which = run.accepted() ? ", which is accepting." : ", which is not accepting.";
        String others = run.accepted()
                ? " One such path is enough."
                : " No other path accepts it either, or gets nearer to an accepting state.";
        return (run.arrows().isEmpty()
                        ? "With nothing to read, " + (deterministic ? "the automaton" : path)
                                + " stays in the initial state "
                        : opening + " ends in ")
                + end
                + which
                + (deterministic ? "" : others);
    }

    private static Picture ofGrammar(GrammarRules rules, Word word, Budget budget) {

        Run run = Run.of(rules.derivations(), rules.inOrder(word.text()), budget);
        List<Arrow> arrows = run.arrows();
        int[] derived = new int[arrows.size() + 1];
        for (int i = 0; i < arrows.size(); i++) {
            derived[i + 1] = derived[i]
                    + Word.parse(rules.derivations().alphabet(), arrows.get(i).label())
                            .length();
        }
        List<String> forms = new ArrayList<>();
        for (int i : ends(IntStream.range(0, derived.length).boxed().toList(), MOST_FORMS)) {
            Word terminals = firstDerived(rules, word, derived[i]);
            forms.add(rules.form(
                    shortened(terminals, SYMBOLS_IN_A_FORM),
                    i == 0 ? run.start() : arrows.get(i - 1).to()));
        }
        if (derived.length > MOST_FORMS) {
            forms.add(MOST_FORMS / 2, "…");
        }
        if (run.accepted() && rules.isVariable(run.end())) {
            forms.add(Sentences.shown(shortened(word, SYMBOLS_IN_A_FORM)));
        }
        return ofText(caption(rules, run, word), Optional.empty(), forms);
    }

    private static Word firstDerived(GrammarRules rules, Word word, int count) {
        return rules.backwards() ? word.part(word.length() - count, word.length()) : word.part(0, count);
    }

    private static String caption(GrammarRules rules, Run run, Word word) {
        String quoted = Text.quote(word.toString());
        if (run.accepted()) {
            return "One way in which the grammar generates " + quoted + ".";
        }
        String variable = Text.quote(rules.name(run.end()));
        int missing = word.length() - run.symbolsRead();
        if (word.length() == 0) {
            return "The start variable " + Text.quote(rules.name(run.start())) + " does not generate `ε`.";
        } else if (missing == 0) {
            return "This derivation has all of " + quoted + ", but " + variable
                    + " is left, and does not generate `ε`. No other derivation ends there either.";
        }
        Word rest = rules.backwards() ? word.part(0, missing) : word.part(run.symbolsRead(), word.length());
        String side = rules.backwards() ? ", from its end" : "";
        return "No derivation gets further into " + quoted + side + ". "
                + (rules.isVariable(run.end())
                        ? "No rule of " + variable + " leads on to "
                        : "This one has no variable left for ")
                + Text.quote(rest.text()) + ".";
    }

    /** The first and last items, {@code most} in all. */
    static <T> List<T> ends(List<T> items, int most) {
        return items.size() <= most
                ? items
                : Stream.concat(items.stream().limit(most / 2), items.stream().skip(items.size() - most / 2))
                        .toList();
    }

    /** The word's text, with its middle left out if it has more than {@code most} symbols. */
    static String shortened(Word word, int most) {
        return word.length() <= most
                ? word.text()
                : word.part(0, most / 2).text() + "…"
                        + word.part(word.length() - most / 2, word.length()).text();
    }

    private static String name(NamedAutomaton automaton, int state) {
        return automaton.states().get(state).name();
    }

    private static <T> Optional<T> attempt(Function<Budget, T> job) {
        return Budget.of(STEPS).attempt(STEPS, job);
    }
}
