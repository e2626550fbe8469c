package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.lms.PersonColumn;
import dev.nerode.format.text.Decoder;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A roster or an export on its way through a preview. The page carries it, so the server keeps nothing in between. */
public record UploadedSheet(String text, PeopleSheet sheet) {

    /**
     * What a preview sends back.
     *
     * @param carried the file, in Base64
     * @param columns the position that the instructor chose for each {@link PersonColumn}, or -1 for none
     */
    record Preview(
            @FormField(tidy = true) Optional<String> carried,
            @FormField(name = "column-", label = "A column") Map<String, Integer> columns) {}

    /** Reads the uploaded file, or else the one that a preview sent back, with any corrections to its columns. */
    public static UploadedSheet posted(Form form) {
        Preview preview = form.as(Preview.class);
        String text = form.file("file", Limit.SHEET_BYTES)
                .map(Form.Upload::text)
                .or(() -> preview.carried().map(UploadedSheet::decode))
                .orElseThrow(() -> Refusal.invalid("Choose a file first."));
        PeopleSheet sheet = PeopleSheet.read(text);
        for (PersonColumn column : PersonColumn.values()) {
            Integer position = preview.columns().get(column.name());
            if (position != null) {
                sheet = sheet.with(
                        column,
                        Fields.within("A column", position, -1, sheet.headings().size() - 1));
            }
        }
        return new UploadedSheet(text, sheet);
    }

    private static String decode(String carried) {
        try {
            return Decoder.decode(Base64.getDecoder().decode(carried));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("The file was damaged on its way. Upload it again.");
        }
    }

    public String carried() {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    public List<PersonColumn> columns() {
        return List.of(PersonColumn.values());
    }
}
