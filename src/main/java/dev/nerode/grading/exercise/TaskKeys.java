package dev.nerode.grading.exercise;

import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.text.Json;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.BuildTask;
import dev.nerode.grading.task.ClassesTask;
import dev.nerode.grading.task.ConvertTask;
import dev.nerode.grading.task.DerivativeTask;
import dev.nerode.grading.task.EqualityTask;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.MinimiseTask;
import dev.nerode.grading.task.NonRegularTask;
import dev.nerode.grading.task.PumpingTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.task.SubsetTask;
import dev.nerode.grading.task.SuffixTask;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.task.WordsTask;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Closure;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.pumping.PatternLanguage;
import dev.nerode.theory.pumping.Splitter;
import dev.nerode.theory.regex.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the keys that say what a student must do. */
public record TaskKeys(
        YamlFile file,
        Optional<Alphabet> alphabet,
        Dialect dialect,
        List<Given> given,
        Optional<Target> stated,
        Budget budget) {
    private static final String RULES = "answer complete minimal maxStates maxLength";
    private static final int LONGEST_PUMPING_LENGTH = 8;

    /** Each with the keys that go with it. */
    enum Kind {
        BUILD("target " + RULES),
        CONVERT("operation " + RULES),
        SUBSET(""),
        MINIMIZE(""),
        DERIVATIVE("target word"),
        WORDS("target inside outside shortest"),
        EQUALITY(""),
        CLASSES("target"),
        SUFFIX("target words"),
        PUMPING("target pattern where length");

        private final String keys;

        Kind(String keys) {
            this.keys = "task " + keys;
        }

        List<String> keys() {
            return List.of(keys.strip().split(" ", -1));
        }
    }

    static final List<String> ALL = Arrays.stream(Kind.values())
            .flatMap(kind -> kind.keys().stream())
            .distinct()
            .toList();

    /** The keys that belong only to other tasks. No name is {@code build}, and an unknown one has no such keys. */
    public static List<String> foreignTo(String task) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(task.isEmpty() ? "build" : task))
                .flatMap(kind -> ALL.stream().filter(key -> !kind.keys().contains(key)))
                .toList();
    }

    /** Empty only if the file has a fault. */
    Optional<Task> task() {
        Optional<Kind> chosen = file.has("task") ? file.oneOf("task", Kind.values()) : Optional.of(Kind.BUILD);
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        Kind kind = chosen.get();
        ALL.stream()
                .filter(key -> file.has(key) && !kind.keys().contains(key))
                .forEach(key -> file.fault(
                        key, "It does not go with the task `" + kind.name().toLowerCase(Locale.ROOT) + "`."));
        if (kind == Kind.BUILD) {
            file.require("target");
            Rules rules = rules();
            return stated.filter(target -> !rules.forms().isEmpty()).map(target -> build(target, rules));
        }
        return alphabet.filter(symbols -> !file.hasFaultsIn("target", "given"))
                .flatMap(symbols -> file.read("task", json -> {
                    try {
                        return task(kind, symbols);
                    } catch (OverBudgetException e) {
                        throw new UnreadableException("Its automata are too large to build within the work limit.");
                    }
                }));
    }

    private Task task(Kind kind, Alphabet symbols) {
        return switch (kind) {
            case BUILD, CONVERT -> convert();
            case SUBSET ->
                SubsetTask.of(Machines.of(givenAutomaton(), budget), operands(1).get(0), budget);
            case MINIMIZE -> {
                givenAutomaton()
                        .nondeterminism()
                        .ifPresent(why -> file.fault("given", "It must be a DFA, but " + why + "."));
                yield MinimiseTask.of(
                        minimised(operands(1).get(0)), givenAutomaton().states().size(), dialect);
            }
            case DERIVATIVE ->
                DerivativeTask.of(language(), words("word", 1, symbols).get(0), dialect, budget);
            case WORDS -> words();
            case EQUALITY -> EqualityTask.of(operands(2).get(0), operands(2).get(1), budget);
            case CLASSES -> new ClassesTask(minimised(language()));
            case SUFFIX ->
                new SuffixTask(
                        minimised(language()),
                        words("words", 2, symbols).get(0),
                        words("words", 2, symbols).get(1));
            case PUMPING -> file.has("pattern") ? nonRegular(symbols) : new PumpingTask(minimised(language()));
        };
    }

    private Task convert() {
        Optional<Closure> operation = file.oneOf("operation", Closure.values());
        List<Target> operands = operands(
                operation.map(Closure::operands).orElse(file.has("operation") ? Math.max(1, given.size()) : 1));
        Target target = operation
                .map(closure -> new Target(
                        closure.apply(operands.stream().map(Target::language).toList(), budget),
                        Optional.empty(),
                        dialect))
                .orElse(operands.get(0));
        Rules rules = rules();
        return new ConvertTask(build(target, rules.forms().isEmpty() ? Rules.only(AnswerForm.NFA) : rules), operands);
    }

    private Task words() {
        boolean shortest = file.choice("shortest", "true", "false", false);
        int outside = file.whole("outside").orElse(0);
        int inside = file.whole("inside").orElse(outside == 0 ? 1 : 0);
        if (Math.max(inside, outside) > (shortest ? 1 : 20)) {
            throw new UnreadableException("`inside` and `outside` may be at most 20, and with `shortest`, 1.");
        }
        Stream.of("accepts", "rejects", "examples")
                .filter(file::has)
                .forEach(key -> file.fault(key, "Example words would give this task away."));
        return new WordsTask(language(), inside, outside, shortest);
    }

    private Task nonRegular(Alphabet symbols) {
        if (file.has("target")) {
            file.fault("target", "It does not go with a `pattern`.");
        }
        String pattern = file.text("pattern").orElse("");
        String where = file.text("where").orElse("");
        int length = file.whole("length").orElse(4);
        if (length > LONGEST_PUMPING_LENGTH) {
            file.fault("length", "It may be at most " + LONGEST_PUMPING_LENGTH + ".");
        }
        return new NonRegularTask(
                new Splitter(new PatternLanguage(pattern, where, symbols), length),
                pattern + " | " + where + " | " + length);
    }

    /** The target, or else the one that is given. */
    private Target language() {
        if (stated.isEmpty() && given.size() != 1) {
            throw new UnreadableException("It needs a `target`, or one language under `given`.");
        }
        return stated.orElseGet(() -> operands(1).get(0));
    }

    private List<Target> operands(int count) {
        if (given.size() != count) {
            throw new UnreadableException(
                    "It needs " + (count == 1 ? "one language" : "a list of two languages") + " under `given`.");
        }
        return given.stream()
                .map(one -> Target.of(one.description(), dialect, budget))
                .toList();
    }

    private NamedAutomaton givenAutomaton() {
        return given.stream()
                .findFirst()
                .flatMap(Given::automaton)
                .orElseThrow(() -> new UnreadableException("It needs an automaton under `given`."));
    }

    private static Target minimised(Target target) {
        if (target.minimal().isEmpty()) {
            throw new OverBudgetException();
        }
        return target;
    }

    private List<Word> words(String key, int count, Alphabet symbols) {
        List<Word> words =
                file.readEach(key, text -> text.isEmpty() ? Word.of(symbols) : Responses.parse(text, symbols));
        if (words.size() != count) {
            throw new UnreadableException(
                    "It needs " + (count == 1 ? "a word" : "a list of two words") + " under " + Text.quote(key) + ".");
        }
        return words;
    }

    private BuildTask build(Target target, Rules rules) {
        if (rules.minimal() && target.minimal().isEmpty()) {
            file.fault("minimal", "The target's minimal DFA is too large to build.");
        }
        return new BuildTask(target, dialect, rules);
    }

    private Rules rules() {
        file.require("answer");
        List<AnswerForm> forms = file.read("answer", json -> {
                    List<String> names = Json.texts(json, "it");
                    if (names.isEmpty()) {
                        throw new UnreadableException("Name at least one of `regex`, `dfa`, `nfa` and `grammar`.");
                    }
                    return names.stream().map(TaskKeys::form).distinct().toList();
                })
                .orElse(List.of());
        Rules rules = new Rules(
                forms,
                file.choice("complete", "true", "false", false),
                file.choice("minimal", "true", "false", false),
                file.whole("maxStates"),
                file.whole("maxLength"));
        if (!forms.isEmpty()
                && !rules.allowsAutomata()
                && (rules.complete() || rules.maxStates().isPresent())) {
            file.fault(
                    rules.complete() ? "complete" : "maxStates",
                    "This is a rule for automata, but `answer` allows none.");
        }
        if (!forms.isEmpty() && rules.minimal() && !forms.equals(List.of(AnswerForm.DFA))) {
            file.fault("minimal", "This is a rule for DFAs, so it needs `answer: dfa`.");
        }
        if (!forms.isEmpty() && rules.maxLength().isPresent() && !rules.allows(AnswerForm.REGEX)) {
            file.fault("maxLength", "This is a rule for regexes, but `answer` allows none.");
        }
        return rules;
    }

    private static AnswerForm form(String name) {
        return Arrays.stream(AnswerForm.values())
                .filter(form -> form.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new UnreadableException(
                                Text.quote(name)
                                        + " is not one of `regex`, `dfa`, `nfa` and `grammar`. For several, write a list: `[dfa, regex]`."));
    }
}
