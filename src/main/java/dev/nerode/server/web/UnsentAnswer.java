package dev.nerode.server.web;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An answer whose request failed, rebuilt from the request alone, since the database may be away.
 *
 * @param typed the answer, for its author to see
 * @param fields all that was sent, for a form that sends it again
 */
public record UnsentAnswer(List<String> typed, List<Field> fields) {
    private static final List<String> ANSWER_FIELDS =
            List.of("regex", "grammar", "pasted", "field-in", "field-out", "field-word", "field-words", "field-suffix");

    public record Field(String name, String value) {}

    /** Only an answer's form has a tab, so no password comes back. */
    static UnsentAnswer of(Form form) {
        Optional<String> upload = upload(form);
        List<String> typed = new ArrayList<>(ANSWER_FIELDS.stream()
                .map(form::raw)
                .filter(text -> !text.isBlank())
                .toList());
        upload.ifPresent(typed::add);
        if (form.raw("tab").equals("table")) {
            typed.add(table(form));
        }
        List<Field> fields = new ArrayList<>();
        upload.ifPresent(text -> fields.add(new Field("pasted", text)));
        if (form.has("tab")) {
            form.names().stream()
                    .filter(name -> !name.equals(Postmarks.FIELD))
                    .forEach(name -> form.all(name).forEach(value -> fields.add(new Field(name, value))));
        }
        return new UnsentAnswer(typed, fields);
    }

    private static Optional<String> upload(Form form) {
        try {
            return form.raw("tab").equals("file")
                    ? form.file("file", Limit.UPLOAD_BYTES).map(Form.Upload::text)
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static String table(Form form) {
        StringBuilder table = new StringBuilder("state" + form.raw("columns") + "\n");
        for (int row = 0; form.has("name-" + row); row++) {
            table.append(form.all("initial").contains(String.valueOf(row)) ? "->" : "")
                    .append(form.has("accepting-" + row) ? "*" : "")
                    .append(form.raw("name-" + row));
            for (int column = 0; form.has("cell-" + row + "-" + column); column++) {
                table.append(" | ").append(form.raw("cell-" + row + "-" + column));
            }
            table.append('\n');
        }
        return table.toString();
    }
}
