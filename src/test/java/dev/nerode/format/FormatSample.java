package dev.nerode.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file of {@code src/test/resources/formats}. Each denotes {@code a(ba)*}, and its name begins with its format. What
 * stands between ⟦ and ⟧ has no bearing on the language by the format's own rules: a comment, say, or a coordinate.
 * {@code places} are the offsets in {@code text} that are neither in such a stretch nor at its ends.
 */
record FormatSample(String name, String text, List<Integer> places) {
    static final String LANGUAGE = "a(ba)*";

    static List<FormatSample> all() throws IOException {
        List<FormatSample> samples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/formats"))) {
            for (Path file : files.sorted().toList()) {
                samples.add(of(file.getFileName().toString(), Files.readString(file, UTF_8)));
            }
        }
        return samples;
    }

    private static FormatSample of(String name, String marked) {
        StringBuilder text = new StringBuilder();
        List<Integer> places = new ArrayList<>();
        boolean free = false;
        for (int i = 0; i < marked.length(); i++) {
            char c = marked.charAt(i);
            if (c == '⟦' || c == '⟧') {
                free = c == '⟦';
                continue;
            }
            if (!free && (i == 0 || marked.charAt(i - 1) != '⟧')) {
                places.add(text.length());
            }
            text.append(c);
        }
        return new FormatSample(name, text.toString(), places);
    }

    @Override
    public String toString() {
        return name;
    }
}
