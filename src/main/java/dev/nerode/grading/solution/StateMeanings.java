package dev.nerode.grading.solution;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.synthesis.RegexStyle;
import dev.nerode.theory.synthesis.ShortRegex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Says what each state of a DFA remembers, by describing the words that lead to it: in a few plain conditions if it
 * can, else by a short regex, else by its first words. A description is given only if it is proved to be exact.
 */
public final class StateMeanings {
    /** Nobody reads a longer list. */
    public static final int MOST_STATES = 32;

    private static final long TRAIT_STEPS = 10_000_000;
    private static final long STATE_STEPS = 40_000_000;
    private static final long MOST_STEPS_PER_STATE = 4_000_000;
    private static final int EXAMPLES = 3;
    private static final int LONGEST_REGEX = 26;

    private static final Pattern PLACED_WORD = Pattern.compile("((?:contain|start with|end with) )(`[^`]++`)");
    private static final Pattern DENIED_WORD = Pattern.compile("(do not (?:contain|start with|end with) )(`[^`]++`)");

    /** The start of a word, then the rest by the word that is quoted, then its end, so that all states read alike. */
    private static final Comparator<String> BY_SUBJECT = Comparator.comparing(
                    (String phrase) -> phrase.startsWith("start"))
            .reversed()
            .thenComparing(phrase -> phrase.startsWith("end"))
            .thenComparing(phrase -> phrase.startsWith("do not end"))
            .thenComparing(phrase -> phrase.replaceFirst("^[^`]*+(?:`([^`]*+).*+)?", "$1"));

    /** {@code text} is a sentence without its full stop. */
    private record Claim(String text, Dfa words, int cost) {}

    private final Dfa dfa;
    private final Dialect dialect;
    private final List<Trait> traits;

    private StateMeanings(Dfa dfa, Dialect dialect, List<Trait> traits) {
        this.dfa = dfa;
        this.dialect = dialect;
        this.traits = traits;
    }

    /** In the order of the states. Empty if the automaton is no DFA, or has more than {@link #MOST_STATES}. */
    public static List<StateMeaning> of(NamedAutomaton automaton, Exercise exercise) {
        int size = automaton.states().size();
        if (size > MOST_STATES || automaton.nondeterminism().isPresent()) {
            return List.of();
        }
        Dfa dfa = automaton.compile(Budget.standard()).toDfa(Budget.standard());
        Optional<String> condition = exercise.target()
                .filter(source -> source.kind() == Source.Kind.LANGUAGE)
                .map(Source::text);
        List<Trait> traits = Budget.standard()
                .attempt(TRAIT_STEPS, budget -> Traits.of(dfa, condition, exercise.dialect(), budget))
                .orElse(List.of());
        StateMeanings meanings = new StateMeanings(dfa, exercise.dialect(), traits);
        long steps = Math.min(MOST_STEPS_PER_STATE, STATE_STEPS / size);
        return IntStream.range(0, size)
                .mapToObj(state ->
                        meanings.of(state, automaton.states().get(state).name(), Budget.of(steps)))
                .toList();
    }

    private StateMeaning of(int state, String name, Budget search) {
        Budget budget = Budget.standard();
        Dfa reaching = Minimisation.minimise(dfa.accepting(other -> other == state), budget);
        List<Word> first = Shortlex.first(reaching, EXAMPLES + 1, budget);
        if (first.size() <= EXAMPLES) {
            String text = first.isEmpty()
                    ? "No word leads here."
                    : first.size() == 1 && first.get(0).length() == 0
                            ? "Only the empty word: nothing has been read yet."
                            : "Only " + listed(first) + ".";
            return new StateMeaning(name, text, Optional.of(reaching));
        }
        Optional<Claim> claim = inEnglish(reaching, search)
                .or(() -> search.attempt(search.remaining(), share -> asRegex(reaching, share))
                        .flatMap(found -> found));
        Optional<Word> needed =
                Shortlex.first(dfa.startingAt(state), 1, budget).stream().findFirst();
        if (claim.isPresent()) {
            boolean addsFate = needed.isEmpty() && !claim.get().text().contains("no longer");
            return new StateMeaning(
                    name,
                    claim.get().text() + (addsFate ? ". They can no longer be accepted." : "."),
                    Optional.of(claim.get().words()));
        }
        String fate = needed.map(word -> word.length() == 0
                        ? "They are accepted."
                        : "A shortest way on to acceptance is " + Sentences.quoteWord(word.text()) + ".")
                .orElse("They can no longer be accepted.");
        return new StateMeaning(
                name, "Words such as " + listed(first.subList(0, EXAMPLES)) + ". " + fate, Optional.empty());
    }

    /** Some of several traits hold of a word exactly if it is not so that all their negations do. */
    private Optional<Claim> inEnglish(Dfa reaching, Budget budget) {
        return List.of(true, false).stream()
                .flatMap(all -> budget
                        .attempt(
                                budget.remaining() / 3,
                                share -> Conjunctions.describing(
                                                all ? reaching : reaching.complement(),
                                                all ? traits : deniable(),
                                                share)
                                        .map(chosen -> claim(chosen, all, share)))
                        .flatMap(found -> found)
                        .stream())
                .min(Comparator.comparingInt(Claim::cost));
    }

    private Claim claim(List<Trait> chosen, boolean all, Budget budget) {
        List<Trait> said = chosen.stream()
                .map(trait -> all ? trait : trait.negated())
                .sorted(Comparator.comparing((Trait trait) -> trait.phrase().matches("(do not|can) .*"))
                        .thenComparing(Trait::phrase, BY_SUBJECT))
                .toList();
        Dfa words = said.stream()
                .map(Trait::words)
                .reduce((left, right) -> Product.of(left, right, (p, q) -> all ? p && q : p || q, budget))
                .orElseGet(() -> Dfa.allWords(dfa.alphabet(), budget));
        return new Claim(
                said.isEmpty() ? "Every word" : "Words that " + joined(said, all),
                words,
                said.stream().mapToInt(Trait::cost).sum());
    }

    private List<Trait> deniable() {
        return traits.stream().filter(trait -> !trait.denial().isEmpty()).toList();
    }

    /** Phrases that differ only in their last word become one, as in "do not end with `a` or `ab`". */
    private static String joined(List<Trait> said, boolean all) {
        Map<String, List<String>> words = new LinkedHashMap<>();
        for (Trait trait : said) {
            Matcher parts = (all ? DENIED_WORD : PLACED_WORD).matcher(trait.phrase());
            boolean merges = parts.matches();
            words.computeIfAbsent(merges ? parts.group(1) : trait.phrase(), verb -> new ArrayList<>())
                    .addAll(merges ? List.of(parts.group(2)) : List.of());
        }
        List<String> phrases = new ArrayList<>();
        words.forEach((verb, those) -> phrases.add(those.isEmpty() ? verb : verb + Sentences.listed(those, "or")));
        int last = phrases.size() - 1;
        boolean nested = phrases.stream().anyMatch(phrase -> phrase.matches(".* (or|and) .*"));
        return last == 0
                ? phrases.get(0)
                : String.join(", ", phrases.subList(0, last))
                        + (nested ? "," : "")
                        + (all ? " and " : " or ")
                        + phrases.get(last);
    }

    private Optional<Claim> asRegex(Dfa reaching, Budget budget) {
        return budget.attempt(budget.remaining() * 3 / 4, share -> ShortRegex.of(reaching, dialect, share))
                .flatMap(found -> found)
                .flatMap(regex -> {
                    String text = RegexStyle.usual(regex, dialect, dfa.alphabet());
                    Dfa words =
                            RegexCompiler.compile(regex, dfa.alphabet(), budget).toDfa(budget);
                    return text.length() <= LONGEST_REGEX
                                    && !text.contains("`")
                                    && Equivalence.counterexample(words, reaching, budget)
                                            .isEmpty()
                            ? Optional.of(new Claim("Words that match `" + text + "`", words, 0))
                            : Optional.empty();
                });
    }

    private static String listed(List<Word> words) {
        return Sentences.listed(
                words.stream().map(word -> Sentences.quoteWord(word.text())).toList(), "and");
    }
}
