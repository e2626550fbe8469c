package dev.nerode.grading.exercise;

import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An exercise's YAML, with the content of each file that it names. */
public record ExerciseText(String yaml, Map<String, String> files) {
    public ExerciseText {
        files = Map.copyOf(files);
    }

    /**
     * Follows each {@code file} key. {@code beside} opens a path as the YAML writes it; one that is not there is a
     * fault later.
     */
    public static ExerciseText gather(String yaml, Function<String, Optional<String>> beside) {
        Map<String, String> files = new HashMap<>();
        YamlText.values(Decoder.unfenced(yaml))
                .ifPresent(values -> values.findValuesAsText("file")
                        .forEach(path -> beside.apply(path).ifPresent(content -> files.put(path, content))));
        return new ExerciseText(yaml, files);
    }

    /** Throws {@link UnsoundFileException}. */
    public Family compile() {
        return ExerciseFile.family(
                yaml,
                path -> Optional.ofNullable(files.get(path))
                        .orElseThrow(() -> new UnreadableException("There is no file " + Text.quote(path)
                                + " beside this one. Upload them together in a zip archive.")));
    }
}
