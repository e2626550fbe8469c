package dev.nerode.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Small zip archives, in memory. Names are only ever keys: nothing is unpacked to disk. */
public final class Archive {
    private static final Pattern LITTER =
            Pattern.compile("(?i)(?:^|[/\\\\])(?:\\.[^./\\\\]|__MACOSX|thumbs\\.db$|desktop\\.ini$)");

    private Archive() {}

    /** What operating systems add to folders and archives. */
    public static boolean isLitter(String path) {
        return LITTER.matcher(path).find();
    }

    /** The files by name. Together they may be as large as one file. */
    public static Map<String, byte[]> entries(byte[] zip, Limit mostEntries) {
        try {
            try {
                return entries(zip, mostEntries, UTF_8);
            } catch (IllegalArgumentException e) {
                return entries(zip, mostEntries, Charset.forName("IBM437"));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableException("This zip archive is damaged or encrypted.");
        }
    }

    private static Map<String, byte[]> entries(byte[] zip, Limit mostEntries, Charset names) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        long size = 0;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), names)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readNBytes(Limit.FILE_BYTES.maximum() + 1);
                size += content.length;
                Limit.FILE_BYTES.check(size);
                if (!entry.isDirectory() && !isLitter(entry.getName())) {
                    entries.put(entry.getName().replace('\\', '/'), content);
                    mostEntries.check(entries.size());
                }
            }
        }
        if (entries.isEmpty()) {
            throw new UnreadableException("This zip archive is empty or damaged.");
        }
        return entries;
    }

    public static byte[] zip(Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static boolean isZip(byte[] bytes) {
        return List.of("PK\3\4", "PK\5\6")
                .contains(new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1));
    }
}
