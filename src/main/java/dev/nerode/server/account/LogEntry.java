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
    /** Null once that account is erased. */
    public @Nullable Long actorId;
    /** The member whom it is about. Null if it is about no one member, and in entries from earlier releases. */
    public @Nullable Long memberId;

    public String actorName = "";
    public Instant happenedAt = Instant.now();
    public String description = "";

    public static LogEntry write(@Nullable Long courseId, Account actor, String description) {
        LogEntry entry = new LogEntry();
        entry.courseId = courseId;
        entry.actorId = actor.id;
        entry.actorName = actor.name;
        entry.description = description;
        entry.persist();
        return entry;
    }

    /** A page of the entries {@code e} that meet a condition, newest first, older than the one with the id {@code before}. */
    public static List<LogEntry> ofCourse(long courseId, String condition, long before) {
        return find(
                        "from LogEntry e where e.courseId = ?1 and e.id < ?2 and (" + condition
                                + ") order by e.id desc",
                        courseId,
                        before)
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
