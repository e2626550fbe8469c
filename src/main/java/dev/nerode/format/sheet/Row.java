package dev.nerode.format.sheet;

import java.util.List;

/** A row of a spreadsheet, with its number in a workbook or the line on which it begins in a text file. */
public record Row(int line, List<String> cells) {

    /** Empty if the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
