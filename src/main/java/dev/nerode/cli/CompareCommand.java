package dev.nerode.cli;

import dev.nerode.grading.compare.Comparison;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Decides whether two languages are equal, and gives a shortest word on which they differ.",
        customSynopsis = {
            "nerode compare A B [--alphabet ab] [--dialect D] [--json]",
            "       nerode compare --batch FILE.jsonl"
        },
        footer = {
            "",
            "Exits with 0 if they are equal, 1 if they differ and 2 otherwise.",
            "Example: nerode compare '(a+b)*a' answer.jff"
        })
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "A B", description = "The target and the answer: each a regex, a condition or a file.")
    private List<String> sides = new ArrayList<>();

    @Mixin
    private LanguageOptions options = new LanguageOptions();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Option(
            names = "--batch",
            paramLabel = "FILE",
            description = "Answers one JSON request a line. With -, reads standard input.")
    private @Nullable Path batch;

    @Override
    public Integer call() throws IOException {
        if (batch != null) {
            if (!sides.isEmpty() || options.given()) {
                throw misuse("With --batch, each request gives its own languages, alphabet and dialect.");
            }
            Batch.answer(batch, out());
            return 0;
        }
        if (sides.size() != 2) {
            throw misuse("Give two languages to compare, each a regex in quotes or a file.");
        }
        Result result = compare();
        if (json) {
            out().println(result.toJson());
        } else {
            print(result);
        }
        return result.verdict().isRight() ? 0 : result.verdict().isJudged() ? 1 : NerodeCommand.TROUBLE;
    }

    private Result compare() {
        try {
            return new Comparison(
                            LanguageOptions.source(sides.get(0)),
                            LanguageOptions.source(sides.get(1)),
                            options.alphabet(),
                            options.dialect())
                    .run();
        } catch (UnreadableException e) {
            return Result.unreadable(e);
        }
    }

    private void print(Result result) {
        Verdict verdict = result.verdict();
        if (verdict instanceof Verdict.Different different) {
            out().println("different: the shortest counterexample is " + Sentences.shown(different.counterexample()));
            String none = different.complete() ? "(no word)" : "(not known: the work limit was reached)";
            out().println("  first word only in A: "
                    + different.missing().map(Sentences::shown).orElse(none));
            out().println("  first word only in B: "
                    + different.extra().map(Sentences::shown).orElse(none));
        } else if (verdict.isRight()) {
            out().println("equal");
        } else {
            err().println(verdict.id() + ": " + Sentences.verdict(verdict, Sentences.Subject.ANSWER));
        }
        result.notes().forEach(note -> out().println("note: " + note));
    }
}
