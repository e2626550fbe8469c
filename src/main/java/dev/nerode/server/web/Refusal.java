package dev.nerode.server.web;

import dev.nerode.format.text.Json;

/** A request that will not be carried out. It becomes an error page, or problem+json in the API. */
public class Refusal extends RuntimeException {
    public static final String PROBLEM_JSON = "application/problem+json";

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String title;

    public Refusal(int status, String title, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.title = title;
    }

    public static Refusal notFound() {
        return new Refusal(404, "Not found", "There is nothing at this address. The link may be old or mistyped.");
    }

    /** The request was understood, but what it says cannot be used. */
    public static Refusal invalid(String detail) {
        return new Refusal(422, "That cannot be used", detail);
    }

    public static boolean isApi(String path) {
        return path.startsWith("/api/");
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** The body of the API's reply, of the type {@link #PROBLEM_JSON}. */
    public String problem() {
        return Json.object()
                .put("title", title)
                .put("status", status)
                .put("detail", detail())
                .toString();
    }
}
