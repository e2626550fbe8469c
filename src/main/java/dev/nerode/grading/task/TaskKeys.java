package dev.nerode.grading.task;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Json;
import dev.nerode.grading.hint.Target;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a task is read from: its own keys, and what the exercise has read already. A method that needs a value with a
 * fault ends the reading without a second fault, so a task's reader has only the sound case to handle.
 */
public final class TaskKeys {
    private final KeyReader file;
    private final Optional<Alphabet> alphabet;
    private final Dialect dialect;
    private final List<Given> given;
    private final Optional<Source> target;
    private final Optional<Target> stated;
    private final Optional<Source> solution;
    private final Budget budget;

    /** The file has a fault that keeps the task from being read. */
    private static final class FaultNoted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public TaskKeys(
            KeyReader file,
            Optional<Alphabet> alphabet,
            Dialect dialect,
            List<Given> given,
            Optional<Source> target,
            Optional<Target> stated,
            Optional<Source> solution,
            Budget budget) {
        this.file = file;
        this.alphabet = alphabet;
        this.dialect = dialect;
        this.given = List.copyOf(given);
        this.target = target;
        this.stated = stated;
        this.solution = solution;
        this.budget = budget;
    }

    /** Empty only if the file has a fault. */
    public Optional<Task> read(TaskType type) {
        try {
            return Optional.of(type.reader().apply(this));
        } catch (FaultNoted e) {
            return Optional.empty();
        } catch (UnreadableException e) {
            file.fault("task", e.reason());
        } catch (OverBudgetException e) {
            file.fault("task", "Its automata are too large to build within the work limit.");
        }
        return Optional.empty();
    }

    public KeyReader file() {
        return file;
    }

    public Alphabet alphabet() {
        return alphabet.orElseThrow(FaultNoted::new);
    }

    public Dialect dialect() {
        return dialect;
    }

    public Budget budget() {
        return budget;
    }

    public List<Given> given() {
        requireSoundLanguages();
        return given;
    }

    /** Throw what it returns to end the reading, once the file has a fault. */
    public RuntimeException stop() {
        return new FaultNoted();
    }

    /** Notes a fault on the key's line. Throw what it returns to end the reading. */
    public RuntimeException refusal(String key, String message) {
        file.fault(key, message);
        return new FaultNoted();
    }

    /** The text under a key that must be there. What {@code reader} refuses is a fault on that key's line. */
    public <T> T required(String key, Function<String, T> reader) {
        file.require(key);
        return optional(key, reader).orElseThrow(FaultNoted::new);
    }

    /** The same for a key that may be left out. */
    public <T> Optional<T> optional(String key, Function<String, T> reader) {
        Optional<T> value =
                file.read(key, json -> reader.apply(Json.text(json, "It").strip()));
        requireSound(key);
        return value;
    }

    /** Ends the reading if one of the keys has a fault. */
    public void requireSound(String... keys) {
        if (file.hasFaultsIn(keys)) {
            throw new FaultNoted();
        }
    }

    /** The text under {@code target}, if it is there and is a source. */
    public Optional<Source> target() {
        return target;
    }

    /** The model answer, which has not been graded yet. */
    public Optional<Source> solution() {
        return solution;
    }

    /** The language under {@code target}, if it is there and sound. */
    public Optional<Target> stated() {
        return stated;
    }

    /** The target, or else the one that is given. */
    public Target language() {
        if (given().size() != 1 && stated.isEmpty()) {
            throw new UnreadableException("It needs `target`, or one language under `given`.");
        }
        return stated.orElseGet(() -> operands(1).get(0));
    }

    /** The same, for a task that needs the minimal DFA. */
    public Target minimisedLanguage() {
        Target language = language();
        if (language.minimal().isEmpty()) {
            throw new OverBudgetException();
        }
        return language;
    }

    /** The languages under {@code given}, of which there must be one or two. */
    public List<Target> operands(int count) {
        if (given().size() != count) {
            throw new UnreadableException(
                    "It needs " + (count == 1 ? "one language" : "a list of two languages") + " under `given`.");
        }
        return given.stream()
                .map(one -> Target.of(one.description(), dialect, budget))
                .toList();
    }

    /** The first that is given, which must be an automaton. */
    public NamedAutomaton givenAutomaton() {
        return given().stream()
                .findFirst()
                .flatMap(Given::automaton)
                .orElseThrow(() -> new UnreadableException("It needs an automaton under `given`."));
    }

    /** The words under a key, of which there may be any number. */
    public List<Word> words(String key) {
        Alphabet symbols = alphabet();
        List<Word> words =
                file.readEach(key, text -> text.isEmpty() ? Word.of(symbols) : Responses.parse(text, symbols));
        requireSound(key);
        return words;
    }

    /** The same, where there must be one or two. */
    public List<Word> words(String key, int count) {
        List<Word> words = words(key);
        if (words.size() != count) {
            throw new UnreadableException(
                    "It needs " + (count == 1 ? "a word" : "a list of two words") + " under " + Text.quote(key) + ".");
        }
        return words;
    }

    /** The same, where there must be at least one, and none twice. */
    public List<Word> wordsUpTo(String key, int most) {
        file.require(key);
        List<Word> words = words(key);
        if (!file.has(key)) {
            throw stop();
        }
        if (words.isEmpty() || words.size() > most || Set.copyOf(words).size() < words.size()) {
            throw refusal(key, "List from 1 to " + most + " different words.");
        }
        return words;
    }

    /** For a task that asks which words are in the language. */
    public void refuseExamples() {
        Stream.of("accepts", "rejects", "examples")
                .filter(file::has)
                .forEach(key -> file.fault(key, "Example words would give this task away."));
    }

    private void requireSoundLanguages() {
        if (alphabet.isEmpty()) {
            throw new FaultNoted();
        }
        requireSound("target", "given");
    }
}
