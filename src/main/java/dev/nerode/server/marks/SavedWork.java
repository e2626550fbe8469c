package dev.nerode.server.marks;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;

/** What one member last had in one exercise's form, in an assignment that they have started. */
@Entity
public class SavedWork extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;

    /** The JSON of a {@link WorkInProgress}. */
    public String content = "";

    /** A digest that tells the page that saved it from the student's other pages. */
    public String pageKey = "";

    public Instant savedAt = Instant.EPOCH;

    /** Whether it has still to be considered for handing in. */
    public boolean pending;

    public static Optional<SavedWork> of(long memberId, long itemId) {
        return find("memberId = ?1 and itemId = ?2", memberId, itemId).firstResultOptional();
    }

    /** {@code latest} is empty if the student has sent no answer. */
    public boolean isNewerThan(Optional<Submission> latest) {
        return latest.stream().allMatch(answer -> answer.receivedAt.isBefore(savedAt));
    }

    /** Work that was saved again meanwhile stays pending. */
    public static void settle(long id, Instant savedAt) {
        QuarkusTransaction.requiringNew()
                .run(() -> update("pending = false where id = ?1 and savedAt = ?2", id, savedAt));
    }

    /** Where both have work on an item, the newer stays. Needs both members' locks. */
    static void move(long fromMember, long toMember) {
        for (SavedWork moving : SavedWork.<SavedWork>list("memberId", fromMember)) {
            Optional<SavedWork> rival = of(toMember, moving.itemId);
            if (rival.filter(own -> !own.savedAt.isBefore(moving.savedAt)).isPresent()) {
                moving.delete();
            } else {
                rival.ifPresent(SavedWork::delete);
                flush();
                moving.memberId = toMember;
            }
        }
    }
}
