package dev.nerode.server.insight;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.store.Names;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How a class is doing on one assignment. The database does the counting. */
public record ClassProgress(Chart solved, Chart attempts, Chart days, List<Stuck> stuck, long stuckInAll) {
    public static final int STUCK_AFTER = 3;

    private static final int LISTED = 200;
    private static final int MOST_ATTEMPTS_SHOWN = 6;
    private static final int FEWEST_DAYS = 7;
    private static final int MOST_DAYS = 60;
    private static final String STUDENTS_MARKS =
            " from Mark k join Member m on m.id = k.memberId where k.itemId in ?1 and m.courseRole = ?2 and not m.removed";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    public record Stuck(long memberId, String name, String exercise, int attempts) {}

    static ClassProgress of(Assignment assignment, StudentScope scope, ExerciseVersions versions, ZoneId zone) {
        Map<Long, Item> items = new LinkedHashMap<>();
        assignment.items().forEach(item -> items.put(item.id, item));
        List<Long> ids = List.copyOf(items.keySet());
        long students = scope.count(assignment.courseId);
        Map<Long, Long> solvers = new HashMap<>();
        Map<String, Long> attempts = new LinkedHashMap<>();
        IntStream.rangeClosed(1, MOST_ATTEMPTS_SHOWN).forEach(attempt -> attempts.put(attemptLabel(attempt), 0L));
        for (Object[] row : marks(
                        "select k.itemId, k.solvedAtAttempt, count(*)",
                        " and k.solvedAtAttempt is not null group by k.itemId, k.solvedAtAttempt",
                        ids,
                        scope)
                .getResultList()) {
            solvers.merge((Long) row[0], (Long) row[2], Long::sum);
            attempts.merge(attemptLabel((Integer) row[1]), (Long) row[2], Long::sum);
        }
        Chart solved = new Chart(items.values().stream()
                .map(item -> {
                    long count = solvers.getOrDefault(item.id, 0L);
                    return new Chart.Bar(
                            versions.title(item.versionId),
                            assignment.path() + "/items/" + item.id + "/mistakes",
                            count + " of " + students,
                            100 * count / Math.max(1, students));
                })
                .toList());
        String isStuck = " and k.solvedAtAttempt is null and k.attemptsUsed >= "
                + Math.min(STUCK_AFTER, Objects.requireNonNullElse(assignment.attemptLimit, STUCK_AFTER));
        List<Stuck> stuck = marks(
                        "select m.id, m.name, k.itemId, k.attemptsUsed",
                        isStuck + " order by k.attemptsUsed desc, " + Names.plainIn("m.name"),
                        ids,
                        scope)
                .setMaxResults(LISTED)
                .getResultList()
                .stream()
                .map(row -> new Stuck(
                        (Long) row[0],
                        (String) row[1],
                        versions.title(requireNonNull(items.get((Long) row[2])).versionId),
                        (Integer) row[3]))
                .toList();
        return new ClassProgress(
                solved,
                Chart.ofCounts(attempts),
                days(ids, scope, zone),
                stuck,
                stuck.size() < LISTED
                        ? stuck.size()
                        : (Long) marks("select count(*)", isStuck, ids, scope).getSingleResult()[0]);
    }

    private static String attemptLabel(int attempt) {
        return attempt >= MOST_ATTEMPTS_SHOWN ? MOST_ATTEMPTS_SHOWN + " or more" : String.valueOf(attempt);
    }

    private static TypedQuery<Object[]> marks(String select, String rest, List<Long> items, StudentScope scope) {
        return Mark.getEntityManager()
                .createQuery(select + STUDENTS_MARKS + " and " + scope.covers("m.id") + rest, Object[].class)
                .setParameter(1, items)
                .setParameter(2, CourseRole.STUDENT);
    }

    /** Counted by the quarter of an hour, of which every zone's offset is a multiple. */
    private static Chart days(List<Long> items, StudentScope scope, ZoneId zone) {
        TreeMap<LocalDate, Long> counts = new TreeMap<>();
        String quarter = "floor(extract(epoch from receivedAt) / 900)";
        Submission.getEntityManager()
                .createQuery(
                        "select " + quarter + ", count(*) from Submission s where itemId in ?1 and not trial and "
                                + scope.covers("s.memberId") + " group by " + quarter,
                        Object[].class)
                .setParameter(1, items)
                .getResultList()
                .forEach(row -> counts.merge(
                        LocalDate.ofInstant(Instant.ofEpochSecond(900 * ((Number) row[0]).longValue()), zone),
                        (Long) row[1],
                        Long::sum));
        Map<String, Long> days = new LinkedHashMap<>();
        if (!counts.isEmpty()) {
            long span = ChronoUnit.DAYS.between(counts.firstKey(), counts.lastKey()) + 1;
            counts.lastKey()
                    .minusDays(Math.max(FEWEST_DAYS, Math.min(span, MOST_DAYS)) - 1)
                    .datesUntil(counts.lastKey().plusDays(1))
                    .forEach(day -> days.put(DAY.format(day), counts.getOrDefault(day, 0L)));
        }
        return Chart.ofCounts(days);
    }
}
