package dev.nerode.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file of {@code src/test/resources/formats}. Each denotes {@code a(ba)*}, and its name begins with its format. What
 * stands between ⟦ and ⟧ has no bearing on the language by the format's own rules: a comment, say, or a coordinate. In
 * {@code ⟦*¦q⟧} only a star has none, since it would repeat a mark. {@code insertions} are all the others.
 */
record FormatSample(String name, String text, List<Insertion> insertions) {
    static final String LANGUAGE = "a(ba)*";
    private static final String MEANINGFUL = "ab*$→+";
    private static final Pattern FREE = Pattern.compile("⟦(?:([^⟧¦]*)¦)?([^⟧]*)⟧");

    record Insertion(int offset, char character) {}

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
        Map<Integer, String> free = new HashMap<>();
        Matcher stretch = FREE.matcher(marked);
        while (stretch.find()) {
            stretch.appendReplacement(text, "$2");
            String characters = stretch.group(1) == null ? MEANINGFUL : stretch.group(1);
            IntStream.rangeClosed(text.length() - stretch.group(2).length(), text.length())
                    .forEach(offset -> free.merge(offset, characters, String::concat));
        }
        stretch.appendTail(text);
        List<Insertion> insertions = new ArrayList<>();
        for (int offset = 0; offset < text.length(); offset++) {
            for (char character : MEANINGFUL.toCharArray()) {
                if (free.getOrDefault(offset, "").indexOf(character) < 0) {
                    insertions.add(new Insertion(offset, character));
                }
            }
        }
        return new FormatSample(name, text.toString(), insertions);
    }

    String with(Insertion insertion) {
        return new StringBuilder(text)
                .insert(insertion.offset(), insertion.character())
                .toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
