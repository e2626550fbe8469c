package dev.nerode.format.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.xml.sax.SAXException;

/** Unpacks a workbook in memory, within the limits, and hands its parts to the reader for its format. */
final class Workbook {
    private Workbook() {}

    /** One workbook is read at a time, so that the limits bound the whole server's memory and not each request's. */
    static synchronized List<Sheet> read(byte[] zip) {
        try {
            Map<String, byte[]> parts = unpack(zip);
            if (text(parts, "META-INF/manifest.xml").contains("encryption-data")) {
                throw encrypted();
            }
            if (text(parts, "mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet")) {
                return OdsReader.read(parts);
            }
            if (parts.containsKey("xl/workbook.xml")) {
                return XlsxReader.read(parts);
            }
            throw new UnreadableException("This is a zip archive or a document, but not an .xlsx or .ods workbook."
                    + " Upload the spreadsheet itself, as .xlsx, .ods or CSV.");
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | SAXException | OpenXML4JException | RuntimeException e) {
            // The libraries report a damaged file with unchecked exceptions of many kinds, and may wrap ours in one.
            throw e.getCause() instanceof UnreadableException refusal
                    ? refusal
                    : new UnreadableException("This workbook is damaged, or in a form that cannot be read."
                            + " Download it again, or save it as CSV.");
        }
    }

    /** The size that a part declares is checked before it is unpacked, and no more than that is ever read. */
    private static Map<String, byte[]> unpack(byte[] zip) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
            Limit.ZIP_ENTRIES.check(entries.size());
            long size = 0;
            for (ZipArchiveEntry entry : entries) {
                Limit.WORKBOOK_BYTES.check(entry.getSize());
                size += entry.getSize();
                Limit.WORKBOOK_BYTES.check(size);
                if (!entry.isDirectory()) {
                    parts.put(entry.getName(), content(archive, entry));
                }
            }
        }
        return parts;
    }

    private static byte[] content(ZipFile archive, ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw encrypted();
        }
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
            throw new ZipException("Neither format allows this compression.");
        }
        byte[] content = new byte[(int) entry.getSize()];
        CRC32 checksum = new CRC32();
        try (InputStream in = archive.getInputStream(entry)) {
            checksum.update(content, 0, in.readNBytes(content, 0, content.length));
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("A part does not have its checksum.");
        }
        return content;
    }

    private static String text(Map<String, byte[]> parts, String name) {
        return new String(parts.getOrDefault(name, new byte[0]), UTF_8);
    }

    private static UnreadableException encrypted() {
        return new UnreadableException("This file has a password. Save it without one.");
    }
}
