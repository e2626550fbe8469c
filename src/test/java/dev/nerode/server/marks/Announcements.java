package dev.nerode.server.marks;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Hears the changes of marks that the ledger announces. */
@Singleton
class Announcements {
    private static final List<MarkChanged> HEARD = new CopyOnWriteArrayList<>();

    void hear(@Observes MarkChanged change) {
        HEARD.add(change);
    }

    /** What was announced about the assignment while the change ran. */
    static List<MarkChanged> during(Runnable change, long assignmentId) {
        HEARD.clear();
        change.run();
        return HEARD.stream()
                .filter(heard -> heard.assignmentId() == assignmentId)
                .toList();
    }
}
