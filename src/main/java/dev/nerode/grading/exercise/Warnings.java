package dev.nerode.grading.exercise;

import dev.nerode.format.model.Description;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.RunTogether;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is allowed in an exercise, but is probably not meant. */
public final class Warnings {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private final YamlFile file;
    private final List<Fault> found = new ArrayList<>();

    private Warnings(String yaml) {
        this.file = ExerciseFile.keys(yaml);
    }

    /** {@code family} was read from {@code yaml}. Each kind of warning is given for the first variant that has it. */
    public static List<Fault> of(String yaml, Family family, Library practice) {
        Warnings warnings = new Warnings(yaml);
        for (int i = 0; i < family.variants().size() && warnings.found.isEmpty(); i++) {
            warnings.examine(family.variants().get(i));
        }
        warnings.examineReading(family.first());
        warnings.examineComments(Decoder.unfenced(yaml), family.first());
        warnings.examineAlphabet(family.first());
        practice.twinOf(family)
                .ifPresent(twin -> warnings.add(
                        "target",
                        "The same language is open for practice as “"
                                + twin.family().title()
                                + "”, with unlimited attempts. That matters if this one is graded."));
        if (family.varies()) {
            warnings.examineParameters(yaml, family);
        }
        return List.copyOf(warnings.found);
    }

    private void examine(Exercise exercise) {
        exercise.task().doubt().ifPresent(doubt -> add("task", doubt));
        if (exercise.task().target().isPresent() && exercise.minimalDfa().isEmpty()) {
            add(
                    "target",
                    "It is costly to grade: its minimal DFA is too large to build. Wrong answers get no partial credit, and some may be undecided.");
        }
        exercise.minimalDfa().ifPresent(dfa -> {
            if (dfa.stateCount() == 1) {
                add("target", dfa.isAccepting(0) ? "The language has every word." : "The language has no word at all.");
            } else {
                examineSymbols(dfa);
            }
            Rules rules = exercise.rules();
            int needed = rules.complete()
                    ? dfa.stateCount()
                    : exercise.task().target().orElseThrow().liveStates().orElseThrow();
            int allowed = rules.maxStates().orElse(needed);
            if (rules.allows(AnswerForm.NFA) ? Math.pow(2, allowed) < needed : allowed < needed) {
                add(
                        "maxStates",
                        "No answer can meet it: the smallest DFA has " + needed + " states"
                                + (rules.allows(AnswerForm.NFA)
                                        ? ", more than an NFA of that size has sets of states."
                                        : "."));
            }
        });
        for (Given given : exercise.given()) {
            if (!exercise.rules().forms().isEmpty()
                    && exercise.grade(given.source()).verdict().isRight()) {
                add("given", "It is itself a right answer.");
            }
        }
    }

    private void examineAlphabet(Exercise exercise) {
        ofAlphabet(file, sign -> uses(exercise, sign))
                .ifPresent(warning -> found.add(0, file.about("alphabet", warning)));
    }

    /** Why the alphabet, which is readable, may not be the one that was meant. */
    static Optional<String> ofAlphabet(YamlFile file, IntPredicate isUsed) {
        return file.read("alphabet", json -> json)
                .flatMap(typed -> typed.isTextual()
                        ? RunTogether.warning(typed.asText(), isUsed, AlphabetJson::list)
                        : RunTogether.warning(AlphabetJson.read(typed)));
    }

    /** What a student would be told about an ambiguous regex, its author must be told about the target. */
    private void examineReading(Exercise exercise) {
        Notes notes = new Notes();
        exercise.target().filter(source -> exercise.task().target().isPresent()).ifPresent(source -> {
            Description read = Sources.read(source, exercise.dialect()).over(exercise.alphabet(), notes);
            // Only a regex gives a note, and one inside a condition is read when that is compiled.
            if (read instanceof Description.OfCondition && source.text().contains("regex")) {
                Budget.standard().attempt(Budget.STANDARD_STEPS, read::compile);
            }
        });
        notes.list().forEach(note -> add("target", note));
    }

    private void examineComments(String yaml, Exercise exercise) {
        if (exercise.alphabet().contains('#')) {
            YamlSyntax.linesEndingInComments(yaml)
                    .forEach(line -> found.add(new Fault(
                            line,
                            "YAML takes the rest of this line, from `#` on, for a comment. If that `#` is the symbol,"
                                    + " put the value in 'single quotes'.")));
        }
    }

    /** Whether the sign stands as a symbol in an example, in the target or, as code by itself, in the prompt. */
    private static boolean uses(Exercise exercise, int sign) {
        Stream<String> inTarget = exercise.target().stream().flatMap(target -> switch (target.kind()) {
            case LANGUAGE -> QUOTED.matcher(target.text()).results().map(MatchResult::group);
            case REGEX -> Stream.of(target.text());
            default -> Stream.empty();
        });
        return exercise.prompt().contains(Text.quote(sign))
                || Stream.of(exercise.accepts().stream(), exercise.rejects().stream(), inTarget)
                        .flatMap(texts -> texts)
                        .anyMatch(text -> text.indexOf(sign) >= 0);
    }

    private void examineSymbols(Dfa dfa) {
        BitSet live = Reachability.productive(dfa.toNfa(Budget.standard()), Budget.standard());
        List<String> unused = IntStream.range(0, dfa.alphabet().size())
                .filter(symbol -> live.stream().noneMatch(state -> live.get(dfa.next(state, symbol))))
                .mapToObj(symbol -> Text.quote(dfa.alphabet().symbol(symbol)))
                .toList();
        if (!unused.isEmpty()) {
            add("alphabet", "No word of the language has " + Sentences.listed(unused, "or") + ".");
        }
    }

    private void examineParameters(String yaml, Family family) {
        Set<String> declared = family.first().variant().values().keySet();
        Variant.PLACEHOLDER
                .matcher(yaml)
                .results()
                .map(match -> match.group(1))
                .filter(name -> !declared.contains(name))
                .distinct()
                .forEach(name -> add("parameters", Text.quote("{{" + name + "}}") + " is used, but is no parameter."));
        family.first().variant().values().values().stream()
                .filter(value -> family.variants().size() == 1 && value.matches("\\d+(-|\\.\\.+)\\d+"))
                .forEach(value ->
                        add("parameters", Text.quote(value) + " is one value, not a range. List each: `[3, 4, 5]`."));
        if (family.variants().size() == 1) {
            add(
                    "parameters",
                    "Only one variant is kept, so everyone gets the same."
                            + (family.droppedForSize() == 0
                                    ? ""
                                    : " The others differ from it in size. To keep them, add `unequalSizes: true`."));
        } else if (family.variants().stream()
                        .map(exercise -> List.of(
                                exercise.title(),
                                exercise.prompt(),
                                exercise.given().stream().map(Given::text).toList()))
                        .distinct()
                        .count()
                < family.variants().size()) {
            add(
                    "prompt",
                    "It is the same for variants that differ, so students cannot know theirs. Use every parameter in it.");
        }
    }

    private void add(String key, String message) {
        found.add(file.about(key, message));
    }
}
