package dev.nerode.grading.exercise;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.text.Archive;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Problem sets, compiled. */
public record Library(List<ProblemSet> sets, SetFolder folder) {
    private static final String ROOT = "/exercises/";
    private static final int MOST_FAULTS = 20;

    public record ProblemSet(String slug, String title, String description, boolean practice, List<Entry> entries) {}

    /** {@code id} is the set's folder and the file's name, as in {@code factors/contains-aba}. */
    public record Entry(String id, Family family, ExerciseText text) {
        public Exercise exercise() {
            return family.first();
        }
    }

    /** Those that ship in the jar. */
    public static Library bundled() {
        Map<String, String> files = new HashMap<>();
        UnaryOperator<String> load = path -> files.computeIfAbsent(path, Library::resource);
        for (String set : SetFile.readIndex(load.apply(SetFile.INDEX), name -> true)) {
            SetFile.read(load.apply(set + "/" + SetFile.NAME), name -> true)
                    .exercises()
                    .forEach(name -> files.put(set + "/" + name + ".yaml", resource(set + "/" + name + ".yaml")));
        }
        return of(new SetFolder(files));
    }

    /** Throws {@link UnreadableException} with a line for each fault, which names its file. */
    public static Library of(SetFolder folder) {
        List<String> faults = new ArrayList<>();
        Optional.ofNullable(folder.files().get(SetFile.INDEX))
                .ifPresent(yaml ->
                        attempt(SetFile.INDEX, faults, () -> SetFile.readIndex(yaml, folder.files()::containsKey)));
        List<ProblemSet> sets = new ArrayList<>();
        for (String slug : folder.sets()) {
            Optional<SetFile> set = Optional.ofNullable(folder.files().get(slug + "/" + SetFile.NAME))
                    .flatMap(yaml -> attempt(
                            slug + "/" + SetFile.NAME,
                            faults,
                            () -> SetFile.read(yaml, name -> folder.files().containsKey(slug + "/" + name))));
            List<Entry> entries = new ArrayList<>();
            for (String path : folder.exercises(slug)) {
                ExerciseText text = folder.text(path);
                attempt(path, faults, text::compile)
                        .ifPresent(family -> entries.add(new Entry(path.replaceFirst("\\.yaml$", ""), family, text)));
            }
            sets.add(new ProblemSet(
                    slug,
                    folder.title(slug),
                    set.map(SetFile::description).orElse(""),
                    set.map(SetFile::practice).orElse(true),
                    List.copyOf(entries)));
        }
        if (!faults.isEmpty()) {
            throw new UnreadableException(faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n")));
        }
        return new Library(List.copyOf(sets), folder);
    }

    private static <T> Optional<T> attempt(String path, List<String> faults, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (UnsoundFileException e) {
            e.faults().forEach(fault -> faults.add(fault.in(path)));
            return Optional.empty();
        }
    }

    /** With those of a folder on disk first. One of the same name replaces a set here. */
    public Library with(Path directory) {
        Map<String, Supplier<String>> found = new HashMap<>();
        try (Stream<Path> files = Files.walk(directory.toRealPath())) {
            Path root = directory.toRealPath();
            files.filter(Files::isRegularFile)
                    .filter(file -> !Archive.isLitter(root.relativize(file).toString()))
                    .forEach(file -> found.put(
                            (root.getFileName() + "/" + root.relativize(file)).replace('\\', '/'),
                            () -> Decoder.read(file)));
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableException("The folder " + Text.quote(directory.toString()) + " cannot be read.");
        }
        Library own = of(SetFolder.arrange(found));
        List<ProblemSet> kept = sets.stream()
                .filter(set -> !own.folder.sets().contains(set.slug()))
                .toList();
        Map<String, String> files = new HashMap<>(own.folder.files());
        kept.forEach(set -> files.putAll(folder.onlySet(set.slug()).files()));
        return new Library(Stream.concat(own.sets.stream(), kept.stream()).toList(), new SetFolder(files));
    }

    /** The sets that are open to anyone. */
    public Library practice() {
        return new Library(sets.stream().filter(ProblemSet::practice).toList(), folder);
    }

    public List<Entry> entries() {
        return sets.stream().flatMap(set -> set.entries().stream()).toList();
    }

    public Optional<Entry> find(String id) {
        return entries().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    /** An exercise here that asks the same as a variant of {@code family}, in a form that both allow. */
    public Optional<Entry> twinOf(Family family) {
        List<AnswerForm> forms = family.first().rules().forms();
        return twinsOf(family).stream()
                .filter(entry -> forms.isEmpty()
                        || !Collections.disjoint(forms, entry.exercise().rules().forms()))
                .findFirst();
    }

    public List<Entry> twinsOf(Family family) {
        Predicate<Family> isTwin = family.twins();
        return entries().stream().filter(entry -> isTwin.test(entry.family())).toList();
    }

    /** Without the exercises that have those ids, and without a set that loses all of its own. */
    public Library without(Set<String> ids) {
        List<ProblemSet> kept = new ArrayList<>();
        for (ProblemSet set : sets) {
            List<Entry> entries = set.entries().stream()
                    .filter(entry -> !ids.contains(entry.id()))
                    .toList();
            if (!entries.isEmpty() || set.entries().isEmpty()) {
                kept.add(new ProblemSet(set.slug(), set.title(), set.description(), set.practice(), entries));
            }
        }
        return new Library(List.copyOf(kept), folder);
    }

    public ProblemSet setOf(Entry entry) {
        return sets.stream()
                .filter(set -> entry.id().startsWith(set.slug() + "/"))
                .findFirst()
                .orElseThrow();
    }

    /** The exercise after this one, in this set or the next. */
    public Optional<Entry> after(Entry entry) {
        return entries().stream()
                .dropWhile(other -> !other.id().equals(entry.id()))
                .skip(1)
                .findFirst();
    }

    private static String resource(String name) {
        try (InputStream in = Library.class.getResourceAsStream(ROOT + name)) {
            return Decoder.read(requireNonNull(in, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
