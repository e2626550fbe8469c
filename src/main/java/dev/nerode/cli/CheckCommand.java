package dev.nerode.cli;

import dev.nerode.format.text.Decoder;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Fault;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFile;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.exercise.Warnings;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validates exercise files, and reports each fault and warning with its file and line.",
        footer = {"", "Exits with 0 if all are sound, 1 if there are faults and 2 if nothing could be checked."})
final class CheckCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Exercise files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    private Library bundled = new Library(List.of(), new SetFolder(Map.of()));

    @Override
    public Integer call() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new UnreadableException("There is no file or folder " + Text.quote(path.toString()) + ".");
            }
            try (Stream<Path> found = Files.isDirectory(path)
                    ? Files.walk(path.resolve(".")).map(Path::normalize).filter(CheckCommand::isYaml)
                    : Stream.of(path)) {
                found.sorted().forEach(files::add);
            }
        }
        bundled = Library.bundled();
        if (files.isEmpty()) {
            throw new UnreadableException("There is no .yaml file to check there.");
        }
        int unsound = 0;
        for (Path file : files) {
            List<Fault> faults = faults(file);
            faults.forEach(fault -> out().println(fault.in(file.toString())));
            unsound += faults.isEmpty() ? 0 : 1;
        }
        out().println(files.size() + (files.size() == 1 ? " file" : " files") + " checked: "
                + (unsound == 0 ? "no faults." : unsound + " with faults."));
        return unsound == 0 ? 0 : 1;
    }

    private static boolean isYaml(Path path) {
        return Files.isRegularFile(path) && String.valueOf(path.getFileName()).matches("(?i)[^.].*\\.ya?ml");
    }

    /** The warnings that the studio gives. A bundled exercise is not warned of being open for practice. */
    private void advise(Path file, Family family) {
        String yaml = Decoder.read(file);
        boolean isBundled = bundled.folder().files().containsValue(yaml);
        Warnings.of(yaml, family, isBundled ? new Library(List.of(), bundled.folder()) : bundled)
                .forEach(warning ->
                        out().println(new Fault(warning.line(), "warning: " + warning.message()).in(file.toString())));
        if (family.varies()) {
            out().println(file + ": " + family.selection());
        }
    }

    private List<Fault> faults(Path file) {
        Predicate<String> exists = name -> Files.isRegularFile(file.resolveSibling(name));
        try {
            switch (String.valueOf(file.getFileName())) {
                case SetFile.NAME -> SetFile.read(Decoder.read(file), exists);
                case SetFile.INDEX -> SetFile.readIndex(Decoder.read(file), exists);
                default -> advise(file, ExerciseFile.read(file));
            }
            return List.of();
        } catch (UnsoundFileException e) {
            return e.faults();
        } catch (UnreadableException e) {
            return List.of(new Fault(1, e.reason()));
        }
    }
}
