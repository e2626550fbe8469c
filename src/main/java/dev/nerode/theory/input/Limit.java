package dev.nerode.theory.input;

import java.util.Locale;

/** How large an input may be. Each is far above homework, and checked before the work that it bounds. */
public enum Limit {
    TEXT_LENGTH(100_000, "characters in a regex or condition"),
    NESTING(250, "levels of nesting"),
    POSITIONS(250_000, "symbols once repeats are written out"),
    SYMBOLS(256, "symbols in an alphabet"),
    SYMBOL_LENGTH(32, "characters in a symbol"),
    STATES(100_000, "states"),
    TRANSITIONS(1_000_000, "transitions"),
    FILE_BYTES(8 << 20, "bytes in a file"),
    UPLOAD_BYTES(1 << 20, "bytes in an answer sent to the server"),
    SHEET_BYTES(5 << 20, "bytes in a roster or gradebook file"),
    SHEET_ROWS(20_000, "rows in a roster or gradebook file"),
    SHEET_COLUMNS(2000, "columns"),
    WORKBOOK_BYTES(32 << 20, "unpacked bytes in a workbook"),
    WORKBOOK_STYLE_BYTES(2 << 20, "unpacked bytes in a workbook's styles and indexes"),
    WORKBOOK_SHEETS(100, "sheets in a workbook"),
    WORKBOOK_CELLS(1_000_000, "cells in a workbook"),
    WORKBOOK_TEXT(5_000_000, "characters in a workbook's cells"),
    ZIP_ENTRIES(20_000, "entries in a zip archive"),
    INNER_ZIP_ENTRIES(50, "files in a zip archive inside another"),
    SET_FILES(2000, "files in an archive of problem sets"),
    ZIP_BYTES(256 << 20, "unpacked bytes in a zip archive");

    private final int maximum;
    private final String unit;

    Limit(int maximum, String unit) {
        this.maximum = maximum;
        this.unit = unit;
    }

    public int maximum() {
        return maximum;
    }

    public void check(long amount) {
        if (amount > maximum) {
            throw new UnreadableException(refusal());
        }
    }

    public String refusal() {
        return String.format(Locale.ROOT, "This is over the limit of %,d %s.", maximum, unit);
    }
}
