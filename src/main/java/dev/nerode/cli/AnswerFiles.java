package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nerode.format.lms.BulkDownload;
import dev.nerode.format.lms.Sender;
import dev.nerode.format.lms.TypedAnswer;
import dev.nerode.format.model.Source;
import dev.nerode.format.text.Archive;
import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Finds the answers in files, folders and zip archives. Archives are read in memory: nothing is ever unpacked. */
final class AnswerFiles implements AutoCloseable {

    /** {@code content} is read only when asked for, and throws {@link UnreadableException} if it cannot be. */
    record AnswerFile(String path, Sender sender, Supplier<String> content) {
        Source source() {
            return Source.file(sender.typed() ? TypedAnswer.of(content.get()) : content.get());
        }
    }

    private record Found(String path, Supplier<String> content) {}

    private final List<Found> files = new ArrayList<>();
    private final List<ZipFile> archives = new ArrayList<>();

    List<AnswerFile> list() {
        List<Sender> senders =
                BulkDownload.senders(files.stream().map(Found::path).toList());
        return IntStream.range(0, files.size())
                .mapToObj(i -> new AnswerFile(
                        files.get(i).path(), senders.get(i), files.get(i).content()))
                .toList();
    }

    /** Tests a file's name, in any folder, against {@code glob}, in which {@code *} stands for any text. */
    static Predicate<String> named(String glob) {
        return Pattern.compile(
                        Arrays.stream(glob.split("\\*", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*", "(?:.*/)?", "")),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL)
                .asMatchPredicate();
    }

    void add(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new UnreadableException("There is no file or folder " + Text.quote(path.toString()) + ".");
        }
        if (!Files.isDirectory(path)) {
            addFile(path);
            return;
        }
        // Links inside the folder are not followed: a student's link must not open someone else's file.
        Path real = path.toRealPath();
        try (Stream<Path> found = Files.walk(real)) {
            found.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(real::relativize)
                    .filter(file -> !Archive.isLitter(file.toString()))
                    .sorted()
                    .map(path::resolve)
                    .forEach(file -> {
                        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                            addFile(file);
                        } else {
                            refuse(file.toString(), "This is a link or a device, not an ordinary file.");
                        }
                    });
        } catch (UncheckedIOException e) {
            throw new IOException("Part of " + path + " cannot be listed: " + e.getMessage(), e);
        }
    }

    private void addFile(Path path) {
        if (!isArchive(path)) {
            files.add(new Found(path.toString(), () -> Decoder.read(path)));
            return;
        }
        try {
            addArchive(path, open(path));
        } catch (IOException e) {
            refuse(path.toString(), "This zip archive is damaged or encrypted.");
        } catch (UnreadableException e) {
            refuse(path.toString(), e.reason());
        }
    }

    /** By content, but an Office document, which is a zip inside, is one answer. */
    private static boolean isArchive(Path path) {
        if (!Files.isRegularFile(path) || path.toString().matches("(?i).*\\.(docx|xlsx|pptx|od[tsp])")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Archive.isZip(in.readNBytes(4));
        } catch (IOException e) {
            return false;
        }
    }

    /** Names are UTF-8, or else in the code page that Windows writes into archives. */
    private ZipFile open(Path path) throws IOException {
        ZipFile archive;
        try {
            archive = new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException e) {
            archive = new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
        archives.add(archive);
        return archive;
    }

    private void addArchive(Path path, ZipFile archive) {
        Limit.ZIP_ENTRIES.check(archive.size());
        List<? extends ZipEntry> entries = archive.stream()
                .filter(entry -> !entry.isDirectory() && !Archive.isLitter(entry.getName()))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
        if (entries.isEmpty()) {
            throw new UnreadableException("This zip archive is empty.");
        }
        Limit.ZIP_BYTES.check(
                entries.stream().mapToLong(AnswerFiles::declaredSize).sum());
        for (ZipEntry entry : entries) {
            String name = path + "/" + entry.getName().replace('\\', '/');
            if (name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
                addInnerArchive(name, () -> unpack(archive, entry));
            } else {
                files.add(new Found(name, () -> Decoder.decode(unpack(archive, entry))));
            }
        }
    }

    /** A student's own archive inside the class's. It is read again for each file, so that none is held in memory. */
    private void addInnerArchive(String path, Supplier<byte[]> bytes) {
        try {
            Map<String, byte[]> entries = Archive.entries(bytes.get(), Limit.INNER_ZIP_ENTRIES);

            entries.keySet()
                    .forEach(name -> files.add(new Found(
                            path + "/" + name,
                            () -> Decoder.decode(requireNonNull(Archive.entries(bytes.get(), Limit.INNER_ZIP_ENTRIES)
                                    .get(name))))));
        } catch (UnreadableException e) {
            refuse(path, e.reason());
        }
    }

    /** An entry over the limit for a file is refused unread, so it does not count against the others. */
    private static long declaredSize(ZipEntry entry) {
        return entry.getSize() > Limit.FILE_BYTES.maximum() ? 0 : Math.max(0, entry.getSize());
    }

    private static byte[] unpack(ZipFile archive, ZipEntry entry) {
        Limit.FILE_BYTES.check(entry.getSize());
        try (InputStream in = archive.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) declaredSize(entry));
            if (in.read() >= 0) {
                throw new ZipException("Larger than declared");
            }
            return bytes;
        } catch (IOException e) {
            throw new UnreadableException("This entry of the zip archive is damaged.");
        }
    }

    private void refuse(String path, String reason) {
        files.add(new Found(path, () -> {
            throw new UnreadableException(reason);
        }));
    }

    @Override
    public void close() throws IOException {
        for (ZipFile archive : archives) {
            archive.close();
        }
    }
}
