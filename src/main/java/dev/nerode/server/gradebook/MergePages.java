package dev.nerode.server.gradebook;

import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.marks.MergePreview;
import dev.nerode.server.marks.Merges;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** Merging two members: first a preview of their marks, then exactly that or nothing. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class MergePages {
    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance merge(MergePreview preview);
    }

    /** {@code confirm} is the digest of the preview that the instructor saw. */
    private record MergeForm(String confirm) {}

    private final CurrentMember current;
    private final Form form;
    private final Merges merges;

    MergePages(CurrentMember current, Form form, Merges merges) {
        this.current = current;
        this.form = form;
        this.merges = merges;
    }

    @GET
    @Path("people/{member}/merge/{other}")
    public Response preview(@RestPath long member, @RestPath long other) {
        return Pages.show(Templates.merge(merges.preview(current, member, other)));
    }

    @POST
    @Path("people/{member}/merge/{other}")
    public Response merge(@RestPath long member, @RestPath long other) {
        return form.handle(
                () -> {
                    merges.merge(
                            current, member, other, form.as(MergeForm.class).confirm());
                    return Pages.saved(current.path() + "/people");
                },
                () -> preview(member, other));
    }
}
