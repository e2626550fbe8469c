package dev.nerode.server.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Objects;
import java.util.Set;

/** Refuses a post to a page unless it came from one of our own. The API takes no cookies, and a launch has secrets of its own. */
@ApplicationScoped
public class ForgeryGuard {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> FOREIGN_SITES = Set.of("cross-site", "same-site");

    private final Browser browser;
    private final Form form;

    ForgeryGuard(Browser browser, Form form) {
        this.browser = browser;
        this.form = form;
    }

    public void check(ContainerRequestContext request) {
        if (SAFE_METHODS.contains(request.getMethod())
                || Refusal.isApi(request.getUriInfo().getPath())
                || request.getUriInfo().getPath().startsWith(ContentPolicy.LTI)) {
            return;
        }
        boolean foreign = FOREIGN_SITES.contains(Objects.toString(request.getHeaderString("Sec-Fetch-Site"), ""));
        if (foreign || !Secrets.same(browser.formToken(), form.raw("form-token"))) {
            throw new Refusal(
                    403,
                    "This form could not be verified",
                    "Nothing was saved. Nerode needs cookies, and takes forms only from its own pages. Copy what you wrote, open"
                            + " the page afresh and send it again.");
        }
    }
}
