package dev.nerode.server.course;

import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.lms.PersonColumn;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A roster or an export on its way through a preview. The page carries it, so the server keeps nothing in between.
 *
 * @param carried the file, in Base64
 * @param sheetNames the names of a workbook's sheets; a text file has none
 * @param position which of those sheets is read
 * @param switched whether the form's other choices were made for another sheet, and so do not apply
 */
public record UploadedSheet(
        String carried, List<String> sheetNames, int position, boolean switched, PeopleSheet sheet) {

    /**
     * What a preview sends back.
     *
     * @param sheet the position of the sheet that the instructor chose
     * @param shownSheet the position of the sheet that the preview showed
     * @param columns the position that the instructor chose for each {@link PersonColumn}, or -1 for none
     */
    record Preview(
            @FormField(tidy = true) Optional<String> carried,
            @FormField(label = "The sheet") Optional<Integer> sheet,
            @FormField(label = "The sheet") Optional<Integer> shownSheet,
            @FormField(name = "column-", label = "A column") Map<String, Integer> columns) {}

    /**
     * Reads the uploaded file, or else the one that a preview sent back, with any corrections to its columns. Unless
     * the instructor chose a sheet, it takes the first that is {@code suitable}, or failing that the first.
     */
    public static UploadedSheet posted(Form form, Predicate<PeopleSheet> suitable) {
        Preview preview = form.as(Preview.class);
        byte[] file = form.file("file", Limit.SHEET_BYTES)
                .map(Form.Upload::bytes)
                .or(() -> preview.carried().map(UploadedSheet::decode))
                .orElseThrow(() -> Refusal.invalid("Choose a file first."));
        List<PeopleSheet> sheets = PeopleSheet.read(file);
        int position = preview.sheet()
                .map(chosen -> Fields.within("The sheet", chosen, 0, sheets.size() - 1))
                .orElseGet(() -> IntStream.range(0, sheets.size())
                        .filter(i -> suitable.test(sheets.get(i)))
                        .findFirst()
                        .orElse(0));
        boolean switched = preview.shownSheet().orElse(position) != position;
        return new UploadedSheet(
                Base64.getEncoder().encodeToString(file),
                sheets.stream().flatMap(sheet -> sheet.name().stream()).toList(),
                position,
                switched,
                corrected(sheets.get(position), switched ? Map.of() : preview.columns()));
    }

    private static PeopleSheet corrected(PeopleSheet guessed, Map<String, Integer> columns) {
        PeopleSheet sheet = guessed;
        for (PersonColumn column : PersonColumn.values()) {
            Integer position = columns.get(column.name());
            if (position != null) {
                sheet = sheet.with(
                        column,
                        Fields.within("A column", position, -1, sheet.headings().size() - 1));
            }
        }
        return sheet;
    }

    private static byte[] decode(String carried) {
        try {
            return Base64.getDecoder().decode(carried);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("The file was damaged on its way. Upload it again.");
        }
    }

    /** What the instructor can assign a column to. Only a roster has a use for roles and sections. */
    public List<PersonColumn> columns(boolean roles) {
        return Arrays.stream(PersonColumn.values())
                .filter(column -> roles || (column != PersonColumn.ROLE && column != PersonColumn.SECTION))
                .toList();
    }
}
