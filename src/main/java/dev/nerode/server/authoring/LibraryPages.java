package dev.nerode.server.authoring;

import dev.nerode.format.text.Archive;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.exercise.Difficulty;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.Catalogue;
import dev.nerode.server.library.CourseLibrary;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Limit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Lists the exercises that a course can use, and imports and exports problem sets as files. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class LibraryPages {
    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance library(
                List<Catalogue.ProblemSet> sets,
                List<String> topics,
                AnswerForm[] forms,
                Difficulty[] difficulties,
                Criteria chosen);
    }

    /** What the list is narrowed by. An empty one matches every exercise. */
    public record Criteria(String search, String topic, String answer, String difficulty) {}

    record ImportOptions(
            boolean replace, @FormField(name = "drafts") boolean faultyAsDrafts) {}

    /** {@code exercise} is the key of a {@link Catalogue.Entry}. */
    record Original(@FormField(tidy = true) String exercise) {}

    private final CurrentMember current;
    private final Form form;
    private final Catalogue catalogue;
    private final CourseLibrary files;
    private final Library library;

    LibraryPages(CurrentMember current, Form form, Catalogue catalogue, CourseLibrary files, Library library) {
        this.current = current;
        this.form = form;
        this.catalogue = catalogue;
        this.files = files;
        this.library = library;
    }

    @GET
    @Path("library")
    public Response list(
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String topic,
            @RestQuery @DefaultValue("") String answer,
            @RestQuery @DefaultValue("") String difficulty) {
        List<String> topics = catalogue.sets().stream()
                .flatMap(set -> Stream.concat(
                        Stream.of(set.title()), set.entries().stream().flatMap(entry -> entry.topics().stream())))
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        return Pages.show(Templates.library(
                catalogue.search(search, topic, answer, difficulty),
                topics,
                AnswerForm.values(),
                Difficulty.values(),
                new Criteria(search, topic, answer, difficulty)));
    }

    /** The course's own sets, or with {@code site} the site's: all of them, one set, or one exercise. */
    @GET
    @Path("library-export")
    public Response export(
            @RestQuery boolean site,
            @RestQuery @DefaultValue("") String set,
            @RestQuery @DefaultValue("") String exercise) {
        SetFolder all = site ? library.folder() : LibraryFile.folder(LibraryFile.of(current.course().id));
        boolean known = exercise.isEmpty()
                ? all.sets().contains(set) || (set.isEmpty() && !all.sets().isEmpty())
                : SetFolder.isExercise(exercise) && all.files().containsKey(exercise);
        if (!known) {
            throw Refusal.notFound();
        }
        SetFolder part = !exercise.isEmpty() ? all.only(exercise) : set.isEmpty() ? all : all.onlySet(set);
        String name = exercise.isEmpty() ? set.isEmpty() ? "exercises" : set : exercise.replaceAll(".*/|\\.yaml", "");
        return !exercise.isEmpty() && part.files().size() == 1
                ? Pages.download(
                        name + ".yaml",
                        "application/yaml;charset=UTF-8",
                        part.text(exercise).yaml())
                : Pages.download(name + ".zip", "application/zip", Archive.zip(part.files()));
    }

    @POST
    @Path("library-import")
    public Response importSets() {
        return change(() -> {
            Form.Upload upload =
                    form.file("file", Limit.SHEET_BYTES).orElseThrow(() -> Refusal.invalid("Choose a file first."));
            Map<String, Supplier<String>> found = new HashMap<>();
            if (Archive.isZip(upload.bytes())) {
                Archive.entries(upload.bytes(), Limit.SET_FILES)
                        .forEach((path, bytes) -> found.put(path, () -> Decoder.decode(bytes)));
            } else {
                found.put(upload.name().replaceFirst("(?i)(\\.ya?ml)?(\\.\\w+)?$", "") + ".yaml", upload::text);
            }
            ImportOptions options = form.as(ImportOptions.class);
            files.importSets(current, SetFolder.arrange(found), options.replace(), options.faultyAsDrafts());
            return Pages.saved(current.path() + "/library");
        });
    }

    @POST
    @Path("library-copy")
    public Response copy() {
        return change(() -> Pages.redirect(files.create(
                        current,
                        "My exercises",
                        catalogue.text(form.as(Original.class).exercise()))
                .address()));
    }

    @POST
    @Path("library/{file}/deletion")
    public Response delete(@RestPath long file) {
        files.delete(current, file);
        return Pages.saved(current.path() + "/library");
    }

    private Response change(Supplier<Response> action) {
        return form.handle(action, () -> list("", "", "", ""));
    }
}
