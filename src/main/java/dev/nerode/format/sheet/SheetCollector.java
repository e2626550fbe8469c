package dev.nerode.format.sheet;

import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Gathers a workbook's cells into sheets. A few bytes of a workbook can stand for millions of cells, so each limit is
 * checked before anything is copied, and blank rows and blank cells at the end of a row cost nothing.
 */
final class SheetCollector {
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private int sheetCount;
    private long cellCount;
    private long characters;

    /** Puts the text into {@code times} columns of the current row, from {@code column} on, counting from 0. */
    void cell(long column, String shown, int times) {
        characters += (long) shown.length() * times;
        Limit.WORKBOOK_TEXT.check(characters);
        String text = Text.tidy(Decoder.unixLines(shown.replace("\0", "")));
        if (text.isEmpty()) {
            return;
        }
        Limit.SHEET_COLUMNS.check(column + times);
        cells.addAll(Collections.nCopies(Math.max(0, (int) column + times - cells.size()), ""));
        Collections.fill(cells.subList((int) column, (int) column + times), text);
    }

    /** Ends the current row, which stands {@code times} times from row {@code number} on, counting from 1. */
    void endRow(long number, int times) {
        if (cells.isEmpty()) {
            return;
        }
        cellCount += (long) cells.size() * times;
        characters += cells.stream().mapToLong(String::length).sum() * (times - 1);
        Limit.SHEET_ROWS.check((long) rows.size() + times);
        Limit.WORKBOOK_CELLS.check(cellCount);
        Limit.WORKBOOK_TEXT.check(characters);
        List<String> row = List.copyOf(cells);
        for (int i = 0; i < times; i++) {
            rows.add(new Row(Math.toIntExact(number + i), row));
        }
        cells.clear();
    }

    void endSheet(String name) {
        Limit.WORKBOOK_SHEETS.check(++sheetCount);
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(Optional.of(Text.tidy(Text.truncated(name, 100))), List.copyOf(rows)));
        }
        rows.clear();
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }
}
