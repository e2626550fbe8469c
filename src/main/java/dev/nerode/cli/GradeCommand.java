package dev.nerode.cli;

import dev.nerode.cli.AnswerFiles.AnswerFile;
import dev.nerode.format.lms.Sender;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grade",
        description = "Grades answer files, folders and zip archives against an exercise.",
        footer = {
            "",
            "Exits with 0 once every file has a verdict, right or wrong, and with 2 if grading could not start."
        })
final class GradeCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "EXERCISE.yaml", description = "The exercise.")
    private Path exerciseFile = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "The answers.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints one JSON result a line.")
    private boolean json;

    @Option(names = "--csv", description = "Prints CSV.")
    private boolean csv;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Grades only the files that students named so. * stands for any text, as in 'q1*'.")
    private String only = "*";

    @Option(
            names = "--gradescope",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = "/autograder/results/results.json",
            description =
                    "Takes the files for one submission, and writes Gradescope's results. Default: ${FALLBACK-VALUE}.")
    private @Nullable Path gradescope;

    @Mixin
    private VariantOption variant = new VariantOption();

    @Override
    public Integer call() throws IOException {
        if (json && csv) {
            throw misuse("Choose either --json or --csv.");
        }
        Optional<Exercise> sound = variant.read(exerciseFile, this);
        if (sound.isEmpty()) {
            return NerodeCommand.TROUBLE;
        }
        Exercise exercise = sound.get();
        GradeReport report = grade(exercise);
        if (gradescope != null) {
            write(gradescope, GradescopeResults.merged(gradescope, exerciseFile, exercise, report.files(), only));
        } else if (report.files().isEmpty()) {
            throw new UnreadableException(
                    report.passedOver().isEmpty()
                            ? "There is no answer file there."
                            : "No file there is named " + Text.quote(only) + ", so --only passed over "
                                    + Sentences.counted(report.passedOver().size(), "file") + ".");
        }
        if (json) {
            report.printJson(out());
        } else if (csv) {
            report.printCsv(out());
        } else {
            report.printTable(out());
        }
        report.notes().forEach(note -> err().println("note: " + note));
        return 0;
    }

    private GradeReport grade(Exercise exercise) throws IOException {
        try (AnswerFiles answers = new AnswerFiles()) {
            for (Path path : paths) {
                answers.add(path);
            }
            Predicate<AnswerFile> wanted = wanted();
            List<AnswerFile> all = answers.list();
            List<AnswerFile> files = all.stream().filter(wanted).toList();
            List<Sender> passedOver =
                    all.stream().filter(wanted.negate()).map(AnswerFile::sender).toList();
            try (Progress progress = new Progress(err(), files.size(), Progress.errorIsATerminal())) {
                List<GradedFile> results = files.parallelStream()
                        .map(file -> {
                            GradedFile graded = GradedFile.of(exercise, file);
                            progress.advance();
                            return graded;
                        })
                        .toList();
                return new GradeReport(exercise, results, passedOver);
            }
        }
    }

    /** Gradescope keeps the student's own name for a file, which may look like one of Canvas's by chance. */
    private Predicate<AnswerFile> wanted() {
        Predicate<String> named = AnswerFiles.named(only);
        return file -> named.test(file.sender().file())
                || (gradescope != null
                        && named.test(file.path().substring(file.path().lastIndexOf('/') + 1)));
    }
}
