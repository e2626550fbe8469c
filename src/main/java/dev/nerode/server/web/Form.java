package dev.nerode.server.web;

import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The form that this request posted. A route reads it as a record, with {@link #as}. */
@Named
@RequestScoped
public class Form {
    private static final Set<Integer> CORRECTABLE = Set.of(422, 429, 503);

    private final RoutingContext routing;
    private String problem = "";

    Form(RoutingContext routing) {
        this.routing = routing;
    }

    /** Runs {@code action}. If the input is refused, shows {@code page} again with the reason and what was typed. */
    public Response handle(Supplier<Response> action, Supplier<Response> page) {
        int status = 422;
        try {
            return action.get();
        } catch (UnreadableException e) {
            problem = e.reason();
        } catch (Refusal e) {
            if (!CORRECTABLE.contains(e.status())) {
                throw e;
            }
            problem = e.detail();
            status = e.status();
        }
        return Response.fromResponse(page.get()).status(status).build();
    }

    /**
     * The posted fields as a record, whose constructor may check them further. Refuses with 422 a value that does not
     * fit its type, so call it inside {@link #handle}. {@link FormField} gives a component its name and label.
     *
     * <ul>
     *   <li>A {@code String} is empty if its field is absent, and a {@code boolean} says whether the field was sent.
     *   <li>An {@code int}, a {@code BigDecimal} or an enum is required.
     *   <li>An {@code Optional} number or enum may be blank, and an {@code Optional<String>} may be absent.
     *   <li>A {@code List} has every value that was sent under its name.
     *   <li>A {@code Map} has every field whose name begins with its own, by the rest of that name.
     * </ul>
     */
    public <R extends Record> R as(Class<R> type) {
        return as(type, "");
    }

    /** The same for one row of a page that has several, whose fields' names all end in {@code suffix}. */
    public <R extends Record> R as(Class<R> type, String suffix) {
        List<String> names = names().stream()
                .filter(name -> name.endsWith(suffix))
                .map(name -> name.substring(0, name.length() - suffix.length()))
                .toList();
        return new FormBinder(names, name -> all(name + suffix)).bind(type);
    }

    /** Why the form was refused; empty if it was not. */
    public String problem() {
        return problem;
    }

    /** Whether this page follows {@link Pages#saved}. */
    public boolean saved() {
        return problem.isEmpty()
                && Objects.toString(routing.request().query(), "").matches("saved(&.*)?");
    }

    /** For a template: what was typed into a field, or else what it starts with. */
    public String value(String field, @Nullable Object initial) {
        if (has(field)) {
            return raw(field);
        }
        return initial instanceof BigDecimal number ? Spreadsheet.number(number) : Objects.toString(initial, "");
    }

    public static final class Upload {
        private final String name;
        private final byte[] bytes;

        private Upload(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        public String name() {
            return name;
        }

        public byte[] bytes() {
            return bytes.clone();
        }

        /** Throws {@link UnreadableException} if it is not text. */
        public String text() {
            return Decoder.decode(bytes);
        }
    }

    /** As typed, but with {@code \n} line ends and no NUL, which PostgreSQL cannot store. */
    String raw(String field) {
        return all(field).stream().findFirst().orElse("");
    }

    /** For a template: whether the field was sent. */
    public boolean has(String field) {
        return !values(field).isEmpty();
    }

    /** Whether the field that a record's component of that name reads was sent. */
    public boolean hasComponent(String name) {
        return has(FormBinder.fieldName(name));
    }

    List<String> all(String field) {
        return values(field).stream()
                .filter(value -> !value.isFileItem())
                .map(value -> StorableText.of(Decoder.unixLines(value.getValue())))
                .toList();
    }

    /** The chosen file, if there is one. Throws {@link UnreadableException} if it is over {@code limit}. */
    public Optional<Upload> file(String field, Limit limit) {
        for (FormValue value : values(field)) {
            String name = Objects.toString(value.getFileName(), "");
            if (value.isFileItem() && !name.isEmpty()) {
                try (InputStream in = value.getFileItem().getInputStream()) {
                    limit.check(value.getFileItem().getFileSize());
                    String base = StorableText.of(
                            name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
                    return Optional.of(new Upload(base.substring(Math.max(0, base.length() - 200)), in.readAllBytes()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return Optional.empty();
    }

    /** The names of the fields that were sent. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        data().ifPresent(data -> data.forEach(names::add));
        return names;
    }

    private static List<FormValue> values(String field) {
        return data().map(data -> data.get(field)).map(List::copyOf).orElse(List.of());
    }

    private static Optional<FormData> data() {
        return Optional.ofNullable(CurrentRequestManager.get()).map(request -> request.getFormData());
    }
}
