package dev.nerode.server.assignment;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.verdict.Sentences;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one student has on every assignment of a course, without asking. Only staff are shown it. */
@Entity
public class Accommodation extends PanacheEntityBase {
    public static final BigDecimal HIGHEST_FACTOR = BigDecimal.valueOf(5);
    public static final int MOST_DAYS = 60;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    /** Multiplies a time limit, or else the length of an exam. */
    public BigDecimal timeFactor = BigDecimal.ONE;
    /** Added to each due time but an exam's. */
    public int extraDays;
    /** If set, it leaves out what had closed by then. */
    public @Nullable Instant since;

    public static Optional<Accommodation> of(long memberId) {
        return find("memberId", memberId).firstResultOptional();
    }

    /** By the member's id. */
    public static Map<Long, Accommodation> in(long courseId) {
        return Accommodation.<Accommodation>list(
                        "memberId in (select m.id from Member m where m.courseId = ?1)", courseId)
                .stream()
                .collect(Collectors.toMap(granted -> granted.memberId, granted -> granted));
    }

    /** Rounded up, so that nobody has less than their factor. */
    int minutesOn(Assignment assignment) {
        long allowed = assignment.durationMinutes != null
                ? assignment.durationMinutes
                : assignment.isExam() ? assignment.span().toMinutes() : 0;
        return timeFactor
                .subtract(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(allowed))
                .setScale(0, RoundingMode.CEILING)
                .intValue();
    }

    int daysOn(Assignment assignment) {
        return assignment.isExam() ? 0 : extraDays;
    }

    /** As in "1.5× time, 2 extra days". */
    public String summary() {
        return Stream.of(
                        timeFactor.compareTo(BigDecimal.ONE) > 0 ? Spreadsheet.number(timeFactor) + "× time" : "",
                        extraDays > 0 ? Sentences.counted(extraDays, "extra day") : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
