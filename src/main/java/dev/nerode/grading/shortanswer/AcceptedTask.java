package dev.nerode.grading.shortanswer;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.WordList;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tick those of some words that are in a language. */
public final class AcceptedTask implements QuestionTask {
    public static final TaskType TYPE = new TaskType(
            "accepted",
            "tick the words that are accepted",
            List.of(Key.TARGET, Key.words("words", "The words to choose from")),
            AcceptedTask::read);

    private static final String NAME = "accepted";

    /** A choice of its own, so that a form that was never touched is no answer. */
    private static final String NONE = "none of them";

    private static final int MOST_WORDS = 20;
    private static final int WORDS_IN_A_HINT = 3;

    private final Target language;
    private final List<Word> words;
    private final Selection selection;
    private final Optional<Machine> automaton;

    private AcceptedTask(Target language, List<Word> words, Optional<Machine> automaton, Budget budget) {
        this.language = language;
        this.words = words;
        this.automaton = automaton;
        this.selection =
                Selection.of(those(word -> language.language().accepts(word, budget)), words.size(), new BitSet());
    }

    private static AcceptedTask read(TaskKeys keys) {
        keys.refuseExamples();
        List<Word> words = keys.wordsUpTo("words", MOST_WORDS);
        Target language = keys.language();
        Optional<Machine> automaton = keys.stated().isPresent()
                ? Optional.empty()
                : keys.given().get(0).automaton().map(given -> Machine.of(given.toNfa(keys.budget())));
        return new AcceptedTask(language, words, automaton, keys.budget());
    }

    private BitSet those(Predicate<Word> chosen) {
        BitSet those = new BitSet();
        IntStream.range(0, words.size()).filter(i -> chosen.test(words.get(i))).forEach(those::set);
        return those;
    }

    private List<String> shown() {
        return words.stream().map(word -> Sentences.shown(word.text())).toList();
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return List.of(Question.someOf(
                NAME,
                "Tick every word that is " + (automaton.isPresent() ? "accepted" : "in the language"),
                Stream.concat(shown().stream(), Stream.of(NONE)).toList(),
                shown().contains("ε") ? "`ε` is the empty word." : ""));
    }

    @Override
    public Grade grade(Responses responses) {
        BitSet ticked = ticked(responses);
        BitSet mistakes = selection.mistakes(ticked);
        if (mistakes.isEmpty()) {
            return Grade.right("Every word is judged rightly.");
        }
        List<String> faults = new ArrayList<>();
        if (mistakes.intersects(ticked)) {
            faults.add("At least one word that you chose is not in the language.");
        }
        if (mistakes.intersects(selection.right())) {
            faults.add("At least one word that you left out is in the language.");
        }
        return new Grade(
                new Result(new Verdict.Mistaken(String.join(" ", faults)), List.of()),
                Selection.credit(selection.share(ticked), "word"),
                Stream.concat(misunderstanding(ticked).stream(), whereToLook(mistakes).stream())
                        .map(text -> new Hint(Hint.Kind.DEFINITION, text))
                        .toList(),
                mistakes.stream().mapToObj(shown()::get).toList().toString());
    }

    private BitSet ticked(Responses responses) {
        String text = responses.get(NAME);
        List<String> parts = List.of(text.split(Question.BETWEEN_CHOICES, -1));
        if (text.isEmpty()) {
            throw new UnreadableException("Choose the words first, or “" + NONE + "”.");
        }
        if (shown().containsAll(parts)) {
            return those(word -> parts.contains(Sentences.shown(word.text())));
        }
        if (text.matches("(?i)none( of them)?|∅|\\{\\s*}")) {
            return new BitSet();
        }
        if (parts.contains(NONE)) {
            throw new UnreadableException("Choose either some words or “" + NONE + "”, but not both.");
        }
        Alphabet alphabet = language.language().alphabet();
        if (Stream.of(":", "- ").anyMatch(sign -> text.contains(sign) && !alphabet.uses(sign.charAt(0)))) {
            throw new UnreadableException("List only the words that are in the language, with "
                    + WordList.separators(alphabet) + " between them.");
        }
        List<Word> typed = responses.words(NAME, alphabet);
        for (Word word : typed) {
            if (!words.contains(word)) {
                throw new UnreadableException(
                        Sentences.quoteWord(word.text()) + " is not one of the words to choose from.");
            }
        }
        return those(typed::contains);
    }

    /** A wrong rule for acceptance that gives exactly this choice. */
    private Optional<String> misunderstanding(BitSet ticked) {
        if (automaton.isEmpty() || ticked.isEmpty() || ticked.cardinality() == words.size()) {
            return Optional.empty();
        }
        Machine given = automaton.get();
        BitSet accepting = given.nfa().acceptingStates();
        Budget budget = Budget.standard();
        if (ticked.equals(those(
                word -> Trace.withoutEpsilonMoves(given, word, budget).last().intersects(accepting)))) {
            return Optional.of("Those are the words that are accepted without any ε move. A run may take ε moves at any"
                    + " time, even after the last symbol.");
        }
        if (ticked.equals(those(word -> {
            BitSet last = Trace.of(given, word, budget).last();
            return !last.isEmpty() && last.stream().allMatch(accepting::get);
        }))) {
            return Optional.of("Those are the words whose runs all end in an accepting state. One such run is enough.");
        }
        return Optional.of("Those are the words with a run that visits an accepting state. It must end in one, with"
                        + " the whole word read.")
                .filter(hint -> ticked.equals(
                        those(word -> Trace.of(given, word, budget).visited().intersects(accepting))));
    }

    /** The list is cut into fixed groups, so that a group does not show which of its words is meant. */
    private Optional<String> whereToLook(BitSet mistakes) {
        int groups = words.size() / WORDS_IN_A_HINT;
        if (groups < 2) {
            return Optional.empty();
        }
        int group = Math.min(groups - 1, mistakes.nextSetBit(0) / WORDS_IN_A_HINT);
        List<String> quoted = words
                .subList(group * WORDS_IN_A_HINT, group == groups - 1 ? words.size() : (group + 1) * WORDS_IN_A_HINT)
                .stream()
                .map(word -> Sentences.quoteWord(word.text()))
                .toList();
        return Optional.of("Check " + Sentences.listed(quoted, "and") + " again: at least one of them is misjudged.");
    }

    @Override
    public Optional<Source> rightAnswer() {
        String accepted =
                selection.right().stream().mapToObj(shown()::get).collect(Collectors.joining(Question.BETWEEN_CHOICES));
        return Optional.of(new Responses(Map.of(NAME, accepted.isEmpty() ? NONE : accepted)).toSource());
    }

    @Override
    public Optional<String> doubt() {
        return Optional.of("All of the words or none of them are in the language, so a guess may well be right.")
                .filter(doubt -> selection.isBlind());
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(language);
    }

    @Override
    public Object essence() {
        return List.of(language.minimal(), words);
    }

    @Override
    public String summary() {
        return "a choice of words";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("tests words");
    }
}
