package dev.nerode.server.load;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Postmarks;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Instant;
import java.util.function.Supplier;

/** This request's place in the {@link GradingPool}. */
@RequestScoped
public class GradingTurn {
    private static final int PARTS_FOR_AN_ACCOUNT = 10;
    /** A larger share, since a whole lecture hall may be behind one address. */
    private static final int PARTS_FOR_AN_ADDRESS = 4;

    private final RoutingContext routing;
    private final CurrentUser user;
    private final GradingPool pool;
    private final RequestIntake intake;
    private final Postmarks postmarks;
    private final Form form;

    GradingTurn(
            RoutingContext routing,
            CurrentUser user,
            GradingPool pool,
            RequestIntake intake,
            Postmarks postmarks,
            Form form) {
        this.routing = routing;
        this.user = user;
        this.pool = pool;
        this.intake = intake;
        this.postmarks = postmarks;
        this.form = form;
    }

    /** When the answer had arrived, before any waiting. A large upload counts from when a thread has read it. */
    public Instant receivedAt() {
        return postmarks.receivedAt(routing, form);
    }

    /** Throws {@link Overload} if there is no room. */
    public <T> T take(Supplier<T> job) {
        try {
            return user.signedIn()
                    ? pool.run("account " + user.account().id, PARTS_FOR_AN_ACCOUNT, job)
                    : pool.run("address " + routing.request().remoteAddress().hostAddress(), PARTS_FOR_AN_ADDRESS, job);
        } catch (Overload e) {
            routing.response().putHeader("Retry-After", String.valueOf(e.seconds()));
            intake.slow(routing.request(), Instant.now().plusSeconds(e.seconds()));
            throw e;
        }
    }
}
