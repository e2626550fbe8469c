package dev.nerode.server.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The ways in which a page route answers. */
public final class Pages {
    public static final String HTML = "text/html;charset=UTF-8";

    public static final String CSV = "text/csv;charset=UTF-8";

    private Pages() {}

    public static Response show(TemplateInstance page) {
        return show(200, page);
    }

    /** Rendered here, so that a template's failure is handled like any other. */
    public static Response show(int status, TemplateInstance page) {
        return Response.status(status)
                .type(HTML)
                .header("Cache-Control", "private, no-cache")
                .entity(page.render())
                .build();
    }

    /** The same page, which a browser must fetch again even to go back to it. */
    public static Response unstored(Response page) {
        return Response.fromResponse(page)
                .header("Cache-Control", null)
                .header("Cache-Control", "no-store")
                .build();
    }

    /** For a page's own script. */
    public static Response json(int status, ObjectNode json) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                .header("Cache-Control", "no-store")
                .entity(json.toString())
                .build();
    }

    /** {@code name} is ours, never a user's text. */
    public static Response download(String name, String type, Object content) {
        return Response.ok(content, type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    /** A redirect to a page that then confirms the change. */
    public static Response saved(String path) {
        return redirect(path + "?saved");
    }

    /** After a post. The address stays relative, so it holds behind any proxy. */
    public static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }
}
