package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who changed a mark, a deadline or someone's rights. Written in the transaction that makes the change. */
@Entity
public class LogEntry extends PanacheEntityBase {
    private static final int PAGE = 200;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public @Nullable Long courseId;
    public long actorId;
    public String actorName = "";
    public Instant happenedAt = Instant.now();
    public String description = "";

    public static void write(@Nullable Long courseId, Account actor, String description) {
        LogEntry entry = new LogEntry();
        entry.courseId = courseId;
        entry.actorId = actor.id;
        entry.actorName = actor.name;
        entry.description = description;
        entry.persist();
    }

    /** A page of entries, newest first, older than the one with the id {@code before}. */
    public static List<LogEntry> ofCourse(long courseId, long before) {
        return find("courseId = ?1 and id < ?2 order by id desc", courseId, before)
                .range(0, PAGE - 1)
                .list();
    }

    public static boolean isFullPage(List<LogEntry> entries) {
        return entries.size() == PAGE;
    }

    static List<LogEntry> ofSite() {
        return find("courseId is null order by id desc").range(0, PAGE - 1).list();
    }
}
