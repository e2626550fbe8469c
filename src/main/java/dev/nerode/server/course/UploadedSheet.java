package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.lms.PeopleSheet;
import dev.nerode.format.lms.PersonColumn;
import dev.nerode.format.text.Decoder;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import java.util.Base64;
import java.util.List;

/** A roster or an export on its way through a preview. The page carries it, so the server keeps nothing in between. */
public record UploadedSheet(String text, PeopleSheet sheet) {

    /** From the upload, or from the preview's hidden field with the instructor's corrections to the columns. */
    public static UploadedSheet posted(Form form) {
        String text =
                form.file("file", Limit.SHEET_BYTES).map(Form.Upload::text).orElseGet(() -> carried(form));
        PeopleSheet sheet = PeopleSheet.read(text);
        for (PersonColumn column : PersonColumn.values()) {
            String field = "column-" + column.name();
            if (form.has(field)) {
                sheet = sheet.with(
                        column,
                        Fields.within(
                                "A column",
                                Fields.whole("A column", form.text(field)),
                                -1,
                                sheet.headings().size() - 1));
            }
        }
        return new UploadedSheet(text, sheet);
    }

    private static String carried(Form form) {
        if (!form.has("carried")) {
            throw Refusal.invalid("Choose a file first.");
        }
        try {
            return Decoder.decode(Base64.getDecoder().decode(form.text("carried")));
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
