package dev.nerode.format.sheet;

import dev.nerode.format.text.Archive;
import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.UnreadableException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The rows of one sheet that are not blank. There is at least one.
 *
 * @param name what its workbook calls it; a text file's only sheet has none
 */
public record Sheet(Optional<String> name, List<Row> rows) {
    /** The container of .xls files, and of any Excel workbook that has a password. */
    private static final String COMPOUND_FILE = "ÐÏ\21à";

    /**
     * The visible sheets of a file, whose kind is told by its bytes alone. There is at least one.
     *
     * @param expected whether a cell is of a kind that the caller looks for, which helps to tell a text's separator
     */
    public static List<Sheet> allOf(byte[] file, Predicate<String> expected) {
        if (new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1).equals(COMPOUND_FILE)) {
            throw new UnreadableException("This is an old Office file (.xls), or one with a password."
                    + " Save it as .xlsx, .ods or CSV, without a password.");
        }
        List<Sheet> sheets =
                Archive.isZip(file) ? Workbook.read(file) : SeparatedText.read(Decoder.decode(file), expected);
        if (sheets.isEmpty()) {
            throw new UnreadableException("The file is empty.");
        }
        return sheets;
    }
}
