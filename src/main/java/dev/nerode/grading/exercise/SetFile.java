package dev.nerode.grading.exercise;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The {@code set.yaml} of a folder: what the problem set is about, and its exercises from easy to hard. */
public record SetFile(String title, String description, List<String> exercises, boolean practice) {
    public static final String NAME = "set.yaml";

    /** The file above the sets' folders that puts them in order. */
    public static final String INDEX = "index.yaml";

    static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");

    /** {@code exists} tells whether there is a file at a path relative to this one. */
    public static SetFile read(String yaml, Predicate<String> exists) {
        YamlFile file = new YamlFile(yaml, List.of("title", "exercises"), List.of("description", "practice"));
        Optional<String> title = file.text("title");
        Optional<String> description = file.text("description");
        List<String> exercises = names(file, "exercises", ".yaml", exists);
        boolean practice = file.choice("practice", "true", "false", true);
        file.requireSound();
        return new SetFile(title.orElseThrow(), description.orElse(""), exercises, practice);
    }

    public static List<String> readIndex(String yaml, Predicate<String> exists) {
        YamlFile file = new YamlFile(yaml, List.of("sets"), List.of());
        List<String> sets = names(file, "sets", "/" + NAME, exists);
        file.requireSound();
        return sets;
    }

    /** A title or file name, as a name that is safe in a path and in an address. */
    public static String slug(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return SLUG.matcher(text).matches() ? text : plain.isEmpty() ? "untitled" : Text.truncated(plain, 50);
    }

    private static List<String> names(YamlFile file, String key, String suffix, Predicate<String> exists) {
        Set<String> seen = new HashSet<>();
        return file.readEach(key, name -> {
            if (!SLUG.matcher(name).matches()) {
                throw new UnreadableException(
                        Text.quote(name) + " must be a name of small letters, digits and hyphens.");
            }
            if (!seen.add(name)) {
                throw new UnreadableException(Text.quote(name) + " is listed twice.");
            }
            if (!exists.test(name + suffix)) {
                throw new UnreadableException("There is no file " + Text.quote(name + suffix) + ".");
            }
            return name;
        });
    }
}
