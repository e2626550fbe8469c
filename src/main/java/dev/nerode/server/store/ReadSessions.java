package dev.nerode.server.store;

import io.quarkus.hibernate.orm.runtime.RequestScopedSessionHolder;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Alternative;
import org.hibernate.ConnectionAcquisitionMode;
import org.hibernate.ConnectionReleaseMode;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.jspecify.annotations.Nullable;

/**
 * Opens the Hibernate session through which a request or job reads outside a transaction, and has it return its
 * connection after every statement. So only a transaction holds a connection, and a request may wait anywhere else.
 *
 * <p>Quarkus's own session keeps the connection after some reads, such as a count, and Quarkus has no setting for
 * this. Twenty requests that then wait, for the grader or an LMS, would leave the pool empty.
 */
@Alternative
@Priority(1)
@RequestScoped
public class ReadSessions extends RequestScopedSessionHolder {
    /** There is one persistence unit, so one session is enough. */
    private @Nullable Session session;

    @Override
    public Session getOrCreateSession(String unit, SessionFactory factory) {
        if (session == null) {
            session = factory.withOptions()
                    .connectionHandling(ConnectionAcquisitionMode.AS_NEEDED, ConnectionReleaseMode.AFTER_STATEMENT)
                    .openSession();
        }
        return session;
    }

    @Override
    @PreDestroy
    public void destroy() {
        if (session != null) {
            session.close();
        }
    }
}
