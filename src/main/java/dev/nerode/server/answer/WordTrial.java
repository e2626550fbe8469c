package dev.nerode.server.answer;

import dev.nerode.format.read.WordList;
import dev.nerode.format.read.sketch.Labels;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The words that a student typed, sorted by whether the language of their own answer has them. Anyone may ask for this at
 * each keystroke, so the words' number, their length and the work on them are all bounded.
 *
 * @param untried those that could be read, but that there was no language or no budget for
 * @param fault about the first word that could not be read, or else about a limit; empty if there is none
 */
public record WordTrial(List<String> accepted, List<String> rejected, List<String> untried, String fault) {
    static final int MOST_WORDS = 20;
    static final int MOST_EXAMPLES = 100;
    /** In characters, for the list as it is typed and for each example. */
    static final int LONGEST_TEXT = 2000;

    private static final int LONGEST_POWER = 1000;
    private static final int LONGEST_SHOWN = 40;
    private static final long STEPS = 1_000_000;
    /** One costly word leaves the others some of the budget. */
    private static final long STEPS_PER_WORD = STEPS / 2;

    private static final Pattern EXPONENT = Pattern.compile("[\\^⁰¹²³⁴-⁹]");

    /** {@code text} is a {@link WordList}. A word that cannot be read does not keep the others from being tried. */
    static WordTrial of(String text, Alphabet alphabet, Optional<FiniteAutomaton> language) {
        if (text.length() > LONGEST_TEXT) {
            return new WordTrial(List.of(), List.of(), List.of(), "This is over the limit of 2,000 characters.");
        }
        List<String> typed =
                WordList.split(Text.tidy(text), alphabet).stream().distinct().toList();
        List<String> accepted = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        List<String> untried = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Budget budget = Budget.of(STEPS);
        for (String each : typed.subList(0, Math.min(typed.size(), MOST_WORDS))) {
            try {
                Word word = read(each, alphabet, budget);
                accepts(language, word, budget)
                        .map(has -> has ? accepted : rejected)
                        .orElse(untried)
                        .add(shown(word, each));
            } catch (UnreadableException e) {
                faults.add(e.reason());
            }
        }
        if (typed.size() > MOST_WORDS) {
            faults.add("Only the first " + MOST_WORDS + " words are tried.");
        }
        return new WordTrial(accepted, rejected, untried, faults.isEmpty() ? "" : faults.get(0));
    }

    /**
     * Whether the language has each of the first {@link #MOST_EXAMPLES} words, whose symbols are run together. A verdict
     * is empty if that word was not tried.
     */
    static List<Optional<Boolean>> ofExamples(
            List<String> examples, Alphabet alphabet, Optional<FiniteAutomaton> language) {
        Budget budget = Budget.of(STEPS);
        return examples.stream()
                .limit(MOST_EXAMPLES)
                .map(example -> Optional.of(example)
                        .filter(text -> text.length() <= LONGEST_TEXT)
                        .flatMap(text -> Word.read(alphabet, text))
                        .flatMap(word -> accepts(language, word, budget)))
                .toList();
    }

    /** What may stand between words, as in "spaces or commas". */
    @TemplateExtension
    static String wordSeparators(Alphabet alphabet) {
        return WordList.separators(alphabet);
    }

    /** What a script puts between two words. */
    @TemplateExtension
    static String betweenWords(Alphabet alphabet) {
        return WordList.join(List.of("", ""), alphabet);
    }

    private static Optional<Boolean> accepts(Optional<FiniteAutomaton> language, Word word, Budget budget) {
        return language.flatMap(known -> budget.attempt(STEPS_PER_WORD, share -> known.accepts(word, share)));
    }

    /** Symbols come first, so that an alphabet may have {@code +}, {@code ^} or the letters of {@code eps}. */
    private static Word read(String text, Alphabet alphabet, Budget budget) {
        if (alphabet.spells(text)) {
            return Word.parse(alphabet, text);
        }
        if (Labels.meansEpsilon(text) || text.equals("\"\"")) {
            return Word.of(alphabet);
        }
        return EXPONENT.matcher(text).find() && !alphabet.uses('^')
                ? withExponents(text, alphabet, budget)
                : Word.parse(alphabet, text);
    }

    /** Reads {@code a^3(ab)^2} as a regex that matches one word. */
    private static Word withExponents(String text, Alphabet alphabet, Budget budget) {
        Regex regex;
        try {
            regex = RegexParser.parse(text, Dialect.TEXTBOOK, alphabet, new Notes());
        } catch (UnreadableException e) {
            throw new UnreadableException(Text.quote(text) + " cannot be read. " + e.reason());
        }
        if (Regex.length(regex) > LONGEST_POWER) {
            throw new UnreadableException(Text.quote(text) + " is over the limit of 1,000 symbols in a word.");
        }
        List<Word> words = budget.attempt(
                        STEPS_PER_WORD,
                        share -> Shortlex.first(RegexCompiler.compile(regex, alphabet, share), 2, share))
                .orElseThrow(() -> new UnreadableException(Text.quote(text) + " is too costly to try."));
        if (words.size() != 1) {
            throw new UnreadableException(Text.quote(text) + " is not one word.");
        }
        return words.get(0);
    }

    /** A long word is shown as it was typed, which is shorter if it has exponents. */
    private static String shown(Word word, String typed) {
        if (word.length() <= LONGEST_SHOWN) {
            return word.toString();
        }
        return typed.length() <= LONGEST_SHOWN ? typed : word.part(0, LONGEST_SHOWN) + "…";
    }
}
