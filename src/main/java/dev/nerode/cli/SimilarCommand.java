package dev.nerode.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.cli.AnswerFiles.AnswerFile;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.similarity.Baseline;
import dev.nerode.grading.similarity.Evidence;
import dev.nerode.grading.similarity.SimilarGroup;
import dev.nerode.grading.similarity.Similarity;
import dev.nerode.grading.similarity.Work;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "similar",
        description = "Lists the answers to one exercise that share what independent work would rarely share.",
        footer = {
            "",
            "The list accuses nobody. Exits with 0 whether or not there is a group, and with 2 if comparing could not"
                    + " start."
        })
final class SimilarCommand extends Subcommand {

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "The answers: files, folders and zip archives.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints one JSON group a line, the strongest first.")
    private boolean json;

    @Option(
            names = "--exercise",
            paramLabel = "FILE",
            description = "The exercise, for its target, alphabet, dialect and givens.")
    private @Nullable Path exerciseFile;

    @Option(
            names = "--given",
            paramLabel = "FILE",
            description = "A file that was handed out. Its layout and names do not count. May be repeated.")
    private List<Path> givens = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Compares only the files that students named so. * stands for any text, as in 'q1*'.")
    private String only = "*";

    @Mixin
    private VariantOption variant = new VariantOption();

    @Mixin
    private LanguageOptions language = new LanguageOptions();

    @Override
    public Integer call() throws IOException {
        if (exerciseFile == null ? variant.given() : language.given()) {
            throw misuse(
                    exerciseFile == null
                            ? "--parameter needs --exercise."
                            : "The exercise sets the alphabet and dialect, so leave out --alphabet and --dialect.");
        }
        Optional<Exercise> exercise = Optional.ofNullable(exerciseFile).flatMap(file -> variant.read(file, this));
        if (exerciseFile != null && exercise.isEmpty()) {
            return NerodeCommand.TROUBLE;
        }
        if (exercise.filter(asked -> asked.rules().forms().isEmpty()).isPresent()) {
            throw misuse("Only automata, regexes and grammars are compared, and this exercise asks for none.");
        }
        try (AnswerFiles answers = new AnswerFiles()) {
            for (Path path : paths) {
                answers.add(path);
            }
            compare(wanted(answers.list()), exercise);
        }
        return 0;
    }

    /** A file that two arguments both name must not be found alike with itself. */
    private List<AnswerFile> wanted(List<AnswerFile> all) {
        Predicate<String> named = AnswerFiles.named(only);
        Set<String> seen = new HashSet<>();
        List<AnswerFile> files = all.stream()
                .filter(file -> named.test(file.sender().file()) && seen.add(canonical(file.path())))
                .toList();
        if (files.isEmpty()) {
            throw new UnreadableException(
                    all.isEmpty()
                            ? "There is no answer file there."
                            : "No file there is named " + Text.quote(only) + ".");
        }
        return files;
    }

    private static String canonical(String path) {
        try {
            return new File(path).getCanonicalPath();
        } catch (IOException e) {
            return path;
        }
    }

    private void compare(List<AnswerFile> files, Optional<Exercise> exercise) {
        ClassAnswers answers = new ClassAnswers(
                files,
                exercise.map(Exercise::alphabet).or(language::alphabet),
                exercise.map(Exercise::dialect).orElseGet(language::dialect));
        Budget budget = Similarity.budget();
        Baseline baseline = exercise.map(asked -> Baseline.of(asked, budget))
                .orElse(Baseline.UNKNOWN)
                .with(givens.stream().map(file -> given(answers, file)).toList(), budget);
        List<Work> works = answers.works(baseline);
        if (works.isEmpty()) {
            answers.skipped().forEach(this::note);
            throw new UnreadableException("None of the files could be read, so nothing was compared.");
        }
        Similarity similarity = Similarity.of(works, budget);
        List<SimilarGroup> groups = SimilarGroup.ranked(List.of(similarity));
        groups.forEach(group -> print(group.exercises().get(0), files));
        if (!json) {
            out().println(Sentences.counted(works.size(), "answer") + " compared: "
                    + (groups.isEmpty()
                            ? "no group."
                            : Sentences.counted(groups.size(), "group")
                                    + ". A group is a reason to look, and accuses nobody."));
        }
        Stream.concat(answers.skipped().stream(), similarity.notes().stream()).forEach(this::note);
    }

    private void note(String note) {
        err().println("note: " + Columns.printable(note));
    }

    private static Description given(ClassAnswers answers, Path file) {
        try {
            return answers.read(Source.file(Decoder.read(file)));
        } catch (UnreadableException e) {
            throw new UnreadableException(
                    "The given file " + Text.quote(file.toString()) + " cannot be used. " + e.reason());
        }
    }

    private void print(Evidence evidence, List<AnswerFile> files) {
        List<String> answers = evidence.answers().stream()
                .map(id -> files.get(Math.toIntExact(id)).path())
                .toList();
        String words = String.join(" ", evidence.sentences());
        if (json) {
            ObjectNode line = Json.object();
            line.set("answers", Json.array(answers));
            out().println(line.put("evidence", words));
        } else {
            out().println(Columns.printable(String.join(", ", answers) + ": " + words));
        }
    }
}
