package dev.nerode.server.web;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.nerode.server.background.FailureLog;
import dev.nerode.server.store.DatabaseFailures;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Every failure ends here. An answer that came with the request is shown again, so that it is never lost. */
public class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(Refusal refusal, UnsentAnswer unsent, String postmark);
    }

    private final RoutingContext routing;
    private final Form form;

    private final DatabaseFailures database;
    private final Receipts receipts;

    ErrorPages(RoutingContext routing, Form form, DatabaseFailures database, Receipts receipts) {
        this.routing = routing;
        this.form = form;
        this.database = database;
        this.receipts = receipts;
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        Response.ResponseBuilder response = Response.status(refusal.status());
        if (Refusal.isApi(routing.normalizedPath())) {
            return response.type(Refusal.PROBLEM_JSON).entity(refusal.problem()).build();
        }
        String postmark = refusal.status() >= 500 ? receipts.signed(receipts.forForm()) : "";
        return response.type(Pages.HTML)
                .entity(Templates.error(refusal, UnsentAnswer.of(form), postmark)
                        .render())
                .build();
    }

    @ServerExceptionMapper
    public Response unreadable(UnreadableException fault) {
        return refused(Refusal.invalid(fault.reason()));
    }

    @ServerExceptionMapper
    public Response misshapen(MismatchedInputException fault) {
        String field = fault.getPath().stream()
                .map(step -> Objects.toString(step.getFieldName(), ""))
                .collect(Collectors.joining("."));
        String detail = field.isEmpty()
                ? "The body must be a JSON object."
                : Text.quote(field) + " is unknown, or has a value of the wrong kind.";
        return refused(new Refusal(400, "Bad Request", detail));
    }

    @ServerExceptionMapper
    public Response notSignedIn(AuthenticationCompletionException failure) {
        return refused(new Refusal(
                401, "The sign-in did not finish", "It took too long, or was cancelled. Please sign in again."));
    }

    @ServerExceptionMapper
    public Response misdirected(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        String detail = switch (status) {
            case 405 -> "This address does not take that method.";
            case 413 -> "The request is too large.";
            case 415 -> "This address does not take that content type.";
            default -> "The request could not be understood.";
        };
        return refused(
                status == 404
                        ? Refusal.notFound()
                        : new Refusal(
                                status, failure.getResponse().getStatusInfo().getReasonPhrase(), detail));
    }

    @ServerExceptionMapper
    public Response failed(Exception failure) {
        if (routing.response().closed() && failure instanceof IOException) {
            return refused(new Refusal(400, "Bad Request", "The browser broke the request off."));
        }
        if (routing.response().headWritten()) {
            // Part of a download has gone out. Only a broken connection tells its reader that it is not whole.
            // Quarkus ends the response after this, and that end must not overtake the close.
            Uni.createFrom()
                    .completionStage(routing.request()
                            .connection()
                            .close()
                            .otherwiseEmpty()
                            .toCompletionStage())
                    .await()
                    .indefinitely();
        }
        Optional<DatabaseFailures.Kind> passing = database.diagnose(failure);
        if (passing.isPresent()) {
            routing.response().putHeader("Retry-After", "5");
            return refused(
                    new Refusal(503, passing.get().title(), passing.get().detail() + " Try again in a few seconds."));
        }
        LOG.error("A request failed. " + FailureLog.stackTrace(failure));
        return refused(new Refusal(
                500, "Something went wrong", "The fault is on our side. Go back and try again in a moment."));
    }
}
