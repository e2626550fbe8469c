package dev.nerode.server.marks;

import static dev.nerode.Property.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.Classroom;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Placements;
import dev.nerode.server.course.Section;
import dev.nerode.server.library.CourseLibrary;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.regrade.RegradeJob;
import dev.nerode.server.regrade.Regrades;
import dev.nerode.server.submission.Submissions;
import dev.nerode.server.web.Refusal;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Several threads change one assignment's facts at random, and the marks must then equal the reference's. They are
 * compared after each short round, since a later change would work a wrong mark out afresh and hide it.
 */
@QuarkusTest
class LedgerPropertyTest {
    private static final int THREADS = 4;
    private static final int ROUNDS = 60;
    private static final int CHANGES_A_ROUND = 3;
    private static final Instant NOON = Instant.parse("2030-01-14T12:00:00Z");
    private static final List<String> ANSWERS =
            List.of("(a+b)*a", "(a+b)*b", "a(a+b)*", "(a+b)*", "a*", "(a+b)a", "(a");
    private static final List<String> TARGETS = List.of("ends('a')", "ends('b')", "starts('a')");

    @Inject
    Ledger ledger;

    @Inject
    AssignmentChanges assignments;

    @Inject
    MarkAdjustments adjustments;

    @Inject
    Extensions extensions;

    @Inject
    SectionSchedule schedule;

    @Inject
    Placements placements;

    @Inject
    Accommodations accommodations;

    @Inject
    Submissions submissions;

    @Inject
    CourseLibrary library;

    @Inject
    Regrades regrades;

    @Inject
    RegradeJob regradeJob;

    @Inject
    DataSource database;

    private CurrentMember teacher;
    private long assignment;
    private List<Long> students;
    private final Map<String, Integer> made = new ConcurrentHashMap<>();

    private final Map<String, Consumer<Random>> changes = new TreeMap<>(Map.of(
            "override",
            this::override,
            "review",
            this::review,
            "note",
            this::note,
            "extension",
            this::extend,
            "section",
            this::changeSections,
            "accommodation",
            this::accommodate,
            "points",
            this::changePoints,
            "terms",
            this::changeTerms,
            "item",
            this::addOrRemoveAnItem,
            "regrade",
            this::regrade));

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyMarkFollowsFromTheStoredFacts(long seed) throws Exception {
        Classroom room = new Classroom(yaml(TARGETS.get(0)));
        students = Stream.generate(() -> room.student().memberId(room)).limit(3).toList();
        assignment = room.assignmentId();
        teacher = read(() -> CurrentMember.of(Course.withId(room.courseId()), room.teacher.account));
        Random random = new Random(seed);
        inARequest(() -> changeTerms(random));
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        int compared = 0;
        try {
            for (int round = 0; round < ROUNDS; round++) {
                List<Callable<Object>> work = random.longs(THREADS)
                        .mapToObj(own -> Executors.callable(() -> inARequest(() -> act(new Random(own)))))
                        .toList();
                for (Future<Object> done : threads.invokeAll(work)) {
                    done.get();
                }
                compared += compare();
            }
        } finally {
            threads.shutdownNow();
        }
        inARequest(regradeJob::work);
        assertThat(compared + compare()).isGreaterThan(ROUNDS * students.size());
        assertThat(made).containsKey("answer").containsKeys(changes.keySet().toArray(String[]::new));
        assertThat(read(() -> Submission.count(
                        "from Submission s, Item i where i.id = s.itemId and i.assignmentId = ?1 and s.versionId <> i.versionId"
                                + " and s.verdict in ('equal', 'different')",
                        assignment)))
                .as("judged answers that no regrade reached")
                .isZero();
    }

    /** The lock only keeps the background's regrades still while the reference reads. */
    private int compare() {
        return ledger.whileLocked(teacher.course().id, () -> {
            try (Connection connection = database.getConnection()) {
                return ReferenceMarks.check(connection, assignment);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private void act(Random random) {
        for (int i = 0; i < CHANGES_A_ROUND; i++) {
            String kind = random.nextInt(5) < 2 ? "answer" : pick(random, List.copyOf(changes.keySet()));
            try {
                changes.getOrDefault(kind, this::answer).accept(random);
                made.merge(kind, 1, Integer::sum);
            } catch (Refusal e) {
                // A change may be out of date by the time that it has its locks, and then it must change nothing.
                assertThat(e.status()).isIn(404, 409, 422);
            }
        }
    }

    private void answer(Random random) {
        Item item = anItem(random);
        String regex = pick(random, ANSWERS);
        boolean tooCostly = random.nextInt(6) == 0;
        submissions.submit(
                new Attempts.Request(
                        pick(random, students),
                        item.id,
                        new Answer(Source.regex(regex), ""),
                        "key " + random.nextLong(),
                        aTime(random),
                        false,
                        Attempts.Origin.values()[random.nextInt(3)]),
                item,
                grader -> tooCostly ? Grade.of(new Result(Verdict.overBudget("comparing"), List.of())) : grader.get());
    }

    private void override(Random random) {
        BigDecimal points = random.nextInt(3) == 0 ? null : BigDecimal.valueOf(random.nextInt(300), 2);
        adjustments.override(teacher, assignment, anItem(random).id, pick(random, students), points, "A reason");
    }

    private void review(Random random) {
        adjustments.review(
                teacher, aSubmission(random, "verdict = 'undecided'").id, 25 * random.nextInt(5), "A reason");
    }

    private void note(Random random) {
        Submission wrong = aSubmission(random, "mistake <> ''");
        Integer percent = random.nextBoolean() ? random.nextInt(101) : null;
        adjustments.note(
                teacher,
                assignment,
                wrong.itemId,
                wrong.mistake,
                percent != null || random.nextBoolean() ? "A remark" : "",
                percent);
    }

    private void extend(Random random) {
        extensions.grant(
                teacher,
                assignment,
                pick(random, students),
                random.nextInt(4) == 0 ? null : aTime(random),
                random.nextInt(3),
                0);
    }

    private void changeSections(Random random) {
        placements.place(
                teacher.course().id,
                teacher.account().id,
                Map.of(pick(random, students), pick(random, List.of("", "A", "B"))),
                Placements.Source.INSTRUCTOR);
        for (Section section : read(() -> Section.of(teacher.course().id))) {
            if (random.nextBoolean()) {
                SectionSchedule.Dates dates =
                        new SectionSchedule.Dates(null, random.nextInt(4) == 0 ? null : aTime(random));
                schedule.set(teacher, assignment, Map.of(section.id, dates), Optional.empty());
            }
        }
    }

    private void accommodate(Random random) {
        accommodations.grant(
                teacher, pick(random, students), BigDecimal.ONE, random.nextInt(3) / 2, Accommodations.Closed.ASK);
    }

    private void changePoints(Random random) {
        BigDecimal points = new BigDecimal(pick(random, List.of("0", "2", "3.33", "7.5", "10")));
        assignments.arrange(teacher, assignment, Map.of(anItem(random).id, points), 0, 1);
    }

    private void changeTerms(Random random) {
        Instant due = aTime(random);
        assignments.update(
                teacher,
                assignment,
                Settings.of(
                        "HW",
                        NOON.minusSeconds(1),
                        due,
                        due.plus(Duration.ofHours(9)),
                        random.nextInt(101),
                        random.nextInt(4) == 0 ? 3 : null,
                        pick(random, List.of("best", "last")),
                        null),
                setting -> true);
    }

    private void addOrRemoveAnItem(Random random) {
        List<Item> items = items();
        if (items.size() < 4 || random.nextInt(3) == 0) {
            assignments.add(teacher, assignment, new ExerciseText(yaml(pick(random, TARGETS)), Map.of()), null);
        } else {
            assignments.removeItem(teacher, assignment, items.get(items.size() - 1).id);
        }
    }

    /** The thread then works on the regrades too, as a second node would. */
    private void regrade(Random random) {
        long id = library.adopt(teacher, anItem(random).versionId).id;
        Supplier<Integer> revision = () -> read(() -> LibraryFile.<LibraryFile>findById(id).revision);
        library.save(teacher, id, revision.get(), yaml(pick(random, TARGETS)));
        regrades.publish(teacher, id, revision.get(), random.nextBoolean());
        regradeJob.work();
    }

    private static String yaml(String target) {
        return "title: T\nprompt: P\nalphabet: ab\nanswer: regex\ntarget:\n  language: " + target + "\n";
    }

    private static Instant aTime(Random random) {
        return NOON.plus(Duration.ofHours(random.nextInt(12)));
    }

    private List<Item> items() {
        return read(() -> Assignment.<Assignment>findById(assignment).items());
    }

    /** Mostly one of the first two, so that the threads meet. */
    private Item anItem(Random random) {
        List<Item> items = items();
        return items.get(random.nextInt(random.nextInt(5) == 0 ? items.size() : Math.min(2, items.size())));
    }

    private Submission aSubmission(Random random, String condition) {
        List<Submission> found = read(() -> Submission.list(condition + " and memberId in ?1 order by id", students));
        if (found.isEmpty()) {
            throw Refusal.notFound();
        }
        return pick(random, found);
    }

    private static <T> T read(Callable<T> query) {
        return QuarkusTransaction.requiringNew().call(query);
    }

    private static void inARequest(Runnable work) {
        ManagedContext request = Arc.container().requestContext();
        boolean own = !request.isActive();
        if (own) {
            request.activate();
        }
        try {
            work.run();
        } finally {
            if (own) {
                request.terminate();
            }
        }
    }
}
