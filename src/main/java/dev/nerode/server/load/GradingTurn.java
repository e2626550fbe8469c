package dev.nerode.server.load;

import dev.nerode.server.account.CurrentUser;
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

    GradingTurn(RoutingContext routing, CurrentUser user, GradingPool pool, RequestIntake intake) {
        this.routing = routing;
        this.user = user;
        this.pool = pool;
        this.intake = intake;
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
