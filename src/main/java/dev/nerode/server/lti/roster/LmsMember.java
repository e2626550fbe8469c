package dev.nerode.server.lti.roster;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records that a member is in an LMS course. Of several that are linked to one course, each gets only its own students'
 * marks. It is written under the course's lock.
 */
@Entity
public class LmsMember extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long lmsCourseId;
    public long memberId;

    /** When they last came from this LMS course; null if no launch is on record. */
    public @Nullable Instant launchedAt;

    /** Whether they may have marks that this LMS course lacks, which the outbox is yet to queue. */
    public boolean behind;

    /** Whether the member's latest launch came from another linked course, as after a change of section. */
    public static boolean hasMovedOn(long lmsCourseId, long memberId) {
        return lastCameFrom(memberId).filter(latest -> latest != lmsCourseId).isPresent();
    }

    /** Notes a launch. Someone who is in several sections may have left one, so all of them are checked. */
    static void launched(long lmsCourseId, long memberId, Instant now) {
        if (count("memberId", memberId) > 1 && !lastCameFrom(memberId).equals(Optional.of(lmsCourseId))) {
            fallBehind(memberId);
        }
        update("launchedAt = ?1 where lmsCourseId = ?2 and memberId = ?3", now, lmsCourseId, memberId);
    }

    public static void fallBehind(long memberId) {
        update("behind = true where memberId = ?1", memberId);
    }

    private static Optional<Long> lastCameFrom(long memberId) {
        return LmsMember.find("memberId = ?1 and launchedAt is not null order by launchedAt desc", memberId)
                .<LmsMember>firstResultOptional()
                .map(latest -> latest.lmsCourseId);
    }
}
