package dev.nerode.server.regrade;

import dev.nerode.server.assignment.Item;
import dev.nerode.server.library.ExerciseVersion;
import dev.nerode.server.store.StartupException;
import dev.nerode.server.store.StorableText;
import dev.nerode.theory.input.Text;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;

/** The regrading of one item. Its progress is committed with each batch of members, so a restart only resumes it. */
@Entity
public class Regrade extends PanacheEntityBase {
    private static final int LONGEST_REASON = 300;

    /** A later version's regrade takes up whatever an earlier one left. */
    private static final String LATEST =
            "select r from Regrade r join Item i on i.id = r.itemId and i.versionId = r.versionId"
                    + " join Assignment a on a.id = i.assignmentId where ";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long itemId;
    public long versionId;
    public boolean neverLower;

    /** Members up to this id are done. */
    public long afterMember;

    /** How many submissions there were when it began. */
    public int total;

    public int done;
    public boolean finished;

    /** How often it has failed since it last made progress. */
    public int tries;

    /** Why some answers kept their old grade; empty if none did. */
    public String failure = "";

    /** The course's regrades that left some answers on an older version. */
    public static List<Regrade> failedIn(long courseId) {
        return list(LATEST + "a.courseId = ?1 and r.finished and r.failure <> '' order by r.id", courseId);
    }

    /** The assignment's regrades that are running or have failed. */
    public static List<Regrade> incompleteIn(long assignmentId) {
        return list(LATEST + "a.id = ?1 and (not r.finished or r.failure <> '') order by r.id", assignmentId);
    }

    public boolean failed() {
        return finished && !failure.isEmpty();
    }

    public Item item() {
        return Item.findById(itemId);
    }

    /** The exercise and its assignment, for a sentence. */
    public String subject() {
        return ExerciseVersion.<ExerciseVersion>findById(versionId).title + " in " + item().assignment().title;
    }

    static String reason(Throwable failure) {
        String cause = StorableText.of(StartupException.rootCause(failure));
        return Text.truncated(cause, LONGEST_REASON);
    }
}
