package dev.nerode.server.account;

import dev.nerode.server.web.Form;
import dev.nerode.server.web.Refusal;
import io.quarkus.arc.Arc;
import io.quarkus.arc.InjectableContext;
import io.quarkus.arc.ManagedContext;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * This request's place in the {@link HashingQueue}. A route that hashes a password returns what {@link #handle} gives,
 * and is marked {@code @Blocking}, because Quarkus would run a route with that return type on the event loop.
 */
@RequestScoped
public class HashingTurn {
    private static final int RETRY_SECONDS = 60;

    /** A waiting request keeps its form in memory. The longest name and passwords that are allowed fit into this. */
    private static final int MOST_BYTES = 64 << 10;

    private final RoutingContext routing;
    private final Form form;
    private final HashingQueue queue;

    HashingTurn(RoutingContext routing, Form form, HashingQueue queue) {
        this.routing = routing;
        this.form = form;
        this.queue = queue;
    }

    /**
     * Like {@link Form#handle}, for an action that hashes. Refuses with 503 if the queue is full or takes too long.
     *
     * @param read reads and checks the form at once, so that nobody waits only to be told of a mistake
     * @param action runs in its turn, which may be minutes later, so it reads afresh whatever may have changed
     */
    public <T> CompletionStage<Response> handle(
            Supplier<T> read, Function<T, Response> action, Supplier<Response> page) {
        T input;
        try {
            if (routing.request().bytesRead() > MOST_BYTES) {
                throw Refusal.invalid("The form is too large.");
            }
            input = read.get();
        } catch (Refusal refusal) {
            return CompletableFuture.completedFuture(refuse(refusal, page));
        }
        CompletableFuture<Response> reply = new CompletableFuture<>();
        boolean queued = queue.offer(
                String.valueOf(routing.request().remoteAddress().hostAddress()),
                inThisRequest(reply, () -> form.handle(() -> action.apply(input), page)),
                inThisRequest(reply, () -> busy(page)));
        return queued ? reply : CompletableFuture.completedFuture(busy(page));
    }

    /** A job for another thread that completes {@code reply}, with this request's beans and an empty entity cache. */
    private Runnable inThisRequest(CompletableFuture<Response> reply, Supplier<Response> work) {
        ManagedContext scope = Arc.container().requestContext();
        InjectableContext.ContextState beans = scope.getState();
        Supplier<Response> scoped = () -> {
            scope.activate(beans);
            try {
                // Someone who reloads the page leaves a request behind, which is not worth a hash.
                if (routing.response().closed()) {
                    return Response.status(Response.Status.BAD_REQUEST).build();
                }
                Account.getEntityManager().clear();
                return work.get();
            } finally {
                scope.deactivate();
            }
        };
        return () -> {
            try {
                reply.complete(scoped.get());
            } catch (RuntimeException | Error failure) {
                reply.completeExceptionally(failure);
            }
        };
    }

    private Response busy(Supplier<Response> page) {
        routing.response().putHeader("Retry-After", String.valueOf(RETRY_SECONDS));
        return refuse(
                new Refusal(
                        503,
                        "Nerode is busy",
                        "Too many people are signing in just now. Nothing was changed. Try again in a minute."),
                page);
    }

    private Response refuse(Refusal refusal, Supplier<Response> page) {
        return form.handle(
                () -> {
                    throw refusal;
                },
                page);
    }
}
