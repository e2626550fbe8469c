package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.WordList;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Give so many words in a language and so many outside it. With {@code shortest}, one word that is as short as can be.
 */
public record WordsTask(Target language, int inside, int outside, boolean shortest) implements QuestionTask {
    public static final TaskType TYPE = new TaskType(
            "words",
            "give words in and outside a language",
            List.of(
                    Key.TARGET,
                    Key.text("inside", "How many words in it"),
                    Key.text("outside", "How many outside it"),
                    Key.text("shortest", "A shortest one")),
            WordsTask::read);

    public WordsTask {
        for (boolean in : List.of(true, false)) {
            int asked = in ? inside : outside;
            int found = asked == 0 ? 0 : language.firstWords(in, asked).size();
            if (found < asked) {
                throw new UnreadableException("There are not that many words " + side(in) + ": only " + found + ".");
            }
        }
    }

    private static WordsTask read(TaskKeys keys) {
        boolean shortest = keys.file().choice("shortest", "true", "false", false);
        int outside = keys.file().whole("outside").orElse(0);
        int inside = keys.file().whole("inside").orElse(outside == 0 ? 1 : 0);
        if (Math.max(inside, outside) > (shortest ? 1 : 20)) {
            throw keys.refusal(
                    inside > outside ? "inside" : "outside",
                    "`inside` and `outside` may be at most 20, and with `shortest`, 1.");
        }
        keys.refuseExamples();
        return new WordsTask(keys.language(), inside, outside, shortest);
    }

    @Override
    public List<String> names() {
        return Stream.of("in", "out").filter(name -> wanted(name) > 0).toList();
    }

    private static String side(boolean in) {
        return in ? "in the language" : "outside the language";
    }

    private int wanted(String name) {
        return name.equals("in") ? inside : outside;
    }

    @Override
    public List<Question> questions(Responses soFar) {
        return names().stream()
                .map(name -> new Question(
                        name,
                        (wanted(name) > 1 ? wanted(name) + " different words" : shortest ? "A shortest word" : "A word")
                                + (name.equals("in") ? " in the language" : " not in the language")))
                .toList();
    }

    @Override
    public Grade grade(Responses responses) {
        Alphabet alphabet = language.language().alphabet();
        List<String> faults = new ArrayList<>();
        for (String name : names()) {
            boolean in = name.equals("in");
            List<Word> typed = typed(name, responses, alphabet);
            List<Word> words = typed.stream().distinct().toList();
            if (words.size() != wanted(name)) {
                throw new UnreadableException("Give "
                        + (wanted(name) == 1 ? "one word" : wanted(name) + " different words") + " " + side(in)
                        + ". You gave " + words.size() + (words.size() < typed.size() ? ", not counting repeats." : ".")
                        + (typed.isEmpty()
                                ? " The empty word is written `ε`."
                                : typed.size() == 1
                                        ? " Put " + WordList.separators(alphabet) + " between words."
                                        : ""));
            }
            for (Word word : words) {
                if (language.language().accepts(word, Budget.standard()) != in) {
                    faults.add(Sentences.quoteWord(word.text()) + " is " + (in ? "not " : "") + "in the language.");
                } else if (shortest
                        && word.length()
                                > Word.parse(
                                                alphabet,
                                                language.firstWords(in, 1).get(0))
                                        .length()) {
                    faults.add(Sentences.quoteWord(word.text()) + " is " + (in ? "in" : "outside")
                            + " the language, but a shorter word is too.");
                }
            }
        }
        return faults.isEmpty()
                ? Grade.right(inside + outside == 1 ? "That word is right." : "Every word is right.")
                : Grade.wrong(
                        String.join(" ", faults),
                        Credit.forParts(inside + outside - faults.size(), inside + outside, "word"));
    }

    /** Where one word is asked for, spaces between longer symbols separate no words. */
    private List<Word> typed(String name, Responses responses, Alphabet alphabet) {
        if (responses.get(name).isEmpty()) {
            return List.of();
        }
        return wanted(name) == 1 && WordList.isAmbiguous(responses.get(name), alphabet)
                ? List.of(responses.word(name, alphabet))
                : responses.words(name, alphabet);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(Fields.of(
                "in",
                        Fields.words(
                                language.firstWords(true, inside),
                                language.language().alphabet()),
                "out",
                        Fields.words(
                                language.firstWords(false, outside),
                                language.language().alphabet())));
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(language);
    }

    @Override
    public String summary() {
        return "words";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("lists and tests words");
    }
}
