package dev.nerode.cli;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes an automaton in another format. A regex or a condition becomes its minimal DFA.",
        footer = {"", "Example: nerode convert answer.jff --to tikz"})
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", description = "A file, a regex or a condition.")
    private String input = "";

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "jflap, dot, tikz, mermaid, svg, table or json. Default: by the output's extension.")
    private @Nullable String to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable Path output;

    @Mixin
    private LanguageOptions options = new LanguageOptions();

    @Override
    public Integer call() throws IOException {
        if (to == null && output == null) {
            throw misuse("Name the format with --to, or a file to write with --output.");
        }
        OutputFormat format =
                OutputFormat.named(to != null ? to : String.valueOf(output).replaceFirst("(?s).*\\.", ""));
        Notes notes = new Notes();
        Source source = LanguageOptions.source(input);
        if (output != null
                && source.kind() == Source.Kind.FILE
                && Files.exists(output)
                && Files.isSameFile(output, Path.of(input))) {
            throw misuse("The output would replace the input. Choose another name.");
        }
        String text = format.write(
                Sources.describe(source, options.alphabet(), options.dialect(), notes)
                        .asAutomaton(Budget.standard()),
                notes);
        if (output == null) {
            out().print(text);
        } else {
            write(output, text);
        }
        notes.list().forEach(note -> err().println("note: " + note));
        return 0;
    }
}
