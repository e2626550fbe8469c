package dev.nerode.format.sheet;

import dev.nerode.theory.input.Limit;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams the tables of an OpenDocument spreadsheet. The file stores the text that each cell shows, so no number format
 * needs applying. The manual's page on the architecture says why no spreadsheet library does this.
 */
final class OdsReader extends DefaultHandler {
    private static final String NAMESPACE = "urn:oasis:names:tc:opendocument:xmlns:";
    private static final String OFFICE = NAMESPACE + "office:1.0";
    private static final String STYLE = NAMESPACE + "style:1.0";
    private static final String TABLE = NAMESPACE + "table:1.0";
    private static final String DRAWING = NAMESPACE + "drawing:1.0";

    /** These hold paragraphs or cells that no sheet shows as a cell's content. */
    private static final Set<String> ASIDES = Set.of("annotation", "tracked-changes", "dde-links", "ruby-text");

    /** A number that the cell does not show, shows with an exponent, or has no room for. */
    private static final Pattern NOT_WRITTEN_OUT = Pattern.compile("#*+|-?[\\d.,]++E[+-]?\\d++");

    private final SheetCollector collector = new SheetCollector();
    private final Set<String> hiddenStyles = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private String style = "";
    private String sheetName = "";
    private String number = "";
    private long row;
    private long column;
    private int rowRepeats = 1;
    private int cellRepeats = 1;
    private boolean inParagraph;

    /** How deep the parser is inside an element that is being passed over. */
    private int skipping;

    private OdsReader() {}

    static List<Sheet> read(Map<String, byte[]> parts) throws IOException, SAXException {
        OdsReader reader = new OdsReader();
        XmlGuard.parse(parts.getOrDefault("content.xml", new byte[0]), reader);
        return reader.collector.sheets();
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        if (skipping > 0 || uri.equals(DRAWING) || ASIDES.contains(name) || isHiddenSheet(name, attributes)) {
            skipping++;
            return;
        }
        switch (name) {
            case "style" -> style = value(attributes, STYLE, "name");
            case "table-properties" -> {
                if (value(attributes, TABLE, "display").equals("false")) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> {
                sheetName = value(attributes, TABLE, "name");
                row = 1;
            }
            case "table-row" -> {
                rowRepeats = repeats(attributes, "number-rows-repeated");
                column = 0;
            }
            case "table-cell", "covered-table-cell" -> {
                cellRepeats = repeats(attributes, "number-columns-repeated");
                number = value(attributes, OFFICE, "value");
                text.setLength(0);
            }
            case "p", "h" -> {
                text.append(text.isEmpty() ? "" : "\n");
                inParagraph = true;
            }
            // A run of spaces counts as one, as it does on a page.
            case "s", "tab" -> text.append(' ');
            case "line-break" -> text.append('\n');
            default -> {}
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (inParagraph && skipping == 0) {
            Limit.WORKBOOK_TEXT.check((long) text.length() + length);
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
        if (skipping > 0) {
            skipping--;
            return;
        }
        switch (name) {
            case "p", "h" -> inParagraph = false;
            case "table-cell", "covered-table-cell" -> {
                collector.cell(column, shown(), cellRepeats);
                column += cellRepeats;
                text.setLength(0);
            }
            case "table-row" -> {
                collector.endRow(row, rowRepeats);
                row += rowRepeats;
            }
            case "table" -> collector.endSheet(sheetName);
            default -> {}
        }
    }

    private String shown() {
        if (number.isEmpty()) {
            return text.toString();
        }
        double value = Double.parseDouble(number);
        return ShownNumber.isInexact(value) || NOT_WRITTEN_OUT.matcher(text).matches()
                ? ShownNumber.general(value)
                : text.toString();
    }

    private boolean isHiddenSheet(String element, Attributes attributes) {
        return element.equals("table") && hiddenStyles.contains(value(attributes, TABLE, "style-name"));
    }

    private static int repeats(Attributes attributes, String name) throws SAXException {
        String given = value(attributes, TABLE, name);
        int times = given.isEmpty() ? 1 : Integer.parseInt(given);
        if (times < 1) {
            throw new SAXException("A repeat count must be positive.");
        }
        return times;
    }

    private static String value(Attributes attributes, String namespace, String name) {
        return Objects.toString(attributes.getValue(namespace, name), "");
    }
}
