package dev.nerode.server.web;

import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An answer whose request failed, rebuilt from the request alone, since the database may be away.
 *
 * @param typed the answer, for its author to see
 * @param fields all that was sent, for a form that sends it again
 */
public record UnsentAnswer(List<String> typed, List<Field> fields) {
    private static final List<String> ANSWER_FIELDS =
            List.of("regex", "grammar", "pasted", "field-in", "field-out", "field-word", "field-words", "field-suffix");

    private static final Pattern GRADED =
            Pattern.compile("tab|regex|grammar|pasted|initial|(field|name|cell|accepting)-.*");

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
        return new UnsentAnswer(typed, form.has("tab") ? sent(form) : List.of());
    }

    /**
     * All in the form that can decide a grade. It is the same when a page that shows the answer again sends it
     * unchanged.
     */
    static String content(Form form) {
        return Json.array(sent(form).stream()
                        .filter(field -> GRADED.matcher(field.name()).matches())
                        .sorted(Comparator.comparing(Field::name))
                        .flatMap(field -> Stream.of(field.name(), field.value().strip()))
                        .toList())
                .toString();
    }

    /** A page cannot put a file back into its input, so an upload takes the place of the pasted text. */
    private static List<Field> sent(Form form) {
        Optional<String> upload = upload(form);
        List<Field> fields = new ArrayList<>();
        upload.ifPresent(text -> fields.add(new Field("pasted", StorableText.of(Decoder.unixLines(text)))));
        form.names().stream()
                .filter(name -> !name.equals(Receipts.FIELD) && !(name.equals("pasted") && upload.isPresent()))
                .forEach(name -> form.all(name).forEach(value -> fields.add(new Field(name, value))));
        return fields;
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
