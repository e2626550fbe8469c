package dev.nerode.format.sheet;

import static dev.nerode.format.sheet.Workbooks.addSheet;
import static dev.nerode.format.sheet.Workbooks.cell;
import static dev.nerode.format.sheet.Workbooks.cells;
import static dev.nerode.format.sheet.Workbooks.odsParts;
import static dev.nerode.format.sheet.Workbooks.row;
import static dev.nerode.format.sheet.Workbooks.rows;
import static dev.nerode.format.sheet.Workbooks.table;
import static dev.nerode.format.sheet.Workbooks.xlsx;
import static dev.nerode.format.sheet.Workbooks.xlsxParts;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.nerode.format.text.Archive;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    private static final String DAMAGED = "This workbook is damaged";

    private static List<Sheet> sheets(byte[] file) {
        return Sheet.allOf(file, cell -> false);
    }

    private static List<Row> read(byte[] file) {
        return sheets(file).get(0).rows();
    }

    private static byte[] ods(String rows) {
        return Archive.zip(odsParts(table(rows)));
    }

    private static byte[] rawXlsx(String rows, String sharedStrings) {
        return Archive.zip(xlsxParts(rows, sharedStrings));
    }

    private static byte[] with(Map<String, String> parts, String name, String content) {
        parts.put(name, content);
        return Archive.zip(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00000          | 42                  | 00042
            00000;@        | 42                  | 00042
            "S"00000       | 42                  | S00042
            \\S00000       | 42                  | S00042
            00\\-000\\-000 | 1234567             | 01-234-567
            General        | 202611234567        | 202611234567
            General        | 123456789012345     | 123456789012345
            0.00E+00       | 202611234567        | 202611234567
            0              | 1234567890123456789 | 1.23457E+18
            @              | 42                  | 42
            General        | 7.499999999999999   | 7.5
            0.00           | 7.499999            | 7.50
            0%             | 0.75                | 75%
            yyyy-mm-dd     | 46000               | 2025-12-09
            """)
    void aNumberInExcelKeepsTheDigitsThatItShows(String format, double value, String shown) {
        byte[] file = xlsx(workbook -> {
            XSSFCellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            XSSFCell cell = workbook.createSheet().createRow(0).createCell(0);
            cell.setCellValue(value);
            cell.setCellStyle(style);
        });
        assertThat(read(file).get(0).cells()).containsExactly(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            42                   | 00042               | 00042
            7.499999             | 7,50                | 7,50
            202611234567         | 2.03E+11            | 202611234567
            202611234567         | ###                 | 202611234567
            7.499999999999999    | ''                  | 7.5
            1.23456789012346E+18 | 1234567890123460000 | 1.23457E+18
            """)
    void aNumberInOpenDocumentKeepsTheDigitsThatItShows(String value, String stored, String shown) {
        byte[] file = ods(row(cell("office:value-type='float' office:value='" + value + "'", stored)));
        assertThat(read(file).get(0).cells()).containsExactly(shown);
    }

    @Test
    void excelCellsKeepTheirPlacesWithOrWithoutAddresses() {
        byte[] file = rawXlsx(
                "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='D3'><f>1+1</f><v>2</v></c></row>"
                        + "<row><c/><c t='inlineStr'><is><t> Zoe\u0308 </t></is></c><c/><c><v>7</v></c></row>",
                "<si><r><t>Ada </t></r><r><t>Ng</t></r><rPh><t>eida</t></rPh></si>");
        assertThat(read(file))
                .containsExactly(new Row(3, List.of("", "Ada Ng", "", "2")), new Row(4, List.of("", "Zoë", "", "7")));
    }

    @Test
    void openDocumentRepeatsAreWrittenOutUnlessTheyAreBlank() {
        String commented = "<table:table-cell><office:annotation><text:p>Ask her</text:p></office:annotation>"
                + "<text:p>Ada<text:s text:c='2000000000'/><text:span>Ng</text:span></text:p></table:table-cell>";
        byte[] file = ods(rows(5, cells(16_384, ""))
                + rows(2, commented + "<table:covered-table-cell/>" + cells(2, "-") + cells(2_000_000_000, ""))
                + rows(2_000_000_000, cells(16_384, "")));
        List<String> cells = List.of("Ada Ng", "", "-", "-");
        assertThat(read(file)).containsExactly(new Row(6, cells), new Row(7, cells));
    }

    @Test
    void hiddenAndEmptySheetsArePassedOver() {
        byte[] excel = xlsx(workbook -> {
            addSheet(workbook, "Last year", "x");
            addSheet(workbook, "Empty");
            addSheet(workbook, "Lecture", "y");
            addSheet(workbook, "Lab", "z");
            workbook.setSheetHidden(0, true);
        });
        assertThat(sheets(excel)).map(sheet -> sheet.name().orElseThrow()).containsExactly("Lecture", "Lab");
        String hidden = "<table:table table:style-name='hidden'>" + row(cells(1, "x")) + "</table:table>";
        assertThat(sheets(Archive.zip(
                        odsParts(hidden + table("") + table(row(cells(1, "y"))) + table(row(cells(1, "z")))))))
                .map(sheet -> sheet.rows().get(0).cell(0))
                .containsExactly("y", "z");
    }

    static Stream<Arguments> refusals() {
        String names = IntStream.range(0, 20_000).mapToObj(i -> "<e" + i + "/>").collect(Collectors.joining());
        String nested = "<a>".repeat(1000) + "</a>".repeat(1000);
        String firstString = "<row><c t='s'><v>0</v></c></row>";
        return Stream.of(
                arguments(ods(" ".repeat(Limit.WORKBOOK_BYTES.maximum())), Limit.WORKBOOK_BYTES.refusal()),
                arguments(ods(rows(2_000_000_000, cells(1, "x"))), Limit.SHEET_ROWS.refusal()),
                arguments(ods(row(cells(2001, "x"))), Limit.SHEET_COLUMNS.refusal()),
                arguments(ods(row(cells(2_000_000_000, "") + cells(1, "x"))), Limit.SHEET_COLUMNS.refusal()),
                arguments(ods(rows(20_000, cells(2000, "x"))), Limit.WORKBOOK_CELLS.refusal()),
                arguments(ods(rows(20_000, cells(1, "x".repeat(1000)))), Limit.WORKBOOK_TEXT.refusal()),
                arguments(Archive.zip(odsParts(table("").repeat(101))), Limit.WORKBOOK_SHEETS.refusal()),
                arguments(ods(nested), Limit.NESTING.refusal()),
                arguments(ods(names), DAMAGED),
                arguments(ods(rows(-1, cells(1, "x"))), DAMAGED),
                arguments(ods(""), "The file is empty."),
                arguments(with(odsParts(""), "META-INF/manifest.xml", "<manifest:encryption-data/>"), "password"),
                arguments(rawXlsx("<row><c r='ZZZZZZ1'><v>1</v></c></row>", ""), Limit.SHEET_COLUMNS.refusal()),
                arguments(rawXlsx("<row><c t='s'><v>2000000000</v></c></row>", "<si/>"), DAMAGED),
                arguments(rawXlsx("", "<si><t>" + "x".repeat(5_000_001) + "</t></si>"), Limit.WORKBOOK_TEXT.refusal()),
                arguments(rawXlsx(firstString, "<si/>".repeat(1_000_001)), Limit.WORKBOOK_CELLS.refusal()),
                arguments(
                        rawXlsx(firstString.repeat(200), "<si><t>" + "x".repeat(30_000) + "</t></si>"),
                        Limit.WORKBOOK_TEXT.refusal()),
                arguments(
                        with(xlsxParts("", ""), "xl/styles.xml", "<a/>".repeat(1 << 20)),
                        Limit.WORKBOOK_STYLE_BYTES.refusal()),
                arguments(with(xlsxParts("", ""), "xl/styles.xml", nested), Limit.NESTING.refusal()),
                arguments(Archive.zip(Map.of("word/document.xml", "<a/>")), "not an .xlsx or .ods workbook"),
                arguments(Arrays.copyOf(ods(row(cells(1, "x"))), 200), DAMAGED),
                arguments("ÐÏ\21à¡±\32á".getBytes(ISO_8859_1), "old Office file (.xls), or one with a password"),
                arguments("<?xml version='1.0'?><Workbook/>".getBytes(UTF_8), "XML or a web page"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("refusals")
    void namesWhatCannotBeRead(byte[] file, String reason) {
        assertThatThrownBy(() -> sheets(file))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aPartIsNotUnpackedBeyondTheSizeThatItDeclares() {
        byte[] file = Archive.zip(Map.of("content.xml", " ".repeat(1 << 20)));
        int directory = new String(file, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
        assertThatThrownBy(() -> sheets(file)).hasMessageContaining(DAMAGED);
    }

    @Test
    void noPartMayDeclareAnEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text");
        String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        for (Map<String, String> parts :
                List.of(odsParts(table(row(cells(1, "x")))), xlsxParts("<row><c><v>1</v></c></row>", ""))) {
            assertThat(read(Archive.zip(parts))).hasSize(1);
            for (String name : List.copyOf(parts.keySet())) {
                if (!name.equals("mimetype")) {
                    String sound = parts.get(name);
                    byte[] file = with(parts, name, doctype + sound);
                    assertThatThrownBy(() -> sheets(file), name).hasMessageContaining(DAMAGED);
                    parts.put(name, sound);
                }
            }
        }
    }

    @Test
    void aDamagedWorkbookIsReadRightlyOrRefused() {
        Random random = new Random(1);
        for (byte[] sound : List.of(Workbooks.ods("a|b", "1|2"), rawXlsx("<row><c><v>12</v></c></row>", ""))) {
            List<Row> expected = read(sound);
            for (int i = 0; i < 300; i++) {
                byte[] file = sound.clone();
                file[4 + random.nextInt(file.length - 4)] = (byte) random.nextInt();
                try {
                    assertThat(read(file)).isEqualTo(expected);
                } catch (UnreadableException e) {
                    assertThat(e.reason()).isNotBlank();
                }
            }
        }
    }
}
