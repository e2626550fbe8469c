package dev.nerode.cli;

import dev.nerode.format.construction.Demonstration;
import dev.nerode.format.construction.Handout;
import dev.nerode.format.construction.Lecture;
import dev.nerode.format.construction.Method;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "construct",
        description = "Runs a textbook construction and shows its steps. An input of another form is converted first.",
        footer = {"", "Example: nerode construct subset nfa.jff"})
final class ConstructCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "METHOD",
            description = "thompson, glushkov, derivatives, remove-epsilon, normalize, subset, minimize, product,"
                    + " state-elimination, mcnaughton-yamada, arden, grammar, simplify or monoid.")
    private String method = "";

    @Parameters(
            index = "1..*",
            arity = "1..2",
            paramLabel = "INPUT",
            description = "A file, a regex or a condition. The product takes two.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--operation",
            paramLabel = "OP",
            description = "For the product: intersection (default), union, difference or symmetric-difference.")
    private String operation = "intersection";

    @Option(
            names = "--order",
            paramLabel = "STATE",
            split = ",",
            description = "For state elimination: the states to remove first.")
    private List<String> order = new ArrayList<>();

    @Option(names = "--json", description = "Prints the steps and the result as JSON.")
    private boolean json;

    @Option(names = "--latex", description = "Prints the steps as a handout for pdflatex, with their diagrams.")
    private boolean latex;

    @Mixin
    private LanguageOptions options = new LanguageOptions();

    @Override
    public Integer call() {
        Notes notes = new Notes();
        if (json && latex) {
            throw misuse("Give --json or --latex, not both.");
        }
        Demonstration.Request request = new Demonstration.Request(
                Method.named(method),
                Sources.describeAll(
                        inputs.stream().map(LanguageOptions::source).toList(),
                        options.alphabet(),
                        options.dialect(),
                        notes),
                Arrays.stream(ProductConstruction.Operation.values())
                        .filter(known -> known.label().equalsIgnoreCase(operation.replace('-', ' ')))
                        .findFirst()
                        .orElseThrow(() -> misuse("There is no operation " + Text.quote(operation) + ".")),
                order);
        notes.list().forEach(note -> err().println("note: " + note));
        if (latex) {
            out().print(Handout.of(Lecture.of(request, Budget.standard())));
            out().flush();
            return 0;
        }
        Demonstration demonstration = Demonstration.of(request, Budget.standard());
        if (json) {
            out().println(demonstration.toJson());
            return 0;
        }
        int number = 1;
        for (Step step : demonstration.steps()) {
            out().println(Columns.printable(number++ + ". " + step.title()));
            step.text().lines().forEach(line -> out().println("   " + Columns.printable(line)));
            step.table()
                    .ifPresent(table -> Columns.aligned(Stream.concat(Stream.of(table.head()), table.rows().stream())
                                    .toList())
                            .forEach(line -> out().println("     " + line)));
            out().println();
        }
        out().println("Result:");
        out().println(demonstration.outcome().text());
        return 0;
    }
}
