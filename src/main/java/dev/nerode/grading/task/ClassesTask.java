package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Give one word for each Myhill–Nerode class of a language whose minimal DFA is known. */
public record ClassesTask(Target language) implements QuestionTask {
    public static final TaskType TYPE = new TaskType(
            "classes",
            "give a word from each Myhill–Nerode class",
            List.of(Key.TARGET),
            keys -> new ClassesTask(keys.minimisedLanguage()));

    @Override
    public List<Question> questions(Responses soFar) {
        return List.of(new Question("words", "One word from each class"));
    }

    @Override
    public Grade grade(Responses responses) {
        Dfa minimal = language.minimal().orElseThrow();
        List<Word> words =
                responses.words("words", minimal.alphabet()).stream().distinct().toList();
        Map<Integer, Word> classes = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (Word word : words) {
            Word twin = classes.putIfAbsent(minimal.stateAfter(word), word);
            if (twin != null) {
                faults.add(Sentences.quoteWord(twin.text()) + " and " + Sentences.quoteWord(word.text())
                        + " are in one class: no suffix separates them.");
            }
        }
        minimal.firstWords(Budget.standard()).entrySet().stream()
                .filter(state -> !classes.containsKey(state.getKey()))
                .findFirst()
                .ifPresent(state -> faults.add("None of the words is in the class of "
                        + Sentences.quoteWord(state.getValue().text()) + "."));
        if (faults.isEmpty()) {
            return Grade.right("There are " + minimal.stateCount() + " classes, and each has one of the words.");
        }
        // A word too many takes one off, so that listing every short word earns nothing.
        int net = Math.max(0, 2 * classes.size() - words.size());
        return Grade.wrong(
                faults.get(0),
                new Credit(
                        Math.min(Credit.MOST_IF_WRONG, 100 * net / minimal.stateCount()),
                        "each class that has a word earns a share, and each word too many loses one."));
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        Dfa minimal = language.minimal().orElseThrow();
        List<String> words =
                minimal.firstWords(budget).values().stream().map(Word::text).toList();
        return Optional.of(Fields.of("words", Fields.words(words, minimal.alphabet())));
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
        return Optional.of("lists a word for each class");
    }
}
