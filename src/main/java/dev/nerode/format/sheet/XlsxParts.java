package dev.nerode.format.sheet;

import dev.nerode.theory.input.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An unpacked Excel workbook, as POI asks for it. POI makes a tree of each part that it opens itself, at many times the
 * part's size, so those parts have a limit of their own. Sheets and shared strings are taken out to be streamed.
 */
final class XlsxParts implements ZipEntrySource {
    private final Map<String, byte[]> parts;
    private long opened;

    XlsxParts(Map<String, byte[]> parts) {
        this.parts = parts;
    }

    /** A part can be taken only once, so that many sheets cannot stand for one large part. */
    byte[] take(PackagePart part) throws IOException {
        byte[] content = parts.remove(part.getPartName().getName().substring(1));
        if (content == null) {
            throw new IOException("A part is missing, or used twice.");
        }
        return content;
    }

    @Override
    public Enumeration<ZipArchiveEntry> getEntries() {
        return Collections.enumeration(
                parts.keySet().stream().map(ZipArchiveEntry::new).toList());
    }

    @Override
    public @Nullable ZipArchiveEntry getEntry(String name) {
        return parts.containsKey(name) ? new ZipArchiveEntry(name) : null;
    }

    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        byte[] content = parts.getOrDefault(entry.getName(), new byte[0]);
        opened += content.length;
        Limit.WORKBOOK_STYLE_BYTES.check(opened);
        try {
            XmlGuard.parse(content, new DefaultHandler());
        } catch (SAXException e) {
            throw new IOException(e);
        }
        return new ByteArrayInputStream(content);
    }

    @Override
    public void close() {
        parts.clear();
    }

    @Override
    public boolean isClosed() {
        return parts.isEmpty();
    }
}
