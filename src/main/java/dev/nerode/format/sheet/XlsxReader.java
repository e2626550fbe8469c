package dev.nerode.format.sheet;

import dev.nerode.theory.input.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the sheets of an Excel workbook through Apache POI. A formula gives the value that was saved with it. */
final class XlsxReader implements XSSFSheetXMLHandler.SheetContentsHandler {
    private static final String RELATIONSHIPS = PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS;

    private final SheetCollector collector = new SheetCollector();
    private int column;

    private XlsxReader() {}

    static List<Sheet> read(Map<String, byte[]> unpacked) throws IOException, SAXException, OpenXML4JException {
        XlsxParts parts = new XlsxParts(unpacked);
        // The package holds nothing but memory, so it needs no closing.
        OPCPackage workbook = OPCPackage.open(parts);
        StylesTable styles = Objects.requireNonNullElseGet(new XSSFReader(workbook).getStylesTable(), StylesTable::new);
        SharedStrings strings = sharedStrings(workbook, parts);
        PackagePart index = workbook.getPartsByRelationshipType(PackageRelationshipTypes.CORE_DOCUMENT)
                .get(0);
        XlsxReader reader = new XlsxReader();
        for (Map.Entry<String, String> sheet : visibleSheets(parts.take(index)).entrySet()) {
            PackagePart part = index.getRelatedPart(index.getRelationship(sheet.getKey()));
            XmlGuard.parse(parts.take(part), reader.handler(styles, strings));
            reader.collector.endSheet(sheet.getValue());
        }
        return reader.collector.sheets();
    }

    /** The names of the sheets that are not hidden, in order, by the ids that lead to their parts. */
    private static Map<String, String> visibleSheets(byte[] index) throws IOException, SAXException {
        Map<String, String> names = new LinkedHashMap<>();
        XmlGuard.parse(index, new DefaultHandler() {
            @Override
            public void startElement(String uri, String name, String qualified, Attributes attributes) {
                if (name.equals("sheet")
                        && Objects.toString(attributes.getValue("state"), "visible")
                                .equals("visible")) {
                    names.put(attributes.getValue(RELATIONSHIPS, "id"), attributes.getValue("name"));
                    Limit.WORKBOOK_SHEETS.check(names.size());
                }
            }
        });
        return names;
    }

    private static SharedStrings sharedStrings(OPCPackage workbook, XlsxParts parts) throws IOException, SAXException {
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(InputStream.nullInputStream(), false) {
            private int texts;
            private long length;

            @Override
            public void characters(char[] characters, int start, int count) throws SAXException {
                length += count;
                Limit.WORKBOOK_TEXT.check(length);
                super.characters(characters, start, count);
            }

            @Override
            public void endElement(String uri, String name, String qualified) throws SAXException {
                if (name.equals("si")) {
                    Limit.WORKBOOK_CELLS.check(++texts);
                }
                super.endElement(uri, name, qualified);
            }
        };
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            XmlGuard.parse(parts.take(part), strings);
        }
        return strings;
    }

    /** A cell need not give its address, and POI passes over empty ones, so the columns are counted here. */
    private XSSFSheetXMLHandler handler(StylesTable styles, SharedStrings strings) {
        return new XSSFSheetXMLHandler(styles, strings, this, new ShownNumber(), false) {
            @Override
            public void startElement(String uri, String name, String qualified, Attributes attributes)
                    throws SAXException {
                if (name.equals("c")) {
                    String address = attributes.getValue("r");
                    column = address == null
                            ? column + 1
                            : CellReference.convertColStringToIndex(address.replaceFirst("\\d++$", ""));
                }
                super.startElement(uri, name, qualified, attributes);
            }
        };
    }

    @Override
    public void startRow(int row) {
        column = -1;
    }

    @Override
    public void cell(@Nullable String address, @Nullable String shown, @Nullable XSSFComment comment) {
        collector.cell(column, Objects.toString(shown, ""), 1);
    }

    @Override
    public void endRow(int row) {
        collector.endRow(row + 1L, 1);
    }
}
