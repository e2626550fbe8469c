package dev.nerode.format.sheet;

import dev.nerode.format.text.Archive;
import dev.nerode.format.text.Xml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds workbooks for tests. A row is given as its cells with bars between them. */
public final class Workbooks {
    private static final String ODF = "urn:oasis:names:tc:opendocument:xmlns:";
    private static final String OOXML = "http://schemas.openxmlformats.org/";
    private static final String RELATIONSHIPS = OOXML + "officeDocument/2006/relationships";
    private static final String PART_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    public static byte[] xlsx(Consumer<XSSFWorkbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            fill.accept(workbook);
            workbook.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static void addSheet(XSSFWorkbook workbook, String name, String... rows) {
        XSSFSheet sheet = workbook.createSheet(name);
        for (int line = 0; line < rows.length; line++) {
            XSSFRow row = sheet.createRow(line);
            List<String> cells = List.of(rows[line].split("\\|", -1));
            for (int column = 0; column < cells.size(); column++) {
                row.createCell(column).setCellValue(cells.get(column));
            }
        }
    }

    /** The parts of a workbook with one sheet, for what no spreadsheet program would write. */
    static Map<String, String> xlsxParts(String rows, String sharedStrings) {
        String main = " xmlns='" + OOXML + "spreadsheetml/2006/main'";
        return new HashMap<>(Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + OOXML + "package/2006/content-types'>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + override("workbook", "sheet.main") + override("sheet", "worksheet")
                        + override("strings", "sharedStrings") + override("styles", "styles") + "</Types>",
                "_rels/.rels",
                relationship("officeDocument", "xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                relationship("worksheet", "sheet.xml"),
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + RELATIONSHIPS
                        + "'><sheets><sheet name='A' sheetId='1' r:id='only'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet" + main + "/>",
                "xl/strings.xml",
                "<sst" + main + ">" + sharedStrings + "</sst>",
                "xl/sheet.xml",
                "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    private static String override(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + PART_TYPE + type + "+xml'/>";
    }

    private static String relationship(String type, String target) {
        return "<Relationships xmlns='" + OOXML + "package/2006/relationships'><Relationship Id='only' Type='"
                + RELATIONSHIPS + "/" + type + "' Target='" + target + "'/></Relationships>";
    }

    public static byte[] ods(String... rows) {
        return Archive.zip(odsParts(table(Arrays.stream(rows)
                .map(row -> row(Arrays.stream(row.split("\\|", -1))
                        .map(text -> cell("", Xml.escape(text)))
                        .collect(Collectors.joining())))
                .collect(Collectors.joining()))));
    }

    /** A table of the style "hidden" is not displayed. */
    static Map<String, String> odsParts(String tables) {
        return new HashMap<>(Map.of(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<office:document-content xmlns:office='" + ODF + "office:1.0' xmlns:table='" + ODF + "table:1.0'"
                        + " xmlns:text='" + ODF + "text:1.0' xmlns:style='" + ODF + "style:1.0'>"
                        + "<office:automatic-styles><style:style style:name='hidden'>"
                        + "<style:table-properties table:display='false'/></style:style></office:automatic-styles>"
                        + "<office:body><office:spreadsheet>" + tables
                        + "</office:spreadsheet></office:body></office:document-content>"));
    }

    static String table(String rows) {
        return "<table:table table:name='A'>" + rows + "</table:table>";
    }

    static String row(String cells) {
        return rows(1, cells);
    }

    static String rows(int times, String cells) {
        return "<table:table-row table:number-rows-repeated='" + times + "'>" + cells + "</table:table-row>";
    }

    static String cell(String attributes, String paragraph) {
        return "<table:table-cell " + attributes + "><text:p>" + paragraph + "</text:p></table:table-cell>";
    }

    static String cells(int times, String paragraph) {
        return cell("table:number-columns-repeated='" + times + "'", paragraph);
    }
}
