package dev.nerode.format.read;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The one-key objects that stand for a language in requests and exercise files. */
public final class SourceJson {
    /** For where no file may be opened. */
    public static final UnaryOperator<String> NO_FILES = path -> {
        throw new UnreadableException("`file` is not allowed here. Give the language itself, as `regex`, `automaton`,"
                + " `table` or `grammar`.");
    };

    public static final List<String> KEYS =
            List.of("regex", "language", "automaton", "table", "grammar", "text", "file");

    private SourceJson() {}

    /** Opens paths relative to the file that names them. */
    public static UnaryOperator<String> filesBeside(Path naming) {
        return path -> {
            try {
                Path file = naming.toAbsolutePath().resolveSibling(path);
                if (Files.exists(file) && !Files.isRegularFile(file)) {
                    throw new UnreadableException(Text.quote(path) + " is not an ordinary file.");
                }
                return Decoder.read(file);
            } catch (InvalidPathException e) {
                throw new UnreadableException(Text.quote(path) + " is not a path.");
            }
        };
    }

    /** {@code files} gives the content of the file at a path. */
    public static Source read(JsonNode json, UnaryOperator<String> files) {
        List<String> keys = KEYS.stream().filter(json::has).toList();
        if (keys.size() != 1) {
            String typed = json.isObject() && keys.isEmpty() && !json.isEmpty()
                    ? json.fieldNames().next()
                    : "";
            throw new UnreadableException(
                    "It needs exactly one of the keys `regex`, `language`, `automaton`, `table`, `grammar`, `text` and `file`."
                            + (typed.isEmpty() ? " For example: `{regex: (a+b)*a}`." : Text.suggestion(typed, KEYS)));
        }
        String key = keys.get(0);
        if (key.equals("automaton")) {
            return new Source(Source.Kind.AUTOMATON, json.path(key).toString());
        }
        String text = Json.text(json.path(key), Text.quote(key));
        return key.equals("file") || key.equals("text")
                ? Source.file(key.equals("file") ? files.apply(text) : text)
                : new Source(Source.Kind.valueOf(key.toUpperCase(Locale.ROOT)), text);
    }
}
