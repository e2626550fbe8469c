package dev.nerode.grading.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.KeylessSource;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads and checks an exercise in YAML. Each method throws {@link UnsoundFileException} with every fault that it finds.
 */
public final class ExerciseFile {
    private static final List<String> REQUIRED = List.of("title", "prompt", "alphabet");
    private static final List<String> OPTIONAL = Stream.concat(
                    Tasks.KEYS.stream(),
                    Stream.of(
                            "dialect",
                            "topics",
                            "difficulty",
                            "parameters",
                            "unequalSizes",
                            "given",
                            "sameAs",
                            "solution",
                            "accepts",
                            "rejects",
                            "examples",
                            "points",
                            "credit",
                            "feedback",
                            "counterexampleAfter",
                            "hintsAfter"))
            .toList();
    private static final int LONGEST_TITLE = 200;
    private static final int MOST_EXAMPLES = 20;

    /** A family has hundreds of targets to build. */
    private static final long STEPS_PER_VARIANT = 2_000_000;

    private final YamlFile file;
    private final Variant variant;
    private final UnaryOperator<String> open;
    private final Budget budget;

    private ExerciseFile(YamlFile keys, Variant variant, UnaryOperator<String> open) {
        this.file = keys.as(variant);
        this.variant = variant;
        this.open = open;
        this.budget = variant.equals(Variant.NONE) ? Budget.standard() : Budget.of(STEPS_PER_VARIANT);
    }

    static YamlFile keys(String yaml) {
        return new YamlFile(Decoder.unfenced(yaml), REQUIRED, OPTIONAL);
    }

    /** {@code open} gives the content of a source's {@code file}. */
    public static Family family(String yaml, UnaryOperator<String> open) {
        YamlFile keys = keys(yaml);
        String title = keys.as(Variant.NONE).text("title").orElse("");
        boolean unequalSizes = keys.choice("unequalSizes", "true", "false", false);
        List<Variant> variants = List.of(Variant.NONE);
        if (keys.has("parameters")) {
            variants = keys.read("alphabet", ExerciseFile::alphabet)
                    .flatMap(alphabet -> keys.read("parameters", json -> Variant.all(json, alphabet)))
                    .orElse(variants);
            keys.requireSound();
        }
        Function<Variant, Exercise> compile = variant -> {
            try {
                return new ExerciseFile(keys, variant, open)
                        .exercise(
                                keys.has("parameters")
                                        ? Variant.PLACEHOLDER.matcher(title).replaceAll("…")
                                        : title);
            } catch (UnsoundFileException e) {
                throw variant.equals(Variant.NONE)
                        ? e
                        : new UnsoundFileException(e.faults().stream()
                                .map(fault -> new Fault(
                                        fault.line(), fault.message() + " That is with " + variant.label() + "."))
                                .toList());
            }
        };
        Family family = new Family(variants.stream().map(compile).toList(), compile, unequalSizes);
        if (family.variants().isEmpty()) {
            throw new UnsoundFileException(List.of(keys.about("parameters", family.selection())));
        }
        return family;
    }

    /** The first variant, which is the only one unless there are parameters. */
    public static Exercise read(String yaml, UnaryOperator<String> open) {
        return family(yaml, open).first();
    }

    public static Family read(Path path) {
        try {
            return family(Decoder.read(path), SourceJson.filesBeside(path));
        } catch (UnreadableException e) {
            throw new UnsoundFileException(List.of(new Fault(1, e.reason())));
        }
    }

    private Exercise exercise(String familyTitle) {
        Optional<String> title = file.text("title");
        if (Math.max(familyTitle.length(), title.orElse("").length()) > LONGEST_TITLE) {
            file.fault("title", "It may have at most " + LONGEST_TITLE + " characters.");
        }
        Optional<String> prompt = file.text("prompt");
        List<String> topics = file.readEach("topics", Text::tidy);
        Optional<Difficulty> difficulty = file.oneOf("difficulty", Difficulty.values());
        Optional<Alphabet> alphabet = file.read("alphabet", ExerciseFile::alphabet);
        Dialect dialect = file.read("dialect", json -> Dialect.named(Json.text(json, "It")))
                .orElse(Dialect.TEXTBOOK);
        Function<JsonNode, Source> sources = json -> source(json, alphabet, dialect);
        Optional<Source> source = file.read("target", sources);
        Optional<Function<Source, Description>> reader =
                alphabet.map(symbols -> text -> Sources.read(text, dialect).over(symbols, new Notes()));
        List<Given> given = reader.map(read -> file.readAll("given", json -> given(sources.apply(json), read)))
                .orElse(List.of());
        Optional<Target> stated = reader.filter(read -> Tasks.needsARegularTarget(file))
                .flatMap(read -> source.flatMap(
                        text -> file.read("target", json -> Target.of(read.apply(text), dialect, budget))));
        Optional<WorkedSolution> worked = file.read("solution", json -> WorkedSolution.read(json, open));
        Optional<Source> solution = worked.flatMap(WorkedSolution::answer);
        Optional<Task> task =
                Tasks.read(new TaskKeys(file, alphabet, dialect, given, source, stated, solution, budget));
        Optional<Target> target = task.flatMap(Task::target).or(() -> stated);
        reader.ifPresent(read -> target.ifPresent(known ->
                file.readAll("sameAs", json -> agreeing(read.apply(sources.apply(json)), known))));
        if (task.isPresent() && target.isEmpty()) {
            Stream.of("accepts", "rejects", "examples", "sameAs")
                    .filter(file::has)
                    .forEach(key -> file.fault(key, "This task has no target to check it against."));
        }
        List<String> accepts = examples("accepts", true, target);
        List<String> rejects = examples("rejects", false, target);
        BigDecimal points = file.number("points", "\\d{1,4}(\\.\\d{1,2})?", "a number such as 10 or 2.5")
                .orElse(BigDecimal.TEN);
        boolean partial = file.choice("credit", "partial", "all-or-nothing", true);
        Disclosure disclosure = new Disclosure(
                file.oneOf("feedback", Disclosure.Level.values()).orElse(Disclosure.Level.HINTS),
                file.whole("counterexampleAfter").orElse(0),
                file.whole("hintsAfter").orElse(0));
        task.flatMap(known -> solution.map(answer -> known.grade(answer).verdict()))
                .filter(verdict -> !verdict.isRight())
                .ifPresent(verdict -> file.fault("solution", Sentences.verdict(verdict, Sentences.Subject.ANSWER)));
        if (alphabet.isPresent() && file.hasFaultsIn("target", "given", "accepts", "rejects")) {
            // A slip in the alphabet is then the likely cause, and warnings are given only for a sound file.
            Warnings.ofAlphabet(file, sign -> true).ifPresent(warning -> file.fault("alphabet", warning));
        }
        file.requireSound();
        return new Exercise(
                title.orElseThrow(),
                familyTitle,
                variant,
                prompt.orElseThrow(),
                topics,
                difficulty,
                alphabet.orElseThrow(),
                dialect,
                given,
                source,
                task.orElseThrow(),
                solution,
                worked.flatMap(WorkedSolution::explanation),
                accepts,
                rejects,
                points,
                partial,
                disclosure);
    }

    /** Without an alphabet the file is unsound anyway, and a source without a key is left unjudged. */
    private Source source(JsonNode json, Optional<Alphabet> alphabet, Dialect dialect) {
        if (json.isArray()) {
            throw new UnreadableException("It must be one source, not a list. Text that begins with `[` needs quotes.");
        }
        if (json.isObject()
                && json.propertyStream()
                        .allMatch(entry -> entry.getValue().isTextual()
                                && entry.getValue().asText().isEmpty()
                                && (json.size() > 1 || entry.getKey().contains(" ")))) {
            throw new UnreadableException("A set in braces is no source. Write a condition, such as `ends(\"ab\")` or"
                    + " `words(\"a\", \"ab\")`, or a regex.");
        }
        if (json.size() == 1 && json.fieldNames().next().contains(" ")) {
            throw new UnreadableException(
                    "YAML takes the text before the `:` for a key. Put it all in 'single quotes'.");
        }
        return json.isTextual()
                ? alphabet.map(symbols -> KeylessSource.of(json.asText(), symbols, dialect))
                        .orElseGet(() -> Source.file(json.asText()))
                : SourceJson.read(json, open);
    }

    private static Alphabet alphabet(JsonNode json) {
        if (json.isObject() || AlphabetJson.resemblesAList(json)) {
            throw new UnreadableException("Write its symbols together, as in `ab`, or as a list: `[a, b]`.");
        }
        Alphabet alphabet = AlphabetJson.read(json);
        if (alphabet.size() == 0) {
            throw new UnreadableException("It needs at least one symbol.");
        }
        if (alphabet.contains('ε')) {
            throw new UnreadableException("`ε` cannot be a symbol, since feedback writes the empty word that way.");
        }
        return alphabet;
    }

    private static Given given(Source source, Function<Source, Description> read) {
        if (source.kind() == Source.Kind.LANGUAGE) {
            throw new UnreadableException("Students do not know conditions. Give a regex, an automaton or a grammar.");
        }
        return new Given(source, read.apply(source));
    }

    private Description agreeing(Description second, Target target) {
        Optional<Verdict.Different> difference = budget.attempt(
                        budget.remaining(), share -> Verdict.of(target.language(), second.compile(share), share))
                .orElseThrow(() -> new UnreadableException("It is too costly to compare with the target."))
                .difference();
        if (difference.isPresent()) {
            throw new UnreadableException(
                    "The two definitions differ: only " + (difference.get().isMissing() ? "the target" : "this one")
                            + " has " + Sentences.quoteWord(difference.get().counterexample()) + ".");
        }
        return second;
    }

    /** Those that are listed, and as many of the first words as {@code examples} asks for. */
    private List<String> examples(String key, boolean inLanguage, Optional<Target> target) {
        int count = Math.min(MOST_EXAMPLES, file.whole("examples").orElse(0));
        return target.map(known -> Stream.concat(
                                count == 0 ? Stream.empty() : known.firstWords(inLanguage, count).stream(),
                                file
                                        .readEach(key, text -> example(Text.tidy(text), inLanguage, known.language()))
                                        .stream())
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    private static String example(String text, boolean inLanguage, FiniteAutomaton language) {
        Word word = Word.parse(language.alphabet(), text.equals("ε") ? "" : text);
        boolean accepted = Budget.standard()
                .attempt(Budget.STANDARD_STEPS, share -> language.accepts(word, share))
                .orElseThrow(() -> new UnreadableException("This word is too long to check."));
        if (accepted != inLanguage) {
            throw new UnreadableException("The target " + (accepted ? "accepts " : "rejects ")
                    + Sentences.quoteWord(word.text()) + ". Correct the example or the target.");
        }
        return word.text();
    }
}
