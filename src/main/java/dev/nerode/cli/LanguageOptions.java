package dev.nerode.cli;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.read.Sources;
import dev.nerode.format.text.Decoder;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.Dialect;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands read a language that is given as an argument. */
final class LanguageOptions {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*\\.(jff|jflap|xml|txt|json|dot|gv|csv|tsv|md|tex|mmd|py|ao)|[\\w.~/-]*/[\\w.-]+");

    @Option(
            names = "--alphabet",
            paramLabel = "SYMBOLS",
            description =
                    "Run together, as ab, or a list with spaces, as '[if, then, 0-9]'. Default: those that are used.")
    private @Nullable String alphabet;

    @Option(
            names = "--dialect",
            paramLabel = "D",
            description = "textbook (default: + is union), sipser or programmer.")
    private @Nullable String dialect;

    boolean given() {
        return alphabet != null || dialect != null;
    }

    Optional<Alphabet> alphabet() {
        return Optional.ofNullable(alphabet).map(AlphabetJson::read);
    }

    Dialect dialect() {
        return dialect == null ? Dialect.TEXTBOOK : Dialect.named(dialect);
    }

    /** What is named like a file is one even if it is missing, so that a typing slip is not read as a regex. */
    static Source source(String argument) {
        if (Sources.resemblesACondition(argument)) {
            return new Source(Source.Kind.LANGUAGE, argument);
        }
        try {
            Path path = Path.of(argument);
            boolean isFile = (Files.exists(path) && !Files.isDirectory(path))
                    || FILE_NAME.matcher(argument).matches();
            return isFile ? Source.file(Decoder.read(path)) : Source.regex(argument);
        } catch (InvalidPathException e) {
            return Source.regex(argument);
        }
    }
}
