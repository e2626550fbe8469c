package dev.nerode.cli;

import dev.nerode.cli.AnswerFiles.AnswerFile;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.grading.similarity.Baseline;
import dev.nerode.grading.similarity.Similarity;
import dev.nerode.grading.similarity.Traits;
import dev.nerode.grading.similarity.Work;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;

/** Reads a class's files for comparing them. An answer's id is the index of its file. */
final class ClassAnswers {
    /** This many files, spread over the class, show which symbols it uses. */
    private static final int SAMPLE = 100;

    private final List<AnswerFile> files;
    private final Dialect dialect;
    private final Optional<Alphabet> alphabet;
    private final Set<Integer> usualSymbols;
    private final SortedMap<Integer, String> skipped = new ConcurrentSkipListMap<>();

    ClassAnswers(List<AnswerFile> files, Optional<Alphabet> alphabet, Dialect dialect) {
        this.files = files;
        this.alphabet = alphabet;
        this.dialect = dialect;
        usualSymbols = alphabet.isPresent() ? Set.of() : usualSymbols();
    }

    /** Those that at least half of the sample uses. They are what {@code Σ} stands for. */
    private Set<Integer> usualSymbols() {
        List<Set<Integer>> sample = IntStream.iterate(0, i -> i < files.size(), i -> i + 1 + files.size() / SAMPLE)
                .mapToObj(this::symbolsOf)
                .filter(symbols -> !symbols.isEmpty())
                .toList();
        Map<Integer, Integer> users = new HashMap<>();
        sample.forEach(symbols -> symbols.forEach(symbol -> users.merge(symbol, 1, Integer::sum)));
        users.values().removeIf(count -> 2 * count < sample.size());
        return users.keySet();
    }

    private Set<Integer> symbolsOf(int file) {
        try {
            return Sources.read(files.get(file).source(), dialect).symbols();
        } catch (UnreadableException e) {
            return Set.of();
        }
    }

    Description read(Source source) {
        Notation notation = Sources.read(source, dialect);
        return notation.over(
                alphabet.orElseGet(() -> {
                    Set<Integer> symbols = new TreeSet<>(usualSymbols);
                    symbols.addAll(notation.symbols());
                    return Alphabet.of(symbols);
                }),
                new Notes());
    }

    /** Files are by one author if an LMS names the same sender for them. */
    List<Work> works(Baseline baseline) {
        Map<String, Integer> firstFiles = new HashMap<>();
        int[] authors = IntStream.range(0, files.size())
                .map(i -> files.get(i).sender().isKnown()
                        ? firstFiles.computeIfAbsent(files.get(i).sender().label(), sender -> i)
                        : i)
                .toArray();
        return IntStream.range(0, files.size())
                .parallel()
                .mapToObj(i -> traitsOf(i).map(traits -> new Work(i, authors[i], traits, baseline)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Traits> traitsOf(int file) {
        try {
            return Optional.of(Traits.of(read(files.get(file).source()), Similarity.budget()));
        } catch (UnreadableException e) {
            skipped.put(file, "Skipped " + files.get(file).path() + ": " + e.reason());
            return Optional.empty();
        }
    }

    /** A sentence for each file that could not be read. */
    List<String> skipped() {
        return List.copyOf(skipped.values());
    }
}
